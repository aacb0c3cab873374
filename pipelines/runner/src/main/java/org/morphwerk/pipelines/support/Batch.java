package org.morphwerk.pipelines.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;

/**
 * As much of a document as is analysed at once.
 *
 * @param sentences those of a treebank; null for a text that has no tokens yet
 * @param offset where it starts in the document's text
 * @param inParagraph whether it goes on with a paragraph of the batch before it
 */
public record Batch(
    String text,
    @Nullable List<Sentence> sentences,
    long offset,
    boolean last,
    boolean inParagraph) {
  public Batch(String text, @Nullable List<Sentence> sentences, long offset, boolean last) {
    this(text, sentences, offset, last, false);
  }

  /** Returns its analysis as a part of the whole text. */
  public Document place(Document analysis, long earlierSentences) {
    Document part = analysis.asPart(offset, earlierSentences, last);
    return inParagraph ? part.continuingParagraph() : part;
  }

  /** Returns a whole text. */
  public static Batch of(String text) {
    return new Batch(text, null, 0, true);
  }

  /** Returns a whole document that has its tokens. */
  public static Batch of(Document document) {
    return new Batch(document.text(), document.sentences(), 0, true);
  }
}
