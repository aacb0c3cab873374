package org.morphwerk.tagger.internal.lemmas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.WordClasses;

/** Chooses lemmas. Immutable. */
public final class LemmaModel {
  private final Vocabulary vocabulary;
  private final WordClasses classes;
  private final CompoundMarks marks;
  private final Weights choices;
  private final Weights casings;
  private final Weights markWeights;

  LemmaModel(
      Vocabulary vocabulary,
      WordClasses classes,
      Weights choices,
      Weights casings,
      Weights markWeights) {
    this.vocabulary = vocabulary;
    this.classes = classes;
    this.choices = choices;
    this.casings = casings;
    this.markWeights = markWeights;
    marks = new CompoundMarks(vocabulary);
  }

  /** Returns the analyses of a form that have a tag and a lemma, the most frequent first. */
  static List<WordEntry> known(Vocabulary vocabulary, String key, int tag) {
    List<WordEntry> found = new ArrayList<>(2);
    for (WordEntry entry : vocabulary.entries(key)) {
      if (entry.tag() == tag && !entry.lemma().isEmpty()) {
        found.add(entry);
      }
    }
    return found;
  }

  public LemmaChoice choose(AnalysedForm word, int tag, boolean startsSentence) {
    List<WordEntry> known = known(vocabulary, word.key(), tag);
    List<WordEntry> same = new ArrayList<>(known);
    same.removeIf(entry -> !entry.form().equals(word.form()));
    if (!same.isEmpty()) {
      return new LemmaChoice(byFrequency(same, WordEntry::lemma));
    }
    List<LemmaChoice.Option> ranked =
        known.isEmpty() ? rank(word, tag) : byFrequency(known, WordEntry::lemmaKey);
    LemmaChoice.Option best = ranked.get(0);
    LemmaCasing casing = new LemmaCasing(word, best.lemma(), tag, startsSentence, vocabulary);
    float[] chances = RankerExamples.probabilities(casings, casing.features());
    int chosen = Softmax.best(chances);
    ranked.set(
        0,
        new LemmaChoice.Option(
            marked(casing.spellings().get(chosen), best.lemma(), vocabulary.tags().pos(tag)),
            best.probability() * chances[chosen],
            best.sources()));
    return new LemmaChoice(ranked);
  }

  private static List<LemmaChoice.Option> byFrequency(
      List<WordEntry> entries, Function<WordEntry, String> lemma) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    // A little is left over for a lemma that the treebank lacks.
    float total = 0.01f;
    for (WordEntry entry : entries) {
      counts.merge(lemma.apply(entry), entry.count(), Integer::sum);
      total += entry.count();
    }
    List<LemmaChoice.Option> options = new ArrayList<>(counts.size());
    for (Map.Entry<String, Integer> one : counts.entrySet()) {
      options.add(
          new LemmaChoice.Option(
              one.getKey(), one.getValue() / total, Set.of(LemmaSource.TREEBANK)));
    }
    return likeliestFirst(options);
  }

  private static List<LemmaChoice.Option> likeliestFirst(List<LemmaChoice.Option> options) {
    options.sort((one, other) -> Float.compare(other.probability(), one.probability()));
    return options;
  }

  private List<LemmaChoice.Option> rank(AnalysedForm word, int tag) {
    List<LemmaCandidates.Candidate> candidates = LemmaCandidates.of(word, tag, vocabulary, classes);
    List<long[]> features = new ArrayList<>(candidates.size());
    candidates.forEach(candidate -> features.add(candidate.features()));
    float[] chances = RankerExamples.probabilities(choices, features);
    List<LemmaChoice.Option> options = new ArrayList<>(chances.length);
    for (int i = 0; i < chances.length; i++) {
      options.add(
          new LemmaChoice.Option(candidates.get(i).lemma, chances[i], candidates.get(i).sources));
    }
    return likeliestFirst(options);
  }

  /** Puts the treebank's marks into a lemma, of which the key is the lower case. */
  private String marked(String lemma, String key, int pos) {
    if (vocabulary.spelling().marks().isEmpty() || lemma.length() != key.length()) {
      return lemma;
    }
    int[] positions = positions(key, pos);
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < lemma.length(); at++) {
      if (positions[at] > 0) {
        text.append(marks.mark(positions[at]));
      }
      text.append(lemma.charAt(at));
    }
    return text.toString();
  }

  private int[] positions(String key, int pos) {
    KnownLemma known = vocabulary.lemma(key);
    if (known != null) {
      WordEntry usual =
          Collections.max(
              known.entries(),
              Comparator.<WordEntry, Boolean>comparing(
                      entry -> vocabulary.tags().pos(entry.tag()) == pos)
                  .thenComparingInt(WordEntry::count));
      return marks.positions(usual.lemma(), key.length());
    }
    int[] positions = new int[key.length()];
    for (int at = 1, start = 0; at < key.length(); at++) {
      if (marks.isPossible(key, at)) {
        positions[at] =
            Softmax.best(
                RankerExamples.probabilities(markWeights, marks.features(key, pos, start, at)));
        start = positions[at] > 0 ? at : start;
      }
    }
    return positions;
  }

  public void write(ModelOutput out) {
    choices.write(out);
    casings.write(out);
    markWeights.write(out);
  }

  public static LemmaModel read(ModelInput in, Vocabulary vocabulary, WordClasses classes) {
    return new LemmaModel(
        vocabulary, classes, Weights.read(in, 1), Weights.read(in, 1), Weights.read(in, 1));
  }
}
