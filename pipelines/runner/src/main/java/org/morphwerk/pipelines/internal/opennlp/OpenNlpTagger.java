package org.morphwerk.pipelines.internal.opennlp;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import opennlp.tools.postag.POSTaggerME;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.annotators.internal.TypeNames;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.support.text.NormalForm;

/** Gives English tokens their universal parts of speech, unless they have one. */
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = TypeNames.PART_OF_SPEECH)
public final class OpenNlpTagger extends JCasAnnotator_ImplBase {
  /** The tagger's time grows with the square of a sentence's length, so a longer one is cut. */
  private static final int LONGEST_SENTENCE = 200;

  private static final Pattern CLITIC = Pattern.compile("(?i)n't|'(s|m|d|re|ve|ll)");

  private final Supplier<POSTaggerME> tagger =
      new Lazy<>(() -> new POSTaggerME(OpenNlpModels.TAGS.get()));

  @Override
  public void process(JCas cas) {
    PosLayer layer = new PosLayer(cas);
    for (Sentence sentence : JCasUtil.select(cas, Sentence.class)) {
      List<Token> tokens = JCasUtil.selectCovered(Token.class, sentence);
      for (int from = 0; from < tokens.size(); from += LONGEST_SENTENCE) {
        List<Token> part = tokens.subList(from, Math.min(tokens.size(), from + LONGEST_SENTENCE));
        if (part.stream().anyMatch(token -> token.getPos() == null)) {
          tag(layer, part);
        }
      }
    }
  }

  /** The model takes "didn't" for one word, and tags it AUX+PART. */
  private void tag(PosLayer layer, List<Token> tokens) {
    List<String> words = new ArrayList<>();
    BitSet joined = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      String word =
          NormalForm.text(tokens.get(i).getCoveredText()).replace('“', '"').replace('”', '"');
      joined.set(i, i > 0 && CLITIC.matcher(word).matches());
      words.add(joined.get(i) ? words.remove(words.size() - 1) + word : word);
    }
    String[] tags = tagger.get().tag(words.toArray(String[]::new));
    for (int i = 0, word = -1, part = 0; i < tokens.size(); i++) {
      word += joined.get(i) ? 0 : 1;
      part = joined.get(i) ? part + 1 : 0;
      String[] parts = tags[word].split("\\+", -1);
      if (tokens.get(i).getPos() == null && part < parts.length) {
        layer.add(tokens.get(i), parts[part], null);
      }
    }
  }
}
