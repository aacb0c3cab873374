package org.morphwerk.pipelines.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.Spaces;

/** Prepares the text of a document for formats that have a line or a cell for it. */
public final class OutputText {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private OutputText() {}

  /** Returns the sentences that have words. */
  static List<Sentence> sentences(Document document) {
    return document.sentences().stream().filter(sentence -> !sentence.words().isEmpty()).toList();
  }

  /** Returns the text from the first word of a sentence to its last. */
  public static String of(Sentence sentence, Document document) {
    List<Word> words = sentence.words();
    return document.text().substring(words.get(0).begin(), words.get(words.size() - 1).end());
  }

  /** Returns a text with one space for each run of spaces and control characters. */
  static String oneLine(String text) {
    boolean plain = true;
    for (int i = 0; i < text.length() && plain; i++) {
      char c = text.charAt(i);
      plain =
          (c > ' ' && c < 0x7F)
              || (c == ' '
                  ? i > 0 && i + 1 < text.length() && text.charAt(i - 1) != ' '
                  : !Character.isISOControl(c) && !Spaces.isSpace(c));
    }
    return plain ? text : String.join(" ", Spaces.split(CONTROL.matcher(text).replaceAll(" ")));
  }

  /** Returns the same, or an underscore for an empty or a missing text. */
  static String cell(Optional<String> text) {
    return text.map(OutputText::oneLine)
        .filter(line -> !line.isEmpty())
        .orElse(ConlluColumns.BLANK);
  }
}
