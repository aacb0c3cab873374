package org.morphwerk.tagger.internal.lemmas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.tagger.internal.corpus.EditIndex;
import org.morphwerk.tagger.internal.corpus.EditTree;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.ReadingTags;
import org.morphwerk.tagger.internal.words.WordClasses;

/** The lemmas that a word may have with a tag, in lower case and without marks. */
final class LemmaCandidates {
  /** How many candidates may have nothing but an edit in their favour. */
  private static final int MOST_GUESSES = 8;

  private static final int MOST_READINGS = 16;

  private final AnalysedForm word;
  private final String key;
  private final int tag;
  private final int pos;
  private final Vocabulary vocabulary;
  private final WordClasses classes;
  private final Map<String, Candidate> candidates = new LinkedHashMap<>();

  /** A lemma, and where it came from. */
  static final class Candidate {
    final String lemma;
    final Set<LemmaSource> sources = EnumSet.noneOf(LemmaSource.class);
    private final FeatureList features = new FeatureList();
    private EditIndex.@Nullable Usage usage;

    private Candidate(String lemma) {
      this.lemma = lemma;
    }

    long[] features() {
      return features.toArray();
    }
  }

  /** An edit that fits the word, and how likely it is at first sight. */
  private record Fitting(EditIndex.Result result, int prior) {}

  private LemmaCandidates(AnalysedForm word, int tag, Vocabulary vocabulary, WordClasses classes) {
    this.word = word;
    this.tag = tag;
    this.vocabulary = vocabulary;
    this.classes = classes;
    key = word.key();
    pos = vocabulary.tags().pos(tag);
  }

  static List<Candidate> of(
      AnalysedForm word, int tag, Vocabulary vocabulary, WordClasses classes) {
    LemmaCandidates all = new LemmaCandidates(word, tag, vocabulary, classes);
    all.addEdits();
    all.addEntries();
    all.addReadings();
    all.get(word.key(), LemmaSource.FORM);
    all.addSimilarWords();
    all.candidates.values().forEach(all::describe);
    return List.copyOf(all.candidates.values());
  }

  private Candidate get(String lemma, LemmaSource source) {
    Candidate candidate = candidates.computeIfAbsent(lemma, Candidate::new);
    candidate.sources.add(source);
    return candidate;
  }

  private void addEdits() {

    List<Fitting> fitting = new ArrayList<>();
    for (EditIndex.Result result : vocabulary.edits().apply(key)) {
      EditIndex.Usage usage = result.usage();
      int count = 20 * usage.withTag(tag) + usage.withPos(pos);
      if (count > 0) {
        // An edit that asks for a long ending is likelier than its count says.
        fitting.add(new Fitting(result, count << Math.min(6, usage.edit().ending().length())));
      }
    }
    fitting.sort(Comparator.comparingInt(one -> -one.prior));
    for (int rank = 0; rank < fitting.size(); rank++) {
      EditIndex.Result result = fitting.get(rank).result;
      if (rank < MOST_GUESSES || vocabulary.lemma(result.lemma()) != null) {
        Candidate candidate = get(result.lemma(), LemmaSource.EDIT);
        if (candidate.usage == null) {
          candidate.usage = result.usage();
          candidate.features.add(1, Math.min(rank, 6));
        }
      }
    }
  }

  private void addEntries() {
    for (WordEntry entry : vocabulary.entries(key)) {
      if (!entry.lemma().isEmpty()) {
        FeatureList features = get(entry.lemmaKey(), LemmaSource.TREEBANK).features;
        int other = vocabulary.tags().pos(entry.tag());
        features.add(2, other == pos ? 1 : 0, Math.min(3, FeatureList.bucket(entry.count())));
        features.add(3, pos, other);
      }
    }
  }

  private void addReadings() {
    Orthography spelling = vocabulary.spelling();
    int rank = 0;
    for (ReadingTags reading : word.readings()) {
      String lemma = reading.reading().lemma().orElse("");
      if (lemma.isEmpty() || rank == MOST_READINGS) {
        continue;
      }
      Candidate candidate =
          get(spelling.lower(spelling.unmarked(NormalForm.text(lemma), key)), LemmaSource.ANALYSER);
      FeatureList features = candidate.features;
      features.add(4, reading.first(), pos, reading.reading().guessed() ? 1 : 0);
      features.add(5, reading.signature(), tag);
      features.add(6, reading.last(1), tag);
      features.add(7, reading.signature(), pos);
      features.add(8, reading.analyser(), Math.min(rank++, 3));
      for (long name : reading.tags()) {
        features.add(9, name, pos);
      }
    }
  }

