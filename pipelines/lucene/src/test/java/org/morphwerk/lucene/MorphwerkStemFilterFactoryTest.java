package org.morphwerk.lucene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Source;
import org.morphwerk.tagger.TaggerTrainer;

class MorphwerkStemFilterFactoryTest {
  private static final String ENGLISH = "org/morphwerk/models/en/analyzer.mwm";

  @TempDir Path folder;

  @Test
  void aModelFileComesFromTheLoaderOrFromAPath() throws IOException {
    Path file = folder.resolve("mine.mwm");
    try (InputStream in = getClass().getResourceAsStream("/" + ENGLISH)) {
      Files.copy(in, file);
    }
    assertThat(tokens(CustomAnalyzer.builder(folder), "mine.mwm", "mice"))
        .containsExactly("mouse 0 0-4");
    for (String location :
        List.of(file.toString(), file.toUri().toString(), ENGLISH, "classpath:" + ENGLISH)) {
      assertThat(tokens(CustomAnalyzer.builder(), location, "mice"))
          .as(location)
          .containsExactly("mouse 0 0-4");
    }
  }

  @Test
  void aHunspellDictionaryComesFromTheLoaderOrFromAPath() throws IOException {
    Files.writeString(folder.resolve("ru.aff"), "SET UTF-8\nSFX A Y 1\nSFX A а ы а\n");
    Path dictionary = Files.writeString(folder.resolve("ru.dic"), "1\nкарта/A\n");
    assertThat(tokens(CustomAnalyzer.builder(folder), "ru.dic", "Карты мира"))
        .containsExactly("карта 0 0-5", "мира 1 6-10");
    assertThat(tokens(CustomAnalyzer.builder(), dictionary.toString(), "карты"))
        .containsExactly("карта 0 0-5");
  }

  @Test
  void aTaggerGivesTheLemmasOfKnownAndNewWords() throws IOException {
    Path treebank =
        Path.of(System.getProperty("morphwerk.root"), "examples/tagger/german-train.conllu");
    Files.write(
        folder.resolve("de.mwm"),
        new TaggerTrainer().listener(note -> {}).gold(Source.of(treebank)).train().bytes());
    assertThat(tokens(CustomAnalyzer.builder(folder), "de.mwm", "Kinder Lampen"))
        .contains("Kind 0 0-6", "Lampe 1 7-13");
  }

  @Test
  void missingAffixesAreNamed() throws IOException {
    Files.writeString(folder.resolve("ru.dic"), "1\nкарта/A\n");
    assertThatIOException()
        .isThrownBy(() -> tokens(CustomAnalyzer.builder(folder), "ru.dic", ""))
        .withMessageStartingWith("ru.dic: error: ")
        .withMessageContaining("side by side, and there is no ru.aff");
  }

  @Test
  void aMissingOrDamagedModelIsNamedAsItWasGiven() throws IOException {
    Files.writeString(folder.resolve("damaged.mwm"), "no model");
    for (String name : List.of("damaged.mwm", "missing.mwm")) {
      assertThatIOException()
          .isThrownBy(() -> tokens(CustomAnalyzer.builder(folder), name, ""))
          .withMessageStartingWith(name + ": error: ");
    }
    assertThatIOException()
        .isThrownBy(() -> tokens(CustomAnalyzer.builder(folder), "xx", ""))
        .withMessageContaining("no bundled analyzer is called 'xx'");
  }

  @Test
  void theParametersReachTheFilter() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("standard")
            .addTokenFilter("morphwerk", "model", "en", "keepOriginal", "true", "cacheSize", "0")
            .build()) {
      assertThat(MorphwerkStemFilterTest.tokens(analyzer.tokenStream("", "mice")))
          .containsExactly("mice 0 0-4", "mouse 0 0-4");
    }
  }

  @Test
  void badParametersAreRefused() {
    Map.of(
            Map.<String, String>of(), "missing parameter 'model'",
            Map.of("model", "en", "cache", "1"), "unknown parameters [cache]",
            Map.of("model", "en", "keepOriginal", "yes"), "'keepOriginal' value must be one of",
            Map.of("model", "en", "cacheSize", "-1"), "cacheSize must be 0 or more, not -1",
            Map.of("model", "en", "cacheSize", "big"), "a whole number, not 'big'")
        .forEach(
            (args, message) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> factory(args))
                    .withMessageContaining(message));
  }

  @Test
  void aFactoryWithoutItsModelSaysWhatToCall() {
    assertThatIllegalStateException()
        .isThrownBy(() -> factory(Map.of("model", "en")).create(new WhitespaceTokenizer()))
        .withMessageContaining("inform(ResourceLoader)");
  }

  private static TokenFilterFactory factory(Map<String, String> args) {
    return TokenFilterFactory.forName("morphwerk", new HashMap<>(args));
  }

  private static List<String> tokens(CustomAnalyzer.Builder builder, String model, String text)
      throws IOException {
    try (Analyzer analyzer =
        builder.withTokenizer("standard").addTokenFilter("morphwerk", "model", model).build()) {
      return MorphwerkStemFilterTest.tokens(analyzer.tokenStream("", text));
    }
  }
}
