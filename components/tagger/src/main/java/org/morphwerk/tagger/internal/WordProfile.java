package org.morphwerk.tagger.internal;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Tags;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.tagger.internal.corpus.MorphTag;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.lemmas.LemmaChoice;
import org.morphwerk.tagger.internal.tags.TagCandidates;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.ReadingTags;
import org.morphwerk.tagger.internal.words.WordFeatureExtractor;

/**
 * A form with its candidate tags, and what follows from choosing each. Threads may share it: they
 * race to fill in equal results.
 */
final class WordProfile {
  private final TaggerParts model;
  private final AnalysedForm word;
  private final TagCandidates candidates;

  /** For each candidate, its result inside a sentence and at the start of one. */
  private final @Nullable Result[] results;

  /**
   * What a candidate made of a word.
   *
   * @param confidence that of the lemma, given the tag
   */
  record Result(Analysis input, Analysis output, float confidence) {}

  WordProfile(String form, Tags given, TaggerParts model) {
    this.model = model;
    word = model.sources().analyse(form);
    IntPredicate allowed =
        given.equals(Tags.NONE)
            ? tag -> true
            : AllowedTags.of(given, model.vocabulary().tags())::get;
    candidates =
        model.tags().candidates(WordFeatureExtractor.describe(word, model.vocabulary()), allowed);
    results = new Result[2 * candidates.size()];
  }

  AnalysedForm word() {
    return word;
  }

  TagCandidates candidates() {
    return candidates;
  }

  int bytes() {
    return TagCandidates.BYTES
        + 3 * BoundedCache.bytes(word.form())
        + 800 * (1 + word.readings().size());
  }

  LemmaChoice lemma(int candidate, boolean startsSentence) {
    return model.lemmas().choose(word, candidates.tag(candidate), startsSentence);
  }

  /** Returns an analysis with the blanks filled from a candidate, and its readings ranked. */
  Result apply(Analysis input, int candidate, boolean startsSentence) {
    // Only the case of a lemma depends on the place in the sentence.
    boolean first = startsSentence && !word.form().equals(word.key());
    int slot = 2 * candidate + (first ? 1 : 0);
    Result result = results[slot];
    if (result == null || !result.input.equals(input)) {
      result = fill(input, candidate, first);
      results[slot] = result;
    }
    return result;
  }

  private Result fill(Analysis input, int candidate, boolean startsSentence) {
    TagInventory inventory = model.vocabulary().tags();
    MorphTag tag = inventory.get(candidates.tag(candidate));
    Tags tags = input.given();
    float confidence = 1;
    // XPOS and features would not suit a given part of speech that the treebank lacks.
    boolean fits =
        tags.pos().isEmpty() || tags.pos().get().equals(tag.pos()) || !inventory.hasPos();
    if (tags.pos().isEmpty() && !tag.pos().equals(ConlluColumns.BLANK)) {
      tags = tags.withPos(tag.pos());
    }
    if (tags.xpos().isEmpty() && fits && !tag.xpos().equals(ConlluColumns.BLANK)) {
      tags = tags.withXpos(tag.xpos());
    }
    if (tags.featureText().isEmpty() && fits && inventory.hasFeatures()) {
      tags = tags.withFeatures(tag.features());
    }
    if (tags.lemma().isEmpty() && model.vocabulary().hasLemmas()) {
      LemmaChoice lemma = lemma(candidate, startsSentence);
      tags = tags.withLemma(lemma.lemma());
      confidence = lemma.probability();
    }
    List<ReadingTags> readings = word.readings();
    String source = input.model().orElse(null);
    if (!input.readings().isEmpty()) {
      readings = input.readings().stream().map(this::withTags).toList();
    }
    List<Reading> ranked = ReadingRanking.of(readings, tags, candidates.tag(candidate), model);
    if (input.readings().isEmpty() && !ranked.isEmpty()) {
      source = analyserOf(ranked);
    }
    return new Result(input, input.withGiven(tags).withReadings(ranked, source), confidence);
  }

  /** A reading from an earlier step may come from the same analyser as one of the tagger's own. */
  private ReadingTags withTags(Reading reading) {
    return ReadingTags.of(reading, Math.max(0, indexOfAnalyser(reading)));
  }

  private int indexOfAnalyser(Reading reading) {
    for (ReadingTags own : word.readings()) {
      if (own.reading().notation().equals(reading.notation())) {
        return own.analyser();
      }
    }
    return -1;
  }

  private String analyserOf(List<Reading> ranked) {
    int index =
        ranked.stream().mapToInt(this::indexOfAnalyser).filter(i -> i >= 0).findFirst().orElse(0);
    return model.sources().analysers().get(index).name();
  }
}
