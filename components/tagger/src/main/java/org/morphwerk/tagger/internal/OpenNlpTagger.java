package org.morphwerk.tagger.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import opennlp.tools.postag.POSTaggerME;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.text.NormalForm;

/** Gives English tokens their universal parts of speech, unless they have one. */
public final class OpenNlpTagger implements SentenceStep {
  /** The tagger's time grows with the square of a sentence's length, so a longer one is cut. */
  private static final int LONGEST_SENTENCE = 200;

  private static final Pattern CLITIC = Pattern.compile("(?i)n't|'(s|m|d|re|ve|ll)");

  /** OpenNLP's tagger keeps state, so each thread has its own. */
  private static final ThreadLocal<POSTaggerME> TAGGER =
      ThreadLocal.withInitial(() -> new POSTaggerME(OpenNlpModels.TAGS.get()));

  /** Makes the step {@code opennlp-tagger}. */
  public static final class Factory implements StepFactory {
    @Override
    public String name() {
      return "opennlp-tagger";
    }

    @Override
    public Step create(StepContext context) {
      return new OpenNlpTagger();
    }
  }

  private OpenNlpTagger() {}

  @Override
  public Set<Layer> gives() {
    return Set.of(Layer.TAGS);
  }

  @Override
  public List<String> tagset(Layer layer) {
    return UniversalPos.TAGS;
  }

  @Override
  public void process(Sentence sentence) {
    List<Word> words = sentence.words();
    for (int from = 0; from < words.size(); from += LONGEST_SENTENCE) {
      List<Word> part = words.subList(from, Math.min(words.size(), from + LONGEST_SENTENCE));
      if (part.stream().anyMatch(OpenNlpTagger::isUntagged)) {
        tag(part);
      }
    }
  }

  private static boolean isUntagged(Word word) {
    return word.pos().isEmpty() && word.analysis().given().xpos().isEmpty();
  }

  /** The model takes "didn't" for one word, and tags it AUX+PART. */
  private static void tag(List<Word> tokens) {
    List<String> words = new ArrayList<>();
    BitSet joined = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      String word = NormalForm.text(tokens.get(i).form()).replace('“', '"').replace('”', '"');
      joined.set(i, i > 0 && CLITIC.matcher(word).matches());
      words.add(joined.get(i) ? words.remove(words.size() - 1) + word : word);
    }
    String[] tags = TAGGER.get().tag(words.toArray(String[]::new));
    for (int i = 0, word = -1, part = 0; i < tokens.size(); i++) {
      word += joined.get(i) ? 0 : 1;
      part = joined.get(i) ? part + 1 : 0;
      String[] parts = tags[word].split("\\+", -1);
      if (isUntagged(tokens.get(i)) && part < parts.length) {
        Analysis analysis = tokens.get(i).analysis();
        tokens
            .get(i)
            .setAnalysis(
                analysis.withGiven(analysis.given().withPos(UniversalPos.of(parts[part]))));
      }
    }
  }
}
