package org.morphwerk.languages.en.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.internal.text.Lines;
import org.morphwerk.core.internal.text.Spaces;
import org.morphwerk.core.internal.text.TextSource;

/** Reads WordNet's single words from its database files on the class path. */
final class WordNet {
  private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn31/";

  private WordNet() {}

  /** WordNet's parts of speech, named as its files are. */
  enum WordClass {
    NOUN,
    VERB,
    ADJ,
    ADV
  }

  /**
   * A word in one part of speech.
   *
   * @param count its senses, plus their occurrences in the texts that were tagged with them
   * @param irregular the inflected forms that WordNet lists, since no rule gives them
   */
  record Entry(String lemma, WordClass wordClass, long count, List<String> irregular) {}

  /** A word in one part of speech, as a key. */
  private record Lexeme(String lemma, WordClass wordClass) {}

  static List<Entry> entries() {
    Map<Lexeme, List<String>> irregular = new HashMap<>();
    for (WordClass wordClass : WordClass.values()) {
      forEachLine(
          FOLDER + wordClass.name().toLowerCase(Locale.ROOT) + ".exc",
          line -> {
            List<String> fields = Spaces.split(line);
            for (String lemma : fields.subList(1, fields.size())) {
              irregular
                  .computeIfAbsent(new Lexeme(lemma, wordClass), key -> new ArrayList<>())
                  .add(fields.get(0));
            }
          });
    }
    Map<Lexeme, Long> counts = new LinkedHashMap<>();
    // A line is "lemma%class:… offset number count"; class 5 is a satellite adjective.
    Pattern sense = Pattern.compile("([a-z]+)%([1-5]).* (\\d+)");
    forEachLine(
        FOLDER + "index.sense",
        line -> {
          Matcher fields = sense.matcher(line);
          if (fields.matches()) {
            int number = Integer.parseInt(fields.group(2));
            WordClass wordClass = number == 5 ? WordClass.ADJ : WordClass.values()[number - 1];
            counts.merge(
                new Lexeme(fields.group(1), wordClass),
                1 + Long.parseLong(fields.group(3)),
                Long::sum);
          }
        });
    List<Entry> entries = new ArrayList<>();
    counts.forEach(
        (key, count) ->
            entries.add(
                new Entry(
                    key.lemma(), key.wordClass(), count, irregular.getOrDefault(key, List.of()))));
    return entries;
  }

  static void forEachLine(String resource, Consumer<String> action) {
    TextSource.Opener opener =
        () -> requireNonNull(WordNet.class.getResourceAsStream(resource), resource);
    try (Lines lines = new TextSource(resource, opener, UTF_8, System.err::println).lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        action.accept(line);
      }
    }
  }
}
