package org.morphwerk.phrases;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Features;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;

class PhraseStepTest {
  private static final String GOLD = "the DT B-NP\ndog NN I-NP\nbarks VBZ B-VP\n\n".repeat(20);

  private static ModelKind kind() {
    return requireNonNull(ModelKinds.all().get("phrases"));
  }

  private static PhraseParser grammar(String text) throws IOException {
    return kind()
        .compile(new BuildRequest().input(BuildContext.SOURCES, Source.of("g.phrases", text)))
        .load(PhraseParser.class);
  }

  private static Sentence sheep(Tags given) {
    Sentence sentence = Sentence.of(List.of("sheep"));
    List<Reading> readings =
        Stream.of("Sing", "Plur")
            .map(
                number ->
                    Reading.of(
                        "sheep", "NOUN", Features.parse("Number=" + number), List.of(), 0, false))
            .toList();
    sentence
        .words()
        .get(0)
        .setAnalysis(Analysis.of("sheep").withGiven(given).withReadings(readings, null));
    return sentence;
  }

  @Test
  void theExampleOfTheDocs(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("train.txt"), GOLD);

    BuiltModel model = new PhraseTrainer().gold(Source.of(file)).train();
    Sentence sentence = Sentence.of(List.of("the", "dog", "barks"));
    model.load(PhraseParser.class).process(sentence);

    assertThat(sentence.chunks()).containsExactly(new Chunk("NP", 0, 2), new Chunk("VP", 2, 3));
    assertThat(model.summary()).isEqualTo("2 patterns of 2 types from 20 sentences");
  }

  @Test
  void aTrainedModelNeedsNoTagsAndListsItsTypes() throws IOException {
    PhraseParser parser =
        kind()
            .train(new BuildRequest().input("gold", Source.of("gold", GOLD)))
            .load(PhraseParser.class);
    assertThat(parser.needs()).containsExactly(Layer.TOKENS);
    assertThat(parser.tagset(Layer.PHRASES)).containsExactly("NP", "VP");
    assertThat(parser.tagset(Layer.TAGS)).isEmpty();
  }

  @Test
  void buildingFromNothingIsAnError() {
    assertThatThrownBy(() -> new PhraseTrainer().train()).hasMessageContaining("none was given");
    assertThatThrownBy(() -> kind().compile(new BuildRequest()))
        .hasMessageContaining("there are no patterns");
  }

  @Test
  void aGrammarNeedsTagsOnlyIfItTestsThem() throws IOException {
    PhraseParser words = grammar("level a { Y = \"a\" . }\nlevel b { B = Y }");
    assertThat(words.needs()).containsExactly(Layer.TOKENS);
    assertThat(words.tagset(Layer.PHRASES)).containsExactly("B", "Y");
    assertThat(grammar("level a { NP = NOUN }").needs()).contains(Layer.TOKENS, Layer.TAGS);
    assertThat(grammar("tag NN\nlevel a { NP = NN }").needs()).contains(Layer.TAGS);
  }

  @ParameterizedTest
  @CsvSource({
    "Number=Plur,Number=Plur",
    "Case=Nom|Number=Plur,Number=Plur",
    "Number=Dual,Number=Sing",
    "pl,Number=Sing"
  })
  void givenFeaturesRuleOutReadingsUnlessNoneIsLeft(String given, String chosen)
      throws IOException {
    Sentence sentence = sheep(Tags.NONE.withFeatures(given));
    grammar("feature Number = Sing Plur\nlevel a { NP = NOUN }").process(sentence);
    assertThat(sentence.phrases().get(0).features()).hasToString(chosen);
    assertThat(sentence.words().get(0).analysis().readings().get(0).features()).hasToString(chosen);
  }
}
