package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.text.TextSource;

/**
 * Converts WordNet into a word list, and compiles it with this module's rules and closed-class
 * words.
 */
public final class EnglishLexicon {
  /** WordNet's tagged texts have about a third of a million words. */
  private static final double PER_MILLION = 3;

  /** Those texts have "person", "group" and "location" for every name. */
  private static final double MOST = 2000;

  private static final String WRITTEN_WORDS = "closed-classes.tsv";

  private final List<TextSource> wordLists;
  private final BuiltModel built;

  private EnglishLexicon(List<TextSource> wordLists) {
    this.wordLists = wordLists;
    built =
        Resources.compile(
            Stream.concat(
                    Stream.of("english.infl", "english.morphs").map(Resources::own),
                    wordLists.stream())
                .toList());
  }

  /** Compiles only the lexicon, into the file that the argument names. The benchmarks time this. */
  public static void main(String[] arguments) {
    compile(Path.of(arguments[0]));
  }

  static EnglishLexicon compile(Path file) {
    EnglishLexicon written = new EnglishLexicon(List.of(Resources.own(WRITTEN_WORDS)));
    LexiconModel closed = written.load();
    TextSource wordNet =
        TextSource.of("wordnet.tsv", wordList(closed, written.words(closed)), System.err::println);
    EnglishLexicon lexicon = new EnglishLexicon(List.of(Resources.own(WRITTEN_WORDS), wordNet));
    OutputFile.write(file, lexicon.built::writeTo);
    return lexicon;
  }

  LexiconModel load() {
    return built.load(LexiconModel.class);
  }

  /** Reads the word lists again, since the model keeps the counts of its words only roughly. */
  List<Lexeme> words(LexiconModel model) {
    return new WordListReader(model.rules(), lemma -> List.of(), 1, System.err::println)
        .read(wordLists);
  }

  private static String wordList(LexiconModel closed, List<Lexeme> closedWords) {
    WordNet wordNet = new WordNet();
    Set<String> closedForms = new HashSet<>();
    closedWords.forEach(
        word ->
            closed.rules().network().inflect(word).forEach(form -> closedForms.add(form.text())));
    Irregulars irregulars = new Irregulars(wordNet, closed.rules(), closedForms);
    Derivations derivations = new Derivations(wordNet, closedForms);
    StringBuilder list = new StringBuilder();
    for (WordNet.Entry entry : wordNet.entries()) {
      for (String pos : partsOfSpeech(entry)) {
        // "let" and "people" have only some of their forms among the written words.
        boolean written =
            closed.lexemes(entry.lemma).stream().anyMatch(word -> word.pos().equals(pos))
                && (pos.equals("ADJ") || pos.equals("ADV") || entry.lemma.equals("be"));
        if (!written
            && !(pos.equals("ADJ")
                && closed.lexemes(entry.lemma).stream()
                    .anyMatch(word -> word.pos().equals("NUM")))) {
          // The first sense that was never met counts as less than one occurrence.
          double count =
              Math.min(MOST, PER_MILLION * (entry.count() - 0.8))
                  / (pos.equals("NOUN") && Character.isUpperCase(entry.lemma.charAt(0)) ? 2 : 1);
          WordNet.Entry base = irregulars.base(entry);
          if (base != null
              || (pos.equals("NOUN")
                  && closed.lexemes(entry.lemma).stream()
                      .anyMatch(word -> word.pos().equals(pos)))) {
            // As a word of its own it is rarer than as a form of the other, or than the written
            // plural.
            count = Math.min(count, 0.1);
          }
          list.append(entry.lemma)
              .append('\t')
              .append(pos)
              .append("\tcount:")
              .append(Math.round(count * 10) / 10.0);
          list.append(' ')
              .append(irregulars.of(entry, pos))
              .append(' ')
              .append(derivations.of(entry))
              .append('\n');
        }
      }
    }
    return list.toString();
  }

  /** WordNet has names among its nouns. An acronym may be either. */
  private static List<String> partsOfSpeech(WordNet.Entry entry) {
    String lemma = entry.lemma;
    if (!entry.pos.equals("NOUN") || !Character.isUpperCase(lemma.charAt(0))) {
      return List.of(entry.pos);
    }
    return lemma.length() > 1 && lemma.equals(lemma.toUpperCase(Locale.ROOT))
        ? List.of("NOUN", "PROPN")
        : List.of("PROPN");
  }
}
