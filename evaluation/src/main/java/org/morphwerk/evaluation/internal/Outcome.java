package org.morphwerk.evaluation.internal;

import java.util.List;
import java.util.Map;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;

/** A system's answers compared with a gold standard, as metrics and reports need them. */
public interface Outcome {
  /** Returns how many words were scored. */
  int words();

  /** Returns how many gold words were left out because they have no prediction. */
  default int skipped() {
    return 0;
  }

  /** Returns the answers for one of the tasks of its gold standard. */
  List<? extends Answer<?>> answers(Task<?> task);

  /** Names the units that are resampled, in the plural. */
  default String units() {
    return "words";
  }

  /** Returns the parts of the gold standard that are scored apart. */
  List<GoldCategory> categories();

  /** Returns the names of the columns of {@link #wrongWords}. */
  List<String> wrongColumns();

  /** Returns a row for each word that the system got wrong. */
  List<List<String>> wrongWords();

  /** Lines up each answer with the gold one. */
  ErrorAnalysis review();

  /** Returns for each gold label how often each was predicted; none if answers have no label. */
  default Map<String, Map<String, Integer>> confusions() {
    return Map.of();
  }
}
