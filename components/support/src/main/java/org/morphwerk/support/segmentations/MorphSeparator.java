package org.morphwerk.support.segmentations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.morphwerk.support.text.Table;

/**
 * The separator that a file has between morphs in place of a space, as in {@code walk-ed} and
 * {@code walk + ed}. A tab stands for a column for each morph.
 */
record MorphSeparator(String sign) {
  private static final List<String> SIGNS =
      List.of("@@", "+", "-", "/", "|", "·", "=", "_", ".", ",", "\t");

  /** Returns the separator whose removal makes most of the misspelt rows spell their word. */
  static Optional<MorphSeparator> of(List<Table.Row> sample, Predicate<Table.Row> spells) {
    List<Table.Row> others = sample.stream().filter(spells.negate()).toList();
    return SIGNS.stream()
        .map(MorphSeparator::new)
        .filter(
            joint -> others.stream().map(joint::asSpace).filter(spells).count() * 2 > others.size())
        .findFirst();
  }

  Table.Row asSpace(Table.Row row) {
    List<String> cells = new ArrayList<>(row.cells());
    if (cells.size() > 1) {
      cells.set(
          1,
          sign.equals("\t")
              ? String.join(" ", cells.subList(1, cells.size()))
              : spaced(cells.get(0), cells.get(1)));
    }
    return new Table.Row(
        sign.equals("\t") ? cells.subList(0, Math.min(2, cells.size())) : cells, row.place());
  }

  private String spaced(String word, String analysis) {
    StringBuilder spaced = new StringBuilder();
    for (int at = 0, spelt = 0; at < analysis.length(); ) {
      int end = at + sign.length();
      // The word may have the sign too, and in "cat +s" it is part of a label.
      boolean joint =
          analysis.startsWith(sign, at)
              && !word.startsWith(sign, spelt)
              && !(analysis.startsWith(" ", at - 1) && !analysis.startsWith(" ", end));
      char next = joint ? ' ' : analysis.charAt(at);
      spaced.append(next);
      spelt += next == ' ' && !word.startsWith(" ", spelt) ? 0 : 1;
      at = joint ? end : at + 1;
    }
    return spaced.toString();
  }

  String description() {
    return sign.equals("\t")
        ? "each further column is read as a morph"
        : "'" + sign + "' is read as the boundary between morphs";
  }
}
