package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ChunkLabels;
import org.morphwerk.support.text.NormalForm;

/** Compares a system's chunks with the gold ones. */
public record ChunkComparison(List<Chunked> answers, int words) implements Outcome {
  /** How many chunks or other words are shown on each side of a mistake. */
  private static final int CONTEXT = 2;

  /** A sentence, with the chunks that it has and those that were found, left to right. */
  public record Chunked(
      List<ChunkColumns.Row> sentence, @Override List<Chunk> gold, @Override List<Chunk> predicted)
      implements Answer<Chunk> {
    @Override
    public String input() {
      return text(0, sentence.size());
    }

    @Override
    public String unit() {
      return line(0);
    }

    private List<Chunk> missing() {
      return without(gold, predicted);
    }

    private List<Chunk> extra() {
      return without(predicted, gold);
    }

    private String line(int word) {
      return String.valueOf(sentence.get(word).place().line());
    }

    private String text(int begin, int end) {
      return sentence.subList(begin, end).stream()
          .map(ChunkColumns.Row::word)
          .collect(Collectors.joining(" "));
    }

    private List<String> fault(String fault, Chunk chunk) {
      return List.of(line(chunk.begin()), fault, chunk.type(), text(chunk.begin(), chunk.end()));
    }

    /** Covers the sentence with chunks, and with the words between them. */
    private List<Alignment.Piece> pieces(List<Chunk> chunks) {
      Map<Integer, Chunk> starts = new HashMap<>();
      chunks.forEach(chunk -> starts.put(chunk.begin(), chunk));
      List<Alignment.Piece> pieces = new ArrayList<>();
      for (int at = 0, end; at < sentence.size(); at = end) {
        Chunk chunk = starts.get(at);
        end = chunk == null ? at + 1 : chunk.end();
        String text = text(at, end);
        pieces.add(
            chunk == null
                ? new Alignment.Piece(text, "", 1)
                : new Alignment.Piece(
                    "[" + chunk.type() + " " + text + "]", chunk.type(), end - at));
      }
      return pieces;
    }
  }

  private static List<Chunk> without(List<Chunk> chunks, List<Chunk> others) {
    Set<Chunk> left = new LinkedHashSet<>(chunks);
    others.forEach(left::remove);
    return List.copyOf(left);
  }

  /** Takes the chunks that were found in each sentence. */
  public static ChunkComparison of(
      List<List<ChunkColumns.Row>> sentences, List<List<Chunk>> found) {
    Iterator<List<Chunk>> next = found.iterator();
    return new ChunkComparison(
        sentences.stream()
            .map(rows -> new Chunked(rows, ChunkLabels.chunks(rows), next.next()))
            .toList(),
        sentences.stream().mapToInt(List::size).sum());
  }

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
                "this sentence has %s words, and %s in the gold standard, from its line %s"
                    .formatted(given.size(), wanted.size(), wanted.get(0).place().line()));
      }
    }
    if (gold.sentences().size() != predicted.sentences().size()) {
      throw SourceLocation.of(predicted.name())
          .error(
              "this file has "
                  + predicted.sentences().size()
                  + " sentences, and the gold standard "
                  + gold.sentences().size());
    }
    return of(gold.sentences(), predicted.sentences().stream().map(ChunkLabels::chunks).toList());
  }

  @Override
  public List<Chunked> answers(Task<?> task) {
    return answers;
  }

  @Override
  public String units() {
    return "sentences";
  }

  /** A category is a type of chunk, and its words are those in its gold chunks. */
  @Override
  public List<GoldCategory> categories() {
    return answers.stream()
        .flatMap(answer -> Stream.concat(answer.gold.stream(), answer.predicted.stream()))
        .map(Chunk::type)
        .distinct()
        .sorted()
        .map(type -> new GoldCategory(type, false, only(type)))
        .toList();
  }

  private ChunkComparison only(String type) {
    UnaryOperator<List<Chunk>> some =
        chunks -> chunks.stream().filter(chunk -> chunk.type().equals(type)).toList();
    List<Chunked> kept =
        answers.stream()
            .map(one -> new Chunked(one.sentence, some.apply(one.gold), some.apply(one.predicted)))
            .toList();
    return new ChunkComparison(
        kept,
        kept.stream()
            .flatMap(one -> one.gold.stream())
            .mapToInt(one -> one.end() - one.begin())
            .sum());
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("line", "fault", "type", "chunk");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    for (Chunked answer : answers) {
      answer.missing().forEach(chunk -> rows.add(answer.fault("missing", chunk)));
      answer.extra().forEach(chunk -> rows.add(answer.fault("extra", chunk)));
    }
    return rows;
  }

  @Override
  public ErrorAnalysis review() {
    ErrorAnalysis review = new ErrorAnalysis();
    for (Chunked answer : answers) {
      List<Alignment.Column> columns =
          Alignment.byEdges(answer.pieces(answer.gold), answer.pieces(answer.predicted));
      for (int at = 0, begin = 0; at < columns.size(); at++) {
        int end = begin + columns.get(at).gold().stream().mapToInt(Alignment.Piece::length).sum();
        review.add(
            answer.text(begin, end),
            "line " + answer.line(begin),
            columns.subList(at, at + 1),
            columns.subList(Math.max(0, at - CONTEXT), Math.min(columns.size(), at + CONTEXT + 1)));
        begin = end;
      }
    }
    return review;
  }
}
