package org.morphwerk.segmentation.internal.crf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * A trie of letter n-grams. Each has a number, its mark, and the weights that it adds to a lattice
 * wherever it occurs.
 *
 * <p>Cutting a word is bound by cache misses, so unlike in a {@code LetterTree} all of a node lies
 * together in one array: a head, the weights, and a hash table of pairs of letter and child.
 */
final class PatternTree {
  static final int ROOT = 0;
  static final int NONE = -1;

  /** No string is longer. */
  static final int LONGEST = 60;

  private static final int TABLE_BITS = 5;
  private static final int WEIGHT_BITS = 6;
  private static final int BYTE = 0xFF;
  private static final float UNIT = 1f / 64;

  /** The busy levels lie together at the start. Below them, each branch lies together. */
  private static final int BUSY_LEVELS = 3;

  private final int[] nodes;

  private PatternTree(int[] nodes) {
    this.nodes = nodes;
  }

  private static int slots(int head) {
    return (1 << (head & ((1 << TABLE_BITS) - 1))) >>> 1;
  }

  private static int weights(int head) {
    return (head >>> TABLE_BITS) & ((1 << WEIGHT_BITS) - 1);
  }

  /** Returns the node after a letter, or {@link #NONE}. */
  int child(int node, char letter) {
    int head = nodes[node];
    int table = node + 1 + weights(head);
    int slots = slots(head);
    for (int probe = 0; probe < slots; probe++) {
      int at = table + 2 * ((letter + probe) & (slots - 1));
      if (nodes[at] == letter || nodes[at] == NONE) {
        return nodes[at + 1];
      }
    }
    return NONE;
  }

  int mark(int node) {
    return nodes[node] >>> (TABLE_BITS + WEIGHT_BITS);
  }

  /** Returns the mark of a string: 0 if it has none. */
  int mark(String text) {
    int node = ROOT;
    for (int i = 0; i < text.length() && node != NONE; i++) {
      node = child(node, text.charAt(i));
    }
    return node == NONE ? 0 : mark(node);
  }

  /** Adds the weights of a string that starts at an offset. */
  void addTo(int node, int offset, Lattice lattice) {
    for (int at = node + weights(nodes[node]); at > node; at--) {
      int weight = nodes[at];
      lattice.scores[lattice.place((weight >>> 8) & BYTE, offset + (weight & BYTE))] +=
          (weight >> 16) * UNIT;
    }
  }

  void write(ModelOutput out) {
    out.writeInts(nodes);
  }

  static PatternTree read(ModelInput in, int marks) {
    PatternTree tree = new PatternTree(in.readInts());
    tree.check(ROOT, 0, marks, new BitSet(tree.nodes.length), in);
    return tree;
  }

  private void check(int node, int depth, int marks, BitSet seen, ModelInput in) {
    in.require(
        node >= 0 && node < nodes.length && !seen.get(node) && depth <= LONGEST,
        "its patterns do not form a tree");
    seen.set(node);
    int table = node + 1 + weights(nodes[node]);
    int slots = slots(nodes[node]);
    in.require(table + 2L * slots <= nodes.length && mark(node) < marks, "a pattern is cut short");
    for (int at = node + 1; at < table; at++) {
      in.require(
          (nodes[at] & BYTE) <= depth && ((nodes[at] >>> 8) & BYTE) <= depth,
          "a weight lies outside its pattern");
    }
    for (int at = table + 1; at < table + 2 * slots; at += 2) {
      if (nodes[at] != NONE) {
        check(nodes[at], depth + 1, marks, seen, in);
      }
    }
  }

  /** Collects the strings. */
  static final class Builder {
    /** For each string its mark, and then its weights. */
    private final Map<String, int[]> entries = new HashMap<>();

    private final Deque<Branch> waiting = new ArrayDeque<>();
    private String[] sorted = {};
    private int[] nodes = new int[1024];
    private int size;

    /** The sorted strings below a node, and the place that is to point at it. */
    private record Branch(int from, int to, int depth, int pointer) {}

    void mark(String text, int mark) {
      entries.computeIfAbsent(text, key -> new int[1])[0] = mark;
    }

    /** Gives a string a weight in a row of the lattice, {@code offset} letters after its start. */
    void add(String text, int row, int offset, float weight) {
      int[] old = entries.getOrDefault(text, new int[1]);
      int[] more = Arrays.copyOf(old, old.length + 1);
      int units = Math.max(-Short.MAX_VALUE, Math.min(Short.MAX_VALUE, Math.round(weight / UNIT)));
      more[old.length] = units << 16 | row << 8 | offset;
      entries.put(text, more);
    }

    PatternTree build() {
      sorted = entries.keySet().stream().sorted().toArray(String[]::new);
      waiting.add(new Branch(0, sorted.length, 0, NONE));
      while (!waiting.isEmpty()) {
        lay(waiting.remove());
      }
      return new PatternTree(Arrays.copyOf(nodes, size));
    }

    private void lay(Branch branch) {
      int from = branch.from;
      boolean ends = from < branch.to && sorted[from].length() == branch.depth;
      int[] entry = ends ? requireNonNull(entries.get(sorted[from++])) : new int[1];
      List<Integer> starts = new ArrayList<>();
      for (int i = from; i < branch.to; i++) {
        if (i == from || sorted[i].charAt(branch.depth) != sorted[i - 1].charAt(branch.depth)) {
          starts.add(i);
        }
      }
      int children = starts.size();
      starts.add(branch.to);
      int slots = children < 3 ? children : Integer.highestOneBit(children + children / 4) * 2;
      if (branch.pointer != NONE) {
        nodes[branch.pointer] = size;
      }
      int table = size + entry.length;
      if (table + 2 * slots > nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * (table + 2 * slots));
      }
      System.arraycopy(entry, 0, nodes, size, entry.length);
      nodes[size] =
          (entry[0] << WEIGHT_BITS | (entry.length - 1)) << TABLE_BITS
              | (Integer.SIZE - Integer.numberOfLeadingZeros(slots));
      size = table + 2 * slots;
      Arrays.fill(nodes, table, size, NONE);
      for (int i = 0; i < children; i++) {
        char letter = sorted[starts.get(i)].charAt(branch.depth);
        int slot = letter & (slots - 1);
        while (nodes[table + 2 * slot] != NONE) {
          slot = (slot + 1) & (slots - 1);
        }
        nodes[table + 2 * slot] = letter;
        Branch child =
            new Branch(starts.get(i), starts.get(i + 1), branch.depth + 1, table + 2 * slot + 1);
        if (branch.depth <= BUSY_LEVELS) {
          waiting.add(child);
        } else {
          lay(child);
        }
      }
    }
  }
}
