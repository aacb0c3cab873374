package org.morphwerk.multitape.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.morphwerk.core.Features;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.MorphemeMapping;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.Notation;

/**
 * Finds the forms of one reading: it picks the entries that fit, generates their words and keeps
 * those that parse as the reading.
 */
final class FormSearch {
  /** How many features a reading may leave for the grammar to fill in. */
  private static final int MOST_UNSTATED = 4;

  private static final int MOST_MORPHEMES = 24;

  private final TapeGrammar grammar;
  private final Function<LexicalEntry, String> lemmas;
  private final MorphemeMapping mapping;
  private final WordParses parses;
  private final String lemma;
  private final String pos;
  private final Features wanted;

  private final List<LexicalEntry> chosen = new ArrayList<>();
  private final Set<MorphemeMapping.Form> forms = new LinkedHashSet<>();
  private List<LexicalEntry> fitting = List.of();
  private int unstated;
  private int steps = Limit.LOOKUP_STEPS.value() / 100;
  private boolean capped;

  FormSearch(
      TapeGrammar grammar,
      Function<LexicalEntry, String> lemmas,
      MorphemeMapping mapping,
      WordParses parses,
      Notation reading) {
    this.parses = parses;
    this.grammar = grammar;
    this.lemmas = lemmas;
    this.mapping = mapping;
    lemma = reading.lemma();
    pos = reading.pos();
    wanted = reading.features();
  }

  /** Returns the forms with the fewest features beside those that are wanted. */
  MorphemeMapping.Found<MorphemeMapping.Form> run(FeatureSet features) {
    for (; forms.isEmpty() && unstated <= MOST_UNSTATED; unstated++) {
      fitting =
          grammar.lexicon().entries.stream()
              .filter(
                  entry ->
                      lemma.contains(lemmas.apply(entry))
                          && entry.features().unifiable(grammar.words().global(features)))
              .filter(
                  entry -> unstated(grammar.words().global(entry.features()).shown()) <= unstated)
              .toList();
      extend(grammar.follow().start(), grammar.space().any(), 0);
    }
    List<MorphemeMapping.Form> ranked = new ArrayList<>(forms);
    // The fullest spelling of each first, where vowels are optional.
    ranked.sort(
        Comparator.comparing(MorphemeMapping.Form::morphemes, Morpheme::compare)
            .thenComparingInt(form -> -form.word().length())
            .thenComparing(MorphemeMapping.Form::word));
    return new MorphemeMapping.Found<>(ranked, capped);
  }

  private long unstated(Features features) {
    return features.names().stream().filter(name -> !wanted.names().contains(name)).count();
  }

  private void extend(BitSet open, FeatureSet agreed, int spelt) {
    if (--steps < 0 || chosen.size() > MOST_MORPHEMES) {
      capped = true;
      return;
    }
    if (grammar.follow().mayEnd(open) && (spelt == 0 || spelt == lemma.length())) {
      MorphemeMapping.Found<MorphemeMapping.Form> found = mapping.generate(chosen);
      capped |= found.capped();
      steps -= found.capped() ? steps / 2 : 0;

      found.items().stream().filter(form -> hasReading(form.morphemes())).forEach(forms::add);
    }
    for (LexicalEntry entry : fitting) {
      String part = lemmas.apply(entry);
      FeatureSet features =
          lemma.startsWith(part, spelt)
              ? agreed.unify(grammar.words().global(entry.features()))
              : null;
      if (features != null && unstated(features.shown()) <= unstated) {
        BitSet next = grammar.follow().after(open, new Morpheme(entry, entry.features()));
        if (!next.isEmpty()) {
          chosen.add(entry);
          extend(next, features, spelt + part.length());
          chosen.remove(chosen.size() - 1);
        }
      }
    }
  }

  private boolean hasReading(List<Morpheme> morphemes) {
    return WordParses.lemma(morphemes, lemmas).equals(lemma)
        && parses.of(morphemes).stream()
            .anyMatch(
                found ->
                    found.pos().equals(pos)
                        && unstated(found.features()) <= unstated
                        && wanted.names().stream()
                            .allMatch(
                                name ->
                                    found
                                        .features()
                                        .values(name)
                                        .containsAll(wanted.values(name))));
  }
}
