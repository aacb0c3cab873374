package org.morphwerk.evaluation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.statistics.Interval;
import org.morphwerk.support.text.Html;

/** Draws points, lines and error bars as SVG. Series differ in shape as well as in colour. */
final class Plot {
  private static final double LEFT = 46;
  private static final double RIGHT = 388;
  private static final double TOP = 8;
  private static final double BOTTOM = 250;
  private static final double LETTER = 7;
  private static final int LONGEST_TICK = 18;
  private static final int COLOURS = 8;
  private static final List<String> SHAPES =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.6-3.6h7.2v7.2h-7.2z",
          "m0-5l4.8 8.5h-9.6z",
          "m0-5l5 5l-5 5l-5-5z",
          "m0 5l4.8-8.5h-9.6z");

  private final Axis across;
  private final Axis up;
  private final StringBuilder svg = new StringBuilder();
  private final StringBuilder legend = new StringBuilder();

  /** How a series is drawn. Dashes have no points, since nothing was measured along them. */
  enum Style {
    POINTS,
    LINE,
    DASHES
  }

  /** A point, with the intervals of its two figures. The label shows when it is pointed at. */
  record Point(
      double x, double y, Optional<Interval> width, Optional<Interval> height, String label) {
    DoubleStream xs() {
      return reach(x, width);
    }

    DoubleStream ys() {
      return reach(y, height);
    }

    private static DoubleStream reach(double value, Optional<Interval> interval) {
      return interval
          .map(ends -> DoubleStream.of(value, ends.low(), ends.high()))
          .orElse(DoubleStream.of(value));
    }
  }

  Plot(Axis across, Axis up) {
    this.across = across;
    this.up = up;
    up.ticks()
        .forEach(
            (value, label) -> {
              path("grid", "M" + at(LEFT, y(value)) + "H" + RIGHT);
              text("end", LEFT - 5, y(value) + 4, label);
            });
    double free = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> tick : across.ticks().entrySet()) {
      double x = x(tick.getKey());
      String label = shortened(tick.getValue());
      double half = label.length() * LETTER / 2;
      double centre = Math.min(x, RIGHT + 10 - half);
      path("grid", "M" + at(x, TOP) + "V" + BOTTOM);
      if (centre - half > free) {
        text("middle", centre, BOTTOM + 16, label);
        free = centre + half + 2;
      }
    }
    text("middle", (LEFT + RIGHT) / 2, BOTTOM + 34, across.title());
    svg.append("<g transform=\"rotate(-90)\">");
    text("middle", -(TOP + BOTTOM) / 2, 11, up.title());
    svg.append("</g>");
  }

  // Long values are paths, which differ at their ends.
  private static String shortened(String label) {
    int extra = label.codePointCount(0, label.length()) - LONGEST_TICK;
    return extra > 0 ? "…" + label.substring(label.offsetByCodePoints(0, extra + 1)) : label;
  }

  private double x(double value) {
    return LEFT + across.share(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.share(value) * (BOTTOM - TOP);
  }

  private static String at(double x, double y) {
    return String.format(Locale.ROOT, "%.1f %.1f", x, y);
  }

  private void path(String style, String steps) {
    svg.append("<path class=\"" + style + "\" d=\"" + steps + "\"/>");
  }

  private void text(String anchor, double x, double y, String text) {
    svg.append("<text text-anchor=\"" + anchor + "\" transform=\"translate(" + at(x, y) + ")\">");
    svg.append(Html.escape(text)).append("</text>");
  }

  /** Draws the curves on which precision and recall give the same round F. */
  void equalF() {
    for (double f :
        Axis.around(
                "",
                DoubleStream.of(
                    2 / (1 / Math.max(across.from(), 0.01) + 1 / Math.max(up.from(), 0.01)),
                    2 / (1 / across.to() + 1 / up.to())))
            .ticks()
            .keySet()) {
      List<double[]> curve = new ArrayList<>();
      for (int step = 0; step <= 120; step++) {
        double recall = across.from() + (across.to() - across.from()) * step / 120;
        double precision = f * recall / (2 * recall - f);
        if (f > 0 && f < 100 && 2 * recall > f && precision >= up.from() && precision <= up.to()) {
          curve.add(new double[] {x(recall), y(precision)});
        }
      }
      if (curve.size() > 5) {
        path(
            "level",
            curve.stream()
                .map(one -> at(one[0], one[1]))
                .collect(Collectors.joining("L", "M", "")));
        double[] end = curve.get(curve.size() - 1);
        text(
            "end",
            end[0] - 2,
            Math.max(TOP + 10, end[1] - 6),
            "F " + Scoring.rounded(f).stripTrailingZeros().toPlainString());
      }
    }
  }

  /** Adds a series. {@code look} selects its colour and shape. */
  void series(String name, int look, List<Point> points, Style style) {
    String colour = "series c" + look % COLOURS;
    String shape = SHAPES.get(look % SHAPES.size());
    svg.append("<g class=\"" + colour + "\">");
    if (style != Style.POINTS) {
      path(
          style == Style.LINE ? "line" : "line dashed",
          points.stream()
              .map(one -> at(x(one.x), y(one.y)))
              .collect(Collectors.joining("L", "M", "")));
    }
    for (Point point : style == Style.DASHES ? List.<Point>of() : points) {
      double x = x(point.x);
      double y = y(point.y);
      point.width.ifPresent(
          ends -> path("bar", "M" + at(x(ends.low()), y) + "L" + at(x(ends.high()), y)));
      point.height.ifPresent(
          ends -> path("bar", "M" + at(x, y(ends.low())) + "L" + at(x, y(ends.high()))));
      svg.append("<path class=\"point\" d=\"M" + at(x, y) + shape + "\"><title>");
      svg.append(Html.escape(point.label)).append("</title></path>");
    }
    svg.append("</g>");
    if (!name.isEmpty()) {
      legend.append(
          "<li><svg viewBox=\"-6 -6 12 12\" aria-hidden=\"true\" class=\"" + colour + "\">");
      legend.append(
          style == Style.DASHES
              ? "<path class=\"line dashed\" d=\"M-6 0h12"
              : "<path class=\"point\" d=\"M0 0" + shape);
      legend.append("\"/></svg><bdi>");
      legend.append(Html.escape(name)).append("</bdi></li>");
    }
  }

  String figure(String title) {
    String text = Html.escape(title);
    return "<figure><figcaption>"
        + text
        + "</figcaption><svg viewBox=\"0 0 400 290\" role=\"img\" aria-label=\""
        + text
        + "\">"
        + svg
        + "</svg><ul class=\"legend\">"
        + legend
        + "</ul></figure>\n";
  }
}
