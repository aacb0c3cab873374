package org.morphwerk.tagger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Features;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.ConlluFile;

/** Trains on an invented language, and tags new sentences of it. */
class TaggerTrainerTest {
  private static final String TREEBANK = ToyTreebank.of(400, 1);
  private static final String SMALL = ToyTreebank.of(30, 1);
  private static final Tagger TAGGER = train(TREEBANK, new ArrayList<>()).load(Tagger.class);

  private static BuiltModel train(String treebank, List<String> messages) {
    return new TaggerTrainer()
        .listener(message -> messages.add(message.toString()))
        .gold(Source.of("toy.conllu", treebank))
        .train();
  }

  private static List<Sentence> analyze(Tagger tagger, String text) {
    List<Sentence> sentences = tagger.tokenizer().tokenize(text);
    sentences.forEach(tagger::process);
    return sentences;
  }

  private static List<Word> words(String text) {
    return analyze(TAGGER, text).stream().flatMap(sentence -> sentence.words().stream()).toList();
  }

  private static String line(Word word) {
    return word.form() + " " + word.analysis().given();
  }

  @Test
  void newSentencesAreCutAndTaggedAsTheTreebankWould() {
    ConlluFile gold = ConlluFile.read(Source.of("dev", ToyTreebank.of(100, 2)), message -> {});
    List<Sentence> found = analyze(TAGGER, gold.rawText());
    assertThat(found)
        .map(Sentence::text)
        .isEqualTo(gold.sentences().stream().map(one -> one.statedText().orElseThrow()).toList());
    List<String> expected =
        gold.sentences().stream()
            .flatMap(sentence -> sentence.tokens().stream())
            .flatMap(token -> token.words().stream())
            .map(columns -> String.join(" ", columns.subList(1, 6)))
            .toList();
    assertThat(found).flatMap(Sentence::words).map(TaggerTrainerTest::line).isEqualTo(expected);
  }

  @Test
  void contextDecidesAndDoubtShowsInTheConfidence() {
    assertThat(words("Tu vorpai zelkoi zum zarpa.").get(0).pos()).contains("DET");
    assertThat(words("Tu zelkoi zum zarpa.").get(0).pos()).contains("PRON");
    assertThat(words("Tu belba delbo zum belba.").get(1).confidence().orElseThrow())
        .isGreaterThan(0.95);
    assertThat(words("Tu").get(0).confidence().orElseThrow()).isLessThan(0.9);
  }

  @Test
  void theSameTreebankGivesTheSameBytes() {
    String saved = "\uFEFF" + SMALL.replace("\n", "\r\n").strip();
    assertThat(train(saved, new ArrayList<>()).bytes())
        .isEqualTo(train(SMALL, new ArrayList<>()).bytes());
  }

  @Test
  void whatIsGivenStaysAndSteersTheOtherColumns() {
    Sentence sentence = Sentence.of(List.of("Tu", "vorpai", "zelko", "zarpa"));
    List<Tags> given =
        List.of(
            Tags.NONE,
            Tags.NONE.withPos("VERB"),
            Tags.NONE.withLemma("own").withXpos("foreign"),
            Tags.NONE.withPos("INTJ"));
    for (int i = 0; i < given.size(); i++) {
      Word word = sentence.words().get(i);
      word.setAnalysis(word.analysis().withGiven(given.get(i)));
    }
    TAGGER.process(sentence);

    assertThat(sentence.words().get(1).analysis().given().xpos()).contains("ver");
    assertThat(line(sentence.words().get(2))).startsWith("zelko own VERB foreign");
    assertThat(line(sentence.words().get(3))).endsWith(" INTJ _ _");
  }

