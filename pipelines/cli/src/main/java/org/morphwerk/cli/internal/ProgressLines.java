package org.morphwerk.cli.internal;

import java.util.function.Consumer;
import org.morphwerk.core.Progress;

/** Shows the progress of long work as lines, where standard error is no terminal. */
final class ProgressLines implements Progress {
  private static final int STEP = 25;

  private final Consumer<String> out;
  private String last = "";

  ProgressLines(Consumer<String> out) {
    this.out = out;
  }

  @Override
  public void update(String stage, long done, long total) {
    long percent = done * 100 / Math.max(total, 1) / STEP * STEP;
    String line = percent == 0 ? stage : stage + ": " + percent + "%";
    if (!line.equals(last)) {
      last = line;
      out.accept(line);
    }
  }
}
