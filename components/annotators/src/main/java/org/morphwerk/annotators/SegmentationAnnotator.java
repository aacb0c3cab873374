package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.function.Function;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.core.Segmenter;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.text.Letters;

/**
 * Cuts each token that has a letter into morphs. Adds a Reading with its Morphs, a Stem, and a
 * Compound where there are several roots. Of tokens that already have readings, it cuts only the
 * stems that a lexicon has guessed.
 */
@ResourceMetaData(name = "Morphwerk segmenter")
@TypeCapability(
    inputs = TypeNames.TOKEN,
    outputs = {
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.STEM,
      TypeNames.COMPOUND,
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.CompoundPart",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme"
    })
public final class SegmentationAnnotator extends JCasAnnotator_ImplBase {
  /** Use the bundled model of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private ModelProvider<Segmenter> models;

  /** A segmenter's readings of recent words. */
  private record Cuts(Function<String, PreparedReading[]> ofWord) {}

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    models = ModelProvider.start(Segmenter.class, modelLocation, language);
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    if (!JCasUtil.exists(cas, Token.class)) {
      return;
    }
    SharedModel<Segmenter> model = models.forDocument(cas);
    CasReadings readings = new CasReadings(cas, model.name());
    Function<String, PreparedReading[]> segmenter =
        model.derived(
                "",
                Cuts.class,
                () ->
                    new Cuts(
                        BoundedCache.<String, PreparedReading[]>ofEntries(50_000)
                            .around(word -> PreparedReading.of(word, model.get().analyze(word)))))
            .ofWord;
    GuessedStems.cut(cas, segmenter, readings);
    for (Token token : JCasUtil.select(cas, Token.class)) {
      if (!readings.has(token)) {
        String word = token.getCoveredText();
        if (Letters.any(word) && readings.isOpen(token, getLogger())) {
          readings.add(token, segmenter.apply(word));
        }
      }
    }
  }
}
