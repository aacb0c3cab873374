package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.segmentation.SegmenterTrainer;
import org.morphwerk.support.segmentations.WordCounts;

class TrainedSegmenterTest {
  private static final List<Training.Result> TRAININGS =
      List.of(
          ToyWords.train(ToyWords.english()),
          ToyWords.train(ToyWords.english(), "method", "tang"),
          ToyWords.train(ToyWords.english(), "method", "mdl"),
          ToyGold.train(ToyGold.surface(), new WordCounts()),
          ToyGold.train(ToyGold.labelled(), ToyWords.english()));
  private static final List<Segmenter> RELOADED =
      TRAININGS.stream().map(training -> load(training.build().bytes())).toList();

  private static Segmenter load(byte[] file) {
    return ModelFile.parse("m", file).decode(TrainedSegmenter::read);
  }

  @Property(seed = "1", tries = 2000)
  void morphsSpellAnyWordAndNeverPartALetter(@ForAll("words") String word) {
    Set<Integer> edges =
        Pattern.compile("\\X")
            .matcher(word)
            .results()
            .map(letter -> letter.end())
            .collect(Collectors.toSet());
    for (int i = 0; i < TRAININGS.size(); i++) {
      Segmenter segmenter = TRAININGS.get(i).segmenter();
      List<Morph> morphs = segmenter.segment(word);

      assertThat(morphs.stream().map(Morph::surface).collect(Collectors.joining()))
          .isEqualTo(word.replace(" ", ""));
      for (Morph morph : morphs) {
        assertThat(morph.surface())
            .isNotEmpty()
            .isEqualTo(word.substring(morph.begin(), morph.end()));
        assertThat(morph.lexicalForm()).isNotEmpty();
        assertThat(edges).contains(morph.end());
      }
      assertThat(RELOADED.get(i).analyze(word)).isEqualTo(segmenter.analyze(word));
      assertThat(((Explainer) segmenter).explain(word)).startsWith(word);
    }
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of(
            "un", "walk", "Kind", "hop", "p", "i", "e", "ed", "ing", "s", "ly", "'", "’s", "-", " ",
            "\u0301", "\u00AD", "😀", "İ", "ß", "7")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  @Test
  void veryLongWordsStayWhole() {
    for (Segmenter segmenter : RELOADED) {
      assertThat(segmenter.segment("ing".repeat(400_000))).hasSize(1);
    }
    assertThat(RELOADED.get(0).segment("walk".repeat(200))).hasSize(1);
  }

  @Test
  void theSameWordsInAnyOrderGiveTheSameBytes() {
    List<String> lines = new ArrayList<>();
    ToyWords.english().toMap(false).forEach((word, count) -> lines.add(word + "\t" + count));
    Collections.shuffle(lines, new Random(1));

    byte[] file = ToyWords.train(ToyWords.counted(String.join("\r\n", lines))).build().bytes();

    assertThat(file).isEqualTo(TRAININGS.get(0).build().bytes());
    assertThat(ModelFile.parse("m", file).provenance())
        .contains(entry("method", "transitional"), entry("profile", "en"))
        .containsKey("words-sha256");
  }

  @Test
  void capitalsThatAreLettersKeepTheirCase() {
    Segmenter turkish =
        ToyWords.train(ToyWords.counted("9 kuS, 1 kuSlar, 9 taS, 1 taSlar"), "method", "tang")
            .segmenter();

    assertThat(turkish.segment("kuSlar"))
        .extracting(Morph::lexicalForm)
        .containsExactly("kuS", "lar");
  }

  @Test
  void threadsThatShareAModelAgree() {
    List<String> words =
        ToyWords.english().toMap(true).keySet().stream()
            .flatMap(word -> Stream.of(word, word + "ers", "un" + word))
            .toList();
    for (Segmenter segmenter : RELOADED) {
      assertThat(words.parallelStream().map(segmenter::analyze).toList())
          .isEqualTo(words.stream().map(segmenter::analyze).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "method,tong,did you mean 'tang'",
    "threshold,40,at most 1",
    "threshold,0,above 0",
    "dictionary-size,-1,whole number",
    "treshold,1,did you mean 'threshold'",
    "profile,xx,no profile"
  })
  void aBadParameterIsRefused(String name, String value, String cause) {
    assertThatThrownBy(() -> new SegmenterTrainer().parameter(name, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
