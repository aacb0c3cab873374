package org.morphwerk.phrases.internal.collected;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ChunkLabels;
import org.morphwerk.support.text.NormalForm;

/** Collects the patterns of chunked text and trains their weights, deterministically. */
public final class PatternCollector {
  private static final int FREQUENT_WORDS = 100;

  /** Patterns seen only once are left out, so that they train the weights for unseen patterns. */
  private static final int LEAST_COUNT = 2;

  private static final int MOST_TAGS = 1000;
  private static final int MOST_TYPES = 100;

  private final List<String> tags = new ArrayList<>();
  private final List<String> types = new ArrayList<>(List.of(ChunkColumns.OUTSIDE));
  private final List<TrainingSentence> examples = new ArrayList<>();
  private final Map<String, String> provenance = new HashMap<>();
  private final PatternLexicon lexicon;

  public PatternCollector(List<ChunkColumns> files) {
    for (ChunkColumns file : files) {
      StringBuilder content = new StringBuilder();
      for (List<ChunkColumns.Row> sentence : file.sentences()) {
        examples.add(example(sentence));
        sentence.forEach(
            row ->
                content
                    .append(NormalForm.text(row.word()))
                    .append(' ')
                    .append(row.tag())
                    .append(' ')
                    .append(row.label())
                    .append('\n'));
        content.append('\n');
      }
      ModelFile.recordInput(provenance, file.name(), content.toString().getBytes(UTF_8));
    }
    if (types.size() == 1) {
      throw SourceLocation.of(files.get(0).name())
          .error("there are no chunks to learn from: every label is O");
    }
    lexicon = PatternLexicon.collect(examples, tags.size(), FREQUENT_WORDS, LEAST_COUNT);
  }

  private TrainingSentence example(List<ChunkColumns.Row> sentence) {
    int[] numbers = new int[sentence.size()];
    for (int i = 0; i < numbers.length; i++) {
      ChunkColumns.Row row = sentence.get(i);
      numbers[i] =
          number(
              tags,
              Objects.requireNonNullElse(row.tag(), "_"),
              MOST_TAGS,
              "tags; the second column is for the part of speech",
              row.place());
    }
    List<Tile> tiles = new ArrayList<>();
    int at = 0;
    for (Chunk chunk : ChunkLabels.chunks(sentence)) {
      outside(at, chunk.begin(), tiles);
      if (chunk.type().equals(ChunkColumns.OUTSIDE)) {
        throw sentence
            .get(chunk.begin())
            .place()
            .error("O is no type of chunk; a word outside all chunks has the plain label O");
      }
      tiles.add(
          new Tile(
              number(
                  types,
                  chunk.type(),
                  MOST_TYPES,
                  "types of chunk",
                  sentence.get(chunk.begin()).place()),
              chunk.begin(),
              chunk.end(),
              Tile.UNSEEN));
      at = chunk.end();
    }
    outside(at, sentence.size(), tiles);
    return new TrainingSentence(
        sentence.stream().map(row -> NormalForm.text(row.word())).toList(), numbers, tiles);
  }

  private static void outside(int from, int to, List<Tile> tiles) {
    IntStream.range(from, to)
        .forEach(word -> tiles.add(new Tile(Tile.OUTSIDE, word, word + 1, Tile.UNSEEN)));
  }

  private static int number(
      List<String> known, String name, int most, String what, SourceLocation place) {
    if (!known.contains(name)) {
      if (known.size() == most) {
        throw place.error("'" + name + "' makes more " + what + " than a model can have");
      }
      known.add(name);
    }
    return known.indexOf(name);
  }

  public CollectedPatterns train(Progress progress) {
    FallbackTagger tagger = FallbackTagger.train(examples, tags, progress);
    TilerTrainer training = new TilerTrainer(examples, lexicon, types.size());
    training.run(progress);
    return new CollectedPatterns(tagger, types, training.tiler(), training.weights());
  }

  public Map<String, String> provenance() {
    return provenance;
  }

  public String summary() {
    return lexicon.entries().size()
        + " patterns of "
        + (types.size() - 1)
        + " types from "
        + examples.size()
        + " sentences";
  }

  /** Returns the patterns as a grammar that people can read, edit and compile. */
  public String export() {
    if (lexicon.entries().isEmpty()) {
      throw SourceLocation.NOWHERE.error("there are no patterns to export: none occurs twice");
    }
    return new PatternExport(lexicon, tags, types).text(examples);
  }
}
