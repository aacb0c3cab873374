package org.morphwerk.inflection.support.rules;

import java.util.Arrays;

/**
 * A form that the operations of one clause are editing, with the positions of the parts that the
 * clause's pattern matched.
 */
final class FormEditor {
  private final String matched;
  private final int[] edges;

  /** Where each stretch is now. A begin of -1 says that an edit has cut into it. */
  private final int[] begins;

  private final int[] ends;
  private MarkedForm spelling;

  FormEditor(MarkedForm spelling, int[] edges) {
    this.spelling = spelling;
    this.edges = edges;
    matched = spelling.text();
    begins = Arrays.copyOf(edges, edges.length - 1);
    ends = Arrays.copyOfRange(edges, 1, edges.length);
  }

  MarkedForm spelling() {
    return spelling;
  }

  /** Returns what a stretch matched, whatever has become of it since. */
  String value(int stretch) {
    return matched.substring(edges[stretch], edges[stretch + 1]);
  }

  int begin(int stretch) {
    return begins[stretch];
  }

  int end(int stretch) {
    return begins[stretch] < 0 ? -1 : ends[stretch];
  }

  /**
   * Replaces some letters.
   *
   * @param affix the new letters' owner, or {@link MarkedForm#STEM} to have them take the old ones'
   * @param stretch the stretch that these letters are, or -1
   */
  void replace(int begin, int end, String text, char affix, int stretch) {
    char owner = affix == MarkedForm.STEM && begin < end ? spelling.owners().charAt(begin) : affix;
    spelling = spelling.replace(begin, end, text, owner);
    int shift = text.length() - (end - begin);
    for (int i = 0; i < begins.length; i++) {
      if (i == stretch) {
        ends[i] += shift;
      } else if (begins[i] >= end) {
        begins[i] += shift;
        ends[i] += shift;
      } else if (ends[i] > begin) {
        begins[i] = -1;
      }
    }
  }
}
