package org.morphwerk.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.TreeParser;

/**
 * Prints the time and the memory that the English grammar takes for ever longer ambiguous
 * sentences.
 */
public final class LongSentence {
  private static final int READINGS = 20;

  private LongSentence() {}

  public static void main(String[] arguments) {
    TreeParser parser = Models.load("en", TreeParser.class);
    List<Reading> readings =
        Stream.of("run", "saw", "that", "better", "round", "left", "is", "two", "and", "leaves")
            .map(Models.bundled("en")::analyze)
            .flatMap(all -> all.stream().limit(3))
            .limit(READINGS)
            .toList();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    System.out.printf(Locale.ROOT, "%-16s %12s %16s%n", "words", "µs a word", "KB made a word");
    // The first round only warms up.
    for (int round = 0; round < 4; round++) {
      int length = round == 0 ? 10_000 : (int) Math.pow(10, round + 2);
      List<TreeParser.Word> sentence =
          Collections.nCopies(length, new TreeParser.Word("x", null, null, readings));
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      int trees = parser.parse(sentence).size();
      if (round > 0 && trees > 0) {
        System.out.printf(
            Locale.ROOT,
            "%-16d %12.1f %16.1f%n",
            length,
            (double) (System.nanoTime() - start) / 1e3 / length,
            (double) (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e3 / length);
      }
    }
  }
}
