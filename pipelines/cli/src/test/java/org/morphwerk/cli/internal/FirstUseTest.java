package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;

/**
 * Eight threads start at once on a model that has just been loaded, and so fill its caches
 * together.
 */
class FirstUseTest {
  private static final int THREADS = 8;
  private static final int ROUNDS = 5;

  @ParameterizedTest
  @CsvSource({
    "two-level.mwm, hopes citys happiest mice",
    "learned.mwm, walked stopped blorfed cries",
    "inflection.mwm, Häuser gemacht älter Blorfungen",
    "allomorph.mwm, szemetek házek elszámítógépezgethettem",
    "hunspell.mwm, Haustüren Häuser Haus-Tür HAUS",
    "multi-tape.mwm, ktab katab ktb",
    "en, unhappier Blorfing MICE",
    "syc-latin, ktab katteb nektbun"
  })
  void eachGetsWhatOneThreadGets(String name, String words) throws Exception {
    String location = name.endsWith(".mwm") ? "classpath:released/0.1/" + name : name;
    List<Object> alone = useEveryRole(Models.load(location, Explainer.class), words);
    assertThat(Models.load(location, Analyzer.class).analyze(words.split(" ")[0])).isNotEmpty();

    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < ROUNDS; round++) {
        Explainer shared = Models.load(location, Explainer.class);
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<List<Object>> use =
            () -> {
              start.await();
              return useEveryRole(shared, words);
            };
        for (Future<List<Object>> result : pool.invokeAll(Collections.nCopies(THREADS, use))) {
          assertThat(result.get()).isEqualTo(alone);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Object> useEveryRole(Explainer model, String words) {
    List<Object> results = new ArrayList<>();
    for (String word : words.split(" ")) {
      results.addAll(List.of(model.explain(word), model.stems(word)));
      for (Reading reading : model.analyze(word).stream().limit(2).toList()) {
        results.addAll(
            List.of(reading, reading.morphs(), ((Generator) model).generate(reading.notation())));
        // Explaining why a reading is missing compiles the rules of a two-level grammar again.
        results.add(model.explain(word.substring(1), reading.notation()));
      }
    }
    return results;
  }
}
