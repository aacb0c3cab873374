package org.morphwerk.hunspell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Morph;

/** Which words each directive lets through, before and after compiling. */
class AcceptanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SFX S Y 2;SFX S y ies [^aeiou]y;SFX S 0 s [aeiou]y | city/S;day/S | cities days | citys daies
          PFX U Y 1;PFX U 0 un .;SFX D Y 1;SFX D 0 ed .;SFX G N 1;SFX G 0 ing . | lock/UDG | unlocked locking | unlocking
          FLAG long;SFX Ab Y 1;SFX Ab 0 er/Cd .;SFX Cd Y 1;SFX Cd 0 s . | work/Ab | worker workers | works
          FLAG num;AF 1;AF 7,300;SFX 300 Y 1;SFX 300 0 s . | cat/1;dog | cats | dogs
          NEEDAFFIX h;FLAG UTF-8;SFX ö Y 1;SFX ö 0 a . | kart/öh | karta | kart
          CIRCUMFIX X;PFX G Y 1;PFX G 0 ge/X .;SFX T Y 2;SFX T en t/GX .;SFX T en te . | sagen/T | gesagt sagte | sagt gesagte
          FULLSTRIP;SFX W Y 1;SFX W go went go | go/W | went | gowent
          COMPLEXPREFIXES;PFX A Y 1;PFX A 0 na/B k;PFX B Y 1;PFX B 0 tu . | kula/A;pita/A | nakula tunakula | tukula napita
          FORBIDDENWORD !;SFX S Y 1;SFX S 0 s . | sheep/S;sheeps/! | Sheep | sheeps SHEEPS
          KEEPCASE k;SFX S Y 1;SFX S 0 s . | kg/k;Oslo;iPad/S | kg OSLO IPADS | Kg KG oslo Ipad
          CHECKSHARPS | Straße | STRASSE | Strasse
          LANG tr_TR | ışık;iş | Işık İŞ | İşık Iş
          ICONV 1;ICONV ﬁ fi;IGNORE ֶ | fine;מלך | ﬁne מֶלֶך | ﬁn
          BREAK 1;BREAK + | sun;set;etc. | sun+set etc. set. 1,5 | sun-set etc sun+
          COMPOUNDFLAG C;COMPOUNDWORDMAX 2;CHECKCOMPOUNDDUP | sun/C;set/C;up/C | sunset setsun | sunsetsun sunsun setup
          COMPOUNDBEGIN B;COMPOUNDEND E;FORCEUCASE F | oak/B;lane/EF;tree/E | oaktree Oaklane | treeoak oaklane
          COMPOUNDFLAG C;CHECKCOMPOUNDTRIPLE;SIMPLIFIEDTRIPLE | glass/C;skål/C | glasskål | glassskål
          COMPOUNDFLAG C;CHECKCOMPOUNDREP;REP 1;REP ee ea | bee/C;con/C;beacon;ice/C;ice con | conbee | beecon icecon
          COMPOUNDFLAG C;COMPOUNDMIN 2;CHECKCOMPOUNDPATTERN 1;CHECKCOMPOUNDPATTERN a i e | maha/C;indra/C | mahendra | mahaindra
          COMPOUNDMIN 1;ONLYINCOMPOUND o;COMPOUNDRULE 1;COMPOUNDRULE n*t | 1/n;4/n;4th/to | 114th | 4th 4th1
          COMPOUNDFLAG Y;COMPOUNDMIN 2;LANG hu;COMPOUNDWORDMAX 2;COMPOUNDSYLLABLE 3 aeo | fa/Y;kosara/Y | fakosara fafafa | fafakosara
          """)
  void knowsTheRightWords(String affixes, String words, String good, String wrong) {
    HunspellModel model = Dictionaries.of(affixes, words);

    for (HunspellModel each : List.of(model, Dictionaries.compiled(affixes, words))) {
      assertThat(good.split(" ")).allMatch(word -> !each.analyze(word).isEmpty());
      assertThat(wrong.split(" ")).allMatch(word -> each.analyze(word).isEmpty());
      for (String word : good.split(" ")) {
        assertThat(each.analyze(word))
            .allMatch(
                reading ->
                    reading.morphs().stream()
                        .map(Morph::surface)
                        .collect(Collectors.joining())
                        .equals(word));
      }
    }
  }

  @Test
  void aLongWordOfManyPartsIsRefusedWithoutTryingEverySplit() {
    HunspellModel model =
        Dictionaries.of(
            "COMPOUNDMIN 1;COMPOUNDFLAG C;COMPOUNDRULE 1;COMPOUNDRULE C*C*", "a/C;aa/C;aaa/C");

    assertThat(model.analyze("a".repeat(90) + "b")).isEmpty();
    assertThat(model.segment("a".repeat(90))).hasSize(30);
  }
}
