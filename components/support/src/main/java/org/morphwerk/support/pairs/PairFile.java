package org.morphwerk.support.pairs;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.ParsedSource;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.SpreadsheetRows;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/**
 * A table of source, target, and perhaps tags and a segmentation.
 *
 * @param pairs each once, in the order of the file
 * @param given the segmentations that the file has
 */
public record PairFile(String name, List<WordPair> pairs, Map<WordPair, LexicalForm> given)
    implements ParsedSource {
  private static final Set<String> SOURCES =
      names(
          "source lemma base stem root singular sg headword word input noun verb adjective"
              + " infinitive lexeme citation");
  private static final Set<String> TARGETS =
      names(
          "target form inflected inflection plural pl surface output locative past comparative"
              + " derived");
  private static final Set<String> TAGS = names("tags tag features feats msd suffix");
  private static final Set<String> MORPHS = names("segmentation morphs morphemes");
  private static final Pattern MORPH = Pattern.compile("(?:\\\\.?|[^+\\\\])++");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\uFEFF]");

  /** Where the source, the target, the tags and the segmentation stand; -1 for none. */
  private record Layout(int source, int target, int tags, int morphs) {}

  private static Set<String> names(String words) {
    return Set.copyOf(Spaces.split(words));
  }

  public static PairFile read(TextSource text) {
    Set<WordPair> pairs = new LinkedHashSet<>();
    Map<WordPair, LexicalForm> given = new HashMap<>();
    ErrorCollector errors = new ErrorCollector();
    List<SourceLocation> first = new ArrayList<>();
    try (Table table =
        new Table(
            text,
            Stream.of(SOURCES, TARGETS, TAGS, MORPHS)
                .flatMap(Set::stream)
                .collect(Collectors.toSet()),
            // A curly apostrophe may be a letter of its own, and the forms must come back as given.
            cell -> Normalizer.normalize(cell, Normalizer.Form.NFC).replace("\u00AD", ""))) {
      Layout layout = layout(table);
      boolean said = false;
      for (Table.Row next = table.next(); next != null; next = table.next()) {
        Table.Row row = next;
        if (layout.target < row.cells().size()
            && row.cells().get(layout.target).matches("[-–—]+")
            && Letters.any(
                row.cells().get(layout.source < row.cells().size() ? layout.source : 0))) {
          text.warn(row.place().note("left out, as a dash means that there is no such form"));
          continue;
        }
        errors.attempt(
            () -> {
              WordPair pair = pair(row, layout);
              if (pairs.add(pair)
                  && pairs.size() == 1
                  && table.column(SOURCES) < 0
                  && table.column(TARGETS) < 0) {
                first.add(row.place());
              }
              segmentation(row, cell(row, layout.morphs), pair)
                  .ifPresent(morphs -> given.put(pair, morphs));
            });
        int unread = unread(row, layout);
        if (!said && unread >= 0) {
          said = true;
          text.warn(
              row.place()
                  .note(
                      "column %s is left out; the source is column %s, and the target column %s"
                          .formatted(unread + 1, layout.source + 1, layout.target + 1)));
        }
      }
    }
    errors.throwIfAny();
    if (pairs.isEmpty()) {
      throw SourceLocation.of(text.name()).error("there are no word pairs to learn from");
    }
    WordPair top = pairs.iterator().next();
    if (!first.isEmpty()
        && isOdd(top)
        && pairs.stream().filter(PairFile::isOdd).count() * 4 < pairs.size()) {
      text.warn(
          first
              .get(0)
              .note("read as a pair; if it is a header, name the columns source and target"));
    }
    return new PairFile(text.name(), List.copyOf(pairs), given);
  }

  /** Tells whether two words differ near their start, as the names in a header do. */
  private static boolean isOdd(WordPair pair) {
    String source = pair.source();
    return !pair.target().contains(source.substring(0, Math.min(3, source.length() - 1)));
  }

  private static Layout layout(Table table) {
    int source = table.column(SOURCES);
    int target = table.column(TARGETS);
    int tags = table.column(TAGS);
    int morphs = table.column(MORPHS);
    if (source >= 0 && target >= 0) {
      return new Layout(source, target, tags, morphs);
    }
    return new Layout(0, 1, morphs == 2 ? tags : 2, morphs < 0 ? 3 : morphs);
  }

  private static int unread(Table.Row row, Layout layout) {
    List<Integer> read = List.of(layout.source, layout.target, layout.tags, layout.morphs);
    return IntStream.range(0, row.cells().size())
        .filter(column -> !read.contains(column) && !row.cells().get(column).isEmpty())
        .findFirst()
        .orElse(-1);
  }

  private static String cell(Table.Row row, int column) {
    String text = column >= 0 && column < row.cells().size() ? row.cells().get(column) : "";
    if (text.length() > Limit.WORD_LENGTH.value()) {
      throw row.place().error(Limit.WORD_LENGTH.exceeded("the length of column " + (column + 1)));
    }
    if (CONTROL.matcher(text).find()) {
      throw row.place().error("column " + (column + 1) + " has a tab or another control character");
    }
    return SpreadsheetRows.text(text);
  }

  private static WordPair pair(Table.Row row, Layout layout) {
    String source = cell(row, layout.source);
    String target = cell(row, layout.target);
    if (row.cells().size() < 2) {
      throw row.place()
          .error(
              "this line has only one column with text; a pair is a source, a tab or comma, and a"
                  + " target");
    }
    if (source.isEmpty() || target.isEmpty()) {
      throw row.place().error("this pair has no " + (source.isEmpty() ? "source" : "target"));
    }
    // The reading adds its own plus before the tags.
    return new WordPair(source, target, cell(row, layout.tags).replaceFirst("^\\+(?=.)", ""));
  }

  private static Optional<LexicalForm> segmentation(Table.Row row, String text, WordPair pair) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    List<String> morphs =
        MORPH.matcher(text).results().map(one -> one.group().replaceAll("\\\\(.)", "$1")).toList();
    if (!pair.target().contains(" ")) {
      morphs = morphs.stream().map(Spaces::strip).filter(morph -> !morph.isEmpty()).toList();
    }
    String joined = String.join("", morphs);
    // A column of notes must not pass for one of morphs.
    if (!joined.equals(pair.target())
        && (morphs.isEmpty()
            || (morphs.size() == 1 && !joined.equals(pair.source()))
            || (EditSequence.between(joined, pair.target()).isSuppletive()
                && !joined.contains(pair.source())))) {
      throw row.place()
          .error(
              "'%s' is not a segmentation of '%s'; write its morphs as in un+happy+er, or name the columns in a header"
                  .formatted(text, pair.target()));
    }
    return Optional.of(LexicalForm.around(pair.source(), morphs));
  }

  /** Returns the file with each pair changed, and the same segmentations. */
  public PairFile map(UnaryOperator<WordPair> change) {
    Map<WordPair, LexicalForm> kept = new HashMap<>();
    given.forEach((pair, morphs) -> kept.put(change.apply(pair), morphs));
    return new PairFile(name, pairs.stream().map(change).distinct().toList(), kept);
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder("source\ttarget\ttags\tsegmentation\n");
    for (WordPair pair : pairs) {
      String morphs = Objects.toString(given.get(pair), "");
      text.append(SpreadsheetRows.tsv(List.of(pair.source(), pair.target(), pair.tags(), morphs)));
    }
    return text.toString();
  }
}
