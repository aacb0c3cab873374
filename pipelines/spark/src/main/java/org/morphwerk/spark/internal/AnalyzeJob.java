package org.morphwerk.spark.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.PipelineDescription;
import org.morphwerk.pipelines.support.RunningPipeline;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The job that runs a pipeline over a corpus. */
@Command(name = "analyze", description = "Run a pipeline over text.")
final class AnalyzeJob implements Runnable {
  private final Driver driver;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, which gets a file for each part.")
  private String output;

  @Option(names = "--to", paramLabel = "FORMAT", description = "jsonl (default) or parquet.")
  private String to = "jsonl";

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "Only text. Needed for files that are named as CoNLL files are.")
  private @Nullable String from;

  @Option(
      names = "--pipeline",
      paramLabel = "P.yaml",
      description = "A file on the driver, or en or en-fast. Default: as on one machine.")
  private @Nullable Path pipelineFile;

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "A file on the driver or a bundled name, in place of the pipeline's model of that kind.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--user-dictionary",
      paramLabel = "TSV",
      description = "A file on the driver with more words for an inflection or allomorph model.")
  private List<String> dictionaries = new ArrayList<>();

  @Mixin private final InputOptions input = new InputOptions();

  AnalyzeJob(Driver driver) {
    this.driver = driver;
  }

  @Override
  public void run() {
    if (!PartWriter.FORMATS.contains(to)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", to, PartWriter.FORMATS));
    }
    Configuration hadoop = driver.hadoop();
    List<TextFile> files = input.find(hadoop);
    refuseTreebanks(files);
    PipelineDescription pipeline = checkedPipeline();
    // Spark closes first, so that no task writes into a staging folder that has been removed.
    try (StagingFolder staging = new StagingFolder(output, true, files, hadoop);
        ModelArchive archive = new ModelArchive(pipeline);
        JavaSparkContext spark = driver.startSpark()) {
      Corpus corpus = new Corpus(spark, driver, files, input.parts());
      ExecutorPipeline sent = archive.send(spark);
      List<String> parts =
          analyze(
              corpus,
              leftOut -> new AnalysisTask(sent, to, staging.location(), corpus.hadoop(), leftOut));
      staging.finishFolder(parts, to);
      corpus.throwIfAnyFailed();
    } catch (IOException e) {
      throw SourceLocation.of(output).error("write it", e);
    }
  }

  private void refuseTreebanks(List<TextFile> files) {
    if (from != null && !from.equals("text")) {
      throw SourceLocation.NOWHERE.error("on Spark the input must be text, not " + from);
    }
    for (TextFile file : from == null ? files : List.<TextFile>of()) {
      if (TextSource.hasExtension(file.name(), "conllu|conll2000")) {
        throw SourceLocation.of(file.name())
            .error("on Spark the input must be text; if this is, say --from text");
      }
    }
  }

  /** Tries the pipeline here, so that a fault starts no executors and gives a single message. */
  private PipelineDescription checkedPipeline() {
    PipelineDescription description =
        PipelineDescription.of(
                pipelineFile == null ? null : TextSource.of(pipelineFile, null, driver::report),
                models,
                dictionaries,
                driver.environment())
            .withInstalledModels(driver.environment());
    try (RunningPipeline pipeline =
        new RunningPipeline(description, driver.environment(), Messages::log)) {
      if (!pipeline.takesBatches()) {
        throw SourceLocation.of(String.valueOf(pipelineFile))
            .error(
                "a component forbids multiple deployment, as writers do, so it cannot run on Spark;"
                    + " take it out");
      }
      // Some models are loaded only when the first text comes.
      pipeline.analyze("a trial sentence", Batch.of("This is a trial."), false);
    }
    return description;
  }

  /**
   * Returns the file of each part. A text that fails in one part may be in others, so all of its
   * parts are written again without it.
   */
  private static List<String> analyze(Corpus corpus, Function<Set<Integer>, AnalysisTask> task) {
    JavaRDD<CorpusBatch> batches = corpus.batches();
    String[] files = new String[batches.getNumPartitions()];
    Set<Integer> failed = new HashSet<>();
    int[] due = IntStream.range(0, files.length).toArray();
    while (due.length > 0) {
      List<AnalysisTask.Result>[] results =
          batches.mapPartitions(task.apply(Set.copyOf(failed))).collectPartitions(due);
      Map<Integer, String> failures = new TreeMap<>();
      for (int i = 0; i < due.length; i++) {
        files[due[i]] = results[i].get(0).file();
        results[i].get(0).failures().forEach(failures::putIfAbsent);
      }
      failures.values().forEach(corpus::reportFailure);
      failed.addAll(failures.keySet());
      due = failures.keySet().stream().flatMapToInt(corpus::partsOf).distinct().toArray();
    }
    return List.of(files);
  }
}
