package org.morphwerk.spark.internal;

import java.util.Iterator;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.TextBatches;
import scala.Tuple2;

/** Reads texts one batch at a time, and gives each batch its offset in the corpus. */
final class CorpusBatchReader implements Iterator<Tuple2<Long, CorpusBatch>>, AutoCloseable {
  private final Iterator<ScannedText> texts;
  private final Configuration hadoop;
  private @Nullable OpenText reading;

  private record OpenText(ScannedText text, TextBatches batches) {}

  CorpusBatchReader(Iterator<ScannedText> texts, Configuration hadoop) {
    this.texts = texts;
    this.hadoop = hadoop;
  }

  @Override
  public boolean hasNext() {
    return reading != null || texts.hasNext();
  }

  @Override
  public Tuple2<Long, CorpusBatch> next() {
    if (reading == null) {
      ScannedText next = texts.next();
      // The warnings were reported when the text was scanned.
      reading =
          new OpenText(
              next, new TextBatches(next.file().source(hadoop, warning -> {}), false, false));
    }
    ScannedText text = reading.text;
    Batch batch = reading.batches.next();
    long end = batch.offset() + batch.text().length();
    if (batch.last() ? end != text.length() : end >= text.length()) {
      throw SourceLocation.of(text.file().name()).error("the file changed while the job ran");
    }
    if (batch.last()) {
      close();
    }
    return new Tuple2<>(
        text.start() + batch.offset(),
        new CorpusBatch(text.number(), text.file().name(), batch.offset(), batch.text()));
  }

  @Override
  public void close() {
    if (reading != null) {
      reading.batches.close();
      reading = null;
    }
  }
}
