package org.morphwerk.segmentation.internal;

import java.util.List;
import java.util.Locale;
import org.morphwerk.support.text.Columns;

/** The steps that led to a segmentation, as text. */
public final class CutLog {
  private final StringBuilder text = new StringBuilder();

  /** Adds a step that had no alternatives. */
  public void step(String subject, String decision) {
    text.append('\n').append(subject).append(": ").append(decision).append('\n');
  }

  /** Adds a choice among candidates. The first row names the columns. */
  public void choice(String subject, List<List<String>> rows, String decision) {
    text.append('\n').append(subject).append('\n');
    text.append(Columns.align(rows, "  ", column -> false));
    text.append("  → ").append(decision).append('\n');
  }

  public static String number(double probability) {
    return String.format(
        Locale.ROOT, probability > 0 && probability < 0.001 ? "%.0e" : "%.3f", probability);
  }

  public static String cut(String word, int at) {
    return word.substring(0, at) + "|" + word.substring(at);
  }

  public static String seen(String word, long count) {
    return word + (count == 0 ? " (unseen)" : " (seen " + count + "×)");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
