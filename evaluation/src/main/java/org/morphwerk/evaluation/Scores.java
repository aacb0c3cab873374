package org.morphwerk.evaluation;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.harness.Figures;
import org.morphwerk.support.text.SpreadsheetRows;

/**
 * The scores of one system on one gold standard. They are computed on demand, so use it from one
 * thread at a time.
 */
public final class Scores {
  private final List<Scoring> metrics;
  private final Figures all;

  /**
   * A line of the scores.
   *
   * @param name that of the metric, and for a category a slash and the category: {@code chunks/NP}
   * @param figures by the names of the metric's measures, in their order and rounded as they are
   *     printed
   */
  public record Row(String name, Map<String, BigDecimal> figures) {}

  Scores(List<Scoring> metrics, Figures all) {
    this.metrics = metrics;
    this.all = all;
  }

  /**
   * Returns a row for each metric, and if {@code byType} is set, one after it for each category of
   * words or chunks.
   */
  public List<Row> rows(boolean byType) {
    List<Row> rows = new ArrayList<>();
    for (Scoring metric : metrics) {
      rows.add(new Row(metric.label(), all.figures(metric)));
      for (Figures.Part part : byType ? all.parts(metric) : List.<Figures.Part>of()) {
        rows.add(new Row(metric.label() + "/" + part.name(), part.scores().figures(metric)));
      }
    }
    return rows;
  }

  /**
   * Returns one figure, such as the {@code f} of {@code boundary}.
   *
   * @throws IllegalArgumentException if no metric that was used has that name and that measure
   */
  public BigDecimal figure(String metric, String measure) {
    return metrics.stream()
        .filter(one -> one.label().equals(metric) && one.measures().contains(measure))
        .findFirst()
        .map(one -> all.figure(one, measure))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no figure '" + measure + "' of '" + metric + "'"));
  }

  /** Returns how many words were scored. */
  public int words() {
    return all.outcome().words();
  }

  /** Returns how many gold words were left out because they have no prediction. */
  public int skipped() {
    return all.outcome().skipped();
  }

  /** Writes the words or chunks that were wrong, as TSV with a header. */
  public void writeWrongWords(Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(all.outcome().wrongColumns()));
    for (List<String> wrong : all.outcome().wrongWords()) {
      out.write(SpreadsheetRows.tsv(wrong));
    }
  }
}
