package org.morphwerk.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.morphwerk.core.Progress;

/** One line on a terminal that shows the present stage. Work that ends quickly shows none. */
final class ProgressBar implements Progress {
  private static final long FIRST_DELAY = TimeUnit.MILLISECONDS.toNanos(400);
  private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int CELLS = 20;
  private static final int STAGE_WIDTH = 50;

  private final PrintWriter out;
  private final LongSupplier clock;
  private long due;
  private int shown;

  ProgressBar(PrintWriter out, LongSupplier clock) {
    this.out = out;
    this.clock = clock;
    due = clock.getAsLong() + FIRST_DELAY;
  }

  @Override
  public void update(String stage, long done, long total) {
    long now = clock.getAsLong();
    if (now - due < 0) {
      return;
    }
    due = now + INTERVAL;
    int percent = (int) Math.min(100, done * 100 / Math.max(total, 1));
    int filled = percent * CELLS / 100;
    // A line that wrapped could not be drawn over.
    String name = stage.substring(Math.max(0, stage.length() - STAGE_WIDTH));
    draw(
        String.format(
            Locale.ROOT,
            "[%s%s] %3d%% %s",
            "#".repeat(filled),
            ".".repeat(CELLS - filled),
            percent,
            name));
  }

  /** Takes the line away, to make room for other text. */
  void clear() {
    if (shown > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    out.print(line + " ".repeat(Math.max(0, shown - line.length())) + "\r");
    out.flush();
    shown = line.length();
  }
}
