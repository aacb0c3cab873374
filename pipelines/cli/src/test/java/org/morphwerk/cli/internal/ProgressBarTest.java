package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  @Test
  void showsOnlyLongWorkAndTidiesUp() {
    StringWriter screen = new StringWriter();
    long[] now = {0};
    ProgressBar bar = new ProgressBar(new PrintWriter(screen), () -> now[0]);

    bar.update("counting", 1, 4);
    assertThat(screen.toString()).isEmpty();
    now[0] = TimeUnit.SECONDS.toNanos(1);
    bar.update("counting", 2, 4);
    bar.clear();

    String line = "[##########..........]  50% counting";
    assertThat(screen).hasToString(line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
