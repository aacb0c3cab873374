package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.TreeParser;
import org.morphwerk.type.Phrase;

/**
 * Parses each sentence with phrase patterns. Adds Chunks and nested Phrases, and makes the readings
 * that the parse used the best ones. It needs readings or tags; a POS that a tagger put on a token
 * narrows its readings. Sentences that have phrases are left as they are.
 */
@ResourceMetaData(name = "Morphwerk phrase parser")
@TypeCapability(
    inputs = {TypeNames.TOKEN, TypeNames.SENTENCE, TypeNames.READING, TypeNames.PART_OF_SPEECH},
    outputs = {
      TypeNames.PHRASE,
      TypeNames.CHUNK,
      TypeNames.READING,
      TypeNames.MORPH,
      TypeNames.LEMMA,
      TypeNames.PART_OF_SPEECH,
      TypeNames.FEATURES,
      TypeNames.STEM,
      TypeNames.COMPOUND
    })
public final class PhraseAnnotator extends JCasAnnotator_ImplBase {
  /** Use the bundled grammar of this language, in place of the document's language. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use this model: a path, a file: or classpath: location, or a bundled name such as en. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private ModelProvider<TreeParser> models;
  private boolean warned;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    models = ModelProvider.start(TreeParser.class, modelLocation, language);
  }

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    if (!JCasUtil.exists(cas, Token.class)) {
      return;
    }
    TreeParser parser = models.forDocument(cas).get();
    BitSet parsed = new BitSet();
    JCasUtil.select(cas, Phrase.class).forEach(phrase -> parsed.set(phrase.getBegin()));
    SentenceWords words = new SentenceWords(cas);
    CasPhrases phrases = new CasPhrases(cas, words);
    for (List<Token> tokens : SentenceWords.sentences(cas)) {
      if (tokens.stream().noneMatch(token -> parsed.get(token.getBegin()))) {
        List<TreeParser.Word> sentence = tokens.stream().map(words::word).toList();
        sentence.forEach(word -> checkTag(word, parser));
        parser.parse(sentence).forEach(tree -> phrases.add(tree, tokens));
      }
    }
  }

  private void checkTag(TreeParser.Word word, TreeParser parser) {
    String tag = word.tag();
    if (!warned
        && word.pos() == null
        && tag != null
        && word.readings().size() > 1
        && Letters.any(tag)
        && !parser.heeds(tag)) {
      warned = true;
      getLogger()
          .warn(
              "the phrase grammar does not declare the tag {}, so such tags rule out no readings;"
                  + " add lines such as: tag VBZ = VERB",
              tag);
    }
  }
}
