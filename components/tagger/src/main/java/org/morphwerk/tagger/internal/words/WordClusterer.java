package org.morphwerk.tagger.internal.words;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.Progress;
import org.morphwerk.support.Limit;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.Softmax;

/**
 * Learns {@link WordClasses} by the predictive exchange algorithm (Uszkoreit and Brants 2008), from
 * the neighbours on both sides. Each word in turn moves to the class that makes the text likeliest.
 */
public final class WordClusterer {
  private static final int CLASSES = 128;
  private static final int ROUNDS = 8;
  private static final int MOST_WORDS = 200_000;

  /** Only the most frequent words count as neighbours. */
  private static final int NEIGHBOURS = 5_000;

  private final FeatureNumbers words = new FeatureNumbers();

  /** The numbers of the words, with -1 between sentences. */
  private int[] text = {-1};

  private int length = 1;
  private final float[] entropies = new float[1 << 16];

  /** Adds a sentence of words in lower case. */
  public void add(List<String> keys) {
    if (length + keys.size() >= text.length) {
      text = Arrays.copyOf(text, (length + keys.size()) * 3 / 2 + 2);
    }
    for (String key : keys) {
      text[length++] = words.number(FeatureList.hash(key));
    }
    text[length++] = -1;
  }

  /** Tells whether more text may be added. */
  public boolean hasRoom() {
    return length < Limit.RAW_TEXT.value();
  }

  public WordClasses train(Progress progress) {
    int[] counts = new int[words.size()];
    Arrays.stream(text, 0, length).filter(word -> word >= 0).forEach(word -> counts[word]++);
    int[] ranked =
        IntStream.range(0, counts.length)
            .filter(word -> counts[word] > 1)
            .mapToLong(word -> (long) -counts[word] << 32 | word)
            .sorted()
            .limit(MOST_WORDS)
            .mapToInt(entry -> (int) entry)
            .toArray();
    int[] assigned = exchange(neighbours(ranked, counts), progress);
    long[] hashes = words.hashes();
    long[] sorted = Arrays.stream(ranked).mapToLong(word -> hashes[word]).sorted().toArray();
    byte[] classes = new byte[sorted.length];
    for (int rank = 0; rank < ranked.length; rank++) {
      classes[Arrays.binarySearch(sorted, hashes[ranked[rank]])] = (byte) assigned[rank];
    }
    return new WordClasses(sorted, classes);
  }

  /** Returns for each word by rank its neighbours, each followed by its count. */
  private int[][] neighbours(int[] ranked, int[] counts) {
    int[] ranks = new int[counts.length];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    int[][] found = new int[ranked.length][];
    for (int rank = 0; rank < ranked.length; rank++) {
      ranks[ranked[rank]] = rank;
      found[rank] = new int[2 * counts[ranked[rank]]];
    }
    int[] sizes = new int[ranked.length];
    for (int at = 1; at < length - 1; at++) {
      int rank = text[at] < 0 ? Integer.MAX_VALUE : ranks[text[at]];
      for (int side = 0; side < 2 && rank < ranked.length; side++) {
        int other = text[at - 1 + 2 * side];
        int neighbour = other < 0 ? NEIGHBOURS + 1 : Math.min(NEIGHBOURS, ranks[other]);
        found[rank][sizes[rank]++] = 2 * neighbour + side;
      }
    }
    Arrays.setAll(found, rank -> counted(found[rank]));
    return found;
  }

  private static int[] counted(int[] values) {
    Arrays.sort(values);
    IntStream.Builder pairs = IntStream.builder();
    for (int from = 0, to = 1; to <= values.length; to++) {
      if (to == values.length || values[to] != values[from]) {
        pairs.add(values[from]).add(to - from);
        from = to;
      }
    }
    return pairs.build().toArray();
  }

  private int[] exchange(int[][] neighbours, Progress progress) {
    for (int count = 1; count < entropies.length; count++) {
      entropies[count] = (float) (count * StrictMath.log(count));
    }
    // The last row has each class's total.
    int[][] table = new int[2 * NEIGHBOURS + 5][CLASSES];
    int[] assigned = new int[neighbours.length];
    for (int word = 0; word < assigned.length; word++) {
      assigned[word] = word % CLASSES;
      move(neighbours[word], assigned[word], 1, table);
    }
    for (int round = 1; round <= ROUNDS; round++) {
      for (int word = 0; word < assigned.length; word++) {
        move(neighbours[word], assigned[word], -1, table);
        assigned[word] = bestClass(neighbours[word], table);
        move(neighbours[word], assigned[word], 1, table);
      }
      progress.update("word classes", round, ROUNDS);
    }
    return assigned;
  }

  private static void move(int[] neighbours, int wordClass, int sign, int[][] table) {
    for (int i = 0; i < neighbours.length; i += 2) {
      table[neighbours[i]][wordClass] += sign * neighbours[i + 1];
      table[table.length - 1][wordClass] += sign * neighbours[i + 1];
    }
  }

  private int bestClass(int[] neighbours, int[][] table) {
    float[] gains = new float[CLASSES];
    int total = 0;
    for (int i = 0; i < neighbours.length; i += 2) {
      int[] row = table[neighbours[i]];
      total += neighbours[i + 1];
      for (int one = 0; one < CLASSES; one++) {
        gains[one] += growth(row[one], neighbours[i + 1]);
      }
    }
    for (int one = 0; one < CLASSES; one++) {
      gains[one] -= growth(table[table.length - 1][one], total);
    }
    return Softmax.best(gains);
  }

  /** Returns how much n log n grows when a count does. */
  private float growth(int count, int more) {
    int sum = count + more;
    return sum < entropies.length
        ? entropies[sum] - entropies[count]
        : (float) (sum * StrictMath.log(sum) - count * StrictMath.log(Math.max(1, count)));
  }
}
