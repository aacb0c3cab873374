package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.morphwerk.core.text.Chunk;

/** Converts between chunks and the B-, I- and O labels of their words. */
public final class ChunkLabels {
  private ChunkLabels() {}

  /**
   * Returns the chunks of a sentence as conlleval reads them: an I- that continues none starts one.
   */
  public static List<Chunk> chunks(List<ChunkColumns.Row> sentence) {
    List<Chunk> chunks = new ArrayList<>();
    String open = null;
    for (int i = 0; i < sentence.size(); i++) {
      String label = sentence.get(i).label();
      String type = label.length() < 3 ? null : label.substring(2);
      if (type != null) {
        boolean continues = type.equals(open) && (label.startsWith("I") || label.startsWith("E"));
        chunks.add(
            new Chunk(type, continues ? chunks.remove(chunks.size() - 1).begin() : i, i + 1));
      }
      open = label.startsWith("B") || label.startsWith("I") ? type : null;
    }
    return chunks;
  }

  /** Returns the labels of the words of a sentence that has some chunks. */
  public static List<String> labels(List<Chunk> chunks, int words) {
    List<String> labels = new ArrayList<>(Collections.nCopies(words, ChunkColumns.OUTSIDE));
    for (Chunk chunk : chunks) {
      for (int i = chunk.begin(); i < chunk.end(); i++) {
        labels.set(i, (i == chunk.begin() ? "B-" : "I-") + chunk.type());
      }
    }
    return labels;
  }
}
