package org.morphwerk.support.learning;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.ModelKind;

/**
 * Describes the options of {@link ModelKind#train}, so that an experiment can be checked before any
 * training starts.
 */
public interface TrainingOptions {
  /** Whether a training learns from gold data. */
  enum GoldUse {
    NEVER,
    IF_GIVEN,
    ALWAYS
  }

  /** Returns the names of the options. */
  List<String> optionNames();

  /** Refuses an unknown option or a bad value, which the user gave at {@code place}. */
  void checkOption(String name, String value, SourceLocation place);

  /** Tells whether a value is the path of a file. */
  default boolean isPath(String name, String value) {
    return false;
  }

  /** Tells whether a training with these options learns from gold data. */
  default GoldUse goldUse(Map<String, List<String>> options) {
    return GoldUse.ALWAYS;
  }
}
