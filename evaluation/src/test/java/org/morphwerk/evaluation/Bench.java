package org.morphwerk.evaluation;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.ExperimentReader;
import org.morphwerk.evaluation.internal.harness.Harness;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.support.text.TextSource;

/** Runs experiments in a folder, and keeps their messages. */
public final class Bench {
  private final Path folder;
  private final List<String> messages = new ArrayList<>();

  public Bench(Path folder) {
    this.folder = folder;
  }

  public Bench file(String name, String text) {
    OutputFile.write(folder.resolve(name), OutputFile.text(out -> out.write(text)));
    return this;
  }

  public Results run(String yaml) {
    file("e.yaml", yaml);
    messages.clear();
    return Harness.run(
        ExperimentReader.read(TextSource.of(folder.resolve("e.yaml"), null, note -> {}), Map.of()),
        message -> messages.add(message.toString()),
        Progress.NONE);
  }

  public String messages() {
    return String.join("\n", messages);
  }

  /** Returns a report by the name that it has in a folder of results. */
  public static String report(Results results, String name) throws IOException {
    return report(
        results,
        Stream.of(Evaluation.Report.values())
            .filter(one -> one.fileName().equals(name))
            .findFirst()
            .orElseThrow(),
        false);
  }

  public static String report(Results results, Evaluation.Report report, boolean byType)
      throws IOException {
    StringWriter out = new StringWriter();
    new Evaluation(results, byType).write(report, out);
    return out.toString();
  }

  public static Scoring metric(String name) {
    return Scoring.named(name, SourceLocation.NOWHERE).get(0);
  }

  public static String figures(Outcome outcome, String metric) {
    return metric(metric).figures(outcome).values().toString();
  }

  /** Returns a word that no other number gives. */
  public static String stem(int number) {
    StringBuilder stem = new StringBuilder();
    for (int left = number, place = 0; left > 0 || place < 2; left /= 40, place++) {
      stem.append("bfklmprt".charAt(left % 8)).append("aeiou".charAt(left / 8 % 5));
    }
    return stem.append('n').toString();
  }

  /** Returns a line for each of so many words, with a stem for each {@code *} of the pattern. */
  public static String lines(int count, IntFunction<String> pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.apply(i).replace("*", stem(i)) + "\n")
        .collect(Collectors.joining());
  }
}
