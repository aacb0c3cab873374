package org.morphwerk.tagger.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.support.text.Letters;
import org.morphwerk.tagger.internal.corpus.EditIndex;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;

/** Makes the {@link WordDescription} of one word. */
public final class WordFeatureExtractor {
  /** The letters of a word that is this frequent say nothing new. */
  private static final int FREQUENT = 30;

  /** A word that is less frequent may well have a tag that it was not seen with. */
  private static final int RARE = 6;

  private static final int LONGEST_SUFFIX = 7;
  private static final int LONGEST_PREFIX = 5;
  private static final int MOST_READINGS = 12;

  private final AnalysedForm word;
  private final String key;
  private final Vocabulary vocabulary;
  private final TagInventory tags;
  private final int casing;
  private final int count;
  private final FeatureList features = new FeatureList();
  private final FeatureList hints = new FeatureList();
  private int[] hintTags = new int[16];
  private int hintCount;

  /** A bit for each part of speech that the word, or else a likely lemma of it, was seen with. */
  private int partsOfSpeech;

  private WordFeatureExtractor(AnalysedForm word, Vocabulary vocabulary) {
    this.word = word;
    this.vocabulary = vocabulary;
    key = word.key();
    tags = vocabulary.tags();
    casing = Orthography.casing(word.form());
    count = vocabulary.count(key);
  }

  public static WordDescription describe(AnalysedForm word, Vocabulary vocabulary) {
    return new WordFeatureExtractor(word, vocabulary).describe();
  }

  private WordDescription describe() {
    long identity = FeatureList.hash(key);
    long shape = FeatureList.hash(Orthography.shape(word.form()));
    features.add(1, identity);
    features.add(2, shape);
    if (casing != 0) {
      features.add(3, identity, casing);
    }
    if (word.wordClass() >= 0) {
      features.add(4, word.wordClass());
      features.add(5, word.wordClass(), casing);
    }
    long capital = addEntries();
    if (count < FREQUENT) {
      addLetters();
    }
    if (count < RARE) {
      addParadigms();
      addSimilarWords();
    }
    capital = 4 * capital + addReadings();
    List<WordEntry> entries = vocabulary.entries(key);
    return new WordDescription(
        features.distinct(),
        Arrays.copyOf(hintTags, hintCount),
        hints.toArray(),
        new WordDescription.NeighbourView(
            identity,
            ending(3),
            shape,
            2L * partsOfSpeech + Math.min(count, 1),
            entries.isEmpty() ? ending(2) : entries.get(0).tag(),
            word.signature(),
            capital,
            word.wordClass()));
  }

  private long ending(int length) {
    return FeatureList.hash(key, key.length() - length, key.length());
  }

  private void hint(int tag, int template, long first, long second) {
    if (hintCount == hintTags.length) {
      hintTags = Arrays.copyOf(hintTags, 2 * hintCount);
    }
    hintTags[hintCount++] = tag;
    hints.add(template, first, second);
  }

  /** Adds how the treebank tags the word. Returns its case, and the cases that it has there. */
  private long addEntries() {
    int frequency = FeatureList.bucket(count);
    Map<Integer, int[]> byTag = new LinkedHashMap<>();
    int casings = vocabulary.casings(key);
    for (WordEntry entry : vocabulary.entries(key)) {
      int[] counts = byTag.computeIfAbsent(entry.tag(), tag -> new int[2]);
      counts[0] += entry.count();
      counts[1] += entry.form().equals(word.form()) ? entry.count() : 0;

      partsOfSpeech |= entry.count() * 20 >= count ? 1 << tags.pos(entry.tag()) : 0;
    }
    byTag.forEach(
        (tag, counts) -> {
          int share = FeatureList.bucket(count / counts[0]) + (counts[0] == count ? 8 : 0);
          hint(tag, 1, share, frequency);
          hint(tag, 2, Math.min(3, FeatureList.bucket(counts[1])), 4 * tags.pos(tag) + casing);
          if (counts[0] * 10 >= count) {
            features.add(6, tag);
            features.add(7, tags.pos(tag), counts[0] * 2 > count ? 1 : 0);
          }
        });
    features.add(8, frequency);
    features.add(9, partsOfSpeech, Math.min(frequency, 3));
    features.add(10, casing, casings);
    return 4L * casing + casings;
  }

  private void addLetters() {
    int length = key.length();
    for (int size = 1; size <= Math.min(LONGEST_SUFFIX, length + 1); size++) {
      features.add(11, ending(size));
      if (size <= LONGEST_PREFIX) {
        features.add(12, FeatureList.hash(key, 0, size));
      }
      if (size <= 3 && casing != 0) {
        features.add(13, ending(size));
      }
    }
    // Suffixes that other suffixes follow, and the stems inside compounds.
    for (int end = length - 1; end >= Math.max(4, length - 8); end--) {
      features.add(14, FeatureList.hash(key, end - 3, end));
      if (end >= length - 4) {
        features.add(15, FeatureList.hash(key, end - 2, end), length - end);
      }
    }
    features.add(16, Math.min(length, 12));
    features.add(17, FeatureList.hash(key, 0, 2), ending(2));
    for (int i = 0; i < Math.min(length, 40); i++) {
      char kind = Orthography.kind(key.charAt(i));
      if (kind != 'x') {
        features.add(18, kind);
      }
    }
    int joint = Math.max(key.lastIndexOf('-'), key.lastIndexOf('\''));
    if (joint > 0 && joint < length - 1) {
      features.add(19, FeatureList.hash(key, joint, length));
      features.add(20, vocabulary.usualPos(key.substring(0, joint)), key.charAt(joint));
      for (WordEntry entry : first(vocabulary.entries(key.substring(joint + 1)), 2)) {
        features.add(21, entry.tag());
        hint(entry.tag(), 3, tags.pos(entry.tag()), 0);
      }
    }
  }