  /** A word that ends as this one does, such as the last part of a compound, lends its edit. */
  private void addSimilarWords() {
    for (Vocabulary.Neighbour other : vocabulary.endingAlike(key, 6)) {
      for (WordEntry entry : vocabulary.entries(other.key())) {
        EditTree edit = vocabulary.edit(entry);
        String lemma =
            vocabulary.tags().pos(entry.tag()) == pos && !entry.lemma().isEmpty()
                ? edit.apply(key)
                : null;
        if (lemma != null && other.shared() >= edit.from().length()) {
          int whole = other.shared() == other.key().length() ? 2 : 0;
          get(lemma, LemmaSource.EDIT)
              .features
              .add(
                  10,
                  Math.min(5, other.shared() - edit.from().length()),
                  whole + (entry.tag() == tag ? 1 : 0));
        }
      }
    }
  }

  private void describe(Candidate candidate) {
    FeatureList features = candidate.features;
    String lemma = candidate.lemma;
    EditTree edit = candidate.usage == null ? EditTree.between(key, lemma) : candidate.usage.edit();
    long change = candidate.usage == null ? edit.hash() : candidate.usage.hash();
    int sources = 0;
    for (LemmaSource source : candidate.sources) {
      sources |= source.bit();
    }
    int casing = Orthography.casing(word.form());
    features.add(11, sources, pos, word.readings().isEmpty() ? 0 : 1);
    features.add(12, change);
    features.add(13, change, pos, casing);
    features.add(14, change, tag);
    features.add(15, change, sources);
    int stem = edit.prefixRemoved().length() + edit.stemLength(key);
    for (int size = 1; size <= 4; size++) {
      features.add(16, change, FeatureList.hash(key, stem - size, stem));
      features.add(17, pos, FeatureList.hash(lemma, lemma.length() - size - 1, lemma.length()));
    }
    features.add(18, change, tag, FeatureList.hash(key, stem - 1, stem));
    features.add(19, change, FeatureList.hash(key, 0, 3));
    features.add(20, tag, FeatureList.hash(lemma, lemma.length() - 2, lemma.length()));
    features.add(21, pos, FeatureList.hash(lemma, lemma.length() - 1, lemma.length()));
    features.add(22, pos, Math.min(lemma.length(), 9));
    features.add(23, change, FeatureList.hash(Orthography.shape(word.form())));
    features.add(
        24, FeatureList.bucket(candidate.usage == null ? 0 : candidate.usage.withTag(tag)));
    for (int value : vocabulary.tags().values(tag)) {
      features.add(25, change, value);
    }
    describeLemma(lemma, change, features);
    candidate.features.distinct();
  }

  /** Adds what the vocabulary and the raw text know of the lemma itself. */
  private void describeLemma(String lemma, long change, FeatureList features) {
    KnownLemma known = vocabulary.lemma(lemma);
    int status = known == null ? 0 : known.hasPos(pos) ? 2 : 1;
    features.add(26, status, pos);
    features.add(27, status, Math.min(lemma.length(), 7));
    features.add(28, status, change);
    features.add(29, FeatureList.hash(lemma), pos);
    if (known != null) {
      features.add(30, status, FeatureList.bucket(known.entries().size()));
      features.add(31, known.partsOfSpeech(), pos);
    } else {
      // The lemma of a compound ends in the lemma of its last part.
      for (int from = Math.max(1, lemma.length() - 12); from <= lemma.length() - 3; from++) {
        KnownLemma last = vocabulary.lemma(lemma.substring(from));
        if (last != null && last.hasPos(pos)) {
          features.add(32, Math.min(7, lemma.length() - from));
          break;
        }
      }
    }
    if (!lemma.equals(key)) {
      features.add(33, status, vocabulary.count(lemma) > 0 ? 1 : 0, classes.of(lemma) < 0 ? 0 : 1);
    }
    for (Vocabulary.Neighbour other : vocabulary.startingAlike(lemma, 1)) {
      int beyond = other.shared() - Letters.sharedStart(key, lemma);
      features.add(
          34, Math.min(3, lemma.length() - other.shared()), Integer.signum(beyond), status);
    }
  }
}
