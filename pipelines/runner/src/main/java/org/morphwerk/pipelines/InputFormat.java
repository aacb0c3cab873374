package org.morphwerk.pipelines;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;

/** The forms in which a pipeline takes its input. */
public enum InputFormat {
  /** Running text. */
  TEXT,
  /** A text in which each line is one sentence. */
  LINES,
  /** CoNLL-U, whose words, tags and other lines are kept. */
  CONLLU,
  /** The columns of CoNLL-2000, whose words and tags are kept. */
  CONLL2000;

  /**
   * Returns the format of a name as {@code analyze --from} takes it.
   *
   * @throws InputException if there is none of that name
   */
  public static InputFormat named(String name) {
    List<String> names = Arrays.stream(values()).map(InputFormat::label).toList();
    if (!names.contains(name)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("input format", name, names));
    }
    return values()[names.indexOf(name)];
  }

  /** Returns the format that a file's extension suggests, or else {@link #TEXT}. */
  public static InputFormat byExtension(String file) {
    return Arrays.stream(values())
        .filter(format -> format.hasTokens() && TextSource.hasExtension(file, format.label()))
        .findFirst()
        .orElse(TEXT);
  }

  /** Tells whether the input gives the tokens, so that a pipeline's tokenizer is skipped. */
  public boolean hasTokens() {
    return this == CONLLU || this == CONLL2000;
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
