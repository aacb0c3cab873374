package org.morphwerk.pipelines.internal.corpus;

import org.morphwerk.core.InputException;
import org.morphwerk.pipelines.internal.Treebank;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.TextSource;

/** Cuts a CoNLL file between sentences. */
final class TreebankBatches implements Batches {
  private static final int WORDS = 2000;

  private final Lines lines;
  private final boolean chunks;
  private final int words;
  private Treebank coming;
  private long offset;

  /** Reads CoNLL-U, or the columns of CoNLL-2000 if it has {@code chunks}. */
  TreebankBatches(TextSource source, boolean chunks, boolean whole) {
    this.lines = (whole ? source : source.streamed()).lines();
    this.chunks = chunks;
    words = whole ? Integer.MAX_VALUE : WORDS;
    try {
      coming = read();
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  private Treebank read() {
    return chunks
        ? Treebank.of(ChunkColumns.read(lines, false, words))
        : Treebank.read(lines, words);
  }

  @Override
  public Batch next() {
    Treebank treebank = coming;
    coming = read();
    String text = treebank.text();
    Batch batch = new Batch(text, treebank, offset, coming.lines().isEmpty());
    // In the whole text a line end stands between sentences, in place of any space.
    offset += text.length() + (text.isEmpty() || text.endsWith(" ") ? 0 : 1);
    return batch;
  }

  @Override
  public void close() {
    lines.close();
  }
}
