package org.morphwerk.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.morphwerk.core.InputException;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.pipelines.OutputFormats;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.RunningPipeline;

/**
 * The task that analyses one part into a file of the draft.
 *
 * @param leftOut the numbers of the texts that are known to fail
 */
record PartAnalysis(
    ShippedPipeline shipped,
    PartFormat format,
    URI draft,
    Broadcast<SerializableConfiguration> hadoop,
    Set<Integer> leftOut)
    implements FlatMapFunction<Iterator<Passage>, PartAnalysis.Result> {

  private static final OutputFormat JSONL = OutputFormats.named("jsonl");

  /** The name of the file, and the first error of each text that failed, by its number. */
  record Result(String file, Map<Integer, String> failures) implements Serializable {}

  @Override
  public Iterator<Result> call(Iterator<Passage> passages) throws IOException {
    // Each attempt has a file of its own, so one that dies or runs twice spoils nothing.
    String file = "attempt-" + TaskContext.get().taskAttemptId();
    Map<Integer, String> failures = new TreeMap<>();
    RunningPipeline pipeline = shipped.running();
    try (PartWriter out = format.create(new Path(new Path(draft), file), hadoop.value().value())) {
      while (passages.hasNext()) {
        Passage passage = passages.next();
        if (!leftOut.contains(passage.document()) && !failures.containsKey(passage.document())) {
          try {
            out.write(jsonLines(pipeline, passage));
          } catch (InputException e) {
            failures.put(passage.document(), describe(e, passage.name()));
          }
        }
      }
    }
    return List.of(new Result(file, failures)).iterator();
  }

  private static byte[] jsonLines(RunningPipeline pipeline, Passage passage) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    // JSONL has offsets, but no sentence numbers and nothing at the end of a text.
    JSONL.write(
        pipeline
            .analyze(passage.name(), Batch.of(passage.text()), false)
            .asPart(passage.offset(), 0, false),
        out);
    return out.toByteArray();
  }

  private static String describe(InputException fault, String text) {
    String message = String.valueOf(fault.getMessage());
    return message.contains(text) ? message : text + ": " + message;
  }
}
