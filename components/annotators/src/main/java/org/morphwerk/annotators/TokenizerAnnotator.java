package org.morphwerk.annotators;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;

/**
 * Finds sentences and tokens as the command does: by a tagger's model, or without one for English
 * by OpenNLP's models, and for any other language by Java's break iterators. A document that has
 * tokens is left as it is, and one that has only sentences keeps them.
 */
@ResourceMetaData(name = "Morphwerk tokenizer")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class TokenizerAnnotator extends StepAnnotator {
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
    return List.of(isEnglish(textLanguage) && !hasModel() ? "opennlp-tokenizer" : "tokenizer");
  }
}
