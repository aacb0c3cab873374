package org.morphwerk.annotators;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;
import org.morphwerk.support.steps.StepFactories;

/**
 * Gives each token its readings from an analyser of any kind, also of a kind that another project
 * has added. The best one also fills DKPro's Lemma, POS, MorphologicalFeatures, Stem and Compound.
 * Tokens that have readings are left as they are, so several of these form a chain.
 */
@ResourceMetaData(name = "Morphwerk analyser")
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
@StepName(StepFactories.ANALYZER)
public final class AnalyzerAnnotator extends StepAnnotator {
  /** Use the bundled model and the casing rules of this language, in place of the document's. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** Add the words of these files to the model: paths, or file: or classpath: locations. */
  public static final String PARAM_USER_DICTIONARY_LOCATION =
      AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  @Nullable List<String> userDictionaryLocation;
}
