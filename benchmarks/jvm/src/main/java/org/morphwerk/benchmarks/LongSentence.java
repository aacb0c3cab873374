package org.morphwerk.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.morphwerk.core.Models;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Sentence;

/**
 * Prints the time and the memory that the English grammar takes for ever longer ambiguous
 * sentences.
 */
public final class LongSentence {
  private static final int READINGS = 20;

  private LongSentence() {}

  public static void main(String[] arguments) {
    PhraseParser parser = Models.load("en", PhraseParser.class);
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
      Sentence sentence = Sentence.of(Collections.nCopies(length, "x"));
      sentence
          .words()
          .forEach(word -> word.setAnalysis(word.analysis().withReadings(readings, null)));
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      parser.process(sentence);
      if (round > 0) {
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
