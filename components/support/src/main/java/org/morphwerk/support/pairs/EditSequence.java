package org.morphwerk.support.pairs;

import java.util.ArrayList;
import java.util.List;

/**
 * A cheapest edit sequence from one word to another by insertions and deletions, with no
 * replacement.
 */
public record EditSequence(List<Column> steps) {
  /** One edit costs more than any number of gaps between copied letters. */
  private static final int EDIT = 4096;

  private static final int INSERT = 0;
  private static final int DELETE = 1;
  private static final int COPY = 2;

  /**
   * A stretch that differs: its offset in the source, its letters there, and its letters in the
   * target.
   */
  public record Difference(int at, String from, String to) {}

  /**
   * Finds the sequence. Of the cheapest it takes one whose copies stay together. Then the paper's
   * bias decides: in the first half an insertion goes before a deletion, and that before a copy; in
   * the second half the order is reversed. So insertions gather at the ends, where affixes are.
   */
  public static EditSequence between(String source, String target) {
    int[] from = source.codePoints().toArray();
    int[] to = target.codePoints().toArray();
    int[][][] rest = costs(from, to);
    int copies = (from.length + to.length - rest[0][0][0] / EDIT) / 2;
    List<Column> steps = new ArrayList<>();
    int copied = 0;
    int last = 0;
    for (int i = 0, j = 0; i < from.length || j < to.length; ) {
      // Where only a suffix can be meant, an early insertion would cut into the stem: a, aa.
      boolean firstHalf = copied * 2 < copies && !(i == j && target.startsWith(source));
      int move = firstHalf ? INSERT : COPY;
      while (cost(from, to, rest, i, j, last, move) != rest[last][i][j]) {
        move += firstHalf ? 1 : -1;
      }
      steps.add(
          new Column(
              move == INSERT ? Column.NOTHING : from[i++],
              move == DELETE ? Column.NOTHING : to[j++]));
      last = move == COPY ? 1 : 0;
      copied += last;
    }
    return new EditSequence(steps);
  }

  /** Returns the cost from each position to the end: after an edit, and after a copy. */
  private static int[][][] costs(int[] from, int[] to) {
    int[][][] rest = new int[2][from.length + 1][to.length + 1];
    for (int i = from.length; i >= 0; i--) {
      for (int j = i == from.length ? to.length - 1 : to.length; j >= 0; j--) {
        for (int last = 0; last < 2; last++) {
          rest[last][i][j] = Integer.MAX_VALUE;
          for (int move = INSERT; move <= COPY; move++) {
            rest[last][i][j] = Math.min(rest[last][i][j], cost(from, to, rest, i, j, last, move));
          }
        }
      }
    }
    return rest;
  }

  private static int cost(int[] from, int[] to, int[][][] rest, int i, int j, int last, int move) {
    if ((move != INSERT && i == from.length) || (move != DELETE && j == to.length)) {
      return Integer.MAX_VALUE;
    }
    if (move == COPY) {
      // A run that starts both words is free: a suffix is likelier than a prefix.
      int opening = last == 1 || i + j == 0 ? 0 : 1;
      return from[i] == to[j] ? opening + rest[1][i + 1][j + 1] : Integer.MAX_VALUE;
    }
    return EDIT + (move == INSERT ? rest[0][i][j + 1] : rest[0][i + 1][j]);
  }

  public int copied() {
    return (int) steps.stream().filter(step -> !step.isSpecial()).count();
  }

  /** Tells whether the two words have too little in common to be one stem: go, went. */
  public boolean isSuppletive() {
    int copied = copied();
    long source = steps.stream().filter(step -> step.lexical() != Column.NOTHING).count();
    long target = steps.size() - source + copied;
    return copied * 3L < Math.min(source, target)
        || (copied == 1 && source > 1 && steps.get(0).isSpecial());
  }

  public List<Difference> differences() {
    List<Difference> differences = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < steps.size(); ) {
      StringBuilder from = new StringBuilder();
      StringBuilder to = new StringBuilder();
      for (; i < steps.size() && steps.get(i).isSpecial(); i++) {
        Column step = steps.get(i);
        (step.lexical() == Column.NOTHING ? to : from)
            .appendCodePoint(step.lexical() + step.surface());
      }
      if (from.isEmpty() && to.isEmpty()) {
        at += Character.charCount(steps.get(i++).lexical());
      } else {
        differences.add(new Difference(at, from.toString(), to.toString()));
        at += from.length();
      }
    }
    return differences;
  }
}
