package org.morphwerk.tagger.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.tagger.internal.corpus.MorphTag;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.tags.TagCandidates;
import org.morphwerk.tagger.internal.tags.TagDecision;
import org.morphwerk.tagger.internal.tags.TagModel;

/** A trained tagger. As an analyser, it gives what a word may be out of context. */
final class LearnedTagger implements Tagger, Explainer {
  /** How many words on each side a piece of a very long sentence sees. */
  private static final int MARGIN = 20;

  /** A word out of context gets the analyses that are at least this likely. */
  private static final float LEAST_LIKELY = 0.02f;

  private final TaggerParts model;
  private final BoundedCache<Object, WordProfile> profiles =
      BoundedCache.ofBytes((key, profile) -> profile.bytes());

  /** The key of a word that has tags. Any other goes by its form alone. */
  private record TaggedForm(String form, Tags given) {}

  /** Receives the decision on a word. */
  interface Action {
    void accept(Word word, WordProfile profile, TagDecision decision, boolean startsSentence);
  }

  LearnedTagger(TaggerParts model) {
    this.model = model;
  }

  @Override
  public Tokenizer tokenizer() {
    return model.tokenizer();
  }

  @Override
  public Set<Layer> gives() {
    return model.sources().analysers().isEmpty()
        ? Set.of(Layer.TAGS)
        : Set.of(Layer.TAGS, Layer.READINGS);
  }

  @Override
  public Set<Layer> precedes() {
    return model.sources().analysers().isEmpty() ? Set.of() : Set.of(Layer.SEGMENTATION);
  }

  @Override
  public List<String> tagset(Layer layer) {
    TagInventory tags = model.vocabulary().tags();
    return layer == Layer.TAGS && tags.has(MorphTag::xpos)
        ? IntStream.range(0, tags.size())
            .mapToObj(tags::get)
            .map(tag -> tag.xpos().equals(ConlluColumns.BLANK) ? tag.pos() : tag.xpos())
            .distinct()
            .sorted()
            .toList()
        : UniversalPos.TAGS;
  }

  private WordProfile profile(Analysis word) {
    Tags given = word.given().equals(Tags.NONE) ? Tags.NONE : word.given().withLemma(null);
    Object key = given.equals(Tags.NONE) ? word.form() : new TaggedForm(word.form(), given);
    WordProfile profile = profiles.get(key);
    if (profile == null) {
      profile =
          new WordProfile(word.form().isEmpty() ? ConlluColumns.BLANK : word.form(), given, model);
      profiles.put(key, profile);
    }
    return profile;
  }

  private void decide(List<Word> words, Action action) {
    int start = Orthography.firstWord(words, Word::form);
    for (int from = 0; from < words.size(); from += TagModel.LONGEST_PIECE) {
      int to = Math.min(words.size(), from + TagModel.LONGEST_PIECE);
      int first = Math.max(0, from - MARGIN);
      WordProfile[] piece = new WordProfile[Math.min(words.size(), to + MARGIN) - first];
      TagCandidates[] candidates = new TagCandidates[piece.length];
      for (int i = 0; i < piece.length; i++) {
        piece[i] = profile(words.get(first + i).analysis());
        candidates[i] = piece[i].candidates();
      }
      TagDecision[] decisions = model.tags().decide(candidates, start - first);
      for (int at = from; at < to; at++) {
        action.accept(words.get(at), piece[at - first], decisions[at - first], at == start);
      }
    }
  }

  @Override
  public void process(Sentence sentence) {
    decide(
        sentence.words(),
        (word, profile, decision, startsSentence) -> {
          Analysis before = word.analysis();
          WordProfile.Result result = profile.apply(before, decision.best(), startsSentence);
          word.setAnalysis(result.output());
          if (!result.output().given().equals(before.given())) {
            word.setConfidence(
                Math.round(1e4f * decision.probability(decision.best()) * result.confidence())
                    / 1e4);
          }
        });
  }

  @Override
  public String explain(Sentence sentence) {
    TagExplanation text = new TagExplanation(model);
    decide(sentence.words(), text);
    return text.toString();
  }

  @Override
  public String explain(String word) {
    return explain(Sentence.of(List.of(word)));
  }

  @Override
  public boolean hasLemmas() {
    return model.vocabulary().hasLemmas()
        || model.sources().analysers().stream().anyMatch(one -> one.analyzer().hasLemmas());
  }

  /** A search should find a word by any lemma that it may have, so those of all readings count. */
  @Override
  public List<String> stems(String word) {
    return Stream.concat(
            analyze(word).stream().flatMap(reading -> reading.lemma().stream()),
            model.sources().analysers().stream()
                .flatMap(one -> one.analyzer().stems(word).stream()))
        .map(stem -> model.vocabulary().spelling().unmarked(stem, word))
        .distinct()
        .toList();
  }

  @Override
  public List<Reading> analyze(String word) {
    if (word.isEmpty()) {
      return List.of();
    }
    Analysis plain = Analysis.of(word);
    WordProfile profile = profile(plain);
    float[] chances = profile.candidates().probabilities();
    boolean seen = model.vocabulary().count(profile.word().key()) > 0;
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (int i = 0; i < chances.length && (i == 0 || chances[i] >= LEAST_LIKELY); i++) {
      WordProfile.Result result = profile.apply(plain, i, true);
      Analysis tagged = result.output();
      Reading reading =
          Reading.of(
              tagged.lemma().orElse(word),
              tagged.pos().orElse("X"),
              tagged.features(),
              tagged.morphs(),
              StrictMath.log(chances[i]),
              !seen && tagged.best().filter(best -> !best.guessed()).isEmpty());
      readings.putIfAbsent(reading.notation(), reading);
    }
    return List.copyOf(readings.values());
  }
}
