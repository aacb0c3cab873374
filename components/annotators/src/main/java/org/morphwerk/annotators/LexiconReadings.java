package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.hunspell.internal.HunspellModel;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.support.text.TextSource;
import org.slf4j.Logger;

/** The work of the annotators whose models have a lexicon, to which a user may add words. */
final class LexiconReadings {
  private final ModelProvider<Analyzer> models;
  private final List<String> dictionaries;
  private final Logger log;

  private final Map<SharedModel<Analyzer>, TokenLoop> loops = new HashMap<>();

  LexiconReadings(
      @Nullable String location,
      @Nullable String language,
      @Nullable List<String> dictionaries,
      Logger log)
      throws ResourceInitializationException {
    this.dictionaries = dictionaries == null ? List.of() : dictionaries;
    this.log = log;
    try {
      models = new ModelProvider<>(Analyzer.class, location, language);
      if (location != null || language != null) {
        loops.computeIfAbsent(models.forDocument(""), this::loop);
      } else {
        // How they are read depends on the documents' language, but a wrong path should fail now.
        this.dictionaries.forEach(
            dictionary -> TextSource.at(dictionary, warning -> {}).lines().close());
      }
    } catch (InputException e) {
      throw Refusals.atStart(e);
    }
  }

  private TokenLoop loop(SharedModel<Analyzer> shared) {
    List<String> identities =
        dictionaries.stream()
            .map(dictionary -> ModelLocation.ofText(dictionary).identity())
            .toList();
    return shared.derived(
        dictionaries,
        identities,
        TokenLoop.class,
        () -> new TokenLoop(extended(shared), Locale.ROOT, shared.name()));
  }

  /** Returns a copy of the model with the user's words. The shared one stays as it is. */
  private Analyzer extended(SharedModel<Analyzer> shared) {
    if (shared.get() instanceof HunspellModel) {
      if (!dictionaries.isEmpty()) {
        throw SourceLocation.of(shared.name())
            .error(
                "a Hunspell dictionary takes no user dictionary; add the words to its .dic file");
      }
      return shared.get();
    }
    if (!(shared.get() instanceof LexiconModel found)) {
      throw SourceLocation.of(shared.name())
          .error("this is neither an inflection nor an allomorph model");
    }
    LexiconModel model = found;
    for (String dictionary : dictionaries) {
      model = model.withWords(TextSource.at(dictionary, warning -> log.warn("{}", warning)));
    }
    return model;
  }

  void process(JCas cas) throws AnalysisEngineProcessException {
    if (!JCasUtil.exists(cas, Token.class)) {
      return;
    }
    SharedModel<Analyzer> model = models.forDocument(cas);
    try {
      loops.computeIfAbsent(model, this::loop).run(cas, log);
    } catch (InputException e) {
      throw Refusals.ofDocument(e);
    }
  }
}
