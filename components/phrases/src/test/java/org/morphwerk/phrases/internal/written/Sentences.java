package org.morphwerk.phrases.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.core.Features;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Spaces;

/** Makes grammars and sentences from strings, and shows parses as strings. */
public final class Sentences {
  private Sentences() {}

  /** Compiles a grammar, and takes it through its model file. */
  public static PhraseGrammar grammar(String text) {
    return new ModelCompiler()
        .source(Source.of("g.phrases", text))
        .strict(true)
        .compile()
        .load(PhraseGrammar.class);
  }

  /** Reads words such as {@code saw/VERB:Tense=Past/NOUN@VBD}: the readings, and perhaps a tag. */
  public static Sentence of(String text) {
    List<String> words = Spaces.split(text);
    Sentence sentence = Sentence.of(words.stream().map(word -> word.split("[/@]")[0]).toList());
    for (int i = 0; i < words.size(); i++) {
      Word word = sentence.words().get(i);
      String[] tagged = words.get(i).split("@");
      String tag = tagged.length > 1 ? tagged[1] : null;
      boolean universal = tag != null && Declarations.PARTS_OF_SPEECH.contains(tag);
      List<Reading> readings =
          Stream.of(tagged[0].split("/"))
              .skip(1)
              .map(reading -> reading(word.form(), reading))
              .toList();
      word.setAnalysis(
          word.analysis()
              .withGiven(universal ? Tags.NONE.withPos(tag) : Tags.NONE.withXpos(tag))
              .withReadings(readings, null));
    }
    return sentence;
  }

  private static Reading reading(String form, String text) {
    return Reading.of(
        form.replaceAll("s$", ""),
        text.replaceAll(":.*", ""),
        Features.parse(text.replaceAll("^[^:]*:?", "")),
        List.of(),
        0,
        false);
  }

  public static Sentence parsed(PhraseParser parser, String text) {
    Sentence sentence = of(text);
    parser.process(sentence);
    return sentence;
  }

  /**
   * Returns a parse in brackets. A word has the number of its reading, unless that is the first.
   */
  static String parse(PhraseParser parser, String text) {
    List<Word> before = of(text).words();
    Sentence sentence = parsed(parser, text);
    List<String> words = new ArrayList<>();
    for (Word word : sentence.words()) {
      int chosen =
          word.analysis()
              .best()
              .map(before.get(words.size()).analysis().readings()::indexOf)
              .orElse(0);
      words.add(word.form() + (chosen > 0 ? chosen + 1 : ""));
    }
    bracket(sentence.phrases(), words);
    return String.join(" ", words);
  }

  private static void bracket(List<Phrase> phrases, List<String> words) {
    for (Phrase phrase : phrases) {
      bracket(phrase.phrases(), words);
      words.set(phrase.begin(), "[" + phrase.type() + " " + words.get(phrase.begin()));
      words.set(phrase.end() - 1, words.get(phrase.end() - 1) + "]");
    }
  }
}
