package org.morphwerk.pipelines.internal;

import java.util.function.UnaryOperator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.text.Document;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.Batches;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.TextSource;

/** Cuts a CoNLL file between sentences. */
public final class TreebankBatches implements Batches {
  private static final int WORDS = 2000;

  private final Lines lines;
  private final boolean chunks;
  private final int words;
  private final UnaryOperator<String> cleaner;
  private Document coming;
  private long offset;

  /**
   * Reads CoNLL-U, or the columns of CoNLL-2000 if it has {@code chunks}.
   *
   * @param cleaner replaces the characters of a line that the output cannot hold
   */
  public TreebankBatches(
      TextSource source, boolean chunks, boolean whole, UnaryOperator<String> cleaner) {
    this.lines = (whole ? source : source.streamed()).lines();
    this.chunks = chunks;
    this.cleaner = cleaner;
    words = whole ? Integer.MAX_VALUE : WORDS;
    try {
      coming = read();
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  private Document read() {
    TreebankReader reader = new TreebankReader(cleaner);
    return chunks ? reader.read(ChunkColumns.read(lines, false, words)) : reader.read(lines, words);
  }

  @Override
  public Batch next() {
    Document part = coming;
    coming = read();
    String text = part.text();
    Batch batch = new Batch(text, part.sentences(), offset, coming.sentences().isEmpty());
    // In the whole text a line end stands between sentences, in place of any space.
    offset += text.length() + (text.isEmpty() || text.endsWith(" ") ? 0 : 1);
    return batch;
  }

  @Override
  public void close() {
    lines.close();
  }
}
