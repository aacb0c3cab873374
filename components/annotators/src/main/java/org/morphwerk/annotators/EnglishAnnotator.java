package org.morphwerk.annotators;

import java.util.List;
import java.util.Optional;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;

/**
 * The default English pipeline, with the results of the command {@code morphwerk analyze}:
 * sentences, tokens, parts of speech, readings, phrases and morphs. Tokens and tags that a document
 * has already are kept. The text is taken to be English, whatever the document's language is.
 */
@ResourceMetaData(name = "Morphwerk English pipeline")
@TypeCapability(
    outputs = {
      TypeNames.SENTENCE,
      TypeNames.TOKEN,
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.STEM,
      TypeNames.COMPOUND,
      TypeNames.PHRASE,
      TypeNames.CONSTITUENT,
      TypeNames.CHUNK
    })
public final class EnglishAnnotator extends StepAnnotator {
  /** Add the words of these files to the model: paths, or file: or classpath: locations. */
  public static final String PARAM_USER_DICTIONARY_LOCATION =
      AllomorphAnnotator.PARAM_USER_DICTIONARY_LOCATION;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  @Nullable List<String> userDictionaryLocation;

  @Override
  List<String> stepNames(String language) {
    return List.of("opennlp-tokenizer", "opennlp-tagger", "allomorph", "phrases", "segmenter");
  }

  @Override
  Optional<String> fixedLanguage() {
    return Optional.of("en");
  }
}
