package org.morphwerk.rulelearning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.support.StemChange;

class PairsTest {
  private static List<String> read(String text) {
    return PairFile.read(TextSource.of("p.csv", text, note -> {})).pairs().stream()
        .map(pair -> pair.reading() + "=" + pair.target())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat\tcats\tN;PL\nice cream\tice creams\tN;PL\ncat\tcats\tN;PL\n",
        "Singular,Plural,Tags\r\ncat,cats,N;PL\r\nice cream,ice creams,N;PL\r\n",
        "tags,target,source\nN;PL,cats,cat\nN;PL,ice creams,ice cream\n",
        "source,target,tags,gloss\n"
            + "cat,cats,N;PL,\"a pet\n"
            + "of Ann, in town\"\n"
            + "ice cream,ice creams,N;PL\n",
        "cat,cats,N;PL\nice cream,ice creams,N;PL\n",
        "form;lemma;notes;features\ncats;cat;a pet;\"N;PL\"\nice creams;ice cream;;\"+N;PL\"\n"
      })
  void tablesAreReadAsPeopleSaveThem(String text) {
    assertThat(read(text)).containsExactly("cat+N;PL=cats", "ice cream+N;PL=ice creams");
  }

  @Test
  void aFirstPairIsNoHeaderForHavingItsWords() {
    assertThat(read("form\tforms\tplural\ncat\tcats\tplural\n"))
        .containsExactly("form+plural=forms", "cat+plural=cats");
  }

  @Test
  void aHeaderInAnotherLanguageDrawsANote() {
    List<Diagnostic> notes = new ArrayList<>();
    PairFile.read(
        TextSource.of(
            "p",
            "enkelvoud,meervoud\nkat,katte\nhond,honde\nboek,boeke\ntafel,tafels\n",
            notes::add));
    assertThat(notes).singleElement().asString().contains("p:1: note: read as a pair");
  }

  @Test
  void everyFaultyLineIsNamed() {
    assertThatThrownBy(() -> read("cat\tcats\ndog\n\tbirds\nox\toxen\t\ta beast\nhen\thens\n"))
        .hasMessageContainingAll(
            "p.csv:2: error: this line has only one column",
            "p.csv:3: error: this pair has no source",
            "p.csv:4: error: 'a beast' is not a segmentation of 'oxen'");
    assertThatThrownBy(() -> read("source\ttarget\n")).hasMessageContaining("no word pairs");
  }

  @Test
  void insertionsGatherAtTheEnds() {
    assertThat(EditSequence.between("happy", "unhappier").differences())
        .containsExactly(
            new EditSequence.Difference(0, "", "un"), new EditSequence.Difference(4, "y", "ier"));
    assertThat(EditSequence.between("inkosi", "enkosini").differences())
        .containsExactly(
            new EditSequence.Difference(0, "i", "e"), new EditSequence.Difference(6, "", "ni"));
  }

  @Test
  void aStemChangeGivesTheFormThatItCameFrom() {
    Random random = new Random(3);
    Supplier<String> word =
        () ->
            random
                .ints(1 + random.nextInt(6), 0, 4)
                .mapToObj(List.of("a", "b", "𝔸", "𝔹")::get)
                .collect(Collectors.joining());
    for (int i = 0; i < 3000; i++) {
      String stem = word.get();
      String written = word.get();
      assertThat(StemChange.between(stem, written).apply(stem)).as(stem).isEqualTo(written);
    }
    assertThat(StemChange.between("big", "bigg").apply("red")).isEqualTo("redd");
    assertThat(StemChange.between("Baum", "Bäum").undo("Landgäst")).isEqualTo("Landgast");
  }

  @Test
  void vowelsAreFoundInAnyAlphabet() {
    List<WordPair> georgian =
        Stream.of(
                "მამა",
                "დედა",
                "ბაბუა",
                "კალამი",
                "ქალაქი",
                "სახელი",
                "მეგობარი",
                "კარი",
                "რძე",
                "გული",
                "პური",
                "თოვლი",
                "ბოლო")
            .map(word -> new WordPair(word, word, ""))
            .toList();
    assertThat(new LetterClasses(georgian, Map.of()).vowels().stream().map(Character::toString))
        .contains("ა", "ე", "ი", "ო")
        .doesNotContain("ლ", "მ", "რ", "ბ");
  }
}
