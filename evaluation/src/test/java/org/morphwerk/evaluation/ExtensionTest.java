package org.morphwerk.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Features;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Metric;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.PipelineRunner;

/** Runs a third party's metric and analyser, which a class loader of the test's own offers. */
class ExtensionTest {
  @TempDir Path folder;
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

  /** The example of docs/evaluation.md. */
  public static final class ExactMatch extends AdditiveMetric<Segmentation> {
    public ExactMatch() {
      super("exact", Task.MORPHS, List.of(Measure.percentage("accuracy")), 2);
    }

    @Override
    public double[] count(Answer<Segmentation> word) {
      List<String> best = word.predicted().get(0).morphs();
      return new double[] {
        word.gold().stream().anyMatch(one -> one.morphs().equals(best)) ? 1 : 0, 1
      };
    }

    @Override
    public double[] figures(double[] sums) {
      return new double[] {sums[1] == 0 ? 0 : 100 * sums[0] / sums[1]};
    }
  }

  /** Has names that reports must escape, and a mean that is undefined without readings. */
  public static final class LemmaLength extends Metric<Reading> {
    public LemmaLength() {
      super("<length>", Task.READINGS, List.of(Measure.cost("mean_length")));
    }

    @Override
    public double[] score(List<Answer<Reading>> words) {
      return new double[] {
        words.stream()
            .flatMap(word -> word.predicted().stream())
            .mapToInt(one -> one.lemma().orElseThrow().length())
            .average()
            .orElse(Double.NaN)
      };
    }
  }

  /** Takes every word for a plural. */
  public static final class Plurals implements ModelKind {
    @Override
    public String name() {
      return "plurals";
    }

    @Override
    public Analyzer read(Source payload) {
      return word ->
          List.of(
              Reading.of(word.replaceFirst("s$", ""), "NOUN", Features.NONE, List.of(), 0, false));
    }
  }

  @BeforeEach
  void offerTheServices() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Metric.class.getName()),
        List.of(ExactMatch.class.getName(), LemmaLength.class.getName()));
    Files.writeString(services.resolve(ModelKind.class.getName()), Plurals.class.getName());
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
  }

  @AfterEach
  void withdrawThem() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  private Evaluation run(String yaml) {
    return new Evaluator()
        .listener(note -> {})
        .run(Source.of(folder.resolve("e.yaml").toString(), yaml));
  }

  private static String text(Evaluation results, Evaluation.Report report) throws IOException {
    StringWriter out = new StringWriter();
    results.write(report, out);
    return out.toString();
  }

  @Test
  void aMetricScoresFiles() {
    Scores scores =
        new Scorer()
            .metric("exact")
            .score(
                Source.of("gold", "cats\tcat s\ndogs\tdog s"),
                Source.of("mine", "cats\tcat s\ndogs\tdo gs"));

    assertThat(scores.figure("exact", "accuracy")).hasToString("50.00");
    assertThat(Scorer.metricNames()).contains("exact", "boundary");
    assertThatThrownBy(() -> scores.figure("exact", "f")).hasMessageContaining("no figure 'f'");
  }

  @Test
  void anAdditiveMetricGetsIntervalsTestsAndExpectations() throws IOException {
    new Bench(folder)
        .file("gold", Bench.lines(20, i -> "*s\t* s"))
        .file("a", Bench.lines(20, i -> i < 8 ? "*s\t*s" : "*s\t* s"));
    Evaluation results =
        run(
"""
data: {d: {gold: gold}}
systems: {a: {predictions: a}, b: {predictions: gold}}
metrics: [exact, boundary]
expect: {a: {exact: {accuracy: 61}}}
""");

    assertThat(results.shortfalls())
        .singleElement()
        .asString()
        .contains("exact accuracy is 60.00, below");
    assertThat(text(results, Evaluation.Report.TESTS))
        .contains("\ta\texact\t40.00\t", "\t0.0079\t");
    assertThat(text(results, Evaluation.Report.MARKDOWN))
        .contains("| d | b | **100.00**† | 100.00–100.00 |");
  }

  @Test
  void anAnalyserIsScoredAndTheNamesOfAMetricAreEscaped() throws IOException {
    Files.write(
        folder.resolve("m.mwm"), new BuiltModel("plurals", Map.of(), new byte[0], "").bytes());
    new Bench(folder).file("gold", "cats\tcat+NOUN\nmice\tmouse+NOUN\n");
    Evaluation results =
        run("data: {d: {gold: gold}}\nsystems: {s: {model: m.mwm}}\nmetrics: [lemmas, <length>]");

    assertThat(results.rows().get(0).scores().rows(false))
        .map(row -> row.name() + row.figures())
        .containsExactly("lemmas{accuracy=50.00, among-all=50.00}", "<length>{mean_length=3.50}");
    assertThat(text(results, Evaluation.Report.HTML))
        .contains("&lt;length&gt;")
        .doesNotContain("<length>");
    assertThat(text(results, Evaluation.Report.LATEX))
        .contains("Mean\\_length")
        .doesNotContain("<");
  }

  @Test
  void aFigureThatIsNotFiniteIsBlamedOnItsMetric() {
    Scores scores =
        new Scorer()
            .metric("<length>")
            .score(Source.of("gold", "cats\tcat+N"), Source.of("mine", "cats\t+?"));
    assertThatThrownBy(() -> scores.rows(false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the metric '<length>' gave [NaN]");
  }

  @Test
  void aPipelineWithoutItsModuleNamesTheDependency() {
    assumeTrue(ServiceLoader.load(PipelineRunner.class).findFirst().isEmpty());
    new Bench(folder).file("gold", "cats\tcat s").file("p.yaml", "");
    assertThatThrownBy(() -> run("data: {d: {gold: gold}}\nsystems: {s: {pipeline: p.yaml}}"))
        .hasMessageContaining("org.morphwerk:morphwerk-pipelines");
  }
}
