package org.morphwerk.spark.internal;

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
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.RunningPipeline;

/**
 * The task that analyses one part into a file of the staging folder.
 *
 * @param leftOut the numbers of the texts that are known to fail
 */
record AnalysisTask(
    ExecutorPipeline sent,
    String format,
    URI staging,
    Broadcast<SerializableConfiguration> hadoop,
    Set<Integer> leftOut)
    implements FlatMapFunction<Iterator<CorpusBatch>, AnalysisTask.Result> {

  /** The name of the file, and the first error of each text that failed, by its number. */
  record Result(String file, Map<Integer, String> failures) implements Serializable {}

  @Override
  public Iterator<Result> call(Iterator<CorpusBatch> batches) throws IOException {
    // Each attempt has a file of its own, so one that dies or runs twice does no harm.
    String file = "attempt-" + TaskContext.get().taskAttemptId();
    Map<Integer, String> failures = new TreeMap<>();
    RunningPipeline pipeline = sent.running();
    try (PartWriter out =
        new PartWriter(format, new Path(new Path(staging), file), hadoop.value().value())) {
      while (batches.hasNext()) {
        CorpusBatch batch = batches.next();
        if (!leftOut.contains(batch.document()) && !failures.containsKey(batch.document())) {
          try {
            // Neither format has sentence numbers, or anything at the end of a text.
            out.write(
                pipeline
                    .analyze(batch.name(), Batch.of(batch.text()), false)
                    .asPart(batch.offset(), 0, false));
          } catch (InputException e) {
            failures.put(batch.document(), describe(e, batch.name()));
          }
        }
      }
    }
    return List.of(new Result(file, failures)).iterator();
  }

  private static String describe(InputException fault, String text) {
    String message = String.valueOf(fault.getMessage());
    return message.contains(text) ? message : text + ": " + message;
  }
}
