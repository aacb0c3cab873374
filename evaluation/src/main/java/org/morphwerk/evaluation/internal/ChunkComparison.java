package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.ChunkColumns;
import org.morphwerk.core.internal.text.NormalForm;

/** Gold chunks beside a system's. One is right if its span and its type are, as for conlleval. */
public record ChunkComparison(ChunkColumns gold, List<List<ChunkColumns.Chunk>> found)
    implements Outcome {
  /** Takes the chunks of a file that has the same words in the same sentences. */
  public static ChunkComparison of(ChunkColumns gold, ChunkColumns predicted) {
    for (int s = 0; s < Math.min(gold.sentences().size(), predicted.sentences().size()); s++) {
      List<ChunkColumns.Row> wanted = gold.sentences().get(s);
      List<ChunkColumns.Row> given = predicted.sentences().get(s);
      for (int i = 0; i < Math.min(wanted.size(), given.size()); i++) {
        if (!NormalForm.text(wanted.get(i).word())
            .replace(' ', '_')
            .equals(NormalForm.text(given.get(i).word()).replace(' ', '_'))) {
          throw given
              .get(i)
              .place()
              .error(
                  "the gold standard has '"
                      + wanted.get(i).word()
                      + "' here, on its line "
                      + wanted.get(i).place().line());
        }
      }
      if (wanted.size() != given.size()) {
        throw given
            .get(0)
            .place()
            .error(
                "this sentence has "
                    + given.size()
                    + " words, and "
                    + wanted.size()
                    + " in the gold standard, from its line "
                    + wanted.get(0).place().line());
      }
    }
    if (gold.sentences().size() != predicted.sentences().size()) {
      throw Place.of(predicted.name())
          .error(
              "this file has "
                  + predicted.sentences().size()
                  + " sentences, and the gold standard "
                  + gold.sentences().size());
    }
    return new ChunkComparison(
        gold, predicted.sentences().stream().map(ChunkColumns::chunks).toList());
  }

  /** Hands on each chunk with its sentence, and whether the gold and the system have it. */
  @FunctionalInterface
  private interface Verdicts {
    void accept(
        List<ChunkColumns.Row> sentence, ChunkColumns.Chunk chunk, boolean inGold, boolean isFound);
  }

  private void judge(Verdicts verdicts) {
    for (int s = 0; s < found.size(); s++) {
      List<ChunkColumns.Row> sentence = gold.sentences().get(s);
      Set<ChunkColumns.Chunk> extra = new LinkedHashSet<>(found.get(s));
      ChunkColumns.chunks(sentence)
          .forEach(chunk -> verdicts.accept(sentence, chunk, true, extra.remove(chunk)));
      extra.forEach(chunk -> verdicts.accept(sentence, chunk, false, true));
    }
  }

  private NavigableMap<String, Counts> byType() {
    NavigableMap<String, Counts> counts = new TreeMap<>();
    judge(
        (sentence, chunk, inGold, isFound) ->
            counts.merge(
                chunk.type(),
                new Counts(inGold && isFound ? 1 : 0, inGold ? 0 : 1, isFound ? 0 : 1),
                Counts::plus));
    return counts;
  }

  @Override
  public int words() {
    return gold.sentences().stream().mapToInt(List::size).sum();
  }

  @Override
  public int skipped() {
    return 0;
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    return byType().values().stream()
        .reduce(new Counts(0, 0, 0), Counts::plus)
        .score()
        .percentages();
  }

  @Override
  public Map<String, List<BigDecimal>> parts(Metric metric) {
    Map<String, List<BigDecimal>> parts = new LinkedHashMap<>();
    byType().forEach((type, counts) -> parts.put(type, counts.score().percentages()));
    return parts;
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("line", "fault", "type", "chunk");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    judge(
        (sentence, chunk, inGold, isFound) -> {
          if (inGold != isFound) {
            rows.add(
                List.of(
                    String.valueOf(sentence.get(chunk.begin()).place().line()),
                    inGold ? "missing" : "extra",
                    chunk.type(),
                    sentence.subList(chunk.begin(), chunk.end()).stream()
                        .map(ChunkColumns.Row::word)
                        .collect(Collectors.joining(" "))));
          }
        });
    return rows;
  }
}
