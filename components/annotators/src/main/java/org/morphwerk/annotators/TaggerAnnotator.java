package org.morphwerk.annotators;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;

/**
 * Chooses each token's part of speech, features, lemma and reading in context, as the command does.
 * It keeps what a token has already. Without a model, English gets parts of speech alone. It
 * expects the tokens of {@link TokenizerAnnotator} with the same model, or those of a treebank.
 */
@ResourceMetaData(name = "Morphwerk tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {TypeNames.PART_OF_SPEECH, TypeNames.LEMMA, TypeNames.FEATURES, TypeNames.READING})
public final class TaggerAnnotator extends StepAnnotator {
  /** Take the text to be in this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  /**
   * A model from {@code train tagger}: its path, a {@code file:} or {@code classpath:} location, or
   * the name of a language that has been added. Default: that of the text's language.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;

  @Override
  List<String> stepNames(String textLanguage) {
    return List.of(isEnglish(textLanguage) && !hasModel() ? "opennlp-tagger" : "tagger");
  }
}
