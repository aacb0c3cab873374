package org.morphwerk.annotators;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

/**
 * Gives each token its readings from a multi-tape grammar, such as the bundled Syriac one. A root
 * is one morph with further spans, and each reading has the word's tree. The best one also fills
 * DKPro's Lemma, POS, MorphologicalFeatures and Stem. Tokens that have readings are left as they
 * are.
 */
@ResourceMetaData(name = "Morphwerk multi-tape analyser")
@TypeCapability(
    inputs = {TypeNames.TOKEN, TypeNames.SENTENCE},
    outputs = {
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.STEM
    })
@StepName("multi-tape")
public final class MultiTapeAnnotator extends StepAnnotator {
  /** Use the bundled model of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as syc. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;
}
