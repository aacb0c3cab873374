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
 * Gives each token its readings from an allomorph model, such as the bundled English one. The best
 * one also fills DKPro's Lemma, POS, MorphologicalFeatures, Stem and Compound. A POS that is on the
 * token already steers the choice, and stays. Tokens that have readings are left as they are.
 */
@ResourceMetaData(name = "Morphwerk allomorph analyser")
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
@StepName("allomorph")
public final class AllomorphAnnotator extends StepAnnotator {
  /** Use the bundled model of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** Add the words of these files to the model: paths, or file: or classpath: locations. */
  public static final String PARAM_USER_DICTIONARY_LOCATION = "userDictionaryLocation";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  @Nullable List<String> userDictionaryLocation;
}
