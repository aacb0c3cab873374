package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.harness.Figures;
import org.morphwerk.evaluation.internal.harness.PairedTest;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.Sheet.Cell;
import org.morphwerk.evaluation.internal.statistics.Difference;
import org.morphwerk.evaluation.internal.statistics.Interval;
import org.morphwerk.evaluation.internal.statistics.Resampling;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.text.SpreadsheetRows;

/** Lays out the results of some rows and metrics as tables. */
public record Sheets(Results results, List<Results.Row> rows, List<Scoring> metrics) {
  static final List<String> RUN = List.of("data", "system", "setting");
  private static final List<String> COUNTS = List.of("words", "wrong", "skipped");
  private static final List<String> BOUNDS = List.of("low", "high");

  public Sheets(Results results) {
    this(results, results.rows(), results.experiment().metrics());
  }

  static List<String> names(Results.Row row) {
    return List.of(row.data(), row.run().system(), row.run().setting());
  }

  private static List<Integer> counts(Figures scores) {
    return List.of(scores.outcome().words(), scores.wrong(), scores.outcome().skipped());
  }

  static List<BigDecimal> bounds(Interval interval) {
    return List.of(Scoring.rounded(interval.low()), Scoring.rounded(interval.high()));
  }

  /** Rounds up, so that no result looks more significant than it is. */
  static BigDecimal probability(double p) {
    return BigDecimal.valueOf(p)
        .setScale(12, RoundingMode.HALF_UP)
        .setScale(4, RoundingMode.CEILING);
  }

  private List<String> measures() {
    return metrics.stream().flatMap(metric -> metric.measures().stream()).distinct().toList();
  }

  private List<Cell> figures(Figures scores, Scoring metric) {
    return Sheet.row(
        measures().stream().map(measure -> Cell.of(scores.figures(metric).get(measure))).toList(),
        counts(scores),
        scores.interval(metric).<List<?>>map(Sheets::bounds).orElse(List.of("", "")));
  }

  /** Returns a table whose lines start with a run, and end with its figures. */
  private Sheet table(
      List<String> keys, int names, BiFunction<Results.Row, Scoring, List<Line>> lines) {
    List<List<Cell>> all = new ArrayList<>();
    for (Results.Row row : rows) {
      for (Scoring metric : metrics) {
        for (Line line : lines.apply(row, metric)) {
          all.add(Sheet.row(names(row), line.keys, figures(line.scores, metric)));
        }
      }
    }
    return new Sheet(
        Sheet.texts(Sheet.row(RUN, keys, measures(), COUNTS, BOUNDS)),
        RUN.size() + names,
        all,
        scoreNotes("low, high"));
  }

