package org.morphwerk.evaluation.internal;

import java.util.List;
import java.util.Locale;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.spi.Task;

/** The types of gold standard. Each has its own file format, and serves one or more tasks. */
public enum GoldType {
  SEGMENTATIONS,
  READINGS,
  CHUNKS,
  PAIRS,
  TREEBANKS;

  /** Returns the type that some metrics need, which must be the same for all. */
  public static GoldType of(List<Scoring> metrics, SourceLocation place) {
    List<GoldType> types = metrics.stream().map(metric -> of(metric.task())).distinct().toList();
    if (types.size() > 1) {
      throw place.error(
          "these metrics need different gold standards: some score %s, and some %s"
              .formatted(types.get(0), types.get(1)));
    }
    return types.get(0);
  }

  private static GoldType of(Task<?> task) {
    if (task == Task.MORPHS || task == Task.BOUNDARIES) {
      return SEGMENTATIONS;
    }
    if (task == Task.SENTENCES || task == Task.TOKENS || task == Task.WORDS) {
      return TREEBANKS;
    }
    return task == Task.READINGS ? READINGS : task == Task.CHUNKS ? CHUNKS : PAIRS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
