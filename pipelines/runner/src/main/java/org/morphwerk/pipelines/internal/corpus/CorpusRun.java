package org.morphwerk.pipelines.internal.corpus;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.Treebank;
import org.morphwerk.pipelines.internal.output.Format;
import org.morphwerk.pipelines.internal.output.RememberedLines;
import org.morphwerk.support.text.TextSource;

/**
 * Analyses documents ahead of their writer, and hands out the results in order. Only a few batches
 * are in memory at a time, and the bytes do not depend on the number of threads.
 */
public final class CorpusRun implements AutoCloseable {
  private final Iterator<Document> documents;
  private final Format format;
  private final TypeSystem types;
  private final boolean whole;
  private final int window;
  private final Workers workers;
  private final @Nullable RememberedLines remembered;
  private final Deque<Result> results = new ArrayDeque<>();
  private @Nullable OpenDocument reading;

  /** What a batch will be written as. */
  private record Result(CompletableFuture<byte[]> bytes, boolean last) {}

  /** The document that is being read. */
  private final class OpenDocument {
    final Document document;
    final Batches batches;
    final AtomicBoolean warned = new AtomicBoolean();

    /** How many sentences the batches so far have, once they are analysed. */
    CompletableFuture<Long> sentences = CompletableFuture.completedFuture(0L);

    OpenDocument(Document document) {
      this.document = document;
      batches = document.open(whole);
    }

    Result next() {
      Batch batch = batches.next();
      CompletableFuture<Long> before = sentences;
      CompletableFuture<Long> after = new CompletableFuture<>();
      sentences = after;
      CompletableFuture<byte[]> bytes =
          workers.submit(pipeline -> analyze(pipeline, batch, before, after));
      // A batch that fails must not keep the next one waiting.
      return new Result(bytes.whenComplete((done, fault) -> after.complete(0L)), batch.last());
    }

    private byte[] analyze(
        Pipeline pipeline,
        Batch batch,
        CompletableFuture<Long> before,
        CompletableFuture<Long> after) {
      TextSource source = document.source();
      String text =
          format.admit(
              batch.text(),
              warning -> {
                if (!warned.getAndSet(true)) {
                  source.warn(SourceLocation.of(source.name()).warning(warning));
                }
              });
      Treebank treebank = batch.treebank();
      ByteArrayOutputStream out =
          new ByteArrayOutputStream(16 * Math.min(text.length(), TextBatches.LONGEST));
      IntFunction<Format.Position> placing =
          count -> {
            long earlier = before.join();
            after.complete(earlier + count);
            return new Format.Position(batch.offset(), earlier, batch.last());
          };
      try {
        if (treebank != null) {
          format.write(pipeline.analyze(source.name(), text, treebank), treebank, placing, out);
        } else if (remembered != null) {
          remembered.write(pipeline, source.name(), text, placing, out);
        } else {
          format.write(pipeline.analyze(source.name(), text), null, placing, out);
        }
      } catch (IOException e) {
        throw SourceLocation.of(source.name()).error("write its analysis", e);
      }
      return out.toByteArray();
    }
  }

  /** Starts a pipeline, so that a bad one fails before any text is read. */
  public CorpusRun(
      Supplier<Pipeline> starter, List<Document> documents, Format format, int threads) {
    this.documents = documents.iterator();
    this.format = format;
    Pipeline first = starter.get();
    types = first.typeSystem();
    whole = format == Format.XMI || !first.takesBatches();
    int count = first.takesBatches() ? threads : 1;
    window = whole ? count : 2 * count + 2;
    remembered = format == Format.CONLLU && first.goesByWords() ? new RememberedLines() : null;
    workers = new Workers(first, starter, count);
  }

  private void readAhead() {
    while (results.size() < window && (reading != null || documents.hasNext())) {
      Result result;
      try {
        reading = reading != null ? reading : new OpenDocument(documents.next());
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
   * Writes the next document.
   *
   * @throws InputException if it cannot be read or analysed; the one after it is then the next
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

  /** Writes the type system that a program without our jars needs to open the XMI. */
  public void writeTypeSystem(OutputStream out) throws IOException {
    Format.writeTypeSystem(types, out);
  }

  /** Lets writers among the components finish. */
  public void finish() {
    workers.finish();
  }

  @Override
  public void close() {
    stopReading();
    workers.close();
  }
}
