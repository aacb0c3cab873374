package org.morphwerk.tagger.internal.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.TaggedSentence;
import org.morphwerk.tagger.internal.corpus.TrainingCorpus;
import org.morphwerk.tagger.internal.corpus.TrainingToken;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.OutsideSources;

/** Learns a {@link LearnedTokenizer} from the text that a treebank's tokens spell. */
public final class TokenizerTrainer {
  /** More examples from a fold would take memory, and add little. */
  private static final int MOST_EXAMPLES = 30_000;

  private final TrainingCorpus corpus;
  private final Vocabulary vocabulary;
  private final DecisionPoints points;
  private final RankerExamples tokens = new RankerExamples();
  private final RankerExamples sentences = new RankerExamples();
  private final RankerExamples splits = new RankerExamples();

  /** Sentences as one text, with the offsets where tokens end and the tokens that end sentences. */
  private record GoldText(
      String text, BitSet tokenEnds, List<TrainingToken> tokens, BitSet spaces, BitSet lastTokens) {
    static GoldText of(List<TaggedSentence> sentences) {
      StringBuilder text = new StringBuilder();
      GoldText gold = new GoldText("", new BitSet(), new ArrayList<>(), new BitSet(), new BitSet());
      for (TaggedSentence sentence : sentences) {
        for (TrainingToken token : sentence.tokens()) {

          text.append(token.form().replace('\u00A0', ' '));
          gold.tokenEnds.set(text.length());
          gold.spaces.set(gold.tokens.size(), token.spaceAfter());
          text.append(token.spaceAfter() ? " " : "");
          gold.tokens.add(token);
        }
        gold.lastTokens.set(gold.tokens.size() - 1);
      }
      return new GoldText(
          text.toString(), gold.tokenEnds, gold.tokens, gold.spaces, gold.lastTokens);
    }

    List<SentenceEnds.TokenView> views(Vocabulary vocabulary) {
      Map<String, SentenceEnds.TokenView> seen = new HashMap<>();
      return tokens.stream()
          .map(
              token ->
                  seen.computeIfAbsent(
                      token.form(), form -> SentenceEnds.TokenView.of(form, vocabulary)))
          .toList();
    }
  }

  public TokenizerTrainer(TrainingCorpus corpus, Vocabulary vocabulary) {
    this.corpus = corpus;
    this.vocabulary = vocabulary;
    points = points(GoldText.of(corpus.sentences()));
  }

  private DecisionPoints points(GoldText gold) {
    DecisionPoints.Builder kinds = new DecisionPoints.Builder();
    TokenBoundaries places = new TokenBoundaries(gold.text, vocabulary);
    for (int at = 1; at < gold.text.length() - 1; at++) {
      if (places.isInPiece(at)) {
        kinds.count(places.broadKind(at), gold.tokenEnds.get(at));
        kinds.count(places.narrowKind(at), gold.tokenEnds.get(at));
      } else if (gold.text.charAt(at) == ' ') {
        kinds.count(places.spaceKind(at, at + 1), !gold.tokenEnds.get(at));
      }
    }
    SentenceEnds ends = new SentenceEnds(gold.views(vocabulary), gold.spaces);
    for (int at = 0; at < gold.tokens.size() - 1; at++) {
      kinds.count(ends.kind(at), gold.lastTokens.get(at));
    }
    return kinds.build();
  }

  /** Adds one of the folds, with the vocabulary of the others. */
  public void addFold(
      List<List<TaggedSentence>> folds,
      int index,
      Vocabulary others,
      Function<String, AnalysedForm> analysed) {
    GoldText gold = GoldText.of(folds.get(index));
    List<SentenceEnds.TokenView> views = gold.views(others);
    if (corpus.hasSpacing()) {
      BoundaryModel.tokens(gold.text, others, points, teacher(tokens, gold.tokenEnds));
      BoundaryModel.sentenceEnds(views, gold.spaces, points, teacher(sentences, gold.lastTokens));
    }
    MultiwordLexicon lexicon =
        MultiwordLexicon.of(
            IntStream.range(0, folds.size())
                .filter(other -> other != index)
                .boxed()
                .flatMap(other -> folds.get(other).stream()),
            others.spelling());
    Map<String, TokenSplits> seen = new HashMap<>();
    int most = splits.size() + MOST_EXAMPLES;
    for (int at = 0; at < views.size() && splits.size() < most; at++) {
      TrainingToken token = gold.tokens.get(at);
      TokenSplits ways =
          seen.computeIfAbsent(
              token.form(), form -> TokenSplits.of(form, others, lexicon, analysed));
      if (!ways.isEmpty()) {
        List<String> words = MultiwordLexicon.words(token, others.spelling());
        splits.add(
            ways.features(views, at),
            way -> way == 0 ? words.size() == 1 : ways.words(way).equals(words));
      }
    }
  }

  private static BoundaryModel.Judge teacher(RankerExamples examples, BitSet boundaries) {
    int most = examples.size() + MOST_EXAMPLES;
    return (at, features) -> {
      if (examples.size() < most) {
        examples.add(features, boundaries.get(at));
      }
      return boundaries.get(at);
    };
  }

  public LearnedTokenizer train(OutsideSources sources) {
    return new LearnedTokenizer(
        vocabulary,
        sources,
        corpus.hasSpacing() ? new BoundaryModel(points, tokens.train(), sentences.train()) : null,
        MultiwordLexicon.of(corpus.sentences().stream(), vocabulary.spelling()),
        splits.train());
  }
}
