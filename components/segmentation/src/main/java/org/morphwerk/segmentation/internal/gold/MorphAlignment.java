package org.morphwerk.segmentation.internal.gold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.morphwerk.core.MorphKind;

/** Finds the letters of a word that stand for each of its lexical forms: happi|er for happy er. */
final class MorphAlignment {
  // Costs of letters. The small differences settle ties as linguists do: stopp|ed, box|es,
  // sooth|ed.
  private static final int CHANGED = 14;
  private static final int PLAIN = 10;
  private static final int LIKELY = 9;
  private static final int UNLIKELY = 12;
  private static final int NO_LETTERS = 15;
  private static final int FAR = Integer.MAX_VALUE / 2;

  private final String word;

  /**
   * By number of forms and number of letters: the least cost of aligning them, and where the last
   * form begins.
   */
  private final int[][] costs;

  private final int[][] begins;

  private MorphAlignment(String word, int forms) {
    this.word = word;
    costs = new int[forms + 1][word.length() + 1];
    begins = new int[forms + 1][word.length() + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, FAR));
    costs[0][0] = 0;
  }

  static List<GoldWord.Piece> of(String word, List<String> forms) {
    MorphAlignment alignment = new MorphAlignment(word, forms.size());
    for (int form = 0; form < forms.size(); form++) {
      for (int begin = 0; begin <= word.length(); begin++) {
        if (alignment.costs[form][begin] < FAR) {
          alignment.extend(form, forms.get(form), begin);
        }
      }
    }
    return alignment.pieces(forms);
  }

  /** Returns where a morph starts, after any hyphens that its form lacks. */
  private int afterHyphens(String form, int begin) {
    int start = begin;
    while (begin > 0
        && !form.startsWith("-")
        && start < word.length() - 1
        && word.charAt(start) == '-') {
      start++;
    }
    return start;
  }

  private void extend(int number, String form, int begin) {
    int start = afterHyphens(form, begin);
    int[] row = new int[form.length() + 1];
    for (int i = 1; i < row.length; i++) {
      row[i] = row[i - 1] + dropped(i);
    }
    if (number > 0) {
      offer(number, begin, begin, row[form.length()] + NO_LETTERS);
    }
    for (int end = start + 1; end <= word.length(); end++) {
      char letter = word.charAt(end - 1);
      int diagonal = row[0];
      row[0] += PLAIN;
      for (int i = 1; i < row.length; i++) {
        boolean same = letter == form.charAt(i - 1);
        int best = Math.min(diagonal + (same ? 0 : CHANGED), row[i - 1] + dropped(i));
        diagonal = row[i];
        row[i] = Math.min(best, diagonal + (same ? LIKELY : UNLIKELY));
      }
      if (end == word.length() || !Character.isLowSurrogate(word.charAt(end))) {
        offer(number, begin, end, row[form.length()]);
      }
    }
  }

  private static int dropped(int position) {
    return position == 1 ? UNLIKELY : LIKELY;
  }

  private void offer(int number, int begin, int end, int cost) {
    if (costs[number][begin] + cost < costs[number + 1][end]) {
      costs[number + 1][end] = costs[number][begin] + cost;
      begins[number + 1][end] = begin;
    }
  }

  private List<GoldWord.Piece> pieces(List<String> forms) {
    List<GoldWord.Piece> pieces = new ArrayList<>();
    String fused = "";
    for (int number = forms.size(), end = word.length(); number > 0; end = begins[number--][end]) {
      String form = forms.get(number - 1);
      int begin = begins[number][end];
      if (begin == end) {
        fused = " " + form + fused;
        continue;
      }
      int start = afterHyphens(form, begin);
      pieces.add(
          new GoldWord.Piece(word.substring(start, end), form + fused, KindInference.UNKNOWN));
      fused = "";
      if (start > begin) {
        pieces.add(new GoldWord.Piece(word.substring(begin, start), "", MorphKind.LINKING));
      }
    }
    Collections.reverse(pieces);
    return pieces;
  }
}
