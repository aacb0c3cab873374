package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;

/** Turns parses into readings, whose notation is {@code lemma[part+part]+tag+tag}. */
final class ReadingBuilder {
  private final Dictionary dictionary;
  private final Conversion output;
  private final Lemmatizer lemmas;

  ReadingBuilder(Dictionary dictionary) {
    this.dictionary = dictionary;
    output = Conversion.of(dictionary.options.lines("OCONV"));
    lemmas = new Lemmatizer(dictionary);
  }

  String written(String text) {
    return output.apply(text);
  }

  /** Returns the readings, those with fewer affixes first, and the bases of derived words last. */
  List<Reading> of(String word, List<WordParser.Parse> parses) {
    List<Reading> readings = new ArrayList<>(parses.size() + 1);
    for (WordParser.Parse parse : parses) {
      AffixedWord last = parse.last();
      Supplier<List<Morph>> morphs = () -> MorphLayout.of(dictionary, output, word, parse);
      // The notation shows the roots of a compound, also of a listed one.
      List<Morph> compound =
          parse.parts().size() > 1 || last.root().fields().has("hy") ? morphs.get() : List.of();
      double score =
          1 - parse.parts().size() - (last.prefixes().size() + last.suffixes().size()) / 4.0;
      for (Lemmatizer.Lemma lemma : lemmas.of(last)) {
        String text =
            output.apply(
                parse.parts().size() == 1 ? lemma.text() : head(parse) + tail(parse, lemma));
        readings.add(
            Reading.builder(notation(text, compound, last, lemma))
                .lemma(text)
                .pos(Lemmatizer.pos(last, lemma))
                .lazyMorphs(compound.isEmpty() ? morphs : () -> compound)
                .score(score--)
                .build());
      }
    }
    if (readings.size() > 1) {
      readings.sort((first, second) -> Double.compare(second.score(), first.score()));
      Set<String> seen = new HashSet<>();
      readings.removeIf(reading -> !seen.add(reading.notation()));
    }
    return readings;
  }

  /** Returns the letters before the last part. */
  static String head(WordParser.Parse parse) {
    String text = parse.spelling().text();
    return text.substring(
        0, Math.max(0, text.length() - parse.parts().get(parse.parts().size() - 1).fromEnd()));
  }

  /** Returns the lemma of the last part, which starts as that does inside a compound. */
  private static String tail(WordParser.Parse parse, Lemmatizer.Lemma lemma) {
    if (parse.parts().size() > 1) {
      String written = parse.spelling().text().substring(head(parse).length());
      int start = written.startsWith("-") && !lemma.text().startsWith("-") ? 1 : 0;
      if (written.regionMatches(true, start, lemma.text(), 0, 1)) {
        return written.substring(0, start + 1) + lemma.text().substring(1);
      }
    }
    return lemma.text();
  }

  private String notation(
      String text, List<Morph> morphs, AffixedWord last, Lemmatizer.Lemma lemma) {
    StringBuilder notation = new StringBuilder(48).append(text);
    if (morphs.size() > 1) {
      appendRoots(morphs, notation);
    }
    for (int i = 0; i < last.prefixes().size(); i++) {
      AffixRule prefix = last.prefixes().get(i);
      if (!lemma.prefixed()
          || MorphLayout.kind(prefix) != MorphKind.PREFIX
          || !prefix.fields().all().isEmpty()) {
        append(labels(prefix, true), notation);
      }
    }
    append(last.root().fields().tags(last.suffixes().isEmpty()), notation);
    for (int i = 0; i < last.suffixes().size(); i++) {
      append(labels(last.suffixes().get(i), i == last.suffixes().size() - 1), notation);
    }
    return notation.length() == text.length() ? text : notation.toString();
  }

  private static void appendRoots(List<Morph> morphs, StringBuilder notation) {
    List<String> roots = new ArrayList<>(2);
    for (Morph morph : morphs) {
      if (morph.kind() == MorphKind.ROOT) {
        roots.add(morph.lexicalForm());
      }
    }
    if (roots.size() > 1) {
      notation.append('[').append(String.join("+", roots)).append(']');
    }
  }

  private static void append(List<String> labels, StringBuilder notation) {
    for (int i = 0; i < labels.size(); i++) {
      notation.append('+').append(labels.get(i));
    }
  }

  /** Returns the tags of an affix, or its letters if it has no fields. */
  List<String> labels(AffixRule affix, boolean terminal) {
    if (!affix.fields().all().isEmpty()) {
      return affix.fields().tags(terminal);
    }
    String own = MorphLayout.ownLetters(affix);
    return MorphLayout.kind(affix) == MorphKind.LINKING
        ? List.of()
        : List.of(output.apply(own.isEmpty() ? affix.text() : own) + (affix.suffix() ? "" : "-"));
  }
}
