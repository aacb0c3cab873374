package org.morphwerk.tagger.internal.lemmas;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.TaggedSentence;
import org.morphwerk.tagger.internal.corpus.TrainingWord;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.WordClasses;

/** Learns a {@link LemmaModel} from the words of each fold that the other folds lack. */
public final class LemmaTrainer {
  /** More examples from a fold would take memory, and add little. */
  private static final int MOST_CHOICES = 8_000;

  private static final int MOST_MARKS = 30_000;

  private final WordClasses classes;
  private final RankerExamples choices = new RankerExamples();
  private final RankerExamples casings = new RankerExamples();
  private final RankerExamples markings = new RankerExamples();

  private record Occurrence(TrainingWord word, boolean startsSentence) {}

  public LemmaTrainer(WordClasses classes) {
    this.classes = classes;
  }

  /** Adds a fold, with the vocabulary of the other folds. */
  public void addFold(
      List<TaggedSentence> fold, Vocabulary others, Function<String, AnalysedForm> analysed) {
    Set<Occurrence> occurrences = new LinkedHashSet<>();
    for (TaggedSentence sentence : fold) {
      List<TrainingWord> words = sentence.words();
      int start = Orthography.firstWord(words, TrainingWord::form);
      for (int at = 0; at < words.size(); at++) {
        occurrences.add(new Occurrence(words.get(at), at == start));
      }
    }
    CompoundMarks marks = new CompoundMarks(others);
    int mostChoices = choices.size() + MOST_CHOICES;
    int mostCasings = casings.size() + MOST_CHOICES;
    int mostMarks = markings.size() + MOST_MARKS;
    Set<String> marked = new HashSet<>();
    for (Occurrence occurrence : occurrences) {
      TrainingWord gold = occurrence.word;
      AnalysedForm word = analysed.apply(gold.form());
      List<WordEntry> known = LemmaModel.known(others, word.key(), gold.tag());
      if (gold.lemma().isEmpty()
          || known.stream().anyMatch(one -> one.form().equals(gold.form()))) {
        continue;
      }
      String plain = others.spelling().unmarked(gold.lemma(), gold.form());
      String key = others.spelling().lower(plain);
      if (known.isEmpty() && choices.size() < mostChoices) {
        List<LemmaCandidates.Candidate> all = LemmaCandidates.of(word, gold.tag(), others, classes);
        choices.add(
            all.stream().map(LemmaCandidates.Candidate::features).toList(),
            index -> all.get(index).lemma.equals(key));
      }
      if (casings.size() < mostCasings) {
        LemmaCasing casing =
            new LemmaCasing(word, key, gold.tag(), occurrence.startsSentence, others);
        List<String> spellings = casing.spellings();
        casings.add(casing.features(), index -> spellings.get(index).equals(plain));
      }
      if (others.lemma(key) == null && markings.size() < mostMarks && marked.add(key)) {
        addMarks(marks, gold.lemma(), key, others.tags().pos(gold.tag()));
      }
    }
  }

  private void addMarks(CompoundMarks marks, String lemma, String key, int pos) {
    int[] positions = marks.positions(lemma, key.length());
    for (int at = 1, start = 0; at < key.length(); at++) {
      int gold = positions[at];
      if (marks.isPossible(key, at)) {
        markings.add(marks.features(key, pos, start, at), index -> index == gold);
        start = gold > 0 ? at : start;
      }
    }
  }

  public LemmaModel train(Vocabulary vocabulary) {
    return new LemmaModel(vocabulary, classes, choices.train(), casings.train(), markings.train());
  }
}
