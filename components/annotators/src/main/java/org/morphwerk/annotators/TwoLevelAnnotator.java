package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.internal.TokenReadings;
import org.morphwerk.core.internal.text.Letters;

/**
 * Gives each token every reading that a two-level grammar has for it. The best one also fills
 * DKPro's Lemma, POS, MorphologicalFeatures, Stem and Compound. A POS that is on the token already
 * steers the choice, and stays. Tokens that have readings are left as they are.
 */
@ResourceMetaData(name = "Morphwerk two-level analyser")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"
    },
    outputs = {
      "org.morphwerk.type.Reading",
      "org.morphwerk.type.Morph",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound"
    })
public final class TwoLevelAnnotator extends JCasAnnotator_ImplBase {
  /** Use the casing rules of this language, in place of those of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /**
   * Use this model: a compiled grammar, or an .att or .hfstol file; a path or a classpath:
   * location.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String modelLocation;

  private SharedModel<Analyzer> model;
  private final Map<String, TokenReadings> byLanguage = new HashMap<>();

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      model = SharedModel.load(modelLocation, Analyzer.class);
    } catch (InputException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public void process(JCas cas) {
    TokenReadings source =
        byLanguage.computeIfAbsent(
            language != null ? language : cas.getDocumentLanguage(),
            tag -> new TokenReadings(model.get(), Locale.forLanguageTag(tag)));
    CasReadings readings = new CasReadings(cas, model.name());
    BitSet sentenceStarts = new BitSet();
    JCasUtil.select(cas, Sentence.class)
        .forEach(sentence -> sentenceStarts.set(sentence.getBegin()));
    boolean initial = true;
    int end = 0;
    for (Token token : JCasUtil.select(cas, Token.class)) {
      int start = sentenceStarts.nextSetBit(end);
      initial |= start >= 0 && start <= token.getBegin();
      if (readings.isOpen(token, getLogger())) {
        readings.add(token, source.of(token.getCoveredText(), initial));
      }
      // An opening quote or dash leaves the next word the first.
      initial &= !Letters.any(token.getCoveredText());
      end = token.getEnd();
    }
  }
}
