package org.morphwerk.annotators;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

/**
 * Gives each token every reading that a two-level grammar has for it. The best one also fills
 * DKPro's Lemma, POS, MorphologicalFeatures, Stem and Compound. A POS that is on the token already
 * steers the choice, and stays. Tokens that have readings are left as they are.
 */
@ResourceMetaData(name = "Morphwerk two-level analyser")
@TypeCapability(
    inputs = {TypeNames.TOKEN, TypeNames.SENTENCE},
    outputs = {
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.STEM,
      TypeNames.COMPOUND
    })
@StepName("two-level")
public final class TwoLevelAnnotator extends StepAnnotator {
  /** Use the casing rules of this language, in place of those of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /**
   * Use this model: a compiled grammar, or an .att or .hfstol file; a path or a classpath:
   * location.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  String modelLocation;

  @Override
  public void process(JCas cas) {
    run(cas);
  }
}
