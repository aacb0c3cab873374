package org.morphwerk.cli.internal;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;

/** The first column of each line, so that a gold file can be a command's input. */
final class InputWords {
  private static final int LINES_PER_UPDATE = 1 << 12;

  private final Lines lines;
  private final Progress progress;
  private final long size;
  private long read;
  private int count;

  InputWords(Lines lines, Progress progress, long size) {
    this.lines = lines;
    this.progress = progress;
    this.size = size;
  }

  /** Returns the next word, which is empty for a blank line, or null after the last. */
  @Nullable String next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    read += line.length() + 1;
    if (++count % LINES_PER_UPDATE == 0) {
      progress.update("answering", read, size);
    }
    String word = Spaces.strip(line);
    int tab = word.indexOf('\t');
    word = tab < 0 ? word : unquoted(Spaces.strip(word.substring(0, tab)));
    if (word.length() > Limit.WORD_LENGTH.value()) {
      throw place()
          .error(Limit.WORD_LENGTH.exceeded("the length of this word, " + word.length() + ","));
    }
    return word;
  }

  private static String unquoted(String cell) {
    return cell.length() > 2 && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }

  /** Tells whether whoever feeds a pipe may be waiting for the answers so far. */
  boolean awaited() {
    return !lines.ready();
  }

  SourceLocation place() {
    return lines.place();
  }
}
