package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;

/** Groups the lines of CoNLL-U into sentences, tokens and words. Every line is kept. */
public final class ConlluReader {
  private static final Pattern ID = Pattern.compile("(\\d{1,9})(?:([-.])(\\d{1,9}))?");
  private static final int BATCH_LINES = 2000;

  private final UnaryOperator<String> cleaner;
  private final boolean strict;
  private final List<ConlluSentence> sentences = new ArrayList<>();

  /** The lines since the last word or the blank line after it. They go to the next sentence. */
  private final List<String> waiting = new ArrayList<>();

  private boolean inSentence;
  private int lastWord;

  /** The multiword token that is being read: its columns, line, last word's number and entry. */
  private List<String> range = List.of();

  private SourceLocation rangeLocation = SourceLocation.NOWHERE;
  private int rangeEnd;
  private ConlluSentence.@Nullable Entry rangeToken;

  /**
   * Makes a reader for one use.
   *
   * @param cleaner replaces the characters that the caller cannot hold
   * @param strict whether ids out of order are errors, as they are in data to learn or score on
   */
  public ConlluReader(UnaryOperator<String> cleaner, boolean strict) {
    this.cleaner = cleaner;
    this.strict = strict;
  }

  /** Reads a whole file strictly, and hands on each sentence that has words. There must be one. */
  static void forEach(TextSource file, Consumer<ConlluSentence> action) {
    boolean any = false;
    try (Lines lines = file.lines()) {
      for (List<ConlluSentence> batch = strictBatch(lines);
          !batch.isEmpty();
          batch = strictBatch(lines)) {
        batch.removeIf(sentence -> sentence.tokens().isEmpty());
        any |= !batch.isEmpty();
        batch.forEach(action);
      }
    }
    if (!any) {
      throw SourceLocation.of(file.name()).error("this treebank has no words");
    }
  }

  private static List<ConlluSentence> strictBatch(Lines lines) {
    return new ConlluReader(UnaryOperator.identity(), true).read(lines, BATCH_LINES);
  }

  /** Reads until a sentence ends after so many lines. */
  public List<ConlluSentence> read(Lines lines, int least) {
    ErrorCollector errors = new ErrorCollector();
    int count = 0;
    int length = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String stripped = Spaces.strip(line);
      length = stripped.isEmpty() ? 0 : length + (isWord(stripped) ? 1 : 0);
      ChunkColumns.checkSentence(length, lines);
      errors.attempt(() -> add(lines.place()));
      if (++count >= least && stripped.isEmpty()) {
        break;
      }
    }
    errors.throwIfAny();
    return finish();
  }

  /** Comments and multiword tokens do not count towards the length of a sentence. */
  private boolean isWord(String line) {
    Matcher id = ID.matcher(line);
    return waiting.size() > BATCH_LINES
        || !(line.startsWith("#") || (id.lookingAt() && id.group(2) != null));
  }

  /** Takes the next line. */
  public void add(SourceLocation location) {
    String line = Spaces.strip(location.excerpt());
    if (line.isEmpty() || line.startsWith("#")) {
      waiting.add(line.isEmpty() ? "" : cleaner.apply(location.excerpt()));
      if (line.isEmpty() && inSentence) {
        attachWaitingLines();
        inSentence = false;
        lastWord = 0;
        endRange();
      }
      return;
    }
    int before = lastWord;
    // After a broken line, the next word may have any number.
    lastWord = -1;
    List<String> columns = ConlluColumns.of(location);
    if (columns.get(ConlluColumns.FORM).isEmpty()) {
      throw location.error("the word's form is missing");
    }
    columns.replaceAll(column -> column.isEmpty() ? ConlluColumns.BLANK : cleaner.apply(column));
    Matcher id = ID.matcher(columns.get(ConlluColumns.ID));
    if (!id.matches()) {
      throw location
          .atColumn(1)
          .error(
              "an ID is a number, a range such as 3-4 or an empty node such as 8.1, not '"
                  + columns.get(ConlluColumns.ID)
                  + "'");
    }
    waiting.add(String.join("\t", columns));
    int number = Integer.parseInt(id.group(1));
    if (id.group(2) == null) {
      addWord(columns, number, location);
      checkOrder(number, before, location);
    } else if (id.group(2).equals("-")) {
      startRange(columns, Integer.parseInt(id.group(3)), location);
      checkOrder(number, before, location);
      if (strict && rangeEnd <= number) {
        throw location.atColumn(1).error("a multiword token needs two words or more");
      }
      lastWord = number - 1;
    } else {
      lastWord = before;
    }
  }

  private void checkOrder(int number, int before, SourceLocation location) {
    if (strict && before >= 0 && number != before + 1 && number != 1) {
      throw location
          .atColumn(1)
          .error("word " + (before + 1) + " should come next, and this is word " + number);
    }
  }

  private void startRange(List<String> columns, int end, SourceLocation location) {
    endRange();
    range = columns;
    rangeLocation = location;
    rangeEnd = end;
    rangeToken = null;
  }

  private void endRange() {
    boolean unfinished = rangeEnd > 0;
    rangeEnd = 0;
    if (strict && unfinished) {
      throw rangeLocation.error("some words of this multiword token are missing");
    }
  }

  private void addWord(List<String> columns, int number, SourceLocation location) {
    if (!inSentence || number == 1) {
      sentences.add(new ConlluSentence(new ArrayList<>(), new ArrayList<>()));
      if (rangeToken != null) {
        endRange();
      }
    }
    inSentence = true;
    lastWord = number;
    attachWaitingLines();
    boolean inRange = number <= rangeEnd;
    ConlluSentence.Entry token = inRange ? rangeToken : null;
    if (token == null) {
      token =
          new ConlluSentence.Entry(
              inRange ? range : columns,
              new ArrayList<>(1),
              (inRange ? rangeLocation : location).line());
      sentences.get(sentences.size() - 1).tokens().add(token);
    }
    token.words().add(columns);
    rangeToken = token;
    rangeEnd = number < rangeEnd ? rangeEnd : 0;
  }

  private void attachWaitingLines() {
    sentences.get(sentences.size() - 1).lines().addAll(waiting);
    waiting.clear();
  }

  /** Returns the sentences of the lines so far; none if there were no lines. */
  public List<ConlluSentence> finish() {
    if (inSentence) {
      add(SourceLocation.NOWHERE);
    }
    endRange();
    if (!waiting.isEmpty()) {
      if (sentences.isEmpty()) {
        sentences.add(new ConlluSentence(new ArrayList<>(), List.of()));
      }
      attachWaitingLines();
    }
    return sentences;
  }
}
