package org.morphwerk.languages.en.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.Spaces;

/** Reads WordNet's single-word entries, with their forms, frequencies and related words. */
final class WordNet {
  private static final Map<String, String> FILES =
      new TreeMap<>(Map.of("ADJ", "adj", "ADV", "adv", "NOUN", "noun", "VERB", "verb"));

  /** The pointers for derivation, "pertains to", "participle of" and antonyms. */
  private static final Set<String> LINKS = Set.of("+", "\\", "<", "!");

  private final Map<String, Synset> synsets = new HashMap<>();
  private final Map<String, Entry> entries = new TreeMap<>();
  private final Map<String, Integer> glossCounts = new HashMap<>();

  /** A word in one part of speech. */
  static final class Entry {
    final String lemma;
    final String pos;

    /** The inflected forms that WordNet lists, without saying which forms they are. */
    final List<String> listedForms = new ArrayList<>(0);

    private final List<Synset> senses = new ArrayList<>(1);

    /** By sense, its occurrences in the texts that were tagged. */
    private final IdentityHashMap<Synset, Integer> tagged = new IdentityHashMap<>(2);

    /** The number of its senses, and of their occurrences in the texts that were tagged. */
    private int count;

    private Entry(String lemma, String pos) {
      this.lemma = lemma;
      this.pos = pos;
    }

    int count() {
      return count;
    }

    /** Leaves out the rare senses, such as "one who butts" for "butter". */
    private List<Synset> mainSenses() {
      int most = tagged.values().stream().mapToInt(Integer::intValue).max().orElse(0);
      return senses.stream().filter(sense -> 3 * tagged.getOrDefault(sense, 0) >= most).toList();
    }
  }

  /** A sense: its words, its pointers as fields of four, and its definition. */
  private record Synset(List<String> words, List<String> pointers, String definition) {}

  WordNet() {
    FILES.forEach(
        (pos, file) ->
            Resources.forEachLine(
                Resources.wordNet("data." + file), line -> readSynset(line, pos)));
    Resources.forEachLine(Resources.wordNet("index.sense"), this::readSense);
    FILES.forEach(
        (pos, file) ->
            Resources.forEachLine(
                Resources.wordNet(file + ".exc"),
                line -> {
                  List<String> fields = Spaces.split(line);
                  for (String lemma : fields.subList(1, fields.size())) {
                    Entry entry = find(lemma, pos);
                    if (entry != null
                        && !lemma.equals(fields.get(0))
                        && !fields.get(0).matches(".*[_'].*")) {
                      entry.listedForms.add(fields.get(0));
                    }
                  }
                }));
  }

  /** A line is "offset file type n (word id)… m (symbol offset type words)… | gloss". */
  private void readSynset(String line, String pos) {
    int bar = line.indexOf(" | ");
    List<String> fields = Spaces.split(line.substring(0, bar));
    int size = Integer.parseInt(fields.get(3), 16);
    List<String> words = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      String word = fields.get(4 + 2 * i);
      words.add(word.endsWith(")") ? word.substring(0, word.indexOf('(')) : word);
    }
    int first = 5 + 2 * size;
    String gloss = line.substring(bar + 3);
    Synset synset =
        new Synset(
            words,
            fields.subList(first, first + 4 * Integer.parseInt(fields.get(first - 1))),
            gloss.contains("\"") ? gloss.substring(0, gloss.indexOf('"')) : gloss);
    synsets.put(key(fields.get(2), fields.get(0)), synset);
    words(gloss).forEach(word -> glossCounts.merge(word, 1, Integer::sum));
    for (String word : words) {
      if (!word.contains("_") && Letters.any(word)) {
        Entry entry = entries.computeIfAbsent(word + " " + pos, key -> new Entry(word, pos));
        entry.senses.add(synset);
        entry.count++;
      }
    }
  }

  private static String key(String type, String offset) {
    return (type.equals("s") ? "a" : type) + offset;
  }

  /** A line is "lemma%class:… offset number count"; class 5 is a satellite adjective. */
  private void readSense(String line) {
    List<String> fields = Spaces.split(line);
    int count = Integer.parseInt(fields.get(3));
    int mark = line.indexOf('%');
    int type = line.charAt(mark + 1) - '1';
    Synset synset =
        count == 0 ? null : synsets.get(key("nvars".substring(type, type + 1), fields.get(1)));
    for (String word : synset == null ? List.<String>of() : synset.words) {
      Entry entry =
          word.equalsIgnoreCase(line.substring(0, mark))
              ? find(word, List.of("NOUN", "VERB", "ADJ", "ADV", "ADJ").get(type))
              : null;
      if (entry != null) {
        entry.count += count;
        entry.tagged.put(synset, count);
      }
    }
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int from = 0, to = 0; to <= text.length(); to++) {
      if (to == text.length() || !Character.isLetter(text.charAt(to))) {
        if (to > from) {
          words.add(text.substring(from, to));
        }
        from = to + 1;
      }
    }
    return words;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  @Nullable Entry find(String lemma, String pos) {
    return entries.get(lemma + " " + pos);
  }

  /** Returns how often a word stands in the definitions and examples, which are a small corpus. */
  int occurrences(String word) {
    return glossCounts.getOrDefault(word, 0);
  }

  /** Returns the words to which WordNet links a word itself. */
  Set<String> linked(Entry entry) {
    Set<String> words = new HashSet<>();
    for (Synset sense : entry.mainSenses()) {
      for (int at = 0; at < sense.pointers.size(); at += 4) {
        int ends = Integer.parseInt(sense.pointers.get(at + 3), 16);
        if (LINKS.contains(sense.pointers.get(at))
            && ends > 0
            && sense.words.get((ends >> 8) - 1).equals(entry.lemma)) {
          words.add(target(sense, at).words.get((ends & 0xff) - 1));
        }
      }
    }
    return words;
  }

  private Synset target(Synset sense, int pointer) {
    return requireNonNull(
        synsets.get(key(sense.pointers.get(pointer + 2), sense.pointers.get(pointer + 1))));
  }

  /**
   * Returns the words of a word's definitions, its synonyms, and the names of the next wider
   * senses.
   */
  Set<String> context(Entry entry) {
    Set<String> words = new HashSet<>();
    for (Synset sense : entry.mainSenses()) {
      words.addAll(words(sense.definition));
      sense.words.forEach(word -> words.addAll(words(word)));
      for (int at = 0; at < sense.pointers.size(); at += 4) {
        if (!sense.pointers.get(at).startsWith("~")) {
          target(sense, at).words.forEach(word -> words.addAll(words(word)));
        }
      }
    }
    words.remove(entry.lemma);
    return words;
  }
}
