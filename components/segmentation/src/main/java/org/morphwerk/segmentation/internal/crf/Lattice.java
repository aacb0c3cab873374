package org.morphwerk.segmentation.internal.crf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scores of all ways to cut one word: one for each cut and one for each morph, in one array. A
 * path is the ends of its morphs.
 */
final class Lattice {
  /** The row of the cuts. That of a morph is its number of letters. */
  static final int CUT = 0;

  final int length;
  final float[] scores;

  Lattice(int length) {
    this(length, new float[(length + 3) * (length + 3)]);
  }

  private Lattice(int length, float[] scores) {
    this.length = length;
    this.scores = scores;
  }

  Lattice copy() {
    return new Lattice(length, scores.clone());
  }

  /** Returns the place of a score. Each row also has one before the word and one after it. */
  int place(int row, int offset) {
    return row * (length + 3) + offset + 1;
  }

  static int cut(int offset) {
    return offset + 1;
  }

  int morph(int begin, int end) {
    return place(end - begin, begin);
  }

  /** Returns the score of a morph together with that of the cut before it. */
  float step(int begin, int end) {
    return scores[morph(begin, end)] + (begin == 0 ? 0 : scores[cut(begin)]);
  }

  /** Sets for each offset the score of the best path up to it, and where its last morph begins. */
  void search(float[] best, int[] begins) {
    for (int end = 1; end <= length; end++) {
      float most = step(0, end);
      for (int begin = 1; begin < end; begin++) {
        float score = best[begin] + step(begin, end);
        if (score > most) {
          most = score;
          begins[end] = begin;
        }
      }
      best[end] = most;
    }
  }

  int[] best() {
    int[] begins = new int[length + 1];
    search(new float[length + 1], begins);
    int[] path = new int[length];
    int first = length;
    for (int end = length; end > 0; end = begins[end]) {
      path[--first] = end;
    }
    return Arrays.copyOfRange(path, first, length);
  }

  private record Partial(int end, float score, @Nullable Partial before) {}

  /** Returns up to {@code most} paths, best first. The first is that of {@link #best()}. */
  List<int[]> best(int most) {
    List<List<Partial>> ending = new ArrayList<>(List.of(List.of(new Partial(0, 0, null))));
    for (int end = 1; end <= length; end++) {
      // Each list is in order, so the best of all are found by merging their heads.
      int[] taken = new int[end];
      List<Partial> found = new ArrayList<>();
      while (found.size() < most) {
        Partial next = null;
        for (int begin = 0; begin < end; begin++) {
          if (taken[begin] < ending.get(begin).size()) {
            Partial before = ending.get(begin).get(taken[begin]);
            float score = before.score + step(begin, end);
            next = next == null || score > next.score ? new Partial(end, score, before) : next;
          }
        }
        if (next == null) {
          break;
        }
        taken[requireNonNull(next.before).end]++;
        found.add(next);
      }
      ending.add(found);
    }
    return ending.get(length).stream()
        .map(
            last ->
                Stream.iterate(last, one -> one.end > 0, one -> requireNonNull(one.before))
                    .mapToInt(Partial::end)
                    .sorted()
                    .toArray())
        .toList();
  }

  float score(int[] path) {
    float score = 0;
    for (int i = 0; i < path.length; i++) {
      score += step(i == 0 ? 0 : path[i - 1], path[i]);
    }
    return score;
  }
}
