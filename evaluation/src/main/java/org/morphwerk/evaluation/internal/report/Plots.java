package org.morphwerk.evaluation.internal.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.harness.Figures;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.Plot.Point;
import org.morphwerk.evaluation.internal.statistics.Interval;

/** The plots of one metric on the rows of one data set. */
record Plots(List<Results.Row> rows, Scoring metric) {
  /** With more points than this, their error bars would hide them. */
  private static final int FEW = 12;

  String figures() {
    StringBuilder figures = new StringBuilder(hasRecall() ? precisionAndRecall() : ranking());
    for (List<Results.Row> runs : bySystem().values()) {
      Experiment.Run first = runs.get(0).run();
      first.swept().keySet().forEach(name -> figures.append(sweep(first.system(), name, runs)));
    }
    return figures.append(curves()).toString();
  }

  private static Map<String, List<Results.Row>> grouped(
      List<Results.Row> some, Function<Experiment.Run, String> key) {
    return some.stream()
        .collect(
            Collectors.groupingBy(
                row -> key.apply(row.run()), LinkedHashMap::new, Collectors.toList()));
  }

  private Map<String, List<Results.Row>> bySystem() {
    return grouped(rows, Experiment.Run::system);
  }

  private Point headline(double x, Figures scores, String label) {
    return new Point(
        x,
        scores.figure(metric, metric.headline()).doubleValue(),
        Optional.empty(),
        scores.interval(metric),
        label + ": " + scores.figure(metric, metric.headline()));
  }

  private boolean hasRecall() {
    return metric.measures().containsAll(List.of("precision", "recall"));
  }

  private static Plot draw(
      Axis across, String up, Map<String, List<Point>> series, Function<String, Plot.Style> style) {
    Plot plot =
        new Plot(
            across,
            Axis.around(
                up, series.values().stream().flatMap(List::stream).flatMapToDouble(Point::ys)));
    if (across.title().equals("recall")) {
      plot.equalF();
    }
    int look = 0;
    for (Map.Entry<String, List<Point>> one : series.entrySet()) {
      plot.series(one.getKey(), look++, one.getValue(), style.apply(one.getKey()));
    }
    return plot;
  }

  /** With few runs, each is a series of its own; otherwise each system is one. */
  private Map<String, List<Point>> series(Function<Results.Row, Point> point) {
    Map<String, List<Point>> series = new LinkedHashMap<>();
    (rows.size() <= FEW ? grouped(rows, Experiment.Run::label) : bySystem())
        .forEach((name, runs) -> series.put(name, runs.stream().map(point).toList()));
    return series;
  }

  private String precisionAndRecall() {
    Map<String, List<Point>> series =
        series(
            row -> {
              Figures scores = row.scores();
              Map<String, Interval> bars = rows.size() <= FEW ? scores.intervals(metric) : Map.of();
              BigDecimal precision = scores.figure(metric, "precision");
              BigDecimal recall = scores.figure(metric, "recall");
              return new Point(
                  recall.doubleValue(),
                  precision.doubleValue(),
                  Optional.ofNullable(bars.get("recall")),
                  Optional.ofNullable(bars.get("precision")),
                  row.run().label() + ": precision " + precision + ", recall " + recall);
            });
    Axis recall =
        Axis.around(
            "recall", series.values().stream().flatMap(List::stream).flatMapToDouble(Point::xs));
    return draw(recall, "precision", series, name -> Plot.Style.POINTS)
        .figure("Precision and recall");
  }

  private String ranking() {
    List<Experiment.Run> runs = rows.stream().map(Results.Row::run).toList();
    return draw(
            new Axis("", -1, rows.size(), false, Map.of()),
            metric.headline(),
            series(row -> headline(runs.indexOf(row.run()), row.scores(), row.run().label())),
            name -> Plot.Style.POINTS)
        .figure("Systems");
  }

  /** Draws the figure over one parameter, with a line for each setting of the others. */
  private String sweep(String system, String parameter, List<Results.Row> runs) {
    Function<Results.Row, String> value = row -> requireNonNull(row.run().swept().get(parameter));
    List<String> values = runs.stream().map(value).distinct().toList();
    if (values.size() < 2) {
      return "";
    }
    boolean numbers = values.stream().allMatch(text -> text.matches("\\d{0,15}\\.?\\d{1,15}"));
    ToDoubleFunction<String> place =
        text -> numbers ? Double.parseDouble(text) : values.indexOf(text);
    NavigableMap<Double, String> ticks = new TreeMap<>();
    values.forEach(text -> ticks.put(place.applyAsDouble(text), text));
    Map<String, List<Point>> series = new LinkedHashMap<>();
    for (Results.Row row : runs) {
      Point point =
          headline(place.applyAsDouble(value.apply(row)), row.scores(), row.run().label());
      series
          .computeIfAbsent(otherSettings(row.run(), parameter), key -> new ArrayList<>())
          .add(point);
    }
    series.values().forEach(line -> line.sort(Comparator.comparingDouble(Point::x)));
    return draw(
            Axis.at(parameter, ticks),
            metric.headline(),
            series,
            name -> numbers ? Plot.Style.LINE : Plot.Style.POINTS)
        .figure("Sweep of " + system + ": " + parameter);
  }

  private static String otherSettings(Experiment.Run run, String parameter) {
    Map<String, String> others = new LinkedHashMap<>(run.swept());
    others.remove(parameter);
    return new Experiment.Run("", others, run.source()).setting();
  }

  /** A system that learns from no gold is a level line, which shows where the others pass it. */
  private String curves() {
    NavigableMap<Double, String> ticks = new TreeMap<>();
    rows.forEach(
        row -> row.curve().keySet().forEach(size -> ticks.put((double) size, size.toString())));
    if (ticks.isEmpty()) {
      return "";
    }
    Map<String, List<Point>> series = new LinkedHashMap<>();
    Set<String> levels = new HashSet<>();
    for (Results.Row row : rows) {
      String label = row.run().label();
      List<Point> points = new ArrayList<>();
      row.curve()
          .forEach(
              (size, scores) -> points.add(headline(size, scores, label + ", trained on " + size)));
      if (points.isEmpty() && rows.size() <= FEW) {
        levels.add(label);
        Point level = headline(0, row.scores(), label);
        Stream.of(ticks.firstKey(), ticks.lastKey())
            .forEach(
                x ->
                    points.add(
                        new Point(
                            x, level.y(), Optional.empty(), Optional.empty(), level.label())));
      }
      if (!points.isEmpty()) {
        series.put(label, points);
      }
    }
    return draw(
            Axis.at("gold " + rows.get(0).outcome().units() + " in training", ticks),
            metric.headline(),
            series,
            name -> levels.contains(name) ? Plot.Style.DASHES : Plot.Style.LINE)
        .figure("Learning curves");
  }
}
