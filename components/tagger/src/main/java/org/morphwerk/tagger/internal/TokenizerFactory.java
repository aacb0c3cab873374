package org.morphwerk.tagger.internal;

import java.util.List;
import java.util.Locale;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.steps.StepDescription;

/**
 * Makes the step {@code tokenizer}: that of a tagger which is given or has been added for the
 * language, or else the general one.
 */
public final class TokenizerFactory implements StepFactory {
  @Override
  public String name() {
    return "tokenizer";
  }

  @Override
  public List<String> parameters() {
    return List.of(StepDescription.LANGUAGE, StepDescription.MODEL);
  }

  @Override
  public Step create(StepContext context) {
    String code = Languages.base(Languages.tag(context.language()));
    return context
        .value(StepDescription.MODEL)
        .or(() -> ModelLocation.ofLanguage(code, Tagger.class))
        .<Step>map(location -> new ModelTokenizer(context.model(location, Tagger.class)))
        .orElseGet(() -> new BreakIteratorTokenizer(Locale.forLanguageTag(context.language())));
  }

  /** Holds on to the whole model, so that the step which tags shares this copy. */
  private record ModelTokenizer(Tagger tagger) implements Tokenizer {
    @Override
    public List<Sentence> tokenize(String text) {
      return tagger.tokenizer().tokenize(text);
    }
  }
}
