package org.morphwerk.tagger.internal.corpus;

import java.util.List;

/** A token of the treebank, with its one or more words. */
public record TrainingToken(String form, boolean spaceAfter, List<TrainingWord> words) {}
