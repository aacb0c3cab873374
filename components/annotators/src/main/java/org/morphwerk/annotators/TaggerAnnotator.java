package org.morphwerk.annotators;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.core.SourceLocation;

/**
 * Gives the tokens of an English text their universal parts of speech, as the command does. It
 * expects the tokens of {@link TokenizerAnnotator} or of a treebank, and skips those that have a
 * POS.
 */
@ResourceMetaData(name = "Morphwerk part-of-speech tagger")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.PART_OF_SPEECH)
public final class TaggerAnnotator extends StepAnnotator {
  /** Take the text to be in this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @Override
  List<String> stepNames(String textLanguage) {
    if (!isEnglish(textLanguage)) {
      throw SourceLocation.NOWHERE.error(
          "no tagger is bundled for the language '"
              + textLanguage
              + "'; for English text, set the document's language or the parameter 'language' to"
              + " en");
    }
    return List.of("opennlp-tagger");
  }
}
