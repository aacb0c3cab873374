package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.Letters;

/** Finds the members of a compound among the morphs of a reading. */
final class CompoundMembers {
  /**
   * A member with one letter less, as in Motor-öl, is often a coincidence and counts as a guess.
   */
  private static final int SHORTEST = 3;

  /** Runs of more members are rare as terms, and would be many in a long number. */
  private static final int LONGEST_RUN = 4;

  private CompoundMembers() {}

  static boolean isEnding(Morph morph) {
    return morph.kind() == MorphKind.INFLECTIONAL
        || morph.kind() == MorphKind.SUFFIX
        || morph.kind() == MorphKind.CLITIC
        || morph.kind() == MorphKind.LINKING;
  }

  /** Adds a piece for each member and each run of members, short of the whole word. */
  static void add(String text, String lemma, Reading reading, List<AnalyzedWord.Piece> pieces) {
    List<Morph> morphs = reading.morphs();
    List<Integer> firsts = new ArrayList<>(List.of(0));
    boolean rooted = false;
    for (int i = 0; i < morphs.size(); i++) {
      MorphKind kind = morphs.get(i).kind();
      if (rooted && (kind == MorphKind.ROOT || kind == MorphKind.PREFIX)) {
        firsts.add(i);
        rooted = false;
      }
      rooted |= kind == MorphKind.ROOT;
    }
    int count = firsts.size();
    firsts.add(morphs.size());
    for (int from = 0; from < count; from++) {
      for (int to = from + 1;
          to <= Math.min(count, from + LONGEST_RUN) && to - from < count;
          to++) {
        AnalyzedWord.Piece piece =
            piece(
                text,
                lemma,
                reading.pos().isPresent(),
                morphs.subList(firsts.get(from), firsts.get(to)));
        if (piece.end() - piece.begin() >= SHORTEST - 1
            && Letters.any(piece.word().folded)
            && pieces.stream().noneMatch(other -> same(piece, other))) {
          pieces.add(piece);
        }
      }
    }
  }

  private static boolean same(AnalyzedWord.Piece first, AnalyzedWord.Piece second) {
    return first.begin() == second.begin()
        && first.end() == second.end()
        && first.word().keys.equals(second.word().keys);
  }

  private static AnalyzedWord.Piece piece(
      String text, String lemma, boolean tagged, List<Morph> run) {
    int begin = run.get(0).begin();
    int next = run.stream().mapToInt(Morph::end).max().orElseThrow();
    int last = run.size() - 1;
    while (last > 0 && isEnding(run.get(last))) {
      last--;
    }
    Morph stem = run.get(last);
    int end =
        last + 1 < run.size() && run.get(last + 1).kind() == MorphKind.LINKING ? stem.end() : next;
    String folded = AnalyzedWord.fold(text.substring(begin, Math.max(begin, end)));
    Set<String> keys = new HashSet<>(Set.of(folded));
    keys.add(
        AnalyzedWord.fold(
            text.substring(begin, Math.max(begin, stem.begin())) + stem.lexicalForm()));
    String head = AnalyzedWord.fold(text.substring(0, begin));
    if (next == text.length() && lemma.startsWith(head)) {
      keys.add(lemma.substring(head.length()));
    }
    return new AnalyzedWord.Piece(
        begin,
        end,
        next,
        new AnalyzedWord(folded, true, tagged, Set.copyOf(keys)),
        end - begin < SHORTEST);
  }
}
