package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.phrases.internal.written.PhraseGrammar;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.learning.Perceptron;

/**
 * Writes collected patterns in the notation of written ones. That notation cannot express the
 * weights of neighbouring words, so the patterns' weights are learned again without them.
 */
record PatternExport(PatternLexicon lexicon, List<String> tags, List<String> types) {
  private static final int EPOCHS = 8;

  /** Scales a weight to about the size of a written cost. */
  private static final double SCALE = 0.5;

  private double[] weights(List<TrainingSentence> examples) {
    Perceptron perceptron = new Perceptron(1, Tiler.patternCount(lexicon, types.size()));
    Tiler tiler =
        new Tiler(
            lexicon,
            types.size(),
            new float[Tiler.transitionCount(lexicon, types.size())],
            perceptron.row(0));
    for (int type = 1; type < types.size(); type++) {
      tiler.patterns()[tiler.row(Tile.UNSEEN, type)] = Float.NEGATIVE_INFINITY;
    }
    List<TrainingSentence> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(order, random);
      for (TrainingSentence example : order) {
        int[] symbols = lexicon.symbols(example.extractor(), example.tags());
        List<Tile> found =
            tiler.tile(
                example.tags(), symbols, new float[symbols.length * types.size() * Tile.POSITIONS]);
        // Where the right pattern is missing, no weight could have given the right tiling.
        BitSet unreachable = new BitSet();
        for (Tile tile : example.tiles()) {
          int pattern = lexicon.find(tile, symbols);
          if (pattern != Tile.UNSEEN) {
            perceptron.update(0, tiler.row(pattern, tile.type()), 1);
          } else if (tile.type() != Tile.OUTSIDE) {
            unreachable.set(tile.begin(), tile.end());
          }
        }
        for (Tile tile : found) {
          if (tile.pattern() != Tile.UNSEEN
              && unreachable.nextClearBit(tile.begin()) < tile.end()) {
            perceptron.update(0, tiler.row(tile.pattern(), tile.type()), -1);
          }
        }
        perceptron.tick();
      }
    }
    float[] averages = perceptron.average(0);
    return IntStream.range(0, lexicon.entries().size())
        .mapToDouble(pattern -> averages[tiler.row(pattern, 0)])
        .toArray();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Returns a tag or a type as a name. One that is not a valid name is replaced by its number. */
  private static String name(String text, String kind, int number) {
    return text.matches("[A-Z][A-Za-z0-9]*") ? text : kind + number;
  }

  /** Tells whether a tag needs no declaration: it is a universal one, or stands for none. */
  private boolean isBuiltIn(int tag) {
    return tags.get(tag).equals("_")
        || tags.stream().allMatch(Declarations.PARTS_OF_SPEECH::contains);
  }

  private String tagName(int tag) {
    if (isBuiltIn(tag)) {
      return tags.get(tag).equals("_") ? "." : tags.get(tag);
    }
    return types.contains(tags.get(tag)) || Declarations.PARTS_OF_SPEECH.contains(tags.get(tag))
        ? "tag" + tag
        : name(tags.get(tag), "tag", tag);
  }

  /** Returns the name for the words with a tag that are no symbols of their own. */
  private String otherName(int tag) {
    return "other-" + tagName(tag).replace(".", "word");
  }

  private String symbol(int symbol) {
    PatternLexicon.Frequent word = lexicon.word(symbol);
    if (word != null) {
      return tagName(word.tag()) + "(" + quoted(word.word()) + ")";
    }
    return lexicon.frequent().stream().anyMatch(other -> other.tag() == symbol)
        ? otherName(symbol)
        : tagName(symbol);
  }

  private String typeName(int type) {
    return Declarations.PARTS_OF_SPEECH.contains(types.get(type))
        ? types.get(type) + "-phrase"
        : name(types.get(type), "Type", type);
  }

  String text(List<TrainingSentence> examples) {
    StringBuilder text =
        new StringBuilder(
            "# Patterns collected from "
                + examples.size()
                + " sentences, the commonest first.\n\n");
    for (int tag = 0; tag < tags.size(); tag++) {
      boolean renamed = !tagName(tag).equals(tags.get(tag));
      if (!isBuiltIn(tag)) {
        text.append("tag ")
            .append(renamed ? quoted(tags.get(tag)) + " as " : "")
            .append(tagName(tag))
            .append('\n');
      }
    }
    text.append('\n');
    for (int tag = 0; tag < tags.size(); tag++) {
      int own = tag;
      String words =
          lexicon.frequent().stream()
              .filter(word -> word.tag() == own)
              .map(word -> "!" + quoted(word.word()))
              .collect(Collectors.joining(" "));
      text.append(
          words.isEmpty()
              ? ""
              : "let " + otherName(tag) + " = " + tagName(tag) + "(" + words + ")\n");
    }
    text.append("\nchunks");
    lexicon.entries().stream()
        .map(PatternLexicon.Entry::type)
        .distinct()
        .forEach(
            type ->
                text.append(' ')
                    .append(typeName(type))
                    .append(
                        typeName(type).equals(types.get(type))
                            ? ""
                            : "=" + quoted(types.get(type))));
    text.append("\n\nlevel collected {\n");
    double[] weights = weights(examples);
    for (int pattern = 0; pattern < lexicon.entries().size(); pattern++) {
      PatternLexicon.Entry entry = lexicon.entries().get(pattern);
      text.append(
          String.format(
              Locale.ROOT,
              "  %s cost %.2f = %s  # %d times\n",
              typeName(entry.type()),
              PhraseGrammar.UNCOVERED * entry.symbols().size() - SCALE * weights[pattern],
              entry.symbols().stream().map(this::symbol).collect(Collectors.joining(" ")),
              entry.count()));
    }
    return text.append("}\n").toString();
  }
}
