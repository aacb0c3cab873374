package org.morphwerk.tagger.internal.corpus;

import org.morphwerk.support.text.NormalForm;

/**
 * A word of the treebank.
 *
 * @param form in {@link NormalForm}, with its case
 * @param lemma empty if the treebank gives none
 * @param tag its number in the {@link TagInventory}
 */
public record TrainingWord(String form, String lemma, int tag) {}
