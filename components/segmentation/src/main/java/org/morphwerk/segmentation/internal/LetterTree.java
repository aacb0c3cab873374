package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.segmentations.WordCounts;

/**
 * A trie of words that stores how many tokens pass through each node.
 *
 * <p>Nodes are numbered level by level, so a node's children are the sorted run from {@code
 * firstChild[node]} to {@code firstChild[node + 1]}, and the busy upper levels share a few cache
 * lines. A node takes 22 bytes in memory and about 3 in a file.
 */
public final class LetterTree {
  public static final int ROOT = 0;
  public static final int NONE = -1;

  private final char[] letters;
  private final int[] firstChild;
  private final long[] counts;
  private final long[] through;

  private LetterTree(char[] letters, int[] firstChild, long[] counts) {
    this.letters = letters;
    this.firstChild = firstChild;
    this.counts = counts;
    through = new long[counts.length];
    for (int node = counts.length - 1; node >= 0; node--) {
      long sum = counts[node];
      for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
        sum += through[child];
      }
      through[node] = Math.min(sum, WordCounts.MOST * 64);
    }
  }

  /** Builds the tree that reads words from their first letter. */
  public static LetterTree forward(Map<String, Long> words) {
    return of(words, UnaryOperator.identity());
  }

  /** Builds the tree that reads words from their last letter. */
  public static LetterTree backward(Map<String, Long> words) {
    return of(words, LetterTree::reverse);
  }

  // Unlike StringBuilder.reverse, this also turns surrogate pairs round, as a backward walk does.
  private static String reverse(String word) {
    char[] chars = new char[word.length()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = word.charAt(chars.length - 1 - i);
    }
    return new String(chars);
  }

  private static LetterTree of(Map<String, Long> counted, UnaryOperator<String> spelling) {
    List<Map.Entry<String, Long>> words = new ArrayList<>(counted.size());
    counted.forEach((word, count) -> words.add(Map.entry(spelling.apply(word), count)));
    words.sort(Map.Entry.comparingByKey());
    int longest = words.stream().mapToInt(word -> word.getKey().length()).max().orElse(0);

    // In sorted order, a word adds a node on each level below what it shares with the one before.
    int[] shared = new int[words.size()];
    int[] next = new int[longest + 3];
    for (int i = 0; i < shared.length; i++) {
      String word = words.get(i).getKey();
      shared[i] = i == 0 ? 0 : sharedLength(words.get(i - 1).getKey(), word);
      for (int level = shared[i] + 1; level <= word.length(); level++) {
        next[level + 1]++;
      }
    }
    next[1] = 1;
    Arrays.parallelPrefix(next, Integer::sum);
    int size = next[longest + 1];
    char[] letters = new char[size];
    int[] firstChild = new int[size + 1];
    long[] counts = new long[size];
    firstChild[ROOT] = 1;
    firstChild[size] = size;
    for (int i = 0; i < shared.length; i++) {
      String word = words.get(i).getKey();
      int node = ROOT;
      for (int level = shared[i] + 1; level <= word.length(); level++) {
        node = next[level]++;
        letters[node] = word.charAt(level - 1);
        firstChild[node] = next[level + 1];
      }
      counts[node] = words.get(i).getValue();
    }
    return new LetterTree(letters, firstChild, counts);
  }

  private static int sharedLength(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  public int size() {
    return letters.length;
  }

  /** Returns the node after a letter, or {@link #NONE}, which has no children itself. */
  public int child(int node, char letter) {
    if (node == NONE) {
      return NONE;
    }
    int low = firstChild[node];
    for (int size = firstChild[node + 1] - low; size > 0; ) {
      if (size == 1) {
        return letters[low] == letter ? low : NONE;
      }
      int half = size >>> 1;
      low = letters[low + half] <= letter ? low + half : low;
      size -= half;
    }
    return NONE;
  }

  public char letter(int node) {
    return letters[node];
  }

  /** Returns the first of a node's children, which run up to the first of the next node's. */
  public int firstChild(int node) {
    return firstChild[node];
  }

  /** Returns the words with their counts, spelt as the tree reads them. */
  public Map<String, Long> words() {
    Map<String, Long> words = new HashMap<>();
    int[] parents = new int[size()];
    for (int node = 0; node < size(); node++) {
      Arrays.fill(parents, firstChild[node], firstChild[node + 1], node);
      if (counts[node] > 0) {
        StringBuilder word = new StringBuilder();
        for (int at = node; at != ROOT; at = parents[at]) {
          word.append(letters[at]);
        }
        words.put(reverse(word.toString()), counts[node]);
      }
    }
    return words;
  }

  /** Returns the node of a text, in a forward tree. */
  public int find(String text) {
    int node = ROOT;
    for (int i = 0; i < text.length() && node != NONE; i++) {
      node = child(node, text.charAt(i));
    }
    return node;
  }

  /** Returns for each {@code i} the node of the first {@code i} letters, in a forward tree. */
  public int[] heads(String word) {
    int[] nodes = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      nodes[i + 1] = child(nodes[i], word.charAt(i));
    }
    return nodes;
  }

  /** Returns for each {@code i} the node of the letters from {@code i} on, in a backward tree. */
  public int[] tails(String word) {
    int[] nodes = new int[word.length() + 1];
    for (int i = word.length() - 1; i >= 0; i--) {
      nodes[i] = child(nodes[i + 1], word.charAt(i));
    }
    return nodes;
  }

  /** Returns how often the word that ends at a node occurs: 0 if none does. */
  public long count(int node) {
    return node == NONE ? 0 : counts[node];
  }

  /** Returns the share of the tokens at a node that go on to its child: 0 if none does. */
  public double transition(int node, int child) {
    return child == NONE ? 0 : (double) through[child] / through[node];
  }

  public void write(ModelOutput out) {
    out.writeCount(size());
    for (int node = 0; node < size(); node++) {
      out.writeCount(letters[node]);
      out.writeCount(firstChild[node + 1] - firstChild[node]);
      out.writeCount(counts[node]);
    }
  }

  public static LetterTree read(ModelInput in) {
    int size = in.readSize(3);
    char[] letters = new char[size];
    int[] firstChild = new int[size + 1];
    long[] counts = new long[size];
    firstChild[ROOT] = 1;
    for (int node = 0; node < size; node++) {
      in.require(firstChild[node] > node, "a letter tree has a cycle");
      letters[node] = (char) in.readIndex(Character.MAX_VALUE + 1);
      firstChild[node + 1] = firstChild[node] + in.readIndex(size - firstChild[node] + 1);
      counts[node] = Math.min(in.readCount(), WordCounts.MOST);
    }
    in.require(firstChild[size] == size, "a letter tree has loose nodes");
    return new LetterTree(letters, firstChild, counts);
  }
}
