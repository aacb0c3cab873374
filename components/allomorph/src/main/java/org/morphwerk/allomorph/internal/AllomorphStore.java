package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Trie;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Allomorphs by their spelling and words by their lemma, in one minimal automaton.
 *
 * <p>A path is the letters, a mark that says which of the two follows, and its number. Entries say
 * nothing of the letters that words have in common, so words share their ends as well as their
 * beginnings. The marks are the lowest labels, and so the first arcs of a state.
 */
final class AllomorphStore {
  private static final int ALLOMORPHS = 1;
  private static final int WORDS = 2;
  private static final int FIRST_LETTER = 3;

  /** So many states, nearest the start, have many arcs and get a row with a cell for each label. */
  private static final int DENSE_STATES = 1024;

  private static final int DENSE_LABELS = 128;

  private final Automaton automaton;

  /** Targets, plus one. */
  private final int[] dense;

  /** The texts of all endings, each read from its end. */
  private final Automaton endings;

  /** The keys of the words that later ones have replaced. */
  private final Set<String> hidden;

  private final Allomorph[] allomorphs;
  private final Supplier<List<List<String>>> templates;

  /**
   * Each template as a word, made when first needed. Threads may race, since a word is immutable.
   */
  private final @Nullable Lexeme[] words;

  AllomorphStore(
      Automaton automaton,
      Automaton endings,
      List<Allomorph> allomorphs,
      int templateCount,
      Supplier<List<List<String>>> templates) {
    this.automaton = automaton;

    hidden = Set.of();
    dense = new int[Math.min(automaton.states(), DENSE_STATES) * DENSE_LABELS];
    for (int state = 0; state < dense.length / DENSE_LABELS; state++) {
      fillRow(state);
    }
    this.allomorphs = allomorphs.toArray(new Allomorph[0]);
    this.endings = endings;
    this.templates = templates;
    words = new Lexeme[templateCount];
  }

  private AllomorphStore(AllomorphStore whole, Set<String> hidden) {
    automaton = whole.automaton;
    dense = whole.dense;
    endings = whole.endings;
    allomorphs = whole.allomorphs;
    templates = whole.templates;
    words = whole.words;
    this.hidden = hidden;
  }

  private void fillRow(int state) {
    for (int arc = automaton.firstArc(state), end = automaton.seek(state, DENSE_LABELS);
        arc < end;
        arc++) {
      dense[state * DENSE_LABELS + automaton.label(arc)] = automaton.target(arc) + 1;
    }
  }

  /** Returns the store with some words hidden, by their keys. */
  AllomorphStore without(Set<String> keys) {
    return keys.isEmpty()
        ? this
        : new AllomorphStore(
            this,
            Stream.concat(hidden.stream(), keys.stream()).collect(Collectors.toUnmodifiableSet()));
  }

  boolean hides(String key) {
    return hidden.contains(key);
  }

  /** Tells whether an allomorph in a stretch of a text is one of a hidden word. */
  boolean hides(Allomorph stem, String text, int from, int to) {
    return !hidden.isEmpty()
        && hides(Lexeme.key(stem.lemma().apply(text.substring(from, to)), stem.category().name()));
  }

  private static Automaton endings(List<Allomorph> allomorphs) {
    Trie trie = new Trie();
    // Many allomorphs have the very same list.
    IdentityHashMap<List<Ending>, Boolean> seen = new IdentityHashMap<>();
    for (Allomorph allomorph : allomorphs) {
      for (Ending ending :
          seen.put(allomorph.endings(), true) == null ? allomorph.endings() : List.<Ending>of()) {
        int node = 0;
        for (int at = ending.text().length() - 1; at >= 0; at--) {
          node = trie.follow(node, ending.text().charAt(at) + 1);
        }
        trie.accept(node);
      }
    }
    return trie.build();
  }

  /** Returns a bit for each length of an ending that a word has. Long ones share the highest. */
  int endingLengths(String word) {
    int lengths = 0;
    for (int length = 0, node = 0; node >= 0; length++) {
      lengths |= endings.accepts(node) ? bit(length) : 0;
      node =
          length == word.length()
              ? -1
              : endings.next(node, word.charAt(word.length() - 1 - length) + 1);
    }
    return lengths;
  }

  static int bit(int length) {
    return 1 << Math.min(length, Integer.SIZE - 1);
  }

