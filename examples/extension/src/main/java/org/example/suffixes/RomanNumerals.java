package org.example.suffixes;

import java.util.Set;
import java.util.regex.Pattern;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Analysis;

/** Makes the step {@code roman-numerals}, which tags words such as XIV as numbers. */
public final class RomanNumerals implements StepFactory {
  private static final Pattern NUMERAL = Pattern.compile("[IVXLCDM]{2,}");

  @Override
  public String name() {
    return "roman-numerals";
  }

  @Override
  public Step create(StepContext context) {
    return new WordStep() {
      @Override
      public Set<Layer> gives() {
        return Set.of(Layer.TAGS);
      }

      @Override
      public Analysis process(Analysis word, boolean startsSentence) {
        return word.given().pos().isEmpty() && NUMERAL.matcher(word.form()).matches()
            ? word.withGiven(word.given().withPos("NUM"))
            : word;
      }
    };
  }
}
