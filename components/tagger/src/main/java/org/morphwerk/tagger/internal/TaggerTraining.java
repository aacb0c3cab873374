package org.morphwerk.tagger.internal;

import java.io.File;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.tagger.internal.corpus.MorphTag;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.corpus.TaggedSentence;
import org.morphwerk.tagger.internal.corpus.TrainingCorpus;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.lemmas.LemmaModel;
import org.morphwerk.tagger.internal.lemmas.LemmaTrainer;
import org.morphwerk.tagger.internal.tags.LinearTagTrainer;
import org.morphwerk.tagger.internal.tags.LinearWeights;
import org.morphwerk.tagger.internal.tags.TagExamples;
import org.morphwerk.tagger.internal.tags.TagModel;
import org.morphwerk.tagger.internal.tags.TagNetwork;
import org.morphwerk.tagger.internal.tags.TagNetworkTrainer;
import org.morphwerk.tagger.internal.tokens.LearnedTokenizer;
import org.morphwerk.tagger.internal.tokens.TokenizerTrainer;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.EmbeddedAnalyser;
import org.morphwerk.tagger.internal.words.OutsideSources;
import org.morphwerk.tagger.internal.words.ReadingAgreement;
import org.morphwerk.tagger.internal.words.WordClasses;
import org.morphwerk.tagger.internal.words.WordClusterer;
import org.morphwerk.tagger.internal.words.WordFeatureExtractor;

/** One run of training: reads the inputs, and learns each part of a tagger. */
final class TaggerTraining {
  private static final int FOLDS = 10;

  private final BuildContext context;
  private final TrainingCorpus corpus = new TrainingCorpus();
  private final Map<String, String> provenance = new LinkedHashMap<>();

  /** How much of the CRF and of the network is trained, in percent. They run side by side. */
  private final AtomicIntegerArray percent = new AtomicIntegerArray(2);

  TaggerTraining(BuildContext context) {
    this.context = context;
  }

  BuiltModel run() {
    List<EmbeddedAnalyser> analysers =
        Stream.concat(
                context.inputs(TaggerKind.MODEL).stream(),
                context.values(TaggerKind.MODEL).stream()
                    .map(location -> ModelLocation.of(location, Analyzer.class)))
            .map(EmbeddedAnalyser::of)
            .toList();
    readTreebanks();
    Vocabulary vocabulary = Vocabulary.of(corpus, TagInventory.of(corpus));
    noteWhatIsMissing(vocabulary);
    TaggerParts parts =
        learn(vocabulary, new OutsideSources(vocabulary.spelling(), analysers, WordClasses.NONE));
    analysers.forEach(one -> provenance.put("analyser " + provenance.size(), one.name()));
    return new BuiltModel(
        TaggerKind.NAME,
        provenance,
        ModelOutput.bytes(parts::write),
        String.format(
            Locale.ROOT,
            "%,d tags from %,d words in %,d sentences",
            vocabulary.tags().size(),
            corpus.wordCount(),
            corpus.sentences().size()));
  }

  private void readTreebanks() {
    if (context.inputs("gold").isEmpty()) {
      throw SourceLocation.NOWHERE.error("a tagger is learned from a treebank, and none was given");
    }
    for (Source source : context.inputs("gold")) {
      corpus.read(source, context::report);
      provenance.put("treebank " + provenance.size(), new File(source.name()).getName());
    }
  }

  private void noteWhatIsMissing(Vocabulary vocabulary) {
    SourceLocation file = SourceLocation.of(context.inputs("gold").get(0).name());
    TagInventory tags = vocabulary.tags();
    Map<String, Boolean> columns = new LinkedHashMap<>();
    columns.put("lemmas", vocabulary.hasLemmas());
    columns.put("UPOS", tags.hasPos());
    columns.put("XPOS", tags.has(MorphTag::xpos));
    columns.put("features", tags.hasFeatures());
    if (!columns.containsValue(true) && !corpus.hasSpacing()) {
      throw file.error(
          "this treebank has no lemmas, tags or spacing, so there is nothing to learn");
    }
    columns.forEach(
        (name, present) -> {
          if (!present) {
            context.report(
                file.note("the treebank has no " + name + ", so the tagger learns none"));
          }
        });
    if (!corpus.hasSpacing()) {
      context.report(
          file.note(
              "the treebank has no '# text' and no SpaceAfter, so no tokenizer is learned;"
                  + " the tagger will use the general one"));
    } else if (!corpus.hasText()) {
      context.report(
          file.note("the treebank has no '# text', so the tokenizer is learned from SpaceAfter"));
    }
  }

