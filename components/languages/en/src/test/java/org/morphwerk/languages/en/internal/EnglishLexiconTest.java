package org.morphwerk.languages.en.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Spaces;

class EnglishLexiconTest {
  private static final LexiconModel ENGLISH = (LexiconModel) Models.bundled("en");

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "unhappier@ unhappy+ADJ+Degree=Cmp@ [un, happi (happy), er]",
        "wolves@ wolf+NOUN+Number=Plur@ [wolv (wolf), es]",
        "marketing@ marketing+NOUN+Number=Sing@ [market, ing]",
        "carefulness@ carefulness+NOUN+Number=Sing@ [care, ful, ness]",
        "lighthouses@ lighthouse+NOUN+Number=Plur@ [light, house, s]",
        "reports@ report+NOUN+Number=Plur@ [report, s]",
        "firemen@ fireman+NOUN+Number=Plur@ [fire, men (man)]",
        "went@ go+VERB+Mood=Ind|Tense=Past|VerbForm=Fin@ [went (go)]",
        "Cities@ city+NOUN+Number=Plur@ [Citi (city), es]",
        "admittedly@ admittedly+ADV@ [admitt (admit), ed, ly]",
        "bigger@ big+ADJ+Degree=Cmp@ [bigg (big), er]",
        "oxen@ ox+NOUN+Number=Plur@ [ox, en]",
        "butter@ butter+NOUN+Number=Sing@ [butter]",
        "letters@ letter+NOUN+Number=Plur@ [letter, s]",
        "discover@ discover+VERB+VerbForm=Inf@ [discover]",
        "In@ in+ADP@ [In]",
        "NASA@ NASA+PROPN+Number=Sing@ [NASA]",
        "Americans@ American+PROPN+Number=Plur@ [American, s]",
        "won’t@ will+AUX+Polarity=Neg|VerbForm=Fin@ [wo (will), n’t (not)]",
        "children's@ child+NOUN+Case=Gen|Number=Plur@ [child, ren, 's]",
        "we'll@ we+PRON+Case=Nom|Clitic=Will|Number=Plur|Person=1|PronType=Prs@ [we, 'll (will)]"
      })
  void knowsEnglish(String word, String notation, String morphs) {
    assertThat(ENGLISH.analyze(word).get(0))
        .returns(notation, Reading::notation)
        .returns(morphs, reading -> reading.morphs().toString())
        .returns(false, Reading::guessed);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "blorfed,blorf+VERB",
        "blorfs,blorf+NOUN",
        "zibbing,zib+VERB",
        "glorpified,glorpify+VERB",
        "outswam,outswim+VERB",
        "Zorblax,Zorblax+PROPN",
        "Zorblax's,Zorblax+PROPN",
        "3.14,3.14+NUM",
        "https://a.example/bs,https://a.example/bs+PROPN"
      })
  void guessesAtOtherWordsAndSaysSo(String word, String start) {
    Reading best = ENGLISH.analyze(word).get(0);

    assertThat(best.notation()).startsWith(start + "+");
    assertThat(best.guessed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "marketing,VERB,,market",
        "marketing,NOUN,,marketing",
        "leaves,NOUN,,leaf",
        "leaves,VERB,,leave",
        "saw,VERB,VBD,see",
        "saw,VERB,VB,saw",
        "lay,,VBD,lie",
        "later,ADV,RBR,late",
        "later,ADV,RB,later",
        "'s,AUX,,be",
        "'s,PART,,'s",
        "Bush,PROPN,,Bush",
        "Bush,NOUN,,bush",
        "Zorbs,PROPN,NNPS,Zorb",
        "Zorbs,PROPN,NNP,Zorbs",
        "National,ADJ,NNP,National",
        "iraq,PROPN,,Iraq",
        "QZXs,NOUN,NNS,QZX",
        "Erm,INTJ,,erm",
        "PhDs,NOUN,NNS,PhD",
        "Hammer,,,Hammer",
        "The,,,the"
      })
  void tagsSteerTheChoice(String word, String pos, String tag, String lemma) {
    assertThat(ENGLISH.analyze(word, new TokenAnalyzer.Context(false, pos, tag)).get(0).lemma())
        .hasValue(lemma);
  }

  @ParameterizedTest
  @CsvSource({"Hammer,hammer", "Glorpified,glorpify", "Chicago,Chicago", "I,I"})
  void theCapitalThatStartsASentenceSaysNothing(String word, String lemma) {
    assertThat(ENGLISH.analyze(word, new TokenAnalyzer.Context(true, null, null)))
        .first()
        .returns(Optional.of(lemma), Reading::lemma);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "wolf+NOUN+Number=Plur@ wolves",
        "child+NOUN@ child children",
        "human+NOUN+Number=Plur@ humans",
        "go+VERB+Tense=Past@ went gone",
        "go+VERB+Mood=Ind|Number=Plur|Person=1|Tense=Past|VerbForm=Fin@ went",
        "try+VERB+Person=3|Number=Sing@ tries",
        "try+VERB+Person=1|Tense=Pres|VerbForm=Fin@ try",
        "visit+VERB+VerbForm=Ger@ visiting",
        "admit+VERB+Tense=Past@ admitted",
        "overtake+VERB+Tense=Past|VerbForm=Part|Voice=Pass@ overtaken",
        "be+AUX+Number=Sing|Person=1|Tense=Past@ was",
        "be+VERB+VerbForm=Ger@ being",
        "good+ADJ+Degree=Sup@ best",
        "big+ADJ+Degree=Cmp@ bigger",
        "do+AUX+Person=3|Polarity=Neg|Tense=Pres@ doesn't",
        "blorfy+VERB+Tense=Past@ blorfied",
        "zib+VERB+VerbForm=Ger@ zibbing",
        "quux+NOUN+Number=Plur@ quuxes",
        "dog+NOUN+Case=Gen|Number=Sing@ dog's",
        "child+NOUN+Case=Gen|Number=Plur@ children's",
        "dog+NOUN+Case=Gen|Number=Plur@ dogs'",
        "do+AUX+Polarity=Neg@ didn't don't doesn't",
        "I+PRON+Clitic=Be@ I'm i'm",
        "go+VERB+Number=Sing|Person=1|Tense=Pres@ go",
        "babysit+VERB+Tense=Past@ babysat",
        "input+VERB+VerbForm=Ger@ inputting",
        "fireman+NOUN+Number=Plur@ firemen",
        "Wife+NOUN+Number=Plur@ Wives",
        "dog+NOUN+Tense=Past@",
        "beautiful+ADJ+Degree=Cmp@"
      })
  void generatesFromAnySubsetOfTheFeatures(String reading, String forms) {
    assertThat(ENGLISH.generate(reading)).isEqualTo(Spaces.split(forms == null ? "" : forms));
  }

  /** A form of an unlisted lemma that is a listed word too has that word's readings alone. */
  @Test
  void whateverIsGeneratedAnalysesBackToTheSameReading() {
    List<String> lemmas = new ArrayList<>();
    for (String file : List.of("noun", "verb", "adj", "adv")) {
      Resources.forEachLine(
          Resources.wordNet("index." + file),
          line -> lemmas.add(line.substring(0, line.indexOf(' '))));
    }
    lemmas.removeIf(lemma -> lemma.contains("_"));
    Random random = new Random(4);
    Collections.shuffle(lemmas, random);
    List<String> sample = new ArrayList<>(lemmas.subList(0, 1500));
    sample.addAll(
        lemmas.subList(1500, 2000).stream()
            .map(lemma -> List.of("zq", "un", "over", "Zq").get(random.nextInt(4)) + lemma)
            .toList());
    Stream.of("closed-classes.tsv", "irregular.tsv")
        .forEach(
            file ->
                Resources.forEachLine(
                    Resources.own(file),
                    line -> sample.add(line.substring(0, line.indexOf('\t')))));
    int checked = 0;
    for (String lemma : sample) {
      for (String pos : Declarations.PARTS_OF_SPEECH) {
        boolean listed = ENGLISH.lexemes(lemma).stream().anyMatch(word -> word.pos().equals(pos));
        boolean likely =
            lemma.matches("zq[a-z]+|un[a-z]+|over[a-z]+")
                ? Set.of("NOUN", "VERB", "ADJ").contains(pos)
                : lemma.startsWith("Zq") && pos.equals("PROPN");
        for (String features :
            listed || likely
                ? List.of("", "+Case=Gen", "+Polarity=Neg", "+Clitic=Have")
                : List.<String>of()) {
          for (String form : ENGLISH.generate(lemma + "+" + pos + features)) {
            checked += check(lemma + "+" + pos, form, listed);
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(10_000);
  }

  private static int check(String start, String form, boolean listed) {
    List<Reading> all = ENGLISH.analyze(form);
    if (!listed && all.stream().anyMatch(reading -> !reading.guessed())) {
      return 0;
    }
    List<Reading> readings =
        all.stream().filter(reading -> (reading.notation() + "+").startsWith(start + "+")).toList();
    assertThat(readings)
        .as("%s from %s", form, start)
        .anyMatch(reading -> ENGLISH.generate(reading.notation()).contains(form));
    return 1;
  }

  @Test
  void theModelIsSmall() {
    assertThat(ModelLocation.bundled("en", Analyzer.class).read().length).isLessThan(3_000_000);
  }
}
