package org.morphwerk.rulelearning;

import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.rulelearning.internal.Induction;

/** A grammar that a {@link RuleLearner} has learned: its texts, and the model that they make. */
public final class LearnedRules {
  private final Induction induction;

  LearnedRules(Induction induction) {
    this.induction = induction;
  }

  /** Returns the lexicon in lexc, with a line for each pair. */
  public String lexc() {
    return induction.lexc();
  }

  /** Returns the rules in twolc, with an example for each context. */
  public String twolc() {
    return induction.twolc();
  }

  /**
   * Returns the pairs with their segmentations as TSV, which can be corrected and learned from
   * again.
   */
  public String segmentations() {
    return induction.segmentations();
  }

  /** Returns how many pairs the rules do not explain, and the lexicon lists whole. */
  public int exceptions() {
    return induction.exceptions();
  }

  /** Says in a few words what was learned. */
  public String summary() {
    return induction.summary();
  }

  /**
   * Compiles the grammar and trains a guesser for other words, anew at each call. The model is an
   * {@link Analyzer} and a {@link Generator}. Its statistics are {@code rules}, {@code contexts},
   * {@code context-length} (of all contexts together) and {@code exceptions}.
   */
  public BuiltModel model() {
    return induction.model();
  }
}
