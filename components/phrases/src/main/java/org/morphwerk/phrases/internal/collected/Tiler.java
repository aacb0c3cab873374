package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the best tiling of a sentence, in time linear in its length. A tile scores by its words'
 * labels, by its pattern, and by the type before it. A chunk whose pattern is unseen grows word by
 * word, as in an automaton with a state for each type.
 *
 * @param transitions the weights of a change from one type to the next, by the symbol on either
 *     side
 * @param patterns a row for each pattern, and then for each type's unseen ones: its own weight, and
 *     those for the tags before and after it
 */
record Tiler(PatternLexicon lexicon, int types, float[] transitions, float[] patterns) {
  private static final float NEVER = Float.NEGATIVE_INFINITY;

  static int transitionCount(PatternLexicon lexicon, int types) {
    return 2 * (lexicon.symbolCount() + 1) * types * types;
  }

  static int patternCount(PatternLexicon lexicon, int types) {
    return (lexicon.entries().size() + types) * (1 + 2 * (lexicon.tagCount() + 1));
  }

  /**
   * Returns where the weights start for a transition before a word, by the symbol on its left or
   * right.
   */
  int transitions(int[] symbols, int word, boolean left) {
    int symbol = !left ? symbols[word] : word == 0 ? lexicon.symbolCount() : symbols[word - 1];
    return (2 * symbol + (left ? 1 : 0)) * types * types;
  }

  /** Returns where a pattern's row starts. */
  int row(int pattern, int type) {
    return (pattern == Tile.UNSEEN ? lexicon.entries().size() + type : pattern)
        * (1 + 2 * (lexicon.tagCount() + 1));
  }

  /** Returns where in a row the weight stands for the tag before an offset. */
  int before(int[] tags, int offset) {
    return 1 + 2 * (offset == 0 ? lexicon.tagCount() : tags[offset - 1]);
  }

  int after(int[] tags, int offset) {
    return 2 + 2 * (offset == tags.length ? lexicon.tagCount() : tags[offset]);
  }

  /**
   * Returns the tiles.
   *
   * @param labels for each word, the score of each label
   */
  List<Tile> tile(int[] tags, int[] symbols, float[] labels) {
    return new Search(this, tags, symbols, labels).run();
  }

  /** The tables for one sentence, each with a cell for every offset and type. */
  private static final class Search {
    private final Tiler tiler;
    private final int types;
    private final int[] tags;
    private final int[] symbols;
    private final float[] labels;

    /** The best score up to a tile that ends here, with that tile's start and pattern. */
    private final double[] best;

    private final int[] begins;
    private final int[] patterns;

    /** For a tile that starts here, the best type before it. */
    private final int[] befores;

    Search(Tiler tiler, int[] tags, int[] symbols, float[] labels) {
      this.tiler = tiler;
      this.tags = tags;
      this.symbols = symbols;
      this.labels = labels;
      types = tiler.types;
      best = new double[(tags.length + 1) * types];
      begins = new int[best.length];
      patterns = new int[best.length];
      befores = new int[best.length];
      Arrays.fill(best, 1, best.length, NEVER);
    }

    private float label(int word, int type, int place) {
      return labels[(word * types + type) * Tile.POSITIONS + place];
    }

    private void offer(int type, int begin, int end, int pattern, double score) {
      if (score > best[end * types + type]) {
        best[end * types + type] = score;
        begins[end * types + type] = begin;
        patterns[end * types + type] = pattern;
      }
    }

    List<Tile> run() {
      double[] entered = new double[types];
      double[] open = new double[types];
      int[] openBegins = new int[types];
      Arrays.fill(open, NEVER);

      for (int i = 0; i < tags.length; i++) {
        enter(i, entered);
        for (int type = 0; type < types; type++) {
          int row = tiler.row(Tile.UNSEEN, type);
          double start =
              entered[type] + tiler.patterns[row] + tiler.patterns[row + tiler.before(tags, i)];
          float stop = tiler.patterns[row + tiler.after(tags, i + 1)];
          offer(type, i, i + 1, Tile.UNSEEN, start + label(i, type, Tile.ALONE) + stop);
          offer(
              type,
              openBegins[type],
              i + 1,
              Tile.UNSEEN,
              open[type] + label(i, type, Tile.LAST) + stop);
          open[type] += label(i, type, Tile.INSIDE);
          if (type != Tile.OUTSIDE && start + label(i, type, Tile.FIRST) > open[type]) {
            open[type] = start + label(i, type, Tile.FIRST);
            openBegins[type] = i;
          }
        }
        matchPatterns(i, entered);
      }
      return tiles();
    }

    private void enter(int word, double[] entered) {
      for (int type = 0; type < types; type++) {
        int left = tiler.transitions(symbols, word, true) + type * types;
        int right = tiler.transitions(symbols, word, false) + type * types;
        double top = NEVER;
        int from = 0;
        for (int before = 0; before < types; before++) {
          double score =
              best[word * types + before]
                  + tiler.transitions[left + before]
                  + tiler.transitions[right + before];
          if (score > top) {
            top = score;
            from = before;
          }
        }
        entered[type] = top;
        befores[word * types + type] = from;
      }
    }

    private void matchPatterns(int begin, double[] entered) {
      for (int last = begin, node = tiler.lexicon.next(0, symbols[begin]);
          node > 0;
          node = ++last < tags.length ? tiler.lexicon.next(node, symbols[last]) : 0) {
        for (int pattern : tiler.lexicon.patternsAt(node)) {
          int type = tiler.lexicon.entries().get(pattern).type();
          double score =
              last == begin
                  ? label(begin, type, Tile.ALONE)
                  : label(begin, type, Tile.FIRST) + label(last, type, Tile.LAST);
          for (int inner = begin + 1; inner < last; inner++) {
            score += label(inner, type, Tile.INSIDE);
          }
          int row = tiler.row(pattern, type);
          score +=
              tiler.patterns[row]
                  + tiler.patterns[row + tiler.before(tags, begin)]
                  + tiler.patterns[row + tiler.after(tags, last + 1)];
          offer(type, begin, last + 1, pattern, entered[type] + score);
        }
      }
    }

    private List<Tile> tiles() {
      int type = 0;
      for (int other = 1; other < types; other++) {
        type = best[tags.length * types + other] > best[tags.length * types + type] ? other : type;
      }
      List<Tile> tiles = new ArrayList<>();
      for (int end = tags.length; end > 0; ) {
        Tile tile = new Tile(type, begins[end * types + type], end, patterns[end * types + type]);
        tiles.add(tile);
        end = tile.begin();
        type = befores[end * types + type];
      }
      Collections.reverse(tiles);
      return tiles;
    }
  }
}