  @Test
  void readingsOfAnEarlierStepAreRankedAndKept() {
    Sentence sentence = Sentence.of(List.of("Tu", "belbai", "delboi"));
    Reading verb = Reading.of("belbai", "VERB", Features.NONE, List.of(), 0, false);
    Reading noun = Reading.of("belba", "NOUN", Features.parse("Number=Plur"), List.of(), 0, false);
    for (Word word : sentence.words().subList(1, 3)) {
      word.setAnalysis(
          word.analysis()
              .withReadings(
                  word.form().equals("belbai") ? List.of(verb, noun) : List.of(noun), "own"));
    }
    TAGGER.process(sentence);
    assertThat(sentence.words().get(1).analysis().readings())
        .map(Reading::notation)
        .containsExactly(noun.notation(), verb.notation());
    assertThat(sentence.words().get(2).analysis().readings())
        .map(Reading::notation)
        .containsExactly("delbon+VERB+Number=Plur", noun.notation());
  }

  @ParameterizedTest
  @CsvSource({
    "2,no lemmas,belba _ NOUN nou Number=Sing",
    "5,no features,belba belba NOUN nou _",
    "3,no UPOS,belba belba _ nou Number=Sing"
  })
  void aBlankColumnIsLeftOutWithANote(int column, String note, String line) {
    List<String> messages = new ArrayList<>();
    Tagger tagger = train(ToyTreebank.blanked(SMALL, column), messages).load(Tagger.class);
    assertThat(messages).singleElement().asString().contains(note);
    assertThat(line(analyze(tagger, "Tu belba delbo zum belba.").get(0).words().get(1)))
        .isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource({"false,learned from SpaceAfter", "true,no tokenizer is learned"})
  void aTreebankWithoutTextStillCutsText(boolean withoutSpaces, String note) {
    List<String> messages = new ArrayList<>();
    String treebank = SMALL.replaceAll("# text.*\n", "");
    Tagger tagger =
        train(withoutSpaces ? ToyTreebank.blanked(treebank, 9) : treebank, messages)
            .load(Tagger.class);
    assertThat(messages).singleElement().asString().contains(note);
    assertThat(analyze(tagger, "Tu delbo zum belba. Tu delbo zum belba."))
        .map(sentence -> sentence.words().toString())
        .containsExactly("[Tu, delbo, zu, tu, belba, .]", "[Tu, delbo, zu, tu, belba, .]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 b b NOUN _ _;toy.conllu:2: error: a line of CoNLL-U has 10 columns",
        "3 b b NOUN _ _ _ _ _ _;toy.conllu:2:1: error: word 2 should come next",
        "2 b b NN _ _ _ _ _ _;toy.conllu:2: error: 'NN' is no universal part of speech",
        "2 b b NOUN _ Plur _ _ _ _;toy.conllu:2: error: in the column FEATS",
        "2-3 bc _ _ _ _ _ _ _ _;toy.conllu:2: error: some words of this multiword token are missing"
      })
  void aBrokenLineIsAnErrorWithItsPlace(String line, String error) {
    String treebank = ("1 a a DET _ _ _ _ _ _\n" + line + "\n").replace(' ', '\t');
    assertThatThrownBy(() -> train(treebank, new ArrayList<>()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(error);
  }

  @Test
  void oneWordIsEnoughAndNoneIsNot() {
    Tagger tagger = train("1\ta\tb\tX\t_\t_\t_\t_\t_\t_\n", new ArrayList<>()).load(Tagger.class);
    assertThat(analyze(tagger, "a c").get(0).words())
        .map(TaggerTrainerTest::line)
        .containsExactly("a b X _ _", "c c X _ _");
    assertThatThrownBy(() -> train("# text = a\n", new ArrayList<>()))
        .hasMessageContaining("has no words");
  }

  @Test
  void aVeryLongSentenceIsTaggedAsItsPartsAre() {
    List<String> unit = List.of("tu", "belbai", "delboi", "zu", "tu", "belba", ".");
    Sentence sentence =
        Sentence.of(Collections.nCopies(15_000, unit).stream().flatMap(List::stream).toList());
    TAGGER.process(sentence);
    assertThat(sentence.words().stream().map(TaggerTrainerTest::line).distinct())
        .hasSize(unit.size());
  }

  @Test
  void theTokensOfAnyTextCoverAllButItsSpaces() {
    List<String> pieces =
        List.of(
            "Tu",
            "zum",
            "ZUM",
            "belboke",
            "dr.",
            ".",
            " ",
            " ",
            "\n",
            "\r\n\r\n",
            "\t",
            "\u00A0",
            "e\u0301",
            "\u0301",
            "\u00AD",
            "İ",
            "’",
            "👩‍👩‍👧",
            "🇩🇪",
            "中",
            "\0",
            "3",
            "a@b.org",
            "\uD83D");
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      String text =
          random
              .ints(random.nextInt(12), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      StringBuilder spelt = new StringBuilder();
      for (Sentence sentence : analyze(TAGGER, text)) {
        sentence.tokens().forEach(token -> spelt.append(text, token.begin(), token.end()));
      }
      assertThat(spelt.toString()).as(text).isEqualTo(text.replaceAll("[\\s\\u00A0\\x00]", ""));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/a-b?c=d",
        "first.last@example.org",
        "👩‍👩‍👧",
        "🇩🇪",
        "be\u0301lba"
      })
  void addressesAndEmojiStayWhole(String token) {
    assertThat(words("Tu delbo zum " + token + ".")).map(Word::form).contains(token);
  }

  @Test
  void threadsShareAModel() {
    List<String> texts =
        ToyTreebank.of(200, 3)
            .lines()
            .filter(line -> line.startsWith("#"))
            .map(line -> line.substring(9))
            .toList();
    Function<String, List<String>> lines =
        text -> words(text).stream().map(word -> line(word) + word.confidence()).toList();
    assertThat(texts.parallelStream().map(lines).toList())
        .isEqualTo(texts.stream().map(lines).toList());
  }

  @Test
  void asAnAnalyserItGivesAllLikelyLemmas() {
    Explainer words = (Explainer) TAGGER;
    assertThat(words.stems("belbai")).containsExactly("belba");
    assertThat(words.analyze("Tu"))
        .flatMap(reading -> reading.pos().stream().toList())
        .contains("DET", "PRON");
    assertThat(words.explain("zarpai"))
        .contains("not in the treebank", "NOUN nou Number=Plur", "zarpa  (from an edit");
  }

  @Test
  void rawTextTeachesWhatTheLettersDoNotShow() {
    // Nothing in these words shows their class, and the sentence that is tagged gives no hint.
    StringBuilder treebank = new StringBuilder();
    StringBuilder text = new StringBuilder();
    Random random = new Random(1);
    List<String> forms =
        Stream.generate(() -> Integer.toString(random.nextInt(1 << 30), 36).replaceAll("\\d", "q"))
            .map(middle -> "kalaka" + middle + "terutelemena")
            .limit(1200)
            .toList();
    for (int i = 0; i < forms.size(); i++) {
      text.append((i % 2 == 0 ? "ta %s ti\n\n" : "mo %s mu\n\n").formatted(forms.get(i)).repeat(6));
      if (i >= 100) {
        treebank.append(
            "# text = %1$s .\n1 %1$s _ %2$s _ _ _ _ _ _\n2 . _ PUNCT _ _ _ _ _ _\n\n"
                .formatted(forms.get(i), i % 2 == 0 ? "NOUN" : "VERB"));
      }
    }
    Tagger tagger =
        new TaggerTrainer()
            .listener(message -> {})
            .gold(Source.of("gold", treebank.toString()))
            .text(Source.of("text", text.toString()))
            .train()
            .load(Tagger.class);
    assertThat(
            IntStream.range(0, 100)
                .filter(
                    i ->
                        analyze(tagger, forms.get(i) + " .")
                            .get(0)
                            .words()
                            .get(0)
                            .pos()
                            .orElseThrow()
                            .equals(i % 2 == 0 ? "NOUN" : "VERB")))
        .hasSizeGreaterThan(85);
  }
}
