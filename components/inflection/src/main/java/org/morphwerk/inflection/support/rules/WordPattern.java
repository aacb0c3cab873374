package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Automaton;

/**
 * A pattern over the spelling of a word: a sequence of parts, which may be anchored at either end.
 */
final class WordPattern {
  private static final int FAILS = -1;
  private static final int MATCHES = -2;

  private final List<PatternPart> stretches;
  private final boolean fromStart;
  private final boolean toEnd;
  private final Alphabet alphabet;

  /**
   * An automaton that reads whole words from their end, where most patterns decide within a few
   * letters. A state is a row: whether it accepts, then for each label the offset of the next row,
   * or one of the verdicts.
   */
  private final int[] rows;

  private WordPattern(
      List<PatternPart> stretches,
      boolean fromStart,
      boolean toEnd,
      Alphabet alphabet,
      int[] rows) {
    this.stretches = stretches;
    this.fromStart = fromStart;
    this.toEnd = toEnd;
    this.alphabet = alphabet;
    this.rows = rows;
  }

  static WordPattern of(
      List<PatternPart> stretches,
      boolean fromStart,
      boolean toEnd,
      Alphabet alphabet,
      Automaton backward) {
    int width = alphabet.size() + 1;
    int settled = -1;
    for (int state = 0; state < backward.states(); state++) {
      int loops = 0;
      for (int arc = backward.firstArc(state); arc < backward.firstArc(state + 1); arc++) {
        loops += backward.target(arc) == state ? 1 : 0;
      }
      settled = loops == alphabet.size() && backward.accepts(state) ? state : settled;
    }
    int[] rows = new int[backward.states() * width];
    Arrays.fill(rows, FAILS);
    for (int state = 0; state < backward.states(); state++) {
      rows[state * width] = backward.accepts(state) ? MATCHES : FAILS;
      for (int arc = backward.firstArc(state); arc < backward.firstArc(state + 1); arc++) {
        rows[state * width + backward.label(arc)] =
            backward.target(arc) == settled ? MATCHES : backward.target(arc) * width;
      }
    }
    // Only operations need the stretches, and only if they can name one.
    return new WordPattern(
        stretches.stream().allMatch(stretch -> stretch.name().isEmpty()) ? List.of() : stretches,
        fromStart,
        toEnd,
        alphabet,
        rows);
  }

  void write(ModelOutput out) {
    out.writeList(
        stretches,
        stretch -> {
          out.writeString(stretch.name());
          stretch.automaton().write(out);
        });
    out.writeBoolean(fromStart);
    out.writeBoolean(toEnd);
    out.writeInts(rows);
  }

  static WordPattern read(ModelInput in, Alphabet alphabet) {
    int width = alphabet.size() + 1;
    List<PatternPart> stretches = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      stretches.add(new PatternPart(in.readString(), Automaton.read(in, width), alphabet));
    }
    WordPattern pattern =
        new WordPattern(stretches, in.readBoolean(), in.readBoolean(), alphabet, in.readInts());
    int last = pattern.rows.length - width;
    int highest = 0;
    for (int next : pattern.rows) {
      highest = next > highest ? next : highest;
    }
    in.require(highest <= last, "a pattern has an invalid state index");
    return pattern;
  }

  /** Returns the stretches; none if none has a name. */
  List<PatternPart> stretches() {
    return stretches;
  }

  boolean matchesAll() {
    return Arrays.stream(rows).allMatch(next -> next == MATCHES);
  }

  /** Returns the automaton of the words that match, each read from its end. */
  Automaton backward() {
    int width = alphabet.size() + 1;
    int settled = rows.length / width;
    Automaton.Builder automaton = new Automaton.Builder();
    automaton.reserve(settled + 1);
    for (int cell = 0; cell < rows.length + width; cell++) {
      int next = cell < rows.length ? rows[cell] : MATCHES;
      if (cell % width == 0 && next == MATCHES) {
        automaton.accept(cell / width);
      } else if (next != FAILS) {
        automaton.arc(cell / width, cell % width, next == MATCHES ? settled : next / width);
      }
    }
    return automaton.build();
  }

  boolean matches(String word) {
    int row = 0;
    for (int at = word.length(); at > 0 && row >= 0; ) {
      int letter = word.codePointBefore(at);
      row = rows[row + alphabet.label(letter)];
      at -= Character.charCount(letter);
    }
    return (row < 0 ? row : rows[row]) == MATCHES;
  }

  /**
   * Returns the edges of the stretches in a word that matches. The match starts as far left as it
   * can, and then each stretch in turn is as long as it can be.
   */
  int[] bind(String word) {
    int[] edges = new int[stretches.size() + 1];
    BitSet failed = new BitSet();
    while (!bind(word, 0, edges, failed) && !fromStart && edges[0] < word.length()) {
      edges[0] = word.offsetByCodePoints(edges[0], 1);
    }
    return edges;
  }

  private boolean bind(String word, int stretch, int[] edges, BitSet failed) {
    if (stretch == stretches.size()) {
      return !toEnd || edges[stretch] == word.length();
    }
    int attempt = stretch * (word.length() + 1) + edges[stretch];
    if (failed.get(attempt)) {
      return false;
    }
    BitSet ends = stretches.get(stretch).ends(word, edges[stretch]);
    for (int end = ends.length() - 1; end >= 0; end = ends.previousSetBit(end - 1)) {
      edges[stretch + 1] = end;
      if (bind(word, stretch + 1, edges, failed)) {
        return true;
      }
    }
    failed.set(attempt);
    return false;
  }
}
