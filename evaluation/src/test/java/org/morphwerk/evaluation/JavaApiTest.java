package org.morphwerk.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;

/** The examples of docs/evaluation.md and docs/gold-sets.md. */
class JavaApiTest {
  @TempDir Path folder;

  @Test
  void scoresPredictions() {
    Source gold = Source.of("gold", "cats\tcat s\nunkindly\tun kind ly");
    Source predicted = Source.of("mine", "cats\tcat s\nunkindly\tun kindly");
    Scores scores = new Scorer().metric("boundary").metric("bpr").score(gold, predicted);

    assertThat(scores.figure("boundary", "f")).hasToString("80.00");
    assertThat(scores.rows(false)).map(Scores.Row::name).containsExactly("boundary", "bpr");
  }

  @Test
  void runsAnExperiment() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold"), "cats\tcat s");
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"), "data: {d: {gold: '${GOLD}'}}\nsystems: {s: {model: en}}");
    Evaluation results = new Evaluator().environment(Map.of("GOLD", "gold")).run(Source.of(file));
    StringWriter out = new StringWriter();
    results.write(Evaluation.Report.HTML, out);

    assertThat(results.rows().get(0).scores().figure("boundary", "f")).hasToString("100.00");
    assertThat(results.shortfalls()).isEmpty();
    assertThat(results.inputs()).containsExactly(gold);
    assertThat(out.toString()).contains("<h2>Results</h2>");
  }

  @Test
  void checksASetAndDoesNotFetchOneThatMustBeObtainedByHand() {
    GoldSet czech = GoldCatalog.bundled().named("sigmorphon-2022-ces");
    assertThat(czech.state(folder)).isEqualTo(GoldSet.State.MISSING);

    GoldSet closed =
        new GoldSet(
            "closed",
            "",
            "",
            "",
            "",
            "",
            "Ask its authors.",
            List.of(new GoldSet.Member("a", "", 1, "")));
    assertThatThrownBy(
            () -> new GoldFetcher("http://127.0.0.1", Progress.NONE).fetch(closed, folder))
        .hasMessageContaining("cannot be fetched. Ask its authors.");
  }
}
