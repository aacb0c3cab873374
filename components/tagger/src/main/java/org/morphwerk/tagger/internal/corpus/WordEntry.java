package org.morphwerk.tagger.internal.corpus;

/**
 * A form with one of its analyses in the treebank, and how often they occur together.
 *
 * @param key the form in lower case
 * @param lemmaKey the lemma in lower case and without marks; empty if there is no lemma
 * @param edit the number of the edit from the one to the other
 */
public record WordEntry(
    String form, String key, int tag, String lemma, String lemmaKey, int edit, int count) {
  static WordEntry of(TrainingWord word, Orthography spelling, int edit, int count) {
    return new WordEntry(
        word.form(),
        spelling.lower(word.form()),
        word.tag(),
        word.lemma(),
        spelling.lower(spelling.unmarked(word.lemma(), word.form())),
        edit,
        count);
  }

  WordEntry with(int otherEdit, int otherCount) {
    return new WordEntry(form, key, tag, lemma, lemmaKey, otherEdit, otherCount);
  }
}
