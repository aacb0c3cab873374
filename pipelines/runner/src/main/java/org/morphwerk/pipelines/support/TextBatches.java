package org.morphwerk.pipelines.support;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;

/** Cuts running text at the end of a paragraph, or failing that of a sentence, a line or a word. */
public final class TextBatches implements Batches {
  /** Small enough for its results to stay in the processor's cache. */
  static final int USUAL = 1 << 13;

  /** A paragraph up to this long is never cut. */
  private static final int LONGEST = 1 << 16;

  /** From the best place for a cut to the worst. Each is cut at its end. */
  private static final List<Pattern> ENDS =
      Stream.of(
              "(?>\\r\\n|[\\r\\n])[ \\t]*+(?>\\r\\n|[\\r\\n])(?=[\\s\\S])",
              "(?<=[\\p{Ll}\\d]{4})[.!?][\"”’)]?\\s++(?=[\"“‘(]?\\p{Lu})|[。！？](?=\\p{L})",
              "(?>\\r\\n|[\\r\\n])(?=[\\s\\S])",
              "[.!?]\\s++(?=[\\s\\S])",
              "\\s(?=\\S)")
          .map(Pattern::compile)
          .toList();

  private static final int LINE_END = 2;
  private static final Pattern CONLLU =
      Pattern.compile("(?:#.*+\\R){0,20}+1(?:-\\d)?(?:\\t[^\\t\\n]++){9}\\R");

  private final TextSource text;
  private final boolean lines;
  private final TextSource.Characters source;
  private final boolean whole;
  private final StringBuilder waiting = new StringBuilder();
  private boolean ended;
  private boolean inParagraph;
  private long offset;

  /**
   * Where the search for a blank line may go on. Without it, a corpus with a sentence a line would
   * be searched eight times over.
   */
  private int searched;

  /** Reads a text, which may have to stay whole, and whose lines may be its sentences. */
  public TextBatches(TextSource text, boolean whole, boolean lines) {
    this.text = text;
    this.lines = lines;
    this.source = (whole ? text : text.streamed()).characters();
    this.whole = whole;
  }

  @Override
  public Batch next() {
    while (!ended && (whole || waiting.length() <= LONGEST + USUAL)) {
      ended = !source.appendTo(waiting);
    }
    if (offset == 0 && CONLLU.matcher(waiting).lookingAt()) {
      text.warn(
          SourceLocation.of(text.name())
              .warning("this looks like CoNLL-U, but is read as text; say --from conllu"));
    }
    int end = whole || waiting.length() <= USUAL ? waiting.length() : cut();
    // The space after a token stays with it.
    while (end < waiting.length() - (ended ? 0 : 1) && Spaces.isBlank(waiting.charAt(end))) {
      end++;
    }
    Batch batch =
        new Batch(waiting.substring(0, end), null, offset, end == waiting.length(), inParagraph);
    inParagraph =
        !Spaces.followsBlankLine(waiting, end) && (inParagraph || !batch.text().isBlank());
    waiting.delete(0, end);
    offset += end;
    searched = Math.max(0, searched - end);
    return batch;
  }

  private int cut() {
    int limit = Math.min(waiting.length(), LONGEST + USUAL);
    for (int i = lines ? LINE_END : 0; i < ENDS.size(); i++) {
      int from = i == 0 ? Math.max(USUAL, searched) : USUAL;
      Matcher found = ENDS.get(i).matcher(waiting).region(from, limit);
      if (found.find()) {
        return found.end();
      }
      if (i == 0) {
        // White space at the limit may be the start of a blank line.
        searched = limit;
        while (searched > from && waiting.charAt(searched - 1) <= ' ') {
          searched--;
        }
      }
      if (limit == waiting.length()) {
        return limit;
      }
    }
    return Character.isLowSurrogate(waiting.charAt(limit)) ? limit - 1 : limit;
  }

  @Override
  public void close() {
    source.close();
  }
}
