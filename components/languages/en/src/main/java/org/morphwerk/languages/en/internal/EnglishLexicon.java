package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.allomorph.internal.LexiconJob;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.text.TextSource;

/** Turns WordNet into a word list, and compiles it with the rules and words that were written. */
public final class EnglishLexicon {
  /** WordNet's tagged texts have about a third of a million words. */
  private static final double PER_MILLION = 3;

  /** Those texts have "person", "group" and "location" for every name. */
  private static final double MOST = 2000;

  private EnglishLexicon() {}

  /** Writes the model to the file that the one argument names, and nothing else: for timing. */
  public static void main(String[] arguments) {
    compile(Path.of(arguments[0]));
  }

  static LexiconJob.Product compile(Path file) {
    List<TextSource> sources =
        new ArrayList<>(
            Stream.of("english.infl", "english.morphs", "closed-classes.tsv")
                .map(Resources::own)
                .toList());
    LexiconJob.Product closed = compile(sources);
    sources.add(
        TextSource.of(
            "wordnet.tsv", wordList(closed.model(), closed.words()), System.err::println));
    LexiconJob.Product lexicon = compile(sources);
    OutputFile.write(file, out -> out.write(lexicon.modelFile()));
    return lexicon;
  }

  private static LexiconJob.Product compile(List<TextSource> sources) {
    return new LexiconJob(true, false, System.err::println).run(sources);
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
