package org.morphwerk.pipelines.internal.corpus;

import java.util.List;
import org.morphwerk.support.text.TextSource;

/**
 * A text to analyse.
 *
 * @param format {@code text}, {@code lines}, {@code conllu} or {@code conll2000}
 */
public record Document(TextSource source, String format) {
  public static final String TEXT = "text";
  public static final String LINES = "lines";
  public static final List<String> FORMATS = List.of(TEXT, LINES, "conllu", "conll2000");

  public static boolean isTreebank(String format) {
    return !format.equals(TEXT) && !format.equals(LINES);
  }

  Batches open(boolean whole) {
    return !isTreebank(format)
        ? new TextBatches(source, whole, format.equals(LINES))
        : new TreebankBatches(source, format.equals("conll2000"), whole);
  }
}
