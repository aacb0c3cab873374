package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.type.TagChoice;

/** Reads and writes what a tagger says about a token that DKPro has no feature for. */
final class CasTagChoices {
  private final Map<Token, TagChoice> choices = new HashMap<>();

  CasTagChoices(JCas cas) {
    cas.getAnnotationIndex(TagChoice.class).forEach(one -> choices.put(one.getToken(), one));
  }

  /** Adds to the tags that DKPro's types have for a token. */
  Tags complete(Token token, Tags tags) {
    TagChoice choice = choices.get(token);
    if (choice == null) {
      return tags;
    }
    // Another component may have changed the part of speech since.
    boolean hidden =
        tags.xpos().isEmpty() && Objects.equals(choice.getPos(), tags.pos().orElse(null));
    Tags all = hidden ? tags.withXpos(choice.getXpos()) : tags;
    return token.getMorph() == null ? all.withFeatures(ConlluColumns.BLANK) : all;
  }

  void read(Token token, Word word) {
    TagChoice choice = choices.get(token);
    if (choice != null) {
      word.setConfidence(Math.max(0, Math.min(1, choice.getConfidence())));
    }
  }

  void write(Token token, Word word) {
    if (word.confidence().isPresent()) {
      TagChoice choice = choices.get(token);
      if (choice == null) {
        choice = new TagChoice(token.getJCas(), token.getBegin(), token.getEnd());
        choice.setToken(token);
        choice.addToIndexes();
      }
      choice.setConfidence(word.confidence().getAsDouble());
      choice.setPos(word.analysis().given().pos().orElse(null));
      choice.setXpos(word.analysis().given().xpos().orElse(null));
    }
  }
}
