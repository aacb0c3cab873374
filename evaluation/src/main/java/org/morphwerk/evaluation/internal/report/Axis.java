package org.morphwerk.evaluation.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.morphwerk.evaluation.internal.Scoring;

/** Maps values to a share of the way along a plot, and has the ticks that a reader needs. */
record Axis(String title, double from, double to, boolean logarithmic, Map<Double, String> ticks) {
  private static final double MARGIN = 0.06;

  double share(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }

  /** Covers some figures, none of them negative, from one round number to another. */
  static Axis around(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double width = Math.max(range.getMax() - range.getMin(), Math.max(range.getMax() / 50, 0.1));
    double power = Math.pow(10, Math.floor(Math.log10(width / 5)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(times -> times * power)
            .filter(size -> width / size <= 6)
            .findFirst()
            .orElseThrow();
    long last = Math.max(1, (long) Math.ceil(range.getMax() / step - 1e-9));
    long first = Math.min(last - 1, (long) Math.floor(range.getMin() / step + 1e-9));
    Map<Double, String> ticks = new TreeMap<>();
    for (long tick = first; tick <= last; tick++) {
      ticks.put(tick * step, Scoring.rounded(tick * step).stripTrailingZeros().toPlainString());
    }
    double margin = step * (last - first) * MARGIN / 2;
    return new Axis(title, first * step - margin, last * step + margin, false, ticks);
  }

  /** Has a tick at each value, and is logarithmic if they span a power of ten or more. */
  static Axis at(String title, NavigableMap<Double, String> ticks) {
    double least = ticks.firstKey();
    double most = ticks.lastKey();
    if (least > 0 && most >= least * 10) {
      double margin = Math.pow(most / least, MARGIN);
      return new Axis(title + " (log scale)", least / margin, most * margin, true, ticks);
    }
    double margin = most > least ? (most - least) * MARGIN * 2 : 1;
    return new Axis(title, least - margin, most + margin, false, ticks);
  }
}
