package org.morphwerk.spark.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;

/**
 * The texts of a job, cut into parts of equal length that keep their order.
 *
 * <p>A text's encoding, its offsets and the ends of its batches all depend on what comes before, so
 * one task reads it from the start, and a shuffle spreads its batches. That is far less work than
 * analysing them.
 */
final class Corpus {
  /** The numbers of more parts would not sort as five digits. */
  static final int MOST_PARTS = 100_000;

  private static final long LONGEST_PART = 4_000_000;
  private static final long SHORTEST_PART = 50_000;
  private static final long MOST_BYTES_TO_READ = 128 << 20;

  /** Opening a file takes about as long as reading this many bytes. */
  private static final long COST_OF_OPENING = 64 << 10;

  private final JavaSparkContext spark;
  private final Driver driver;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final List<ScannedText> texts = new ArrayList<>();
  private final int given;
  private final Parts parts;
  private int failed;

  /** Reads all texts once, to learn their lengths and to leave out those that cannot be read. */
  Corpus(
      JavaSparkContext spark, Driver driver, List<TextFile> files, @Nullable Integer wantedParts) {
    this.spark = spark;
    this.driver = driver;
    Broadcast<SerializableConfiguration> settings =
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    hadoop = settings;
    given = files.size();
    long length = 0;
    for (TextScan scan :
        spread(files, TextFile::bytes)
            .map(file -> TextScan.of(file, settings.value().value()))
            .collect()) {
      scan.messages().forEach(driver::report);
      failed += scan.readable() ? 0 : 1;
      if (scan.length() > 0) {
        texts.add(new ScannedText(texts.size(), scan.file(), length, scan.length()));
        length += scan.length();
      }
    }
    throwIfAllFailed();
    long usual =
        Math.max(
            1 + length / LONGEST_PART,
            Math.min(2L * spark.defaultParallelism(), length / SHORTEST_PART));
    int count = wantedParts != null ? wantedParts : (int) Math.min(usual, MOST_PARTS);
    parts = new Parts(count, 1 + length / count);
  }

  /** Gives each task consecutive files of about the same total size. */
  private <T> JavaRDD<T> spread(List<T> files, ToLongFunction<T> bytes) {
    long total = files.stream().mapToLong(bytes).sum() + COST_OF_OPENING * files.size();
    long share = Math.min(MOST_BYTES_TO_READ, total / spark.defaultParallelism());
    List<List<T>> runs = new ArrayList<>();
    long filled = share;
    for (T file : files) {
      if (filled >= share) {
        runs.add(new ArrayList<>());
        filled = 0;
      }
      runs.get(runs.size() - 1).add(file);
      filled += bytes.applyAsLong(file) + COST_OF_OPENING;
    }
    return spark.parallelize(runs, Math.max(1, runs.size())).flatMap(List::iterator);
  }

  Broadcast<SerializableConfiguration> hadoop() {
    return hadoop;
  }

  /** Returns the batches in order, a partition for each part. */
  JavaRDD<CorpusBatch> batches() {
    Broadcast<SerializableConfiguration> settings = hadoop;
    return spread(texts, text -> text.file().bytes())
        .mapPartitionsToPair(
            run -> {
              CorpusBatchReader reader = new CorpusBatchReader(run, settings.value().value());
              TaskContext.get()
                  .addTaskCompletionListener((TaskCompletionListener) task -> reader.close());
              return reader;
            })
        .repartitionAndSortWithinPartitions(parts)
        .values();
  }

  /** Returns the parts that may have batches of a text. */
  IntStream partsOf(int document) {
    ScannedText text = texts.get(document);
    return IntStream.rangeClosed(
        parts.getPartition(text.start()), parts.getPartition(text.start() + text.length() - 1));
  }

  /** Reports a text that could be read, and has failed later. */
  void reportFailure(String message) {
    driver.report(message);
    failed++;
    throwIfAllFailed();
  }

  private void throwIfAllFailed() {
    if (failed == given) {
      throw SourceLocation.NOWHERE.error("every text failed, so nothing is written");
    }
  }

  void throwIfAnyFailed() {
    if (failed > 0) {
      throw SourceLocation.NOWHERE.error(
          failed + " of the " + given + " texts failed; the others are written");
    }
  }

  /** Finds the part for an offset in the corpus. */
  private static final class Parts extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final int count;
    private final long length;

    Parts(int count, long length) {
      this.count = count;
      this.length = length;
    }

    @Override
    public int numPartitions() {
      return count;
    }

    @Override
    public int getPartition(Object place) {
      return (int) ((Long) place / length);
    }
  }
}