  /** Writes aligned tables for a terminal: the scores, then any learning curves and tests. */
  public void writeText(boolean allCategories, Writer out) throws IOException {
    String name = Cell.of(results.experiment().name()).text();
    out.write(name.isEmpty() ? "" : name + "\n\n");
    Set<String> notes = new LinkedHashSet<>();
    String gap = "";
    for (Sheet sheet : List.of(scores(allCategories), curves(), tests())) {
      if (!sheet.rows().isEmpty()) {
        out.write(gap + sheet.trimmed().text());
        notes.addAll(sheet.notes());
        gap = "\n";
      }
    }
    out.write(notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n");
  }

  /** Writes the wrong words of all runs as TSV. */
  public void writeWrongWords(Writer out) throws IOException {
    out.write(line(RUN, rows.get(0).outcome().wrongColumns()));
    for (Results.Row row : rows) {
      for (List<String> wrong : row.outcome().wrongWords()) {
        out.write(line(names(row), wrong));
      }
    }
  }

  private static String line(List<String> first, List<String> rest) {
    return SpreadsheetRows.tsv(Stream.concat(first.stream(), rest.stream()).toList());
  }

  private record Line(List<?> keys, Figures scores) {}

  /** Has a line for each metric, and one for each category of the gold file's, or for all. */
  public Sheet scores(boolean allCategories) {
    return table(
        List.of("metric"),
        1,
        (row, metric) -> {
          List<Line> lines =
              new ArrayList<>(List.of(new Line(List.of(metric.label()), row.scores())));
          for (Figures.Part part : row.scores().parts(metric)) {
            if (allCategories || !part.derived()) {
              lines.add(new Line(List.of(metric.label() + "/" + part.name()), part.scores()));
            }
          }
          return lines;
        });
  }

  public Sheet categories() {
    return table(
        List.of("metric", "category"),
        2,
        (row, metric) ->
            row.scores().parts(metric).stream()
                .map(part -> new Line(List.of(metric.label(), part.name()), part.scores()))
                .toList());
  }

  public Sheet curves() {
    return table(
        List.of("metric", "training"),
        1,
        (row, metric) ->
            row.curve().entrySet().stream()
                .map(point -> new Line(List.of(metric.label(), point.getKey()), point.getValue()))
                .toList());
  }

  private Stream<PairedTest> pairedTests() {
    return results.pairedTests().stream()
        .filter(test -> metrics.contains(test.metric()))
        .filter(test -> rows.stream().anyMatch(row -> row.data().equals(test.row().data())));
  }

  public Sheet tests() {
    List<List<Cell>> lines = new ArrayList<>();
    for (PairedTest test : pairedTests().toList()) {
      Difference difference = test.difference();
      lines.add(
          Sheet.row(
              names(test.row()),
              List.of(
                  test.baseline().label(),
                  test.metric().label(),
                  Scoring.rounded(difference.value())),
              bounds(difference.interval()),
              List.of(
                  probability(difference.p()),
                  new Cell(probability(test.adjustedP()).toString(), false, test.isSignificant()),
                  difference.units())));
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "difference: the system's " + headlines() + " less the baseline's, with its 95% interval.");
    notes.add(
        "p: two-sided paired randomisation test; p-holm: adjusted for all tests of a metric on a"
            + " data set.");
    notes.addAll(tooFewResamples());
    return new Sheet(
        Sheet.texts(
            Sheet.row(
                RUN,
                List.of("baseline", "metric", "difference"),
                BOUNDS,
                List.of("p", "p-holm", units()))),
        RUN.size() + 2,
        lines,
        notes);
  }

  /** Returns the only metric's table for a reader, with the best figure of each data set. */
  Sheet summary() {
    Scoring metric = metrics.get(0);
    List<String> header = new ArrayList<>(metric.measures());
    int afterHeadline = header.indexOf(metric.headline()) + 1;
    header.add(afterHeadline, "interval");
    Experiment.Run baseline = results.experiment().baselines().get(0);
    List<PairedTest> tests =
        pairedTests().filter(test -> test.baseline().equals(baseline)).toList();
    List<List<Cell>> lines = new ArrayList<>();
    for (Results.Row row : rows) {
      boolean marked =
          tests.stream()
              .anyMatch(test -> names(test.row()).equals(names(row)) && test.isSignificant());
      List<Cell> figures = new ArrayList<>();
      row.scores()
          .figures(metric)
          .forEach(
              (measure, figure) -> {
                boolean headline = measure.equals(metric.headline());
                figures.add(
                    new Cell(
                        figure.toString(), headline && isBest(row, metric), headline && marked));
              });
      String interval =
          row.scores()
              .interval(metric)
              .map(Sheets::bounds)
              .map(ends -> ends.get(0) + "–" + ends.get(1))
              .orElse("");
      figures.add(afterHeadline, Cell.of(interval));
      lines.add(Sheet.row(names(row), figures, counts(row.scores())));
    }
    List<String> notes = new ArrayList<>(scoreNotes("Interval"));
    if (lines.stream().flatMap(List::stream).anyMatch(Cell::best)) {
      notes.add("Bold: the best on its data set.");
    }
    if (!tests.isEmpty()) {
      notes.add(
          "†: differs from "
              + baseline.label()
              + " at the 5% level (paired randomisation test, Holm's adjustment).");
      notes.addAll(tooFewResamples());
    }
    return new Sheet(Sheet.texts(Sheet.row(RUN, header, COUNTS)), RUN.size(), lines, notes)
        .trimmed();
  }

  /**
   * Returns a note if the smallest p that the resamples allow cannot be significant after Holm's
   * adjustment.
   */
  private List<String> tooFewResamples() {
    Map<List<?>, Integer> families = new HashMap<>();
    pairedTests()
        .forEach(
            test -> families.merge(List.of(test.row().data(), test.metric()), 1, Integer::sum));
    int tests = families.values().stream().max(Integer::compare).orElse(0);
    return tests < PairedTest.LEVEL * (results.experiment().resampling().resamples() + 1)
        ? List.of()
        : List.of("With " + tests + " tests, none can be significant until 'resamples' is raised.");
  }

  private boolean isBest(Results.Row row, Scoring metric) {
    String measure = metric.headline();
    int better = metric.measure(measure).isCost() ? -1 : 1;
    BigDecimal own = row.scores().figure(metric, measure);
    List<Results.Row> rivals = results.rows(row.data());
    return metric.task() != Task.GRAMMARS
        && rivals.size() > 1
        && rivals.stream()
            .noneMatch(other -> other.scores().figure(metric, measure).compareTo(own) == better);
  }

  private String units() {
    return joined(rows.stream().map(row -> row.outcome().units()));
  }

  private String headlines() {
    return joined(metrics.stream().filter(Scoring::addsUp).map(Scoring::headline));
  }

  private static String joined(Stream<String> words) {
    return words.distinct().collect(Collectors.joining(" or "));
  }

  private List<String> scoreNotes(String columns) {
    Resampling resampling = results.experiment().resampling();
    List<String> notes = new ArrayList<>();
    rows.stream()
        .filter(row -> !row.parameters().getOrDefault(Results.OVERLAP, "0").equals("0"))
        .map(
            row ->
                "The training gold has %s of the items that %s scores, which flatters a system."
                    .formatted(row.parameters().get(Results.OVERLAP), row.data()))
        .distinct()
        .forEach(notes::add);
    if (resampling.resamples() == 0) {
      return notes;
    }
    if (metrics.stream()
        .anyMatch(
            metric -> rows.stream().anyMatch(row -> row.scores().interval(metric).isPresent()))) {
      notes.add(
          "%s: the 95%% bootstrap interval of %s, from %s resamples of the %s with seed %s."
              .formatted(columns, headlines(), resampling.resamples(), units(), resampling.seed()));
    }
    String others = joined(metrics.stream().filter(metric -> !metric.addsUp()).map(Scoring::label));
    if (!others.isEmpty()) {
      notes.add(
          "There is no interval and no test for "
              + others
              + ": "
              + (Scoring.any(metrics, Task.GRAMMARS)
                  ? "it counts a grammar, not words."
                  : "a word's score there depends on the other words."));
    }
    return notes;
  }
}
