package org.morphwerk.inflection.support.rules;

import org.morphwerk.support.Limit;

/** Limits the steps spent on one word, so that every search ends whatever the grammar is. */
public final class StepBudget {
  /** Copying so many letters costs as much as a step. */
  private static final int LETTERS_PER_STEP = 8;

  private long left = Limit.LOOKUP_STEPS.value();

  /** Takes a step that handles some letters, and tells whether the search may go on. */
  public boolean spend(int letters) {
    left -= 1 + letters / LETTERS_PER_STEP;
    return left >= 0;
  }

  /** Ends the search, since it has found as much as is allowed. */
  public void exhaust() {
    left = -1;
  }

  public boolean exhausted() {
    return left < 0;
  }
}
