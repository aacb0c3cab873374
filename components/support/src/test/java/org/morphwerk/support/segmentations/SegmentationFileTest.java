package org.morphwerk.support.segmentations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.text.TextSource;

class SegmentationFileTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  private List<String> entries(SegmentationFile file) {
    return file.words().values().stream()
        .map(entry -> entry.word() + entry.alternatives())
        .toList();
  }

  private List<String> gold(String text) {
    return entries(SegmentationFile.readGold(TextSource.of("gold", text, warnings::add), true));
  }

  private List<String> predictions(String text) {
    return entries(
        SegmentationFile.readPredictions(TextSource.of("predicted", text, warnings::add), true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "divers\tdiv er s, divers\nmen\tmen\n",
        "divers\tdiv:dive_V er:er_s s:+PL, divers:divers_A\nmen\tmen:man_N ~:+PL\n",
        "divers    div er s, divers\nmen men",
        "word,segmentation\ndivers,div er s,divers\nmen,men\n"
      })
  void bothYearsFormatsGiveTheSameWords(String text) {
    assertThat(gold(text)).containsExactly("divers[div er s, divers]", "men[men]");
  }

  @Test
  void colonsHyphensAndCommasCanBePartOfAWord() {
    assertThat(gold("tv:n\ttv\\::tv n:+GEN\nx-ray\tx:x -:~ ray:ray_N\n1,5\t1 , 5\na:b\ta: b\n"))
        .containsExactly("tv:n[tv: n]", "x-ray[x - ray]", "1,5[1 , 5]", "a:b[a: b]");
  }

  @Test
  void morphsThatDoNotSpellTheWordAreAnErrorEvenOnTheFirstLine() {
    assertThatThrownBy(() -> gold("happier\thappi er, happy er\ndogs\tdog s\n"))
        .hasMessageStartingWith(
            "gold:1:9: error: the morphs 'happy er' spell 'happyer', not 'happier'");
  }

  @Test
  void aWordWithoutMorphsIsAnError() {
    assertThatThrownBy(() -> gold("dogs\tdog s\ncat\n"))
        .hasMessageStartingWith("gold:2: error: 'cat' has no morphs");
  }

  @Test
  void aFileOfLabelsGetsOneMessage() {
    assertThatThrownBy(() -> gold("dogs\tdog_N +PL\n".repeat(30)))
        .hasMessageContaining("other metrics take labels")
        .message()
        .hasLineCount(2);
  }

  @Test
  void aRepeatedGoldWordCountsOnce() {
    assertThat(gold("ab\ta b\nab\tab\n")).containsExactly("ab[a b, ab]");
    assertThat(warnings).singleElement().asString().startsWith("gold:2: warning");
  }

  @Test
  void predictionsMayLeaveOutTheWord() {
    assertThat(predictions("dog + s\ncat\npa pa\n"))
        .containsExactly("dogs[dog s]", "cat[cat]", "papa[pa pa]");
  }

  @Test
  void predictionsThatDisagreeAreAnError() {
    assertThat(predictions("ab\ta b\nab\ta b\n")).containsExactly("ab[a b]");
    assertThatThrownBy(() -> predictions("ab\ta b\nab\tab\n"))
        .hasMessageStartingWith("predicted:2: error: 'ab' is also on line 1");
  }

  @Test
  void aHeaderSaysWhichColumnIsWhose() {
    String table = "Word\tGold standard\tPredicted\nwords\tword s\two rds\n";

    assertThat(gold(table)).containsExactly("words[word s]");
    assertThat(predictions(table)).containsExactly("words[wo rds]");
    assertThat(gold("words\tword s\n")).containsExactly("words[word s]");
  }

  @Test
  void emptyPredictionsAreNotTakenForUncutWords() {
    assertThatThrownBy(() -> predictions("cats\t\ndogs\t\n")).hasMessageContaining("has no morphs");
  }

  @Test
  void theAlternativeThatIsWrongIsTheOneBlamed() {
    assertThatThrownBy(() -> gold("ice cream\tice cream, ice crem"))
        .hasMessageContaining("the morphs 'ice crem'");
  }
}
