package org.morphwerk.fst.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.FlagDiacritics;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Symbols;
import org.morphwerk.support.Limit;

/**
 * A depth-first search for all outputs of an input. It reuses its buffers, so only one thread may
 * use it.
 */
public final class Lookup {
  /** How often a path may come back to a state without reading. */
  private static final int MOST_LAPS = 3;

  /** Bounds the recursion well within a thread's usual stack. */
  private static final int DEEPEST = 3000;

  private static final int LINEAR_SEARCH = 6;

  private final LookupTable table;
  private final long[] cells;
  private final float[] weights;
  private final int[] flagValues;
  private final Outputs found = new Outputs();

  /**
   * For each looping state on the path: the state, the position, the output's length, the flags.
   */
  private final IntList laps = new IntList();

  private String text = "";
  private int[] input = new int[24];
  private int[] offsets = new int[24];
  private long[] bits = new long[24];
  private byte[] output = new byte[64];
  private int steps;
  private boolean capped;

  Lookup(LookupTable table) {
    this.table = table;
    cells = table.cells;
    weights = table.weights;
    flagValues = table.flags.unset();
  }

  /** Returns the outputs for an input, best first. They are good until the next call. */
  public Outputs find(String word) {
    found.clear();
    capped = false;
    steps = Limit.LOOKUP_STEPS.value();
    try {
      split(word);
      walk(0, 0, 0, 0, 0);
    } catch (StackOverflowError e) {
      // A thread with a small stack reaches its end before the deepest path.
      capped = true;
      laps.truncate(0);
      System.arraycopy(table.flags.unset(), 0, flagValues, 0, flagValues.length);
    } catch (IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw SourceLocation.NOWHERE.error(
          "the model file is damaged: invalid state index in the look-up table");
    }
    found.finish(capped);
    return found;
  }

  /**
   * Tells whether a text has a combining mark, or the transducer reads one and the text is not
   * ASCII.
   */
  public boolean mayBeRespelt(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c >= 0x80 && (table.readsMarks || LookupTable.isMark(c))) {
        return true;
      }
    }
    return false;
  }

  private void split(String word) {
    text = word;
    if (word.length() >= input.length - 1) {
      input = new int[word.length() * 2];
      offsets = new int[input.length];
      bits = new long[input.length];
    }
    int count = 0;
    for (int offset = 0; offset < word.length(); count++) {
      int symbol = table.splitter.at(word, offset);
      input[count] = symbol;
      bits[count] = 1L << table.bits[symbol];
      offsets[count] = offset;
      offset += table.splitter.length(symbol, word, offset);
    }
    input[count] = Symbols.EDGE;
    bits[count] = 1L << table.bits[Symbols.EDGE];
  }

  private void walk(int state, int position, int length, float weight, int depth) {
    if (--steps < 0 || depth > DEEPEST) {
      capped = true;
      return;
    }
    long head = cells[state];
    if (head < 0 && !enterLoop(state, position, length)) {
      return;
    }
    int symbol = input[position];
    int reading = state + 1 + 2 * LookupTable.silentArcs(head);
    int end = reading + 2 * LookupTable.readingArcs(head);
    for (int cell = seek(reading, end, symbol);
        cell < end && LookupTable.input(cells[cell]) == symbol;
        cell += 2) {
      if (symbol == Symbols.EDGE) {
        accept(write(cells[cell], position, length), weigh(cell, weight));
      } else if ((cells[cell + 1] & bits[position + 1]) != 0) {
        walk(
            LookupTable.target(cells[cell]),
            position + 1,
            write(cells[cell], position, length),
            weigh(cell, weight),
            depth + 1);
      }
    }
    long bit = bits[position];
    for (int cell = state + 1; cell < reading; cell += 2) {
      if ((cells[cell + 1] & bit) == 0) {
        continue;
      }
      // For an arc without a flag this is feature 0, which then keeps its value.
      int flag = LookupTable.input(cells[cell]);
      int feature = flag == Symbols.EPSILON ? 0 : table.flags.feature(flag);
      int before = flagValues[feature];
      int after = flag == Symbols.EPSILON ? before : table.flags.apply(flag, before);
      if (after != FlagDiacritics.BLOCKED) {
        flagValues[feature] = after;
        walk(
            LookupTable.target(cells[cell]),
            position,
            write(cells[cell], position, length),
            weigh(cell, weight),
            depth + 1);
        flagValues[feature] = before;
      }
    }
    if (head < 0) {
      laps.truncate(laps.size() - 4);
    }
  }

  /** Returns the first arc that reads this symbol or a later one. */
  private int seek(int from, int end, int symbol) {
    int cell = from;
    for (int count = (end - from) / 2; count > LINEAR_SEARCH; ) {
      int half = count / 2;
      cell = LookupTable.input(cells[cell + 2 * half]) < symbol ? cell + 2 * half : cell;
      count -= half;
    }
    while (cell < end && LookupTable.input(cells[cell]) < symbol) {
      cell += 2;
    }
    return cell;
  }

  private float weigh(int cell, float weight) {
    return weights.length == 0 ? weight : weight + weights[cell / 2];
  }

  private int write(long arc, int position, int length) {
    int number = LookupTable.output(arc);
    if (number == LookupTable.COPY) {
      byte[] character = Character.toString(text.codePointAt(offsets[position])).getBytes(UTF_8);
      return write(character, 0, character.length, length);
    }
    return write(table.outputs, table.outputStarts[number], table.outputStarts[number + 1], length);
  }

  private int write(byte[] bytes, int from, int to, int length) {
    if (length + to - from > output.length) {
      output = Arrays.copyOf(output, (length + Math.min(to - from, bytes.length)) * 2);
    }
    if (to - from == 1) {
      output[length] = bytes[from];
    } else {
      System.arraycopy(bytes, from, output, length, to - from);
    }
    return length + to - from;
  }

  private void accept(int length, float weight) {
    found.add(output, length, weight);
    if (found.size() >= Limit.READINGS.value()) {
      capped = true;
      steps = 0;
    }
  }

  /** Tells whether to go on. A lap that changed nothing can find nothing new, and is no loss. */
  private boolean enterLoop(int state, int position, int length) {
    int flags = Arrays.hashCode(flagValues);
    int count = 0;
    for (int lap = laps.size() - 4; lap >= 0 && laps.get(lap + 1) == position; lap -= 4) {
      if (laps.get(lap) == state && laps.get(lap + 3) == flags) {
        if (laps.get(lap + 2) == length) {
          return false;
        }
        count++;
      }
    }
    if (count > MOST_LAPS) {
      capped = true;
      return false;
    }
    laps.add(state);
    laps.add(position);
    laps.add(length);
    laps.add(flags);
    return true;
  }
}
