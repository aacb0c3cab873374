package org.morphwerk.allomorph.internal;

import java.util.List;
import java.util.Set;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.inflection.support.ReadingCollector;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.support.features.FeatureSet;

/** Finds the readings of a word. */
final class AnalysisSearch extends AllomorphSearch {
  private final ReadingCollector collector;
  private final boolean guessed;

  /** No morph after the first stem starts before this offset. -1 if every step must be taken. */
  private final int firstJoint;

  /** The lengths of what may follow a first allomorph, as {@link AllomorphStore#endingLengths}. */
  private final int rests;

  AnalysisSearch(
      AllomorphGrammar grammar,
      List<AllomorphStore> stems,
      MorphOrder order,
      String word,
      ReadingCollector collector,
      boolean guessed) {
    super(grammar, stems, order, word, collector.budget(), collector.obstacles());
    this.collector = collector;
    this.guessed = guessed;
    firstJoint =
        order.isOpen() || collector.obstacles() != null
            ? -1
            : order.nextAffix(word, 1, grammar.affixStore());
    int lengths = order.admitsAffix(0) || firstJoint < word.length() ? -1 : 0;
    for (int i = 0; i < stems.size() && lengths != -1; i++) {
      lengths |= stems.get(i).endingLengths(word);
    }
    rests = lengths;
  }

  @Override
  boolean arrive(PartialWord step) {
    if (step.end() < text.length()) {
      return false;
    }
    Reading reading = mayEnd(step) ? step.reading(text, collector.written(text), guessed) : null;
    Set<String> obstacles = collector.obstacles();
    if (reading != null) {
      budget.spend(text.length() * reading.morphs().size());
      collector.add(reading);
    } else if (obstacles != null && !step.right().unifiable(grammar.atEnd())) {
      obstacles.add(spelt(step) + " cannot end a word: " + step.right().clashes(grammar.atEnd()));
    }
    return reading != null;
  }

  @Override
  boolean mayEndAt(PartialWord last, int at) {
    return !last.isStart() || (rests & AllomorphStore.bit(text.length() - at)) != 0;
  }

  /** Most words are one stem with its ending. Their readings are made at once, with no steps. */
  @Override
  void take(PartialWord last, Allomorph stem, int at) {
    if (firstJoint < 0 || !last.isStart() || stem.category().kind() != MorphKind.ROOT) {
      super.take(last, stem, at);
      return;
    }
    List<Ending> endings = stem.endings();
    String lemma = null;
    List<MorphTemplate> suffixes = null;
    List<Morph> morphs = List.of();
    for (int i = 0; i < endings.size(); i++) {
      Ending ending = endings.get(i);
      int end = at + ending.text().length();
      if (end < firstJoint
          || end > text.length()
          || (end > at && !text.startsWith(ending.text(), at))) {
        continue;
      }
      if (end < text.length()) {
        take(last, stem, ending, joint(last, stem), at);
      } else if (isWord(stem.category(), ending.right())) {
        lemma = lemma != null ? lemma : stem.lemma().apply(text.substring(0, at));
        if (suffixes == null || !(suffixes.isEmpty() && ending.pieces().isEmpty())) {
          suffixes = ending.pieces();
          morphs = morphs(stem.pieces(), suffixes, at);
        }
        collector.add(
            Reading.of(
                lemma,
                stem.category().name(),
                ending.features().shown(),
                morphs,
                stem.score() + ending.score(),
                guessed));
      }
    }
  }

  private boolean isWord(MorphCategory category, FeatureSet right) {
    return order.standsAlone(category) && right.unifiable(grammar.atEnd());
  }

  private List<Morph> morphs(List<MorphTemplate> stem, List<MorphTemplate> suffixes, int at) {
    String written = collector.written(text);
    if (stem.size() == 1 && suffixes.size() <= 1) {
      Morph root = stem.get(0).in(text, written, 0, at);
      return suffixes.isEmpty()
          ? List.of(root)
          : List.of(root, suffixes.get(0).in(text, written, at, text.length()));
    }
    Morph[] morphs = new Morph[stem.size() + suffixes.size()];
    MorphTemplate.fill(morphs, morphs.length, suffixes, text, written, at, text.length());
    MorphTemplate.fill(morphs, stem.size(), stem, text, written, 0, at);
    return List.of(morphs);
  }

  /** Goes on from a form of an unknown lemma, with which the word starts. */
  void takeGuess(InflectedForm form, double score) {
    MorphCategory category = grammar.stems(form.pos());
    if (firstJoint < 0 || form.text().length() < text.length()) {
      Allomorph.Spelt stem = Allomorph.ofStem(List.of(form), score, category).get(0);
      take(grammar.start(), stem.allomorph(), stem.text().length());
      finish();
    } else if (isWord(category, form.features())) {
      collector.add(form, score, true);
    }
  }
}