  /** Returns a store of a few affixes, which is not worth making minimal. */
  static AllomorphStore ofAffixes(List<Allomorph.Spelt> affixes) {
    Trie trie = new Trie();
    List<Allomorph> allomorphs = new ArrayList<>();
    for (Allomorph.Spelt affix : affixes) {
      add(trie, affix.text(), ALLOMORPHS, allomorphs.size());
      allomorphs.add(affix.allomorph());
    }
    return new AllomorphStore(trie.build(), endings(allomorphs), allomorphs, 0, List::of);
  }

  private static void add(Trie trie, String key, int mark, int number) {
    int node = 0;
    for (int at = 0; at < key.length(); at++) {
      node = trie.follow(node, key.charAt(at) + FIRST_LETTER);
    }
    trie.accept(trie.follow(trie.follow(node, mark), number + FIRST_LETTER));
  }

  Automaton automaton() {
    return automaton;
  }

  Automaton endings() {
    return endings;
  }

  List<Allomorph> allomorphs() {
    return Arrays.asList(allomorphs);
  }

  List<List<String>> templates() {
    return templates.get();
  }

  /** Follows a letter from a state, which is 0 at first. Returns -1 if nothing is spelt so. */
  int next(int state, char letter) {
    int label = letter + FIRST_LETTER;
    return state < DENSE_STATES && label < DENSE_LABELS
        ? dense[state * DENSE_LABELS + label] - 1
        : automaton.next(state, label);
  }

  /** Returns the state whose arcs are the allomorphs that end in a state, or -1. */
  int ending(int state) {
    if (state < DENSE_STATES) {
      return dense[state * DENSE_LABELS + ALLOMORPHS] - 1;
    }
    int arc = automaton.firstArc(state);
    return arc < automaton.firstArc(state + 1) && automaton.label(arc) == ALLOMORPHS
        ? automaton.target(arc)
        : -1;
  }

  int firstArc(int state) {
    return automaton.firstArc(state);
  }

  Allomorph allomorph(int arc) {
    return allomorphs[number(arc, allomorphs.length)];
  }

  // Checking here spares loading a pass over all arcs.
  private int number(int arc, int entries) {
    int number = automaton.label(arc) - FIRST_LETTER;
    if (number < 0 || number >= entries) {
      throw SourceLocation.NOWHERE.error("the model file is damaged: a stem has no entry");
    }
    return number;
  }

  /** Adds the words that have a lemma to a list, which is made if it is needed. */
  List<Lexeme> words(String lemma, FeatureSpace space, List<Lexeme> earlier) {
    List<Lexeme> found = earlier;
    int state = 0;
    for (int at = 0; at < lemma.length() && state >= 0; at++) {
      state = next(state, lemma.charAt(at));
    }
    state = automaton.next(state, WORDS);
    for (int arc = state < 0 ? 0 : firstArc(state);
        state >= 0 && arc < firstArc(state + 1);
        arc++) {
      int number = number(arc, words.length);
      Lexeme word = words[number];
      if (word == null) {
        word = Lexeme.of("", templates().get(number), space);
        words[number] = word;
      }
      if (word == null) {
        throw SourceLocation.NOWHERE.error(
            "the model file is damaged: a word does not fit the rules");
      }
      if (hidden.isEmpty() || !hides(Lexeme.key(lemma, word.pos()))) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(word.as(lemma, List.of()));
      }
    }
    return found;
  }

  /** Collects entries in any order. */
  static final class Builder {
    private final Trie trie = new Trie();
    private final Numbering<Allomorph> allomorphs = new Numbering<>();
    private final Numbering<List<String>> templates = new Numbering<>();

    void add(Allomorph.Spelt spelt) {
      AllomorphStore.add(trie, spelt.text(), ALLOMORPHS, allomorphs.of(spelt.allomorph()));
    }

    void add(Lexeme word) {
      AllomorphStore.add(trie, word.lemma(), WORDS, templates.of(word.template()));
    }

    AllomorphStore build() {
      // Trimming numbers the states by their distance from the start.
      return new AllomorphStore(
          Paths.trim(Algebra.minimalOfDeterministic(trie.build())),
          endings(allomorphs.values()),
          allomorphs.values(),
          templates.values().size(),
          templates::values);
    }
  }
}
