package org.morphwerk.annotators;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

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
@StepName("segmenter")
public final class SegmentationAnnotator extends StepAnnotator {
  /** Use the bundled model of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;
}
