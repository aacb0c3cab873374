package org.morphwerk.terms.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Term;

class TermStepTest {
  private static final Analyzer PLURALS =
      word ->
          List.of(
              Reading.of(word.replaceFirst("s$", ""), "NOUN", Features.NONE, List.of(), 0, false));

  private final List<Diagnostic> reported = new ArrayList<>();

  @Test
  void itFindsInflectedTermsInASentenceWithoutTokens() {
    SentenceStep step = step("en", Map.of("glossaryLocation", "g.tsv", "modelLocation", "m"));
    Sentence sentence = new Sentence("A pump. Two pumps.", 8, 18, List.of());
    step.process(sentence);
    step.process(sentence);
    assertThat(sentence.terms()).containsExactly(new Term("pump", List.of("Pumpe"), 12, 17, false));
    assertThat(step.needs()).isEmpty();
    assertThat(step.gives()).containsExactly(Layer.TERMS);
    assertThat(reported).isEmpty();
  }

  @Test
  void anUnknownLanguageGivesWarningsAndCautiousMatches() {
    Sentence sentence = Sentence.of(List.of("pumps"));
    step("x-unspecified", Map.of("glossaryLocation", "g.tsv")).process(sentence);
    assertThat(sentence.terms()).extracting(Term::cautious).containsExactly(true);
    assertThat(reported.toString()).contains("has no language", "set 'modelLocation'");
  }

  @Test
  void itNeedsAGlossary() {
    assertThatThrownBy(() -> step("en", Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'glossaryLocation'");
  }

  @Test
  void threadsShareOneStep() {
    SentenceStep step = step("en", Map.of("glossaryLocation", "g.tsv", "modelLocation", "m"));
    assertThat(
            IntStream.range(0, 4_000)
                .parallel()
                .mapToObj(i -> Sentence.of(List.of("pumps", "word" + i / 8)))
                .map(
                    sentence -> {
                      step.process(sentence);
                      return sentence.terms().size();
                    })
                .toList())
        .containsOnly(1);
  }

  private SentenceStep step(String language, Map<String, String> parameters) {
    return (SentenceStep)
        new TermStepFactory()
            .create(
                new StepContext() {
                  @Override
                  public String language() {
                    return language;
                  }

                  @Override
                  public Optional<String> value(String parameter) {
                    return Optional.ofNullable(parameters.get(parameter));
                  }

                  @Override
                  public List<String> values(String parameter) {
                    return value(parameter).stream().toList();
                  }

                  @Override
                  public Source source(String location) {
                    return Source.of(location, "pump\tPumpe\n");
                  }

                  @Override
                  public <T> T model(String location, Class<T> role) {
                    return role.cast(PLURALS);
                  }

                  @Override
                  public Map<String, String> environment() {
                    return Map.of();
                  }

                  @Override
                  public void report(Diagnostic message) {
                    reported.add(message);
                  }
                });
  }
}
