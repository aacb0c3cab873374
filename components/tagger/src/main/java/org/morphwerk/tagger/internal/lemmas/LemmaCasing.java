package org.morphwerk.tagger.internal.lemmas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.support.text.Letters;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.KnownLemma;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Vocabulary;
import org.morphwerk.tagger.internal.corpus.WordEntry;
import org.morphwerk.tagger.internal.words.AnalysedForm;
import org.morphwerk.tagger.internal.words.ReadingTags;

/** The ways to write the capitals of a lemma, with their features. */
final class LemmaCasing {
  private final Map<String, FeatureList> spellings = new LinkedHashMap<>();
  private final int tag;
  private final int pos;
  private final int situation;

  LemmaCasing(
      AnalysedForm word, String lemma, int tag, boolean startsSentence, Vocabulary vocabulary) {
    this.tag = tag;
    pos = vocabulary.tags().pos(tag);
    situation = 2 * Orthography.casing(word.form()) + (startsSentence ? 1 : 0);
    Orthography spelling = vocabulary.spelling();
    add(lemma, 1);
    add(spelling.upper(lemma.charAt(0)) + lemma.substring(1), 2);
    add(asInForm(word, lemma), 3);
    KnownLemma known = vocabulary.lemma(lemma);
    for (WordEntry entry : known == null ? List.<WordEntry>of() : known.entries()) {
      int samePos = vocabulary.tags().pos(entry.tag()) == pos ? 1 : 0;
      int sameCase = Orthography.casing(entry.form()) == situation / 2 ? 2 : 0;
      add(spelling.unmarked(entry.lemma(), entry.form()), 4 + samePos + sameCase);
    }
    for (ReadingTags reading : word.readings()) {
      String given = reading.reading().lemma().orElse("");
      if (spelling.lower(given).equals(lemma)) {
        add(given, reading.reading().guessed() ? 8 : 9);
      }
    }
    long shape = FeatureList.hash(Orthography.shape(word.form()));
    spellings.forEach(
        (text, features) -> {
          int casing = Orthography.casing(text);
          features.add(44, FeatureList.hash(Orthography.shape(text)), shape, pos);
          features.add(45, casing, FeatureList.hash(lemma, lemma.length() - 3, lemma.length()));
          features.add(46, casing, Math.min(lemma.length(), 6), situation);
        });
  }

  /** Returns a lemma with the capitals that the form has in the start that they share. */
  private static String asInForm(AnalysedForm word, String lemma) {
    int shared = Letters.sharedStart(word.key(), lemma);
    return word.form().substring(0, shared) + lemma.substring(shared);
  }

  private void add(String text, int source) {
    FeatureList features = spellings.computeIfAbsent(text, key -> new FeatureList());
    features.add(40, source);
    features.add(41, source, pos);
    features.add(42, source, pos, situation);
    features.add(43, source, tag);
  }

  List<String> spellings() {
    return List.copyOf(spellings.keySet());
  }

  List<long[]> features() {
    return spellings.values().stream().map(FeatureList::distinct).toList();
  }
}
