package org.morphwerk.pipelines.internal.output;

import org.morphwerk.support.text.Spaces;

/** What CoNLL-U records of the space between tokens. */
final class ConlluSpaces {
  static final String GLUED = "SpaceAfter=No";

  private ConlluSpaces() {}

  /**
   * Returns the item of MISC for what follows an offset; empty for one space, or the text's end.
   */
  static String item(String text, int end) {
    int next = end;
    while (next < text.length() && Spaces.isBlank(text.charAt(next))) {
      next++;
    }
    if (next == end || (next == end + 1 && text.charAt(end) == ' ')) {
      return next == end && end < text.length() ? GLUED : "";
    }
    StringBuilder item = new StringBuilder("SpacesAfter=");
    for (int at = end; at < next; at++) {
      char c = text.charAt(at);
      int plain = " \t\r\n".indexOf(c);
      item.append(plain < 0 ? "\\u%04X".formatted((int) c) : "\\" + "strn".charAt(plain));
    }
    return item.toString();
  }
}
