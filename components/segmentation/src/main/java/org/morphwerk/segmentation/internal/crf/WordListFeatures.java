package org.morphwerk.segmentation.internal.crf;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.Morph;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.Cuts;
import org.morphwerk.segmentation.internal.LetterTree;
import org.morphwerk.segmentation.internal.Method;

/**
 * The CRF features that come from a word list: from its words, its letter trees and an unsupervised
 * segmenter.
 */
public final class WordListFeatures {
  private static final int SHORTEST_STEM = 3;
  private static final int RARE = 7;

  private final Side heads;
  private final Side tails;
  private final Method unsupervised;

  /**
   * The words as they are read from one end.
   *
   * @param affixness for each node, a class of how often the rest of a word is a word too
   */
  private record Side(LetterTree tree, byte[] affixness) {
    int frequency(int node) {
      return magnitude(tree.count(node));
    }

    int variety(int node) {
      return node == LetterTree.NONE
          ? 0
          : FeatureBuffer.bucket(
              tree.firstChild(node + 1) - tree.firstChild(node) + (tree.count(node) > 0 ? 2 : 1));
    }

    /** Adds the features of a cut that has a node on this side, and that many letters. */
    void addTo(
        FeatureBuffer clues,
        int template,
        int place,
        int node,
        int next,
        int letters,
        boolean restIsWord) {
      clues.add(template, Math.min(frequency(node), 5) * 8L + Math.min(letters, 6), place);
      clues.add(template + 1, variety(node) * 8L + Math.min(letters, 6), place);
      clues.add(
          template + 2,
          next == LetterTree.NONE ? -1 : magnitude((long) (8 / tree.transition(node, next) - 7.5)),
          place);
      clues.add(
          template + 3,
          (node == LetterTree.NONE ? RARE : affixness[node]) * 2L + (restIsWord ? 1 : 0),
          place);
    }

    /** Adds the features of a morph that has a node on this side. */
    void addMorph(FeatureBuffer clues, int template, int node, int letters, int place) {
      if (node != LetterTree.NONE && letters >= SHORTEST_STEM) {
        clues.add(template, Math.min(frequency(node), 6) * 8L + Math.min(letters, 7), place);
        clues.add(template + 1, variety(node) * 8L + Math.min(letters, 7), place);
      }
    }

    void write(ModelOutput out) {
      tree.write(out);
      out.writeBytes(affixness);
    }

    static Side read(ModelInput in) {
      Side side = new Side(LetterTree.read(in), in.readBytes());
      in.require(side.affixness.length == side.tree.size(), "the word list does not fit its tree");
      return side;
    }
  }

  private WordListFeatures(Side heads, Side tails, Method unsupervised) {
    this.heads = heads;
    this.tails = tails;
    this.unsupervised = unsupervised;
  }

  public static WordListFeatures of(Map<String, Long> words, Method unsupervised) {
    LetterTree forward = LetterTree.forward(words);
    LetterTree backward = LetterTree.backward(words);
    int[][] prefixes = new int[2][forward.size()];
    int[][] suffixes = new int[2][backward.size()];
    for (String word : words.keySet()) {
      int[] before = forward.heads(word);
      int[] after = backward.tails(word);
      for (int cut = 1; cut < word.length(); cut++) {
        if (cut >= SHORTEST_STEM) {
          suffixes[forward.count(before[cut]) > 0 ? 1 : 0][after[cut]]++;
        }
        if (word.length() - cut >= SHORTEST_STEM) {
          prefixes[backward.count(after[cut]) > 0 ? 1 : 0][before[cut]]++;
        }
      }
    }
    return new WordListFeatures(
        new Side(forward, classes(prefixes)), new Side(backward, classes(suffixes)), unsupervised);
  }

  private static byte[] classes(int[][] tests) {
    byte[] classes = new byte[tests[0].length];
    for (int node = 0; node < classes.length; node++) {
      int all = tests[0][node] + tests[1][node];
      classes[node] = (byte) (all < 3 ? RARE : tests[1][node] * 6L / (all + 2));
    }
    return classes;
  }

  private static int magnitude(long count) {
    return (Long.SIZE + 1 - Long.numberOfLeadingZeros(count)) / 2;
  }

  /** Returns the order of magnitude of a word's count: 0 if it is not listed. */
  int frequency(String word) {
    return heads.frequency(heads.tree.find(word));
  }

  boolean knows(String word) {
    return frequency(word) > 0 || unsupervised.knows(word);
  }

  /** Returns the morphs that the unsupervised method finds. */
  List<Morph> hints(String word) {
    return Cuts.by(unsupervised, word);
  }

  void addTo(FeatureBuffer clues, String word, List<Morph> hints, Lattice lattice) {
    int length = word.length();
    int[] before = heads.tree.heads(word);
    int[] after = tails.tree.tails(word);
    int[] cut = new int[length + 1];
    for (Morph morph : hints) {
      cut[morph.end()] = 1;
      clues.add(30, morph.kind().label().hashCode(), lattice.morph(morph.begin(), morph.end()));
    }
    int own = heads.frequency(before[length]);
    for (int offset = 1; offset < length; offset++) {
      int place = Lattice.cut(offset);
      int head = heads.frequency(before[offset]);
      clues.add(31, cut[offset], place);
      clues.add(32, cut[offset - 1] * 4L + cut[offset] * 2L + cut[offset + 1], place);
      clues.add(33, head == 0 ? RARE : Math.max(-2, Math.min(2, head - own)), place);
      heads.addTo(
          clues,
          40,
          place,
          before[offset],
          before[offset + 1],
          offset,
          tails.frequency(after[offset]) > 0);
      tails.addTo(clues, 50, place, after[offset], after[offset - 1], length - offset, head > 0);
    }
    for (int end = SHORTEST_STEM; end <= length; end++) {
      heads.addMorph(clues, 34, before[end], end, lattice.morph(0, end));
    }
    for (int begin = 1; begin <= length - SHORTEST_STEM; begin++) {
      tails.addMorph(clues, 36, after[begin], length - begin, lattice.morph(begin, length));
      // A walk from every letter would take half of the time, so inner ones start at hints.
      for (int end = begin + 1, node = LetterTree.ROOT; end < length && cut[begin] > 0; end++) {
        node = heads.tree.child(node, word.charAt(end - 1));
        heads.addMorph(clues, 34, node, end - begin, lattice.morph(begin, end));
      }
    }
  }

  void write(ModelOutput out) {
    heads.write(out);
    tails.write(out);
    out.writeString(unsupervised.name());
    unsupervised.write(out);
  }

  static WordListFeatures read(ModelInput in) {
    Side heads = Side.read(in);
    Side tails = Side.read(in);
    String method = in.readString();
    in.require(!method.equals(CrfMethod.NAME), "its word list names a supervised method");
    return new WordListFeatures(heads, tails, Method.read(method, in));
  }
}
