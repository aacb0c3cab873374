package org.morphwerk.annotators;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

/**
 * Parses each sentence with phrase patterns. Adds Chunks, nested Phrases and the same tree as
 * DKPro's Constituents under a ROOT, and makes the readings that the parse used the best ones. It
 * needs readings or tags; a POS that a tagger put on a token narrows its readings. Sentences that
 * have phrases are left as they are.
 */
@ResourceMetaData(name = "Morphwerk phrase parser")
@TypeCapability(
    inputs = {TypeNames.TOKEN, TypeNames.SENTENCE, TypeNames.READING, TypeNames.PART_OF_SPEECH},
    outputs = {
      TypeNames.PHRASE,
      TypeNames.CONSTITUENT,
      TypeNames.CHUNK,
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.STEM,
      TypeNames.COMPOUND
    })
@StepName("phrases")
public final class PhraseAnnotator extends StepAnnotator {
  /** Use the bundled grammar of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;
}
