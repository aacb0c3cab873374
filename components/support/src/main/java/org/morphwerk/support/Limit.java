package org.morphwerk.support;

import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;

/** The bounds on input. Each lies well above real use, and a system property raises it. */
public enum Limit {
  WORD_LENGTH("word-length", 1_000),
  LINE_LENGTH("line-length", 10_000_000),
  SENTENCE_LENGTH("sentence-length", 100_000),
  UNPACKING("unpacking", 100),
  YAML_SIZE("yaml-size", 3_000_000),
  CELLS("cells", 10_000_000),
  FEATURES("features", 1_000),
  NESTING_DEPTH("nesting-depth", 100),
  SWEEP_RUNS("sweep-runs", 1_000),
  RAW_TEXT("raw-text", 30_000_000),
  // A state costs some hundred bytes while it is built. A small heap gets a refusal, not an
  // overflow.
  STATES(
      "states",
      (int)
          Math.min(
              8_000_000, Runtime.getRuntime().maxMemory() / 250 / 100_000 * 100_000 + 100_000)),
  RULE_STATES("rule-states", 200_000),
  SUBRULES("subrules", 10_000),
  LEARNED_CONTEXTS("learned-contexts", 2_500),
  READINGS("readings", 10_000),
  LOOKUP_STEPS("lookup-steps", 5_000_000);

  private final String property;
  private final int value;

  Limit(String name, int standard) {
    this.property = "morphwerk.limit." + name;
    this.value = Integer.getInteger(property, standard);
  }

  /** Returns the warning that a search did not find all results for an input. */
  public static Diagnostic cutShort(String input) {
    return SourceLocation.NOWHERE.warning(
        "the results for '"
            + input
            + "' are cut short: the model has a loop that reads nothing, or a limit (readings,"
            + " lookup-steps) was reached");
  }

  public int value() {
    return value;
  }

  /** Says that {@code what} is over this limit, and how to raise it. */
  public String exceeded(String what) {
    return what
        + " is over the limit of "
        + value
        + "; raise it with JAVA_OPTS=-D"
        + property
        + "=N";
  }
}
