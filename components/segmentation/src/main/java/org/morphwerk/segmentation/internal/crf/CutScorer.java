package org.morphwerk.segmentation.internal.crf;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.Weights;

/** Fills the lattice of a word with the learned weights, in one walk from each letter. */
final class CutScorer {
  /** Stands before and after a word, for the patterns at its edges. */
  static final char EDGE = '\0';

  /** Words up to this length start from a lattice that is ready. */
  private static final int FRAMED = 32;

  private static final int PER_MARK = 2 * SharedFeatures.POSITIONS;

  private final PatternTree patterns;
  private final long[] factsByMark;
  private final Weights shared;
  private final Lattice[] frames = new Lattice[2 * (FRAMED + 1)];

  /** By mark and position, what the shared features add to a morph and to its inner cut. */
  private final float[] byMark;

  CutScorer(PatternTree patterns, long[] factsByMark, Weights shared) {
    this.patterns = patterns;
    this.factsByMark = factsByMark;
    this.shared = shared;
    Arrays.setAll(frames, i -> frame(i / 2, i % 2 == 1));
    byMark = new float[PER_MARK * factsByMark.length];
    FeatureBuffer clues = new FeatureBuffer();
    for (int at = PER_MARK; at < byMark.length; at += 2) {
      SharedFeatures.addKnown(factsByMark[at / PER_MARK], at % PER_MARK / 2, at, at + 1, clues);
      clues.moveTo(byMark, shared);
    }
  }

  private Lattice frame(int length, boolean capital) {
    Lattice lattice = new Lattice(length);
    FeatureBuffer clues = new FeatureBuffer();
    SharedFeatures.addFrame(capital, lattice, clues);
    clues.moveTo(lattice.scores, shared);
    return lattice;
  }

  /** Returns what the lexicon knows of a string. */
  long facts(String text) {
    return factsByMark[patterns.mark(text)];
  }

  Lattice weigh(String word, boolean capital, @Nullable WordListFeatures list, List<Morph> hints) {
    int length = word.length();
    Lattice lattice =
        length <= FRAMED ? frames[2 * length + (capital ? 1 : 0)].copy() : frame(length, capital);
    char[] padded = new char[length + 2];
    word.getChars(0, length, padded, 1);
    FeatureBuffer clues = new FeatureBuffer();
    // All walks take each step together, so that their cache misses overlap.
    int[] nodes = new int[padded.length];
    int[] begins = new int[padded.length];
    Arrays.setAll(begins, i -> i - 1);
    for (int letters = 1, walks = nodes.length; walks > 0; letters++) {
      int left = 0;
      for (int i = 0; i < walks && begins[i] + letters < padded.length; i++) {
        int node = patterns.child(nodes[i], padded[begins[i] + letters]);
        nodes[left] = node;
        begins[left] = begins[i];
        left += node == PatternTree.NONE ? 0 : 1;
      }
      walks = left;
      int marked = 0;
      for (int i = 0; i < walks; i++) {
        marked |= patterns.mark(nodes[i]);
      }
      for (int i = 0; i < walks; i++) {
        patterns.addTo(nodes[i], begins[i], lattice);
      }
      for (int i = 0; i < walks && marked != 0; i++) {
        addKnown(patterns.mark(nodes[i]), begins[i], begins[i] + letters, padded, lattice, clues);
      }
    }
    if (list != null) {
      list.addTo(clues, word, hints, lattice);
    }
    clues.moveTo(lattice.scores, shared);
    return lattice;
  }

  private void addKnown(
      int mark, int begin, int end, char[] padded, Lattice lattice, FeatureBuffer clues) {
    if (mark == 0 || begin < 0 || end > lattice.length) {
      return;
    }
    int at = PER_MARK * mark + 2 * SharedFeatures.position(begin, end, lattice.length);
    lattice.scores[lattice.morph(begin, end)] += byMark[at];
    lattice.scores[Lattice.cut(begin == 0 ? end : begin)] += byMark[at + 1];
    if (SharedFeatures.needsEdit(factsByMark[mark])) {
      SharedFeatures.addEdit(factsByMark[mark], padded[end + 1], lattice.morph(begin, end), clues);
    }
  }

  void write(ModelOutput out) {
    out.writeLongs(factsByMark);
    patterns.write(out);
    shared.write(out);
  }

  static CutScorer read(ModelInput in) {
    long[] factsByMark = in.readLongs();
    return new CutScorer(
        PatternTree.read(in, factsByMark.length), factsByMark, Weights.read(in, 1));
  }
}
