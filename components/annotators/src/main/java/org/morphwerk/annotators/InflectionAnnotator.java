package org.morphwerk.annotators;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

/**
 * Gives each token the readings that inflection rules find for it in reverse. The best one also
 * fills DKPro's Lemma, POS, MorphologicalFeatures and Stem. A POS that is on the token already
 * steers the choice, and stays. Tokens that have readings are left as they are.
 */
@ResourceMetaData(name = "Morphwerk inflection rules")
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
@StepName("inflection")
public final class InflectionAnnotator extends StepAnnotator {
  /** Use this model of compiled rules: a path, or a file: or classpath: location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** Add the words of these files to the model: paths, or file: or classpath: locations. */
  public static final String PARAM_USER_DICTIONARY_LOCATION =
      AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  @Nullable List<String> userDictionaryLocation;
}
