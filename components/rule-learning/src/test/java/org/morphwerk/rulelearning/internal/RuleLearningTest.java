package org.morphwerk.rulelearning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.rulelearning.LearnedRules;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Spaces;

class RuleLearningTest {
  @TempDir Path folder;

  private static final String RANKED = "ranked";
  private static final String THERON_CLOETE = "theron-cloete";
  private static final String ADJECTIVES =
      Learned.table(
          "big bigger biggest, clear unclear unclearly clearer clearest clearly, happy unhappy"
              + " unhappier unhappiest unhappily happier happiest happily, real unreal really, cool"
              + " cooler coolest coolly, red redder reddest");
  private static final String XHOSA =
      Learned.table(
          "inkosi enkosini, iinkosi ezinkosini, ihashe ehasheni, imbewu embewini, amanzi emanzini,"
              + " ubuchopho ebucotsheni, ilizwe elizweni, ilanga elangeni, ingubo engubeni"
              + " engutyeni, indlu endlini endlwini, ikhaya ekhayeni ekhaya");
  private static final String[] THREE_RULES = {
    "y:i <=> _ %+:0 ;", "0:g <=> g _ %+:0 ;", "0:d <=> d _ %+:0 ;"
  };

  @ParameterizedTest
  @ValueSource(strings = {RANKED, THERON_CLOETE})
  void theAdjectivesGiveThreeRules(String method) {
    Learned learned = Learned.of(ADJECTIVES, method);
    assertThat(learned.rules()).containsExactlyInAnyOrder(THREE_RULES);
    assertThat(learned.learning().twolc()).contains("! 6 cases, such as un+happy+er → unhappier");
    assertThat(learned.learning().segmentations())
        .contains("\thappy+ly\n", "\tun+happy+ly\n", "\treal+ly\n");
    assertThat(learned.model().analyze("unhappier").get(0).morphs())
        .hasToString("[un, happi (happy), er]");
    learned.assertExact(learned.model());
  }

  @ParameterizedTest
  @ValueSource(strings = {RANKED, THERON_CLOETE})
  void theXhosaLocativesComeBackExactly(String method) {
    Learned learned = Learned.of(XHOSA, method);
    learned.assertExact(learned.model());
    assertThat(learned.generate("ingubo")).containsExactly("engubeni", "engutyeni");
    assertThat(learned.learning().segmentations()).contains("\te+ubuchopho+ni\n", "\te+ikhaya\n");
  }

  @Test
  void thePapersRulesHoldTheAmbiguousPairsWithNoException() {
    Learned learned = Learned.of(XHOSA, THERON_CLOETE);
    assertThat(learned.learning().exceptions()).isZero();
    assertThat(learned.rules()).contains("b:t <=> _ 0:y ;", "0:w => l _ u:i ;");
  }

  @ParameterizedTest
  @ValueSource(strings = {RANKED, THERON_CLOETE})
  void suppletivePairsAreListedAndSpoilNoRule(String method) {
    Learned learned = Learned.of(ADJECTIVES + "go\twent\ngood\tbetter\n", method);
    assertThat(learned.rules()).containsExactlyInAnyOrder(THREE_RULES);
    assertThat(learned.learning().lexc())
        .contains("LEXICON Exceptions\ngo:went # ;\ngood:better # ;");
    learned.assertExact(learned.model());
  }

  @ParameterizedTest
  @ValueSource(strings = {RANKED, THERON_CLOETE})
  void learnedGrammarsGiveTheirPairsAndNothingElse(String method) throws IOException {
    for (int seed = 0; seed < Integer.getInteger("morphwerk.tables", 100); seed++) {
      Learned learned = Learned.of(Learned.randomTable(seed * 7919L), method);
      learned.assertExact(learned.model());
      learned.assertExact(learned.compile(folder, warning -> {}));
    }
  }

  @Test
  void theRankedRulesNeverConflictAndEveryGuessInflectsBack() throws IOException {
    int guesses = 0;
    for (int seed = 0; seed < 30; seed++) {
      Learned learned = Learned.of(Learned.randomTable(seed * 104729L), RANKED);
      learned.compile(folder, warning -> assertThat(warning.message()).doesNotContain("conflict"));
      for (WordPair pair : learned.file().pairs()) {
        String word = "k" + pair.target();
        for (Reading reading : learned.model().analyze(word)) {
          assertThat(learned.generate(reading.notation())).contains(word);
          assertThat(reading.morphs().stream().map(Morph::surface).collect(Collectors.joining()))
              .isEqualTo(word);
          guesses += reading.guessed() ? 1 : 0;
        }
      }
    }
    assertThat(guesses).isGreaterThan(100);
  }

  @Test
  void classesCarryRulesOverToOtherLetters() {
    Learned learned =
        Learned.of(
            Learned.table(
                    "cry cries, fly flies, baby babies, lady ladies, day days, key keys, toy toys,"
                        + " cat cats, dog dogs")
                .replaceAll("(?m)^(\\w+y)\t(\\w+ies)$", "$1\t$2\t\t$1+es"),
            RANKED);
    assertThat(learned.generate("city")).startsWith("cities");
    assertThat(learned.generate("guy")).startsWith("guys");
    Reading guess = learned.model().analyze("ponies").get(0);
    assertThat(guess + " " + guess.guessed() + " " + guess.morphs())
        .isEqualTo("pony true [poni (pony), es]");
  }

