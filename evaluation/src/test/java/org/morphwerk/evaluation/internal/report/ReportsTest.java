package org.morphwerk.evaluation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.morphwerk.evaluation.Bench.lines;
import static org.morphwerk.evaluation.Bench.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.Evaluation;
import org.morphwerk.evaluation.internal.harness.Results;

class ReportsTest {
  private static final String SYSTEMS =
      "data: {d: {gold: gold}}\n"
          + "systems: {a: {predictions: a}, b: {predictions: b}, c: {predictions: gold}}\n";

  private Bench bench;

  @BeforeEach
  void writeInputs(@TempDir Path folder) {
    bench =
        new Bench(folder)
            .file("gold", lines(20, i -> "*s\t* s"))
            .file("a", lines(20, i -> i < 8 ? "*s\t*s" : "*s\t* s"))
            .file("b", lines(20, i -> i < 9 ? "*s\t*s" : "*s\t* s"));
  }

  private static Stream<String> tests(Results results) throws IOException {
    return report(results, "tests.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> String.join(" ", cells[1], cells[3], cells[5], cells[8], cells[9]));
  }

  @Test
  void eachRunIsTestedAgainstTheFirst() throws IOException {
    // F is 24/32, 22/31 and 1. Of the 256 exchanges between a and c, only all or none are as far
    // apart.
    assertThat(tests(bench.run(SYSTEMS)))
        .containsExactly("b a -4.03 1.0000 1.0000", "c a 25.00 0.0079 0.0157");
  }

  @Test
  void withSeveralBaselinesNoPairIsTestedTwice() throws IOException {
    assertThat(tests(bench.run(SYSTEMS + "baseline: [c, a]")))
        .containsExactly(
            "a c -25.00 0.0079 0.0157", "b c -29.03 0.0040 0.0118", "b a -4.03 1.0000 1.0000");
  }

  @Test
  void tooManyTestsForTheResamplesAreSaidToBeHopeless() throws IOException {
    String many = "resamples: 100\ndata: {d: {gold: gold}}\nsystems:\n";
    assertThat(report(bench.run(many + lines(6, i -> "  *: {predictions: a}")), "results.md"))
        .doesNotContain("none can be");
    assertThat(report(bench.run(many + lines(7, i -> "  *: {predictions: a}")), "results.md"))
        .contains("With 6 tests, none can be significant");
  }

  @Test
  void aMetricThatCannotBeResampledSaysSo() throws IOException {
    Results results = bench.run(SYSTEMS + "metrics: [emma-2, edit-distance]");

    JsonNode json = new ObjectMapper().readTree(report(results, "results.json"));

    assertThat(
            List.of(
                report(results, "results.txt"),
                report(results, "results.md"),
                report(results, "results.tex"),
                report(results, "report.html")))
        .allMatch(text -> text.contains("There is no interval and no test for emma-2"));
    assertThat(json.at("/results/0/intervals/emma-2")).isEmpty();
    assertThat(json.at("/results/0/intervals/edit-distance/distance")).hasSize(2);
    assertThat(json.get("tests").findValuesAsText("metric")).containsOnly("edit-distance");
    assertThat(report(results, "results.md")).contains("| d | c | **0.00**† | 0.00–0.00 |");
  }

  @Test
  void aPapersTableMarksTheBestAndTheSignificant() throws IOException {
    Results results = bench.run(SYSTEMS);

    assertThat(report(results, "results.md"))
        .contains(
            "| Data | System | Precision | Recall | F | Interval |\n"
                + "|---|---|---:|---:|---:|---:|\n",
            "| d | a | 100.00 | 60.00 | 75.00 | ",
            "| d | c | 100.00 | 100.00 | **100.00**† | 100.00–100.00 |");
    assertThat(report(results, "results.tex"))
        .contains(
            "\\begin{tabular}{llrrrr}",
            "d & c & 100.00 & 100.00 & \\textbf{100.00}\\rlap{$^\\dagger$} & 100.00--100.00 \\\\",
            "at the 5\\% level");
  }

  @Test
  void namesStayTextInEveryForm() throws IOException {
    Results results =
        bench.run(
            """
            name: "<b>50% & more</b>"
            data: {"[d]": {gold: gold}}
            systems: {"=a_1|\\\\input{x}\\t$*--": {predictions: a}}
            """);

    assertThat(report(results, "results.md"))
        .contains("\\<b\\>50% \\& more", "| \\[d\\] | =a\\_1\\|\\\\input{x} \\$\\*-- |");
    assertThat(report(results, "results.tex"))
        .contains(
            "\\textless{}b\\textgreater{}50\\% \\& more",
            "{[}d{]} & =a\\_1\\textbar{}\\textbackslash{}input\\{x\\} \\${*}{-}- &");
    assertThat(report(results, "results.tsv"))
        .contains("\n[d]\t'=a_1|\\input{x} $*--\t\tboundary\t");
    assertThat(report(results, "report.html"))
        .contains("&lt;b&gt;50% &amp; more")
        .doesNotContain("<b>");
  }

  @Test
  void derivedCategoriesStayOutOfTheMainTable() throws IOException {
    bench.file("gold", "cats\tcat s\ndog\tdog\n");
    Results results = bench.run("data: {d: {gold: gold}}\nsystems: {s: {predictions: gold}}");

    assertThat(report(results, "results.tsv")).hasLineCount(2);
    assertThat(report(results, Evaluation.Report.TSV, true))
        .contains("\tboundary/morphs=2\t100.00");
    assertThat(report(results, "categories.tsv")).contains("\tboundary\tmorphs=1\t");
    assertThat(
            new ObjectMapper()
                .readTree(report(results, "results.json"))
                .at("/results/0/categories/morphs=2/words")
                .asInt())
        .isOne();
  }

  @Property(tries = 300, seed = "1")
  void anAxisHoldsItsFiguresBetweenAFewTicks(
      @ForAll @net.jqwik.api.constraints.DoubleRange(max = 100) double one,
      @ForAll @net.jqwik.api.constraints.DoubleRange(max = 100) double other) {
    Axis axis = Axis.around("", DoubleStream.of(one, other));

    assertThat(List.of(axis.share(one), axis.share(other)))
        .allMatch(share -> share > 0 && share < 1);
    assertThat(axis.ticks().values()).hasSizeBetween(2, 9).doesNotHaveDuplicates();
  }
}