  private static <T> List<T> first(List<T> all, int most) {
    return all.size() <= most ? all : all.subList(0, most);
  }

  /** A lemma of the vocabulary that a known edit makes of the word. */
  private record Paradigm(EditIndex.Usage usage, KnownLemma lemma, int stem, int support) {}

  /** Adds the tags that the word would have as a new form of a known lemma. */
  private void addParadigms() {
    List<Paradigm> found = new ArrayList<>();
    for (EditIndex.Result result : vocabulary.edits().apply(key)) {
      KnownLemma lemma = vocabulary.lemma(result.lemma());
      int support = lemma == null ? 0 : result.usage().withAnyPos(lemma.partsOfSpeech());
      if (lemma != null && support > 0) {
        found.add(new Paradigm(result.usage(), lemma, result.lemma().length(), support));
      }
    }
    found.sort(Comparator.comparingInt(one -> -one.stem - FeatureList.bucket(one.support)));
    features.add(22, Math.min(found.size(), 2), Math.min(count, 1));
    Set<Integer> hinted = new HashSet<>();
    for (Paradigm paradigm : first(found, 3)) {
      int stem = Math.min(paradigm.stem, 6);
      int[] usual = paradigm.usage.tags();
      for (int i = 0, taken = 0; i < usual.length && taken < 8; i++) {
        int pos = tags.pos(usual[i]);
        if (paradigm.lemma.hasPos(pos) && hinted.add(usual[i])) {
          int seen = paradigm.usage.countAt(i);
          hint(usual[i], 4, FeatureList.bucket(paradigm.support / seen), FeatureList.bucket(seen));
          hint(usual[i], 5, stem, Math.min(count, 1));
          if (taken++ < 2) {
            features.add(23, usual[i]);
          }
        }
      }
      features.add(24, paradigm.lemma.partsOfSpeech(), stem / 2);
      features.add(25, paradigm.lemma.partsOfSpeech(), paradigm.usage.hash());
      features.add(26, FeatureList.hash(paradigm.lemma.entries().get(0).lemmaKey()));
      // All forms of a lemma share such features as its gender or aspect.
      for (int value : paradigm.lemma.constantValues(tags)) {
        features.add(27, value);
      }
    }
    if (count == 0 && !found.isEmpty()) {
      partsOfSpeech = found.get(0).lemma.partsOfSpeech();
    }
  }

  private void addSimilarWords() {
    for (Vocabulary.Neighbour other : vocabulary.startingAlike(key, 2)) {
      int shared = other.shared();
      if (shared >= 3) {
        int pos = vocabulary.usualPos(other.key());
        int rest = Math.min(4, other.key().length() - shared);
        features.add(28, pos, Math.min(shared, 7) / 2, Math.min(rest, 2));
        if (key.length() - shared <= 5) {
          features.add(29, pos, FeatureList.hash(key, shared, key.length()), rest / 3);
        }
      }
    }
    int rank = 0;
    for (Vocabulary.Neighbour other : vocabulary.endingAlike(key, 3)) {
      int whole = other.shared() == other.key().length() ? 1 : 0;
      for (WordEntry entry : first(vocabulary.entries(other.key()), 2)) {
        hint(entry.tag(), 6, Math.min(other.shared(), 9), 2 * Math.min(count, 1) + whole);
        if (rank == 0 && other.shared() >= 4) {
          features.add(30, entry.tag());
        }
      }
      rank++;
    }
  }

  /** Adds the readings. Returns 1 if some have a lemma in lower case, plus 2 if some have not. */
  private int addReadings() {
    int casings = 0;
    int taken = 0;
    int analyser = -1;
    for (ReadingTags reading : word.readings()) {
      taken = reading.analyser() == analyser ? taken + 1 : 0;
      analyser = reading.analyser();
      String lemma = reading.reading().lemma().orElse("");
      int guessed = reading.reading().guessed() ? 1 : 0;
      casings |= guessed == 1 ? 0 : Orthography.casing(lemma) == 0 ? 1 : 2;
      if (taken < MOST_READINGS) {
        addReading(reading, vocabulary.spelling().lower(lemma), guessed, taken == 0);
      }
    }
    if (analyser >= 0) {
      features.add(31, word.signature());
      features.add(32, casings, casing);
    }
    return casings;
  }

  private void addReading(ReadingTags reading, String lemma, int guessed, boolean first) {
    features.add(33, reading.signature());
    for (long tag : reading.tags()) {
      features.add(34, tag, guessed);
    }
    features.add(35, reading.last(1));
    features.add(36, reading.last(2));
    features.add(37, reading.last(3));
    features.add(38, reading.first(), reading.last(1));
    if (first) {
      features.add(39, reading.signature());
      features.add(40, reading.first(), guessed, casing);
    }
    KnownLemma known = vocabulary.lemma(lemma);
    features.add(41, FeatureList.hash(lemma));
    features.add(42, reading.first(), known == null ? 0 : known.partsOfSpeech());
    if (count < RARE) {
      features.add(
          43, reading.first(), FeatureList.hash(lemma, lemma.length() - 2, lemma.length()));
      features.add(44, FeatureList.hash(key, Letters.sharedStart(key, lemma), key.length()));
    }
  }
}
