package org.morphwerk.annotators;

import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.annotators.support.StepName;

/**
 * Adds a Term wherever the text has a term of a glossary, in any inflection. It needs no tokens; if
 * there are sentences, a term lies within one.
 */
@ResourceMetaData(name = "Morphwerk term finder")
@TypeCapability(outputs = TypeNames.TERM)
@StepName("terms")
public final class TermAnnotator extends StepAnnotator {
  /** The glossary, as TBX, CSV, TSV, PO or xlsx: a path, or a file: or classpath: location. */
  public static final String PARAM_GLOSSARY_LOCATION = "glossaryLocation";

  /**
   * Use this model: a path, a Hunspell dictionary or a bundled name. Without it, the language picks
   * a bundled model or an installed dictionary.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** Take the text to be in this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Take the translations in this language from a glossary that has several. */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_GLOSSARY_LOCATION)
  String glossaryLocation;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  @Nullable String language;

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE, mandatory = false)
  @Nullable String targetLanguage;

  /** The language decides how the glossary is read, even with a model. */
  @Override
  boolean worksWithoutLanguage() {
    return false;
  }
}
