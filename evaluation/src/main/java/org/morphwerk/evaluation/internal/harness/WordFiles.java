package org.morphwerk.evaluation.internal.harness;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;

/**
 * The files of words without gold that a segmenter learns from: a list, a running text, or both.
 */
record WordFiles(Experiment.@Nullable Input list, Experiment.@Nullable Input text) {
  boolean isEmpty() {
    return list == null && text == null;
  }

  /** Names the list in a message that names no file, since an experiment may have several. */
  Diagnostic locate(Diagnostic message) {
    Experiment.Input file = list != null ? list : text;
    return file == null || !message.source().isEmpty()
        ? message
        : SourceLocation.of(file.path()).diagnostic(message.severity(), message.message());
  }

  WordCounts read(Consumer<Diagnostic> messages) {
    return WordLists.read(
        list == null ? List.of() : List.of(list.source(messages)),
        text == null ? List.of() : List.of(text.source(messages)),
        messages);
  }
}
