package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;

/**
 * A file in the columns of CoNLL-2000: a word, its tag and its chunk label on each line, and a
 * blank line after each sentence. Of more than three columns the last is the label, as for
 * conlleval.
 */
public record ChunkColumns(String name, List<List<Row>> sentences) implements ParsedSource {
  public static final String OUTSIDE = "O";

  private static final String NONE = "_";
  private static final Pattern LABEL = Pattern.compile("O|[BIES]-\\S+");
  private static final Pattern HEADER =
      Pattern.compile("(?i)(word|token|form)s?\\W+(pos|tag|xpos|upos)s?(?:\\W++\\w++)*+\\W*");

  /** A word. It has no tag if that column is missing or {@code _}. */
  public record Row(String word, @Nullable String tag, String label, SourceLocation place) {}

  /** Reads a file. Unless {@code labelled}, the columns after the word may be missing. */
  public static ChunkColumns read(TextSource source, boolean labelled) {
    try (Lines lines = source.lines()) {
      return read(lines, labelled, Integer.MAX_VALUE);
    }
  }

  /** Reads on until a sentence ends after so many words. */
  public static ChunkColumns read(Lines lines, boolean labelled, int words) {
    List<List<Row>> sentences = new ArrayList<>();
    List<Row> sentence = new ArrayList<>();
    ErrorCollector errors = new ErrorCollector();
    boolean atStart = lines.place().line() == 0;
    int left = words;
    for (String line = lines.next(); line != null; line = left > 0 ? lines.next() : null) {
      checkSentence(sentence.size(), lines);
      List<String> cells = cells(line);
      boolean first = atStart && sentences.isEmpty() && sentence.isEmpty();
      if (cells.isEmpty() && !sentence.isEmpty()) {
        left -= sentence.size();
        sentences.add(sentence);
        sentence = new ArrayList<>();
      } else if (!cells.isEmpty()
          && !(first
              && HEADER.matcher(Spaces.strip(line)).matches()
              && !LABEL.matcher(cells.get(cells.size() - 1)).matches())) {
        add(cells, lines.place(), labelled, sentence, errors);
      }
    }
    errors.throwIfAny();
    if (!sentence.isEmpty()) {
      sentences.add(sentence);
    }
    String name = lines.place().source();
    if (labelled && sentences.isEmpty()) {
      throw SourceLocation.of(name).error("there are no words in this file");
    }
    return new ChunkColumns(name, sentences);
  }

  /** Refuses a sentence of a CoNLL file that has grown to too many lines. */
  public static void checkSentence(int length, Lines lines) {
    if (length > Limit.SENTENCE_LENGTH.value()) {
      throw lines
          .place()
          .error(Limit.SENTENCE_LENGTH.exceeded("the number of words since the last blank line"));
    }
  }

  private static List<String> cells(String line) {
    String text = Spaces.strip(line);
    // A no-break space is part of a word, unless columns would be missing without it.
    List<String> spaced =
        Arrays.stream(text.split(" +", -1))
            .map(Spaces::strip)
            .filter(cell -> !cell.isEmpty())
            .toList();
    return text.indexOf('\t') < 0
        ? spaced.size() >= 3 ? spaced : Spaces.split(text)
        : Arrays.stream(text.split("\t+", -1)).map(Spaces::strip).toList();
  }

  private static void add(
      List<String> cells,
      SourceLocation place,
      boolean labelled,
      List<Row> sentence,
      ErrorCollector errors) {
    String label = cells.size() < 3 ? OUTSIDE : cells.get(cells.size() - 1);
    if (labelled && cells.get(0).length() > Limit.WORD_LENGTH.value()) {
      errors.add(place, Limit.WORD_LENGTH.exceeded("the length of this word"));
    } else if (labelled && cells.size() < 3) {
      errors.add(
          place,
          "a word, its tag and its chunk label are expected, with spaces or tabs between them; this"
              + " line has "
              + cells.size()
              + (cells.size() == 1 ? " column" : " columns"));
    } else if (!LABEL.matcher(label).matches() && (labelled || !label.equals(NONE))) {
      errors.add(
          place.atColumn(place.excerpt().lastIndexOf(label) + 1),
          "a chunk label is O, or B-, I-, E- or S- and a type, not '" + label + "'");
    } else {
      sentence.add(
          new Row(
              cells.get(0),
              cells.size() < 2 || cells.get(1).equals(NONE) ? null : cells.get(1),
              label,
              place));
    }
  }

  /** Keeps each word on its line, so that messages about this text also fit the file. */
  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (List<Row> sentence : sentences) {
      for (Row row : sentence) {
        text.append("\n".repeat(row.place.line() - line)).append(row.place.excerpt());
        line = row.place.line();
      }
    }
    return text.toString();
  }

  public ChunkColumns withoutTags() {
    return new ChunkColumns(
        name,
        sentences.stream()
            .map(
                rows ->
                    rows.stream()
                        .map(row -> new Row(row.word, null, row.label, row.place))
                        .toList())
            .toList());
  }
}
