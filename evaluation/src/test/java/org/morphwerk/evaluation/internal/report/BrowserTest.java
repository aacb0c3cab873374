package org.morphwerk.evaluation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.morphwerk.evaluation.Bench.lines;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.internal.harness.Results;

class BrowserTest {
  private static final String FITS =
      "seen.push(page.documentElement.scrollWidth <= page.documentElement.clientWidth);";

  @TempDir Path folder;

  private List<String> read(Results results, int width, String steps) throws Exception {
    return Chromium.read(folder, Bench.report(results, "report.html"), width, steps);
  }

  @Test
  void sortsSearchesAndChooses() throws Exception {
    Results results =
        new Bench(folder)
            .file("gold", lines(20, i -> "*s\t* s") + "Walked\tWalk ed\nunfit\tun fit\n")
            .file(
                "few",
                lines(20, i -> i < 1 ? "*s\t* s" : "*s\t*s") + "Walked\tWalked\nunfit\tunfi t\n")
            .file("most", lines(20, i -> "*s\t* s") + "Walked\tWalked\nunfit\tun fit\n")
            .run(
                """
                data: {one: {gold: gold}, two: {gold: most}}
                systems: {m: {predictions: most}, z: {predictions: gold}, a: {predictions: few}}
                metrics: [boundary, emma-2]
                """);

    assertThat(
            read(
                results,
                1200,
                """
                const systems = "#results .scroll:first-of-type td:nth-child(2)";
                const sortBy = (name) => { click("#results th button", name); see(systems); };
                ["f", "f", "system", "data"].forEach(sortBy);
                see("#details h2"); see("#count");
                set("#run", "a"); see("#count"); see("#missed td:not(:last-child)");
                set("#search", "WALK"); see("#list .item"); see("#list .gold bdi"); see("#list .predicted bdi");
                set("#search", "unfi t"); see("#list .item");
                set("#search", "(.*"); see("#count");
                set("#search", ""); click("#invented button", "-t"); see("#list .item");
                all("#fault")[0].click(); count("#list li");
                set("#metric", "emma-2"); set("#data", "two"); see("#details h2"); see("#count");
                count("figure > svg .point");
                """))
        .containsExactly(
            "z|m|m|z|a|a",
            "a|a|m|z|z|m",
            "a|a|m|m|z|z",
            "a|m|z|a|m|z",
            "Details: boundary on one",
            "1 of 1 errors",
            "21 of 21 errors",
            "-s|19|20|-ed|1|1|un-|1|1",
            "Walked",
            "Walk|ed",
            "Walked",
            "unfit",
            "0 of 21 errors",
            "unfit",
            "21",
            "Details: emma-2 on two",
            "20 of 20 errors",
            "3");
  }

  @Test
  void showsAPageOfManyErrorsAndSearchesThemAll() throws Exception {
    Results results =
        new Bench(folder)
            .file("gold", lines(40_000, i -> "*s\t* s"))
            .file("none", lines(40_000, i -> "*s\t*s"))
            .run("data: {d: {gold: gold}}\nsystems: {s: {predictions: none}}\nresamples: 0");
    String last = Bench.stem(39_999) + "s";

    assertThat(
            read(
                results,
                1200,
                "see('#count'); count('#list li'); click('#more', 'Show more'); count('#list li');"
                    + " set('#search', '"
                    + last
                    + "'); see('#list .item'); count('#more');"))
        .containsExactly("40000 of 40000 errors", "50", "250", last, "0");
  }

  @Test
  void markupInTheDataStaysTextAndFitsAPhone() throws Exception {
    String word = "</script><img/src=x><!--" + "w".repeat(200);
    Results results =
        new Bench(folder)
            .file("gold", word + "s\t" + word + " s\ncats\tcat s\n")
            .file("none", word + "s\t" + word + "s\ncats\tcat s\n")
            .run(
                "name: <img src=x>\n"
                    + "data: {'\"><img  src=x>': {gold: gold}}\n"
                    + "systems: {<img src=x>: {predictions: none}}");

    assertThat(
            read(
                results,
                340,
                "seen.push(page.images.length); see('h1'); see('#list .item'); count('figure');"
                    + FITS))
        .containsExactly("0", "<img src=x>", word + "s", "1", "true");
  }

  @Test
  void plotsSweepsAndCurvesOfWordPairs() throws Exception {
    Results results =
        new Bench(folder)
            .file("pairs", lines(20, i -> "*\t*s") + "ox\toxen\n")
            .run(
                """
                data: {d: {gold: pairs, folds: 3, curve: [2, 6]}}
                systems: {s: {train: {method: [ranked, theron-cloete]}}}
                metrics: [generation, rules]
                """);

    assertThat(
            read(
                results,
                340,
                "see('figcaption'); count('figure:last-child > svg .point'); see('#missed td"
                    + " button');"
                    + " seen.push(/NaN|Infinity/.test(page.getElementById('details').innerHTML));"
                    + FITS))
        .containsExactly("Systems|Sweep of s: method|Learning curves", "6", "-en", "false", "true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "chunks;a X B-NP~b X I-NP;a X B-NP~b X B-VP;Types of chunk;[NP a b];[NP a]|[VP b]",
        "readings;saws\tsaw<n>;saws\tsaw<v>;Tags;saw<n>;saw<v>"
      })
  void listsTheErrorsOfOtherKinds(
      String metric, String gold, String predicted, String labels, String above, String below)
      throws Exception {
    Results results =
        new Bench(folder)
            .file("gold", gold.replace('~', '\n'))
            .file("mine", predicted.replace('~', '\n'))
            .run("data: {d: {gold: gold}}\nsystems: {s: {predictions: mine}}\nmetrics: " + metric);

    assertThat(
            read(
                results,
                1200,
                "see('#review .figures > :first-child h3'); see('#list .gold bdi'); see('#list"
                    + " .predicted bdi');"))
        .containsExactly(labels + " most often missed", above, below);
  }
}
