package org.morphwerk.segmentation.internal.crf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.morphwerk.core.MorphKind;
import org.morphwerk.segmentation.internal.gold.GoldWord;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.SuffixEdit;

/**
 * Statistics from the gold words on each string: as a morph, as a run of morphs, and as a lexical
 * form.
 */
final class GoldLexicon {
  /** The facts about a string, which are packed into one number. */
  enum Fact {
    /** Classes of how many words have it as each of these. */
    PREFIX(0),
    ROOT(1),
    SUFFIX(2),
    FORM(3),
    RUN(4),

    /** Whether it is a gold word: 1 if that is one morph, and 2 if it has more. */
    WORD(5),

    /** One more than the number of the first common edit that makes it a lexical form. */
    ALLOMORPH(6),

    /** The same for the lexical form of a run, such as organise for organis in organis-er-s. */
    RUN_ALLOMORPH(7),

    /** Its commonest kind after a root, as a number in {@link #KINDS}. */
    KIND(8),

    /** Whether it is the lexical form of a run. */
    RUN_FORM(9),

    /** Its length, up to eight. */
    LETTERS(10);

    private final int index;

    Fact(int index) {
      this.index = index;
    }

    int of(long facts) {
      return (int) (facts >>> (index * BITS)) & MOST;
    }
  }

  static final List<MorphKind> KINDS =
      List.of(
          MorphKind.SUFFIX,
          MorphKind.INFLECTIONAL,
          MorphKind.DERIVATIONAL,
          MorphKind.CLITIC,
          MorphKind.LINKING);

  /** Longer strings are left out, so that each fits a pattern with the letters around it. */
  static final int LONGEST = PatternTree.LONGEST - 8;

  private static final int BITS = 5;
  private static final int MOST = (1 << BITS) - 1;
  private static final int FACTS = Fact.values().length;

  private final Map<String, Long> all;

  private GoldLexicon(Map<String, Long> all) {
    this.all = all;
  }

  Map<String, Long> all() {
    return all;
  }

  long facts(String text) {
    return all.getOrDefault(text, 0L);
  }

  static boolean isMorph(long facts) {
    return Fact.PREFIX.of(facts) + Fact.ROOT.of(facts) + Fact.SUFFIX.of(facts) > 0;
  }

  static GoldLexicon of(List<GoldWord> examples, List<SuffixEdit> commonEdits) {
    Map<String, int[]> counts = new HashMap<>();
    Function<String, int[]> row =
        text -> counts.computeIfAbsent(text, key -> new int[FACTS + KINDS.size()]);
    for (GoldWord example : examples) {
      for (GoldWord.Piece piece : example.pieces()) {
        int[] surface = row.apply(piece.surface());
        if (KINDS.contains(piece.kind())) {
          surface[Fact.SUFFIX.index]++;
          surface[FACTS + KINDS.indexOf(piece.kind())]++;
        } else {
          surface[(piece.kind() == MorphKind.PREFIX ? Fact.PREFIX : Fact.ROOT).index]++;
        }
        row.apply(piece.lexical())[Fact.FORM.index]++;
      }
      List<GoldWord.Piece> pieces = example.alternatives().get(0);
      row.apply(example.word())[Fact.WORD.index] = Math.min(2, pieces.size());
      for (int first = 0; first < pieces.size(); first++) {
        String run = pieces.get(first).surface();
        for (GoldWord.Piece last : pieces.subList(first + 1, Math.min(pieces.size(), first + 6))) {
          row.apply(run + last.lexical())[Fact.RUN_FORM.index] = 1;
          run += last.surface();
          row.apply(run)[Fact.RUN.index]++;
        }
      }
    }
    for (String form : List.copyOf(counts.keySet())) {
      int[] known = row.apply(form);
      if (known[Fact.FORM.index] > 0) {
        addAllomorphs(form, commonEdits, row, Fact.ALLOMORPH);
      } else if (known[Fact.RUN_FORM.index] > 0) {
        addAllomorphs(
            form, commonEdits.subList(0, Math.min(3, commonEdits.size())), row, Fact.RUN_ALLOMORPH);
      }
    }
    Map<String, Long> packed = new HashMap<>(counts.size() * 2);
    counts.forEach((text, facts) -> packed.put(text, pack(text, facts)));
    packed.keySet().removeIf(text -> text.isEmpty() || text.length() > LONGEST);
    return new GoldLexicon(packed);
  }

  private static void addAllomorphs(
      String form, List<SuffixEdit> edits, Function<String, int[]> row, Fact fact) {
    for (int number = 1; number <= edits.size() && form.length() > 2; number++) {
      SuffixEdit back = edits.get(number - 1).inverse();
      String surface = form.length() > back.length() && back.fits(form) ? back.apply(form) : "";
      if (surface.length() > 1) {
        int[] facts = row.apply(surface);
        facts[fact.index] = facts[fact.index] == 0 ? number : Math.min(facts[fact.index], number);
      }
    }
  }

  private static long pack(String text, int[] facts) {
    int kind = 0;
    for (int other = 1; other < KINDS.size(); other++) {
      kind = facts[FACTS + other] > facts[FACTS + kind] ? other : kind;
    }
    facts[Fact.KIND.index] = kind;
    facts[Fact.LETTERS.index] = Math.min(text.length(), 8);
    long packed = 0;
    for (int index = 0; index < FACTS; index++) {
      packed |=
          (long) (index <= Fact.RUN.index ? FeatureBuffer.bucket(facts[index]) : facts[index])
              << (index * BITS);
    }
    return packed;
  }

  /** Returns the kinds of a word's morphs. The one that is most like a root is a root. */
  static MorphKind[] kinds(List<String> morphs, long[] facts) {
    int main = 0;
    for (int i = 1; i < facts.length; i++) {
      main = rootness(morphs.get(i), facts[i]) > rootness(morphs.get(main), facts[main]) ? i : main;
    }
    MorphKind[] kinds = new MorphKind[facts.length];
    boolean rooted = false;
    for (int i = 0; i < kinds.length; i++) {
      int asPrefix = i < kinds.length - 1 ? Fact.PREFIX.of(facts[i]) : 0;
      int asSuffix = rooted ? Fact.SUFFIX.of(facts[i]) : 0;
      int asRoot = Fact.ROOT.of(facts[i]);
      if (i != main && !Letters.any(morphs.get(i)) && Fact.SUFFIX.of(facts[i]) == 0) {
        kinds[i] = MorphKind.LINKING;
      } else if (i == main
          || asRoot > Math.max(asPrefix, asSuffix)
          || (asPrefix + asSuffix == 0 && morphs.get(i).length() > 3)) {
        kinds[i] = MorphKind.ROOT;
      } else if (i < main && (asPrefix > asSuffix || !rooted)) {
        kinds[i] = MorphKind.PREFIX;
      } else {
        kinds[i] = KINDS.get(Math.min(Fact.KIND.of(facts[i]), KINDS.size() - 1));
      }
      rooted |= kinds[i] == MorphKind.ROOT;
    }
    return kinds;
  }

  private static int rootness(String morph, long facts) {
    return Letters.any(morph)
        ? 2 * (Fact.ROOT.of(facts) - Math.max(Fact.PREFIX.of(facts), Fact.SUFFIX.of(facts)))
            + Math.min(morph.length(), 8)
        : Integer.MIN_VALUE;
  }
}
