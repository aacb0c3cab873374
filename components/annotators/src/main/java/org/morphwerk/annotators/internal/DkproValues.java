package org.morphwerk.annotators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.support.text.NormalForm;

/**
 * The values of DKPro's types that follow from a word's best reading.
 *
 * @param splits the parts of a compound, or null if it is none
 */
record DkproValues(
    @Nullable String lemma,
    @Nullable String pos,
    @Nullable Features features,
    @Nullable String stem,
    @Nullable List<Part> splits) {
  /** A part of a compound, or the link between two. */
  record Part(int begin, int end, boolean linking) {}

  /** One function object, so that an analysis can keep its result. */
  static final Function<Analysis, DkproValues> OF_BEST =
      word -> of(word.form(), word.readings().get(0));

  private static DkproValues of(String word, Reading best) {
    return new DkproValues(
        best.lemma().orElse(null),
        best.pos().orElse(null),
        best.features().isEmpty() ? null : best.features(),
        best.morphs().isEmpty() ? null : stem(word, best.morphs(), best.lemma().isPresent()),
        splits(best.morphs()));
  }

  /**
   * The stem is the word without the inflections and clitics at its end, with its spelling
   * restored.
   */
  private static String stem(String word, List<Morph> morphs, boolean lemmatised) {
    int last = morphs.size() - 1;
    while (last > 0 && isEnding(morphs.get(last).kind())) {
      last--;
    }
    // A root that is spread over its stem is written with all that stands between its letters.
    boolean woven = false;
    int wovenEnd = 0;
    for (int i = 0; i < morphs.size(); i++) {
      List<Span> spans = morphs.get(i).spans();
      woven |= spans.size() > 1 || morphs.get(i).kind() == MorphKind.PATTERN;
      wovenEnd = i > last ? wovenEnd : Math.max(wovenEnd, spans.get(spans.size() - 1).end());
    }
    String start = word.substring(0, woven ? wovenEnd : morphs.get(last).begin());
    // A grammar's lexical forms may have archiphonemes; its lemma already has the plain spelling.
    String end =
        lemmatised
            ? NormalForm.of(morphs.get(last).surface(), isFolded(morphs)).text()
            : morphs.get(last).lexicalForm();
    return NormalForm.of(start, isFolded(morphs)).text() + (woven ? "" : end);
  }

  /** Tells whether the model took the word for a lower-case one. */
  private static boolean isFolded(List<Morph> morphs) {
    String first = morphs.get(0).lexicalForm();
    return first.isEmpty() || !Character.isUpperCase(first.codePointAt(0));
  }

  private static boolean isEnding(MorphKind kind) {
    return kind == MorphKind.INFLECTIONAL || kind == MorphKind.CLITIC || kind == MorphKind.SUFFIX;
  }

  /** Each part of a compound is a root with its own prefixes and suffixes. */
  private static @Nullable List<Part> splits(List<Morph> morphs) {
    int roots = 0;
    for (Morph morph : morphs) {
      roots += morph.kind() == MorphKind.ROOT ? 1 : 0;
    }
    if (roots < 2) {
      return null;
    }
    List<Part> splits = new ArrayList<>();
    boolean open = false;
    boolean rooted = false;
    for (Morph morph : morphs) {
      boolean startsWord = morph.kind() == MorphKind.ROOT || morph.kind() == MorphKind.PREFIX;
      if (morph.kind() == MorphKind.LINKING) {
        splits.add(new Part(morph.begin(), morph.end(), true));
      } else if (!open || (rooted && startsWord)) {
        splits.add(new Part(morph.begin(), morph.end(), false));
        rooted = false;
      } else {
        splits.add(new Part(splits.remove(splits.size() - 1).begin(), morph.end(), false));
      }
      open = morph.kind() != MorphKind.LINKING;
      rooted |= morph.kind() == MorphKind.ROOT;
    }
    return List.copyOf(splits);
  }
}
