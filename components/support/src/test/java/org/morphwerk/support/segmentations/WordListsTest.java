package org.morphwerk.support.segmentations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.support.text.TextSource;

class WordListsTest {
  private static Map<String, Long> read(String text) {
    WordCounts words = new WordCounts();
    WordLists.readList(TextSource.of("list", text, note -> {}), words);
    return words.toMap(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1200 the\n2 café\n",
        "   1200 the\n      2 café",
        "the\t1200\r\ncafé\t2\r\n",
        "word,count\nthe,\"1,200\"\ncafé,2\n",
        "Count;Word\n1.200;the\n2,0;cafe\u0301\n",
        "1\tthe\t1200\n2\tcafé\t2\n",
        "count\tword\tlemma\tdocs\n1.2E+03\tthe\tthe\t5\n2\tcafé\tcafe\t1\n",
        "1000 the\n200 The\n2 café\n7 1990\n"
      })
  void everyLayoutGivesTheSameCounts(String text) {
    assertThat(read(text)).containsOnly(entry("the", 1200L), entry("café", 2L));
  }

  @Test
  void wordsWithoutCountsCountOnce() {
    assertThat(read("word\ndog\nice cream\ndog\n"))
        .containsOnly(entry("word", 1L), entry("dog", 2L), entry("ice", 1L), entry("cream", 1L));
  }

  @Test
  void runningTextIsRecognised() {
    assertThat(read("Well, the dog’s 'well-made' bed--the one.\n"))
        .containsOnly(
            entry("well", 1L),
            entry("the", 2L),
            entry("dog's", 1L),
            entry("well-made", 1L),
            entry("bed", 1L),
            entry("one", 1L));
  }

  @Test
  void textOnOneEndlessLineIsRead() {
    WordCounts words = new WordCounts();

    WordLists.readText(
        TextSource.of("text", "abcdefghijklmnopqrstuvwxyz ".repeat(400_000), note -> {}), words);

    assertThat(words.toMap(true)).containsOnly(entry("abcdefghijklmnopqrstuvwxyz", 400_000L));
  }

  @Test
  void everyBadLineIsReported() {
    assertThatThrownBy(() -> read("3 a\n4 b\nx c\n5 d\n6\n"))
        .hasMessageContaining("list:3: error: 'x' is not a count")
        .hasMessageContaining("list:5: error: this line has a count and no word");
  }

  @ParameterizedTest
  @CsvSource({
    "walk;12.53,is not a count",
    "walk;900;50,add a header",
    "walk;VERB;900,add a header",
    "walk;12;V,add a header"
  })
  void whatCouldBeMisreadIsRefused(String line, String cause) {
    assertThatThrownBy(() -> read(line))
        .hasMessageStartingWith("list:1: error")
        .hasMessageContaining(cause);
  }
}
