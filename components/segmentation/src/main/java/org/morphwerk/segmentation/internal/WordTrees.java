package org.morphwerk.segmentation.internal;

import java.util.BitSet;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * The training words in a forward and a backward tree, and which of them form the dictionary.
 *
 * <p>All words count towards transitional probabilities. Only the dictionary, which is the most
 * frequent of them, counts as evidence for a stem, because rare words include misleading names and
 * fragments.
 */
final class WordTrees {
  private final LetterTree forward;
  private final BitSet outsideDictionary;

  /** Few words need it, so a model that is loaded makes it from the forward tree on demand. */
  private final Supplier<LetterTree> backward;

  private WordTrees(LetterTree forward, BitSet outsideDictionary, @Nullable LetterTree backward) {
    this.forward = forward;
    this.outsideDictionary = outsideDictionary;
    this.backward =
        new Lazy<>(() -> backward != null ? backward : LetterTree.backward(forward.words()));
  }

  static WordTrees of(Map<String, Long> words, int dictionarySize) {
    LetterTree forward = LetterTree.forward(words);
    BitSet outside = new BitSet();
    if (dictionarySize < words.size()) {
      words.entrySet().stream()
          .sorted(
              Map.Entry.<String, Long>comparingByValue()
                  .reversed()
                  .thenComparing(Map.Entry.comparingByKey()))
          .skip(dictionarySize)
          .forEach(word -> outside.set(forward.find(word.getKey())));
    }
    return new WordTrees(forward, outside, LetterTree.backward(words));
  }

  LetterTree forward() {
    return forward;
  }

  LetterTree backward() {
    return backward.get();
  }

  /** Returns the forward nodes of the words that are not in the dictionary. */
  BitSet outsideDictionary() {
    return outsideDictionary;
  }

  /** Returns the count of a training word, or 0. */
  long count(String word) {
    return forward.count(forward.find(word));
  }

  /** Tells whether a dictionary word ends at a forward node. */
  boolean inDictionary(int node) {
    return forward.count(node) > 0 && !outsideDictionary.get(node);
  }

  boolean inDictionary(String word) {
    return inDictionary(forward.find(word));
  }

  /** Returns the probability of the letter after a cut, given all before it. */
  double forwardTransition(String word, int cut) {
    int node = LetterTree.ROOT;
    for (int i = 0; i < cut && node != LetterTree.NONE; i++) {
      node = forward.child(node, word.charAt(i));
    }
    return forward.transition(node, forward.child(node, word.charAt(cut)));
  }

  /** Returns the probability of the letter before a cut, given all after it. */
  double backwardTransition(String word, int cut) {
    int[] tails = backward().tails(word);
    return backward().transition(tails[cut], tails[cut - 1]);
  }

  void write(ModelOutput out) {
    forward.write(out);
    out.writeBytes(outsideDictionary.toByteArray());
  }

  static WordTrees read(ModelInput in) {
    return new WordTrees(LetterTree.read(in), BitSet.valueOf(in.readBytes()), null);
  }
}
