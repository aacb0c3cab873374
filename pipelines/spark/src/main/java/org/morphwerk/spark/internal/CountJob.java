package org.morphwerk.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.Writer;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.support.Limit;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import scala.Tuple2;

/** The job that counts the words of a corpus. */
@Command(name = "count", description = "Count words, for 'morphwerk train segmenter --words'.")
final class CountJob implements Runnable {
  /** There are far fewer words to sum and sort than to read. */
  private static final int PARTS_PER_SUM = 16;

  private final Driver driver;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The list to write, with the most frequent word first.")
  private String output;

  @Mixin private final InputOptions input = new InputOptions();

  /** A line of the list. */
  private record Entry(String word, long count) implements Comparable<Entry>, Serializable {
    @Override
    public int compareTo(Entry other) {
      return count != other.count ? Long.compare(other.count, count) : word.compareTo(other.word);
    }
  }

  CountJob(Driver driver) {
    this.driver = driver;
  }

  @Override
  public void run() {
    Configuration hadoop = driver.hadoop();
    List<TextFile> files = input.find(hadoop);
    try (StagingFolder staging = new StagingFolder(output, false, files, hadoop);
        JavaSparkContext spark = driver.startSpark()) {
      Corpus corpus = new Corpus(spark, driver, files, input.parts());
      CollectionAccumulator<String> warnings = spark.sc().collectionAccumulator();
      JavaRDD<CorpusBatch> batches = corpus.batches();
      int sums = 1 + batches.getNumPartitions() / PARTS_PER_SUM;
      JavaRDD<Entry> entries =
          batches
              .mapPartitionsToPair(part -> count(part, warnings))
              .reduceByKey(Long::sum, sums)
              .map(sum -> new Entry(sum._1(), sum._2()))
              .sortBy(entry -> entry, true, sums);
      staging.finishFile(OutputFile.text(out -> write(entries.toLocalIterator(), out)));
      new TreeSet<>(warnings.value()).forEach(driver::report);
      corpus.throwIfAnyFailed();
    } catch (IOException e) {
      throw SourceLocation.of(output).error("write it", e);
    }
  }

  private static Iterator<Tuple2<String, Long>> count(
      Iterator<CorpusBatch> part, CollectionAccumulator<String> warnings) {
    int longest = Limit.WORD_LENGTH.value();
    WordCounts counts = new WordCounts();
    Set<String> withLongWords = new HashSet<>();
    part.forEachRemaining(
        batch ->
            WordLists.forEachWord(
                batch.text(),
                word -> {
                  // Training refuses such a word, but every web crawl has some, so they are
                  // skipped.
                  if (word.length() > longest) {
                    withLongWords.add(batch.name());
                  } else {
                    counts.add(word, 1, SourceLocation.NOWHERE);
                  }
                }));
    for (String text : withLongWords) {
      warnings.add(
          SourceLocation.of(text)
              .warning("words of more than " + longest + " characters are not counted")
              .toString());
    }
    return counts.asMap().entrySet().stream()
        .map(word -> new Tuple2<>(word.getKey(), word.getValue()))
        .iterator();
  }

  private static void write(Iterator<Entry> entries, Writer out) throws IOException {
    // With a header, the reader need not guess which column is which.
    out.write("word\tcount\n");
    while (entries.hasNext()) {
      Entry entry = entries.next();
      out.write(entry.word + "\t" + entry.count + "\n");
    }
  }
}
