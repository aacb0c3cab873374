package org.morphwerk.pipelines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.text.Document;
import org.morphwerk.pipelines.internal.output.XmiFormat;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.Batches;
import org.morphwerk.pipelines.support.RunningPipeline;
import org.morphwerk.support.text.TextSource;

/**
 * Analyses inputs ahead of their writer, on several threads, and hands out the results in order.
 * Only a few batches are in memory at a time, and the bytes do not depend on the number of threads.
 * One thread uses a run, and closes it.
 */
public final class CorpusRun implements AutoCloseable {
  private final RunningPipeline pipeline;
  private final Iterator<TextInput> inputs;
  private final OutputFormat format;
  private final Consumer<Diagnostic> listener;
  private final boolean whole;
  private final int window;
  private final ExecutorService threads;
  private final Deque<Result> results = new ArrayDeque<>();
  private @Nullable OpenInput reading;

  /** What a batch will be written as. */
  private record Result(CompletableFuture<byte[]> bytes, boolean last) {}

  /** The input that is being read. */
  private final class OpenInput {
    final TextSource source;
    final boolean byLines;
    final UnaryOperator<String> cleaner;
    final Batches batches;

    /** How many sentences the batches so far have, once they are analysed. */
    CompletableFuture<Long> sentences = CompletableFuture.completedFuture(0L);

    OpenInput(TextInput input) {
      source = TextSource.of(input.source(), listener);
      byLines = input.format() == InputFormat.LINES;
      cleaner = format instanceof XmiFormat ? XmiFormat.cleaner(source) : UnaryOperator.identity();
      batches = input.open(source, whole, cleaner);
    }

    Result next() {
      Batch batch = batches.next();
      CompletableFuture<Long> before = sentences;
      CompletableFuture<Long> after = new CompletableFuture<>();
      sentences = after;
      // The threads take batches in order, so the one that a batch waits for has started.
      CompletableFuture<byte[]> bytes =
          CompletableFuture.supplyAsync(() -> analyze(batch, before, after), threads);
      // A batch that fails must not keep the next one waiting.
      return new Result(bytes.whenComplete((done, fault) -> after.complete(0L)), batch.last());
    }

    private byte[] analyze(
        Batch batch, CompletableFuture<Long> before, CompletableFuture<Long> after) {
      if (format instanceof XmiFormat) {
        // Only the CAS has what other UIMA components have added.
        Batch clean = new Batch(cleaner.apply(batch.text()), batch.sentences(), 0, true);
        return pipeline.analyze(
            source.name(), clean, byLines, cas -> bytes(batch, out -> XmiFormat.write(cas, out)));
      }
      Document document = pipeline.analyze(source.name(), batch, byLines);
      long earlier = before.join();
      after.complete(earlier + document.sentences().size());
      return bytes(batch, out -> format.write(batch.place(document, earlier), out));
    }

    private byte[] bytes(Batch batch, OutputFile.Content<OutputStream> content) {
      ByteArrayOutputStream out =
          new ByteArrayOutputStream(16 * Math.min(batch.text().length(), 1 << 16));
      try {
        content.writeTo(out);
      } catch (IOException e) {
        throw SourceLocation.of(source.name()).error("write its analysis", e);
      }
      return out.toByteArray();
    }
  }

  CorpusRun(
      RunningPipeline pipeline,
      List<TextInput> inputs,
      OutputFormat format,
      int threadCount,
      Consumer<Diagnostic> listener) {
    if (inputs.stream().anyMatch(input -> !input.format().hasTokens())) {
      pipeline.checkForText();
    }
    this.pipeline = pipeline;
    this.inputs = List.copyOf(inputs).iterator();
    this.format = format;
    this.listener = listener;
    whole = format instanceof XmiFormat || !pipeline.takesBatches();
    int count = pipeline.takesBatches() ? threadCount : 1;
    window = whole ? count : 2 * count + 2;
    threads =
        Executors.newFixedThreadPool(
            count,
            work -> {
              Thread thread = new Thread(work, "morphwerk-pipeline");
              thread.setDaemon(true);
              return thread;
            });
  }

  private void readAhead() {
    while (results.size() < window && (reading != null || inputs.hasNext())) {
      Result result;
      try {
        reading = reading != null ? reading : new OpenInput(inputs.next());
        result = reading.next();
      } catch (InputException e) {
        result = new Result(CompletableFuture.failedFuture(e), true);
      }
      results.add(result);
      if (result.last) {
        stopReading();
      }
    }
  }

  private void stopReading() {
    if (reading != null) {
      reading.batches.close();
      reading = null;
    }
  }

  /**
   * Writes the analysis of the next input. The caller writes the format's {@link OutputFormat#begin
   * begin} and {@link OutputFormat#end end} around the inputs of each file.
   *
   * @throws InputException if it cannot be read or analysed; the one after it is then the next
   * @throws NoSuchElementException if all inputs have been written
   */
  public void writeNext(OutputStream out) throws IOException {
    boolean last = false;
    try {
      while (!last) {
        readAhead();
        Result result = results.remove();
        last = result.last;
        out.write(result.bytes.join());
      }
    } catch (CompletionException e) {
      skipRest(last);
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void skipRest(boolean ended) {
    boolean last = ended;
    while (!last && !results.isEmpty()) {
      last = results.remove().last;
    }
    if (!last) {
      stopReading();
    }
  }

  /** Stops its threads. The pipeline stays open. */
  @Override
  public void close() {
    stopReading();
    threads.shutdownNow();
  }
}