  private TaggerParts learn(Vocabulary vocabulary, OutsideSources withoutClasses) {
    List<List<TaggedSentence>> folds = corpus.folds(FOLDS);
    // The word classes need the tokenizer, which can do without them.
    OutsideSources sources =
        context.inputs(TaggerKind.TEXT).isEmpty()
            ? withoutClasses
            : withoutClasses.withClasses(wordClasses(vocabulary, folds, withoutClasses));
    Map<String, AnalysedForm> looked = new HashMap<>();
    Function<String, AnalysedForm> analysed =
        form -> looked.computeIfAbsent(form, sources::analyse);
    TagExamples examples = new TagExamples(corpus.wordCount());
    TokenizerTrainer tokens = new TokenizerTrainer(corpus, vocabulary);
    LemmaTrainer lemmas = new LemmaTrainer(sources.classes());
    for (int fold = 0; fold < folds.size(); fold++) {
      Vocabulary others = vocabulary.without(folds.get(fold));
      examples.addFold(
          folds.get(fold), form -> WordFeatureExtractor.describe(analysed.apply(form), others));
      tokens.addFold(folds, fold, others, analysed);
      lemmas.addFold(folds.get(fold), others, analysed);
      context.progress().update("finding features", fold + 1, folds.size());
    }
    examples.finish();
    TagInventory tags = vocabulary.tags();
    // Each thread has its own random numbers, so the result does not depend on their timing.
    FutureTask<TagNetwork> network =
        new FutureTask<>(() -> TagNetworkTrainer.train(tags, examples, done -> advance(0, done)));
    Thread helper = new Thread(network, "morphwerk-tagger-network");
    helper.setDaemon(true);
    helper.start();
    try {
      LearnedTokenizer tokenizer = tokens.train(sources);
      LemmaModel lemmaModel = lemmas.train(vocabulary);
      ReadingAgreement agreement = ReadingAgreement.train(vocabulary, analysed);
      LinearWeights weights =
          LinearTagTrainer.train(
              tags,
              examples,
              done -> {
                advance(1, done);
                showProgress();
              });
      TagModel tagModel = new TagModel(tags, weights, await(network));
      return new TaggerParts(vocabulary, sources, tokenizer, tagModel, lemmaModel, agreement);
    } finally {
      network.cancel(true);
    }
  }

  private void advance(int part, double done) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the training was interrupted");
    }
    percent.set(part, (int) (100 * done));
  }

  private void showProgress() {
    context.progress().update("learning tags", percent.get(0) + percent.get(1), 200);
  }

  private TagNetwork await(FutureTask<TagNetwork> network) {
    while (true) {
      try {
        TagNetwork result = network.get(500, TimeUnit.MILLISECONDS);
        showProgress();
        return result;
      } catch (TimeoutException e) {
        showProgress();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the training was interrupted");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(e.getCause());
      }
    }
  }

  private WordClasses wordClasses(
      Vocabulary vocabulary, List<List<TaggedSentence>> folds, OutsideSources sources) {
    TokenizerTrainer trainer = new TokenizerTrainer(corpus, vocabulary);
    for (int fold = 0; fold < folds.size(); fold++) {
      trainer.addFold(folds, fold, vocabulary.without(folds.get(fold)), sources::analyse);
    }
    WordClusterer clusterer = new WordClusterer();
    RawTextWords words = new RawTextWords(trainer.train(sources), vocabulary.spelling(), clusterer);
    // The treebank is left out, or its words would have classes where new words have none.
    for (Source source : context.inputs(TaggerKind.TEXT)) {
      words.read(TextSource.of(source, context::report));
      provenance.put("text " + provenance.size(), new File(source.name()).getName());
    }
    return clusterer.train(context.progress());
  }
}
