package org.morphwerk.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * A text with its sentences. A long text that is streamed comes as several of these, each with a
 * part of the text and that part's {@link #offset}.
 */
public final class Document {
  private final String name;
  private final String language;
  private final String text;
  private final List<Sentence> sentences;
  private final long offset;
  private final long sentencesBefore;
  private final boolean last;
  private final boolean inParagraph;

  /** Makes a whole document. */
  public Document(String name, String language, String text, List<Sentence> sentences) {
    this(name, language, text, sentences, 0, 0, true, false);
  }

  private Document(
      String name,
      String language,
      String text,
      List<Sentence> sentences,
      long offset,
      long sentencesBefore,
      boolean last,
      boolean inParagraph) {
    this.inParagraph = inParagraph;
    this.name = requireNonNull(name);
    this.language = requireNonNull(language);
    this.text = requireNonNull(text);
    this.sentences = List.copyOf(sentences);
    this.offset = offset;
    this.sentencesBefore = sentencesBefore;
    this.last = last;
  }

  /** Returns the same content as a part of a longer text. */
  public Document asPart(long partOffset, long earlierSentences, boolean lastPart) {
    return new Document(
        name, language, text, sentences, partOffset, earlierSentences, lastPart, inParagraph);
  }

  /** Returns the same content as a part that starts in the middle of a paragraph. */
  public Document continuingParagraph() {
    return new Document(name, language, text, sentences, offset, sentencesBefore, last, true);
  }

  /** Tells whether it goes on with a paragraph of the part before it. */
  public boolean continuesParagraph() {
    return inParagraph;
  }

  /** Returns its name, such as that of its file. */
  public String name() {
    return name;
  }

  /** Returns its language tag, which is {@code x-unspecified} if the language is not known. */
  public String language() {
    return language;
  }

  /** Returns the text that the offsets of its sentences, words and terms refer to. */
  public String text() {
    return text;
  }

  /** Returns its sentences, in order. */
  public List<Sentence> sentences() {
    return sentences;
  }

  /** Returns the words of all its sentences. */
  public List<Word> words() {
    return sentences.stream().flatMap(sentence -> sentence.words().stream()).toList();
  }

  /** Returns where this part starts in the whole text, in UTF-16 units; 0 for a whole document. */
  public long offset() {
    return offset;
  }

  /** Returns how many sentences the earlier parts have. */
  public long sentencesBefore() {
    return sentencesBefore;
  }

  /** Tells whether no further part follows. */
  public boolean isLast() {
    return last;
  }
}
