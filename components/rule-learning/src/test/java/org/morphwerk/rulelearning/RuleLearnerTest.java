package org.morphwerk.rulelearning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelKinds;

class RuleLearnerTest {
  private static final Source VERBS =
      Source.of(Path.of(System.getProperty("morphwerk.root"), "examples", "pairs", "verbs.csv"));

  @Test
  void theExampleOfTheManual() {
    LearnedRules rules = new RuleLearner().letterClass("Vowel", "aeiou").learn(VERBS);
    BuiltModel model = rules.model();

    assertThat(rules.twolc()).contains("y:i <=>");
    assertThat(model.load(Generator.class).generate("shop+V;PST")).startsWith("shopped");
    assertThat(model.statistics()).containsEntry("exceptions", rules.exceptions());
  }

  @Test
  void theKindTrainsTheSameModel() throws IOException {
    ModelKind kind = ModelKinds.all().get("two-level/learned");

    assertThat(
            kind.train(new BuildRequest().input("gold", VERBS).option("class", "Vowel=aeiouy"))
                .bytes())
        .isEqualTo(new RuleLearner().letterClass("Vowel", "aeiouy").learn(VERBS).model().bytes());
    assertThatThrownBy(() -> kind.train(new BuildRequest()))
        .hasMessageContaining("one file of word pairs");
    assertThatThrownBy(() -> kind.train(new BuildRequest().option("method", "rankd")))
        .hasMessageContaining("did you mean 'ranked'");
  }

  @Test
  void eightThreadsMayBeTheFirstToUseAModel() throws Exception {
    BuiltModel model = new RuleLearner().learn(VERBS).model();
    List<Object> expected = answers(model.load(Explainer.class));
    Explainer shared = model.load(Explainer.class);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      CyclicBarrier start = new CyclicBarrier(8);
      Callable<List<Object>> work =
          () -> {
            start.await();
            return answers(shared);
          };
      for (Future<List<Object>> found : threads.invokeAll(Collections.nCopies(8, work))) {
        assertThat(found.get()).isEqualTo(expected);
      }
    } finally {
      threads.shutdown();
    }
  }

  private static List<Object> answers(Explainer model) {
    return List.of(
        model.analyze("fried"),
        model.analyze("went"),
        model.explain("walked"),
        ((Generator) model).generate("shop+V;PST"));
  }
}
