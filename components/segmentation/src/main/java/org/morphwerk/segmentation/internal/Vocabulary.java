package org.morphwerk.segmentation.internal;

import java.util.BitSet;
import java.util.Map;
import org.morphwerk.core.internal.model.ModelInput;
import org.morphwerk.core.internal.model.ModelOutput;

/**
 * The training words in a forward and a backward tree, and which of them form the dictionary.
 *
 * <p>All words count towards transitional probabilities. Only the dictionary, which is the most
 * frequent of them, vouches for a stem: rare words include names and fragments that mislead.
 *
 * @param forwardOutside the forward nodes of the words that are not in the dictionary
 * @param backwardOutside their backward nodes
 */
record Vocabulary(
    LetterTree forward, LetterTree backward, BitSet forwardOutside, BitSet backwardOutside) {

  static Vocabulary of(Map<String, Long> words, int dictionarySize) {
    Vocabulary vocabulary =
        new Vocabulary(
            LetterTree.forward(words), LetterTree.backward(words), new BitSet(), new BitSet());
    if (dictionarySize < words.size()) {
      words.entrySet().stream()
          .sorted(
              Map.Entry.<String, Long>comparingByValue()
                  .reversed()
                  .thenComparing(Map.Entry.comparingByKey()))
          .skip(dictionarySize)
          .forEach(
              word -> {
                vocabulary.forwardOutside.set(vocabulary.node(word.getKey()));
                vocabulary.backwardOutside.set(vocabulary.backward.tails(word.getKey())[0]);
              });
    }
    return vocabulary;
  }

  /** Returns the forward node of a word. */
  int node(String word) {
    return forward.descend(LetterTree.ROOT, word);
  }

  /** Returns the count of a training word, or 0. */
  long count(String word) {
    return forward.count(node(word));
  }

  /** Returns the count of the dictionary word at a forward node, or 0. */
  long head(int node) {
    return node == LetterTree.NONE || forwardOutside.get(node) ? 0 : forward.count(node);
  }

  /** Returns the count of the dictionary word at a backward node, or 0. */
  long tail(int node) {
    return node == LetterTree.NONE || backwardOutside.get(node) ? 0 : backward.count(node);
  }

  void write(ModelOutput out) {
    forward.write(out);
    backward.write(out);
    out.writeBytes(forwardOutside.toByteArray());
    out.writeBytes(backwardOutside.toByteArray());
  }

  static Vocabulary read(ModelInput in) {
    return new Vocabulary(
        LetterTree.read(in),
        LetterTree.read(in),
        BitSet.valueOf(in.readBytes()),
        BitSet.valueOf(in.readBytes()));
  }
}
