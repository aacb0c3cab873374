package org.morphwerk.segmentation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.text.TextSource;

class TransitionalMethodTest {
  private static final TrainedSegmenter TOY =
      (TrainedSegmenter) ToyWords.train(ToyWords.english()).segmenter();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "painters|[paint, er, s]",
        "smiling|[smil (smile), ing]",
        "smiles|[smile, s]",
        "trimming|[trimm (trim), ing]",
        "hurries|[hurri (hurry), es]",
        "unkindly|[un, kind, ly]",
        "moonboats|[moon, boat, s]",
        "Door-Locks’|[Door, -, Lock, s, ’ (')]",
        "-ing|[-, ing]",
        "dark roads|[dark, road, s]",
        "1990s|[1990, s]",
        "--|[--]"
      })
  void cutsSeenAndUnseenWords(String word, String morphs) {
    assertThat(TOY.segment(word)).hasToString(morphs);
  }

  @Test
  void theThresholdRulesOutDerivationsAndNotInflections() {
    TrainedSegmenter strict =
        (TrainedSegmenter) ToyWords.train(ToyWords.english(), "threshold", "0.01").segmenter();

    assertThat(strict.segment("painters")).hasToString("[painter, s]");
  }

  @Test
  void explainShowsCandidatesProbabilitiesAndTheDecision() {
    assertThat(TOY.explain("hurried"))
        .containsPattern("hurri\\|ed +inflectional +hurry \\(seen 200×\\) +1\\.000 +[01]\\.\\d{3}")
        .containsPattern("hurried +root +\\d")
        .contains("→ hurri|ed: the most probable cut");
  }

  @Test
  void storedDecisionsAreThoseThatWouldBeMadeOnTheSpot() {
    TrainedSegmenter unstored = (TrainedSegmenter) ToyWords.train(ToyWords.english()).segmenter();
    WordIndex index = ((TransitionalMethod) unstored.method()).model().words();
    ToyWords.english().toMap(true).keySet().forEach(word -> index.setStep(index.find(word), 0));

    for (String word : ToyWords.english().toMap(true).keySet()) {
      for (String ending : List.of("", "ly", "ing", "s")) {
        assertThat(TOY.analyze(word + ending)).isEqualTo(unstored.analyze(word + ending));
      }
    }
  }

  @Test
  void aProfileOfOnesOwnGivesKindsAndSpellingChanges(@TempDir Path folder) throws IOException {
    WordCounts dutch =
        ToyWords.counted(
            "9 kat, 3 katten, 9 bal, 3 ballen, 9 boek, 3 boeken, 9 hond, 3 honden, 9 pot");
    Path profile =
        Files.writeString(
            folder.resolve("nl.yaml"),
            "inflectional: [en]\nspelling:\n  - {double: lt, after: aeiou}\n");

    assertThat(ToyWords.train(dutch, "profile", profile.toString()).segmenter().segment("potten"))
        .hasToString("[pott (pot), en]")
        .last()
        .returns(MorphKind.INFLECTIONAL, Morph::kind);
    assertThat(
            ToyWords.train(ToyWords.english(), "profile", "none").segmenter().segment("climbing"))
        .extracting(Morph::kind)
        .containsExactly(MorphKind.ROOT, MorphKind.SUFFIX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inflexional: [s]|did you mean 'inflectional'",
        "inflectional: [-s]|no hyphen",
        "pre-inflectional: [ed ly]|one of the inflectional",
        "spelling: [{after: a}]|either 'double'"
      })
  void aFaultInAProfileHasItsLine(String line, String cause) {
    assertThatThrownBy(
            () -> Profiles.read(TextSource.of("p.yaml", "vowels: a\n" + line, warning -> {})))
        .hasMessageStartingWith("p.yaml:2:")
        .hasMessageContaining(cause);
  }
}
