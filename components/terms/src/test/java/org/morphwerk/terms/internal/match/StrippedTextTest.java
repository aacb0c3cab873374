package org.morphwerk.terms.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.terms.TermMatch;

class StrippedTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <b>B</b>rake <a href="x">dr</a>um | Brake drum
          <0>B</0>rake<br/>drum<img src="a">x | Brake¤drum¤x
          <li>a</li><li>b</li> <name> | ¤a¤¤b¤ ¤
          a<span id="n"></span>b | a¤b
          a < b and <two words> | a < b and <two words>
          a%sb %1$S %(n)d %-5.2lf %@ %1 %PATH% %#@files@ | a¤b ¤ ¤ ¤ ¤ ¤ ¤ ¤
          5%ige 10% sure | 5%ige 10% sure
          a{name}b {0,number} %{n} ${n} {{ n }} { -brand-name } { $n } {} | a¤b ¤ ¤ ¤ ¤ ¤ ¤ ¤
          {n, plural, one {file} other {{n} files}} left | ¤¤file¤¤¤ files¤ left
          &File Sa_ve ~Open Re-&install 開く(&O) | File Save Open Re-install 開く
          R&D max_line_length this & that | R&D max_line_length this & that
          a&amp;b caf&#233; &brandName; | a&b café ¤
          see https://example.org/brake?a=b now\\nthen | see ¤ now¤then
          """)
  void codesAreKeptOutOfTheWords(String text, String words) {
    assertThat(new StrippedText(text).words().replace('\uFFFC', '¤')).isEqualTo(words);
  }

  @Test
  void aMarkLiesInTheOriginal() {
    assertThat(new StrippedText("%s <b>c</b>af&#233;!").original(2, 6, false))
        .isEqualTo(new TermMatch(6, 19, false));
  }

  @Test
  void everyCharacterOfAnyTextLeadsBackInOrder() {
    String[] pieces =
        "<b> </b> < > % s { } {n,plural, one{ & _ a B &#x1F600; ; \\ ( ) $ http://".split(" ");
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      String text =
          random.ints(12, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      StrippedText stripped = new StrippedText(text);
      int from = 0;
      for (int i = 0; i < stripped.words().length(); i++) {
        TermMatch mark = stripped.original(i, i + 1, false);
        assertThat(mark.begin()).as(text).isBetween(from, mark.end() - 1);
        assertThat(mark.end()).as(text).isLessThanOrEqualTo(text.length());
        from = mark.begin();
      }
    }
  }
}
