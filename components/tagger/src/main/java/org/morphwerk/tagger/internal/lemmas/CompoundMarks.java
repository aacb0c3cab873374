package org.morphwerk.tagger.internal.lemmas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;

/** The features for where a lemma has marks, as {@code sana#kirja} has in a Finnish treebank. */
final class CompoundMarks {
  private final Vocabulary vocabulary;
  private final String marks;

  /** How many lemmas have each piece before a mark, and after one. The keys include the mark. */
  private final Map<String, Integer> pieces = new HashMap<>();

  CompoundMarks(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    marks = vocabulary.spelling().marks();
    Set<String> seen = new HashSet<>();
    for (WordEntry entry : marks.isEmpty() ? List.<WordEntry>of() : vocabulary.entries()) {
      if (entry.lemma().length() > entry.lemmaKey().length() && seen.add(entry.lemmaKey())) {
        count(entry.lemmaKey(), positions(entry.lemma(), entry.lemmaKey().length()));
      }
    }
  }

  private void count(String lemma, int[] positions) {
    for (int at = 1, start = 0; at < lemma.length(); at++) {
      if (positions[at] > 0) {
        char mark = marks.charAt(positions[at] - 1);
        pieces.merge(lemma.substring(start, at) + mark, 1, Integer::sum);
        pieces.merge(mark + lemma.substring(at), 1, Integer::sum);
        start = at;
      }
    }
  }

  /** Returns for each letter the number of the mark before it, from 1, or 0 for none. */
  int[] positions(String marked, int length) {
    int[] positions = new int[length + 1];
    for (int i = 0, at = 0; i < marked.length() && marked.length() > length && at < length; i++) {
      int mark = marks.indexOf(marked.charAt(i));
      if (mark < 0) {
        at++;
      } else {
        positions[at] = mark + 1;
      }
    }
    return positions;
  }

  /** Tells whether a mark may stand before the letter at an offset. */
  boolean isPossible(String lemma, int at) {
    return !marks.isEmpty()
        && at >= 2
        && lemma.length() <= 60
        && Character.isLetter(lemma.charAt(at))
        && Character.isLetter(lemma.charAt(at - 1));
  }

  char mark(int number) {
    return marks.charAt(number - 1);
  }

  /**
   * Returns the features of no mark at an offset, and then those of each mark.
   *
   * @param start the offset of the mark before it, or 0
   */
  List<long[]> features(String lemma, int pos, int start, int at) {
    String left = lemma.substring(start, at);
    String right = lemma.substring(at);
    int before = status(left, pos);
    int after = status(right, pos);
    int leftLength = Math.min(left.length(), 6);
    int rightLength = Math.min(right.length(), 6);
    List<long[]> all = new ArrayList<>(List.of(new long[0]));
    for (int i = 0; i < marks.length(); i++) {
      char mark = marks.charAt(i);
      int asHead = FeatureList.bucket(pieces.getOrDefault(left + mark, 0));
      int asTail = FeatureList.bucket(pieces.getOrDefault(mark + right, 0));
      FeatureList features = new FeatureList();
      features.add(50, mark, pos);
      features.add(51, mark, asHead, asTail);
      features.add(52, mark, before * 8L + leftLength, after * 8L + rightLength);
      features.add(53, mark, asHead, after * 8L + rightLength);
      features.add(54, mark, asTail, before * 8L + leftLength);
      features.add(55, mark, asHead, leftLength);
      features.add(56, mark, FeatureList.hash(lemma, at - 1, at + 1));
      features.add(57, mark, FeatureList.hash(lemma, at - 2, at + 2));
      features.add(58, mark, FeatureList.hash(lemma, at - 3, at));
      features.add(59, mark, FeatureList.hash(lemma, at, at + 3));
      if (asHead + asTail + before + after > 0) {
        features.add(60, mark, FeatureList.hash(lemma, at, at + 5), pos);
        features.add(61, mark, FeatureList.hash(lemma, at - 5, at));
      }
      all.add(features.toArray());
    }
    return all;
  }

  private int status(String piece, int pos) {
    KnownLemma known = vocabulary.lemma(piece);
    return known != null ? (known.hasPos(pos) ? 3 : 2) : vocabulary.count(piece) > 0 ? 1 : 0;
  }
}