  @Test
  void givenMorphsMayBeManyAndHaveArchiphonemes() {
    String table =
        Stream.of("ev", "dil", "göz", "el", "at", "kuş", "kız")
            .map(
                stem ->
                    stem
                        + "\t"
                        + stem
                        + (stem.matches(".*[eiöü].*") ? "lerde" : "larda")
                        + "\tN;PL;LOC\t"
                        + stem
                        + "+lAr+dA\n")
            .collect(Collectors.joining());
    Learned learned = Learned.of(table, RANKED, Map.of("Front", "e i ö ü"));
    assertThat(learned.rules()).containsExactly("A:e <=> Front: [\\Vowel:]* _ ;");
    assertThat(learned.generate("süt+N;PL;LOC")).startsWith("sütlerde");
    Reading reading = learned.model().analyze("kuşlarda").get(0);
    assertThat(reading.morphs())
        .extracting(morph -> morph.surface() + "=" + morph.lexicalForm())
        .containsExactly("kuş=kuş", "lar=lAr", "da=dA");
    assertThat(reading.pos().orElseThrow() + " " + reading.features())
        .isEqualTo("NOUN Case=Loc|Number=Plur");
  }

  @Test
  void endingsLeaveTheStemAndParticlesMove() {
    StringBuilder table = new StringBuilder();
    for (String verb :
        Spaces.split(
            "-mach -leg -sag -kauf -lob -hol auf-mach ab-hol auf-hör ab-sag an-lach auf-bau"
                + " an-stell")) {
      String particle = verb.substring(0, verb.indexOf('-'));
      String stem = verb.substring(particle.length() + 1);
      table.append(particle + stem + "en\t" + (stem + "te " + particle).strip() + "\tPST\n");
      table.append(particle + stem + "en\t" + particle + "ge" + stem + "t\tPTCP\n");
    }
    Learned learned = Learned.of(table.toString(), RANKED);
    assertThat(learned.learning().exceptions()).isZero();
    assertThat(learned.generate("abkaufen+PST")).startsWith("kaufte ab");
    assertThat(learned.generate("anlegen+PTCP")).startsWith("angelegt");
    assertThat(learned.model().analyze("legte auf").get(0)).hasToString("auflegen+PST");
  }

  @Test
  void exportedSegmentationsGiveTheSameGrammarBack() {
    Learned first = Learned.of(ADJECTIVES + "go\twent\n=a+b\t=a+ber\n", RANKED);
    assertThat(first.learning().segmentations()).contains("'=a+b\t'=a+ber\t\t'=a\\+b+er\n");
    assertThat(Learned.of(first.learning().segmentations(), RANKED).learning())
        .returns(first.learning().lexc(), LearnedRules::lexc)
        .returns(first.learning().twolc(), LearnedRules::twolc)
        .returns(first.learning().segmentations(), LearnedRules::segmentations);
  }

  @Test
  void anApostropheKeepsItsShapeAndNoSignIsAWord() {
    Learned learned = Learned.of("ma’a\tma’as\nta’i\tta’is\nna\tna\n", RANKED);
    assertThat(learned.generate("ma’a")).containsExactly("ma’as");
    assertThat(learned.learning().lexc()).contains("ma’a Suffix_s");
    assertThat(learned.model().analyze("5!")).isEmpty();
    assertThatThrownBy(() -> Learned.of("@0@\t@0@s\n", RANKED))
        .hasMessageContaining("lexc cannot spell the pair");
  }

  @Test
  void theSamePairsGiveTheSameBytes() throws IOException {
    String table = Learned.randomTable(8) + Learned.randomTable(10);
    assertThat(bytes(table)).isEqualTo(bytes(table));
  }

  private static byte[] bytes(String table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Learned.of(table, RANKED).learning().model().writeTo(out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {RANKED, THERON_CLOETE})
  void learnedGrammarsAlsoCompileWithHfst(String method) throws Exception {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> new File(place, "hfst-twolc").canExecute()),
        "HFST is not installed; Debian has it as the package hfst");
    for (int seed = 0; seed < Integer.getInteger("morphwerk.grammars", 60) / 3; seed++) {
      Learned learned = Learned.of(Learned.randomTable(seed * 7919L), method);
      learned.compile(folder, warning -> {});
      Path log = folder.resolve("log");
      String command =
          "hfst-lexc -q a.lexc -o words; hfst-twolc -q a.twol -o rules; hfst-compose-intersect"
              + " words rules | hfst-fst2txt > a.att";
      int status =
          new ProcessBuilder("sh", "-ec", command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start()
              .waitFor();
      assertThat(status).as(Files.readString(log)).isZero();
      learned.assertExact(Models.load(folder.resolve("a.att").toString(), Analyzer.class));
    }
  }
}
