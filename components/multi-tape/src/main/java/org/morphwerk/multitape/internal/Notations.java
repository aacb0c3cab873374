package org.morphwerk.multitape.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.multitape.internal.grammar.Entry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Turns strings of morphemes into readings in the notation {@code lemma+UPOS+FEATS}. It is for one
 * thread, and builds the word grammar's automaton as far as it is used: words whose morphemes have
 * the same categories and features are parsed once.
 */
final class Notations {
  private static final int MOST_STATES = 200_000;

  private final WordGrammar words;
  private final Function<Entry, String> lemmas;

  /**
   * An automaton hands out the same few objects, which are quicker to tell apart than to compare.
   */
  private final IdentityHashMap<Morpheme, Integer> kindOf = new IdentityHashMap<>();

  private final Numbering<List<Object>> kinds = new Numbering<>();
  private PairNumbers arcs = new PairNumbers();
  private final List<@Nullable List<String>> endings = new ArrayList<>();

  Notations(WordGrammar words, Function<Entry, String> lemmas) {
    this.words = words;
    this.lemmas = lemmas;
  }

  static String pos(FeatureSet features) {
    List<String> values = features.values(Declarations.POS);
    return values.size() == 1 && !values.contains(FeatureSpace.ABSENT) ? values.get(0) : "X";
  }

  /** Returns what follows the lemma in a reading. */
  static String ending(FeatureSet features) {
    return "+" + pos(features) + (features.shown().isEmpty() ? "" : "+" + features.shown());
  }

  /** Returns the lemmas of the morphemes that have one, or else all their forms. */
  static String lemma(List<Morpheme> morphemes, Function<Entry, String> lemmas) {
    String lemma = "";
    for (Morpheme morpheme : morphemes) {
      String own = lemmas.apply(morpheme.entry());
      lemma = lemma.isEmpty() ? own : own.isEmpty() ? lemma : lemma + own;
    }
    return lemma.isEmpty()
        ? morphemes.stream().map(one -> one.entry().form()).collect(Collectors.joining())
        : lemma;
  }

  /** Returns the readings of some strings of morphemes, best first. */
  List<String> of(List<List<Morpheme>> found) {
    List<List<Morpheme>> ranked = new ArrayList<>(found);
    ranked.sort(Morpheme::compare);
    List<String> readings = new ArrayList<>();
    for (List<Morpheme> morphemes : ranked) {
      for (String ending : endings(morphemes)) {
        String reading = lemma(morphemes, lemmas) + ending;
        if (!readings.contains(reading)) {
          readings.add(reading);
        }
      }
    }
    return readings;
  }

  private List<String> endings(List<Morpheme> morphemes) {
    if (arcs.size() > MOST_STATES || kindOf.size() > MOST_STATES) {
      kindOf.clear();
      arcs = new PairNumbers();
      endings.clear();
    }
    int state = 0;
    for (Morpheme morpheme : morphemes) {
      state = arcs.number(state, kindOf.computeIfAbsent(morpheme, one -> kinds.of(one.kind()))) + 1;
    }
    while (endings.size() <= state) {
      endings.add(null);
    }
    List<String> known = endings.get(state);
    if (known == null) {
      known =
          words.parse(morphemes).stream().map(node -> ending(node.features())).distinct().toList();
      endings.set(state, known);
    }
    return known;
  }
}
