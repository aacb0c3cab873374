package org.morphwerk.segmentation.internal;

import java.util.Arrays;
import org.morphwerk.core.support.ModelInput;

/**
 * Which of the profile's inflections each training word takes, as a bit mask. It is evidence of how
 * a word was formed: "buttered" makes butt-er unlikely, since words in -er are seldom verbs, and
 * "seeds" does the same for se-ed.
 */
final class Paradigms {
  /** Further inflections are not recorded: their masks would be too rare to learn from. */
  static final int INFLECTIONS = 5;

  static final int COUNT = 1 << INFLECTIONS;

  /** How many words' worth of weight the overall shares have in those of one formation. */
  private static final double SMOOTHING = 30;

  private Paradigms() {}

  /** Returns neutral odds. */
  static float[] even() {
    float[] odds = new float[COUNT];
    Arrays.fill(odds, 1);
    return odds;
  }

  /** Returns how much commoner each paradigm is among the words of one formation than among all. */
  static float[] odds(double[] formed, double[] all) {
    double formedTotal = Arrays.stream(formed).sum();
    double total = Arrays.stream(all).sum();
    float[] odds = even();
    for (int mask = 0; mask < COUNT; mask++) {
      if (all[mask] > 0) {
        odds[mask] =
            (float) ((formed[mask] * total / all[mask] + SMOOTHING) / (formedTotal + SMOOTHING));
      }
    }
    return odds;
  }

  static float[] readOdds(ModelInput in) {
    float[] odds = in.readFloats();
    in.require(odds.length == COUNT, "a table of paradigms has the wrong size");
    return odds;
  }
}
