package org.morphwerk.pipelines.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;

/** Finds what stands under each morph of a word. */
public final class Glosses {
  private static final Pattern PLAIN_FORM = Pattern.compile("[\\p{L}\\p{M}]+");
  private static final Map<MorphKind, String> GLOSS_OF_KIND =
      Map.of(
          MorphKind.PREFIX,
          "PREF",
          MorphKind.DERIVATIONAL,
          "DER",
          MorphKind.INFLECTIONAL,
          "INFL",
          MorphKind.SUFFIX,
          "SUFF",
          MorphKind.CLITIC,
          "CLIT",
          MorphKind.LINKING,
          "LINK");

  private final Analysis word;

  /** From left to right, and the longer first where two begin together. */
  private final List<Morph> morphs;

  /**
   * A stretch of a word that can stand over a gloss: one morph, or several that are woven together,
   * as a root is with its pattern or an infix.
   *
   * @param kind that of the morph, or of the root among several
   */
  record Segment(MorphKind kind, String text, String gloss) {}

  private Glosses(Analysis word) {
    this.word = word;
    morphs =
        word.morphs().stream()
            .sorted(Comparator.comparingInt(Morph::begin).thenComparingInt(morph -> -morph.end()))
            .toList();
  }

  /**
   * Returns the segments of a word but for its own hyphens, which already show their boundaries;
   * none without a letter.
   */
  static List<Segment> of(Analysis word) {
    return Letters.any(word.form()) ? new Glosses(word).segments() : List.of();
  }

  /** Tells whether it is a word of which no model said anything. */
  public static boolean isUnknown(Word word) {
    return word.confidence().isEmpty() && isUnanalysed(word.analysis());
  }

  /** Tells whether it is a word that has neither a reading nor morphs. */
  static boolean isUnanalysed(Analysis word) {
    return word.readings().isEmpty() && word.morphs().isEmpty() && Letters.any(word.form());
  }

  /** Tells whether it is a word that was only guessed. No lexicon is expected to list numbers. */
  static boolean isGuessed(Analysis word) {
    return word.best().filter(Reading::guessed).isPresent() && Letters.any(word.form());
  }

  /** Tells whether a morph is another tool's Morpheme, which has no kind and no lexical form. */
  public static boolean isUntyped(Morph morph) {
    return morph.kind() == MorphKind.ROOT
        && morph.lexicalForm().isEmpty()
        && !morph.surface().isEmpty();
  }

  /** Returns the texts or the glosses of some segments, with hyphens between them. */
  static String joined(List<Segment> segments, Function<Segment, String> label) {
    StringJoiner joined = new StringJoiner("-");
    for (Segment segment : segments) {
      String text = label.apply(segment);
      joined.add(
          text.length() > 1 && (text.startsWith("-") || text.endsWith("-"))
              ? text.replaceAll("^-+|-+$", "")
              : text);
    }
    return OutputText.oneLine(joined.toString());
  }

  private List<Segment> segments() {
    List<Morph> shown = morphs.stream().filter(morph -> !isHyphens(morph)).toList();
    List<Segment> segments = new ArrayList<>();
    for (int from = 0, to = 1; from < shown.size(); from = to++) {
      int end = end(shown.get(from));
      while (to < shown.size()
          && (shown.get(to).begin() < end || shown.get(to).kind() == MorphKind.VOCALISM)) {
        end = Math.max(end, end(shown.get(to++)));
      }
      List<Morph> woven = new ArrayList<>(shown.subList(from, to));
      Morph main =
          woven.stream()
              .filter(morph -> morph.kind() == MorphKind.ROOT)
              .findFirst()
              .orElse(woven.get(0));
      woven.remove(main);
      StringJoiner gloss = new StringJoiner(".").add(gloss(main));
      woven.forEach(other -> other.tags().forEach(gloss::add));
      segments.add(
          new Segment(
              main.kind(), word.form().substring(shown.get(from).begin(), end), gloss.toString()));
    }
    return segments;
  }

  private static int end(Morph morph) {
    return morph.spans().get(morph.spans().size() - 1).end();
  }

  private String text(Morph morph) {
    return word.form().substring(morph.begin(), morph.end());
  }

  private boolean isHyphens(Morph morph) {
    return morph.begin() < morph.end()
        && !Character.isLetter(word.form().charAt(morph.begin()))
        && NormalForm.text(text(morph)).matches("-+");
  }

  /** Returns a root's lexical form, or an affix's tags or else its kind. */
  private String gloss(Morph morph) {
    if (isUntyped(morph) || (!morph.tags().isEmpty() && morph.kind() != MorphKind.ROOT)) {
      return morph.tags().isEmpty() ? text(morph) : String.join(".", morph.tags());
    }
    String ofKind = GLOSS_OF_KIND.get(morph.kind());
    return ofKind != null
        ? ofKind
        : word.best()
                .filter(best -> hasPlainLemma())
                .flatMap(Reading::lemma)
                .orElse(morph.lexicalForm())
            + fused(morph);
  }

  /**
   * A grammar's lexical forms may have archiphonemes. The lemma is then the better gloss for a
   * root, unless it has the word's other roots or its derivations in it.
   */
  private boolean hasPlainLemma() {
    List<Morph> roots = morphs.stream().filter(morph -> morph.kind() == MorphKind.ROOT).toList();
    return roots.size() == 1
        && (!(has(MorphKind.PREFIX) || has(MorphKind.DERIVATIONAL))
            || has(MorphKind.PATTERN)
            || !PLAIN_FORM.matcher(roots.get(0).lexicalForm()).matches());
  }

  private boolean has(MorphKind kind) {
    return morphs.stream().anyMatch(morph -> morph.kind() == kind);
  }

  /**
   * Returns what a root expresses beside its meaning, as in go.PST. A grammar's own tags are not
   * that.
   */
  private String fused(Morph root) {
    String tags = String.join(".", root.tags());
    return root.tags().isEmpty()
            || word.readings().isEmpty()
            || word.readings().get(0).notation().contains(tags.split("\\.", -1)[0])
        ? ""
        : "." + tags;
  }
}
