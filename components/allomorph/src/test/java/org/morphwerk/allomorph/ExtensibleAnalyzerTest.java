package org.morphwerk.allomorph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Reading;
import org.morphwerk.inflection.support.LexiconModel;

class ExtensibleAnalyzerTest {
  private static final LexiconModel BASE = Examples.load("hungarian/hungarian");

  private final ExtensibleAnalyzer hungarian = new ExtensibleAnalyzer(BASE);

  @Test
  void anAddedWordInflectsAndCompoundsAndLeavesTheBaseAlone() {
    hungarian.addLike("kosár", "madár");

    assertThat(hungarian.generate("kosár+NOUN+Case=Acc|Number=Plur")).containsExactly("kosarakat");
    assertThat(hungarian.stems("almakosarak")).containsExactly("almakosár", "alma", "kosár");
    assertThat(BASE.analyze("kosarak")).isEmpty();
  }

  @Test
  void aDictionaryWithAFaultAddsNothing(@TempDir Path folder) throws IOException {
    Path good = Files.writeString(folder.resolve("good.tsv"), "asztal\tas-bot\n");
    Path bad = Files.writeString(folder.resolve("bad.tsv"), "szék\tas-szem\nfal\tlike nincs\n");

    hungarian.addWords(good);

    assertThatThrownBy(() -> hungarian.addWords(bad))
        .hasMessageContaining("bad.tsv:2: error: the lexicon has no lemma 'nincs'");
    assertThat(hungarian.analyze("asztalok")).hasSize(1);
    assertThat(hungarian.analyze("székek")).isEmpty();
  }

  @Test
  void aWordReplacesWhatWasKnownOfIt() {
    hungarian.addLike("madár", "ház");
    hungarian.addLike("kosár", "ház");
    hungarian.addLike("kosár", "ablak");
    IntStream.range(0, 8).forEach(number -> hungarian.addLike(word(number), "ház"));

    assertThat(hungarian.generate("madár+NOUN+Case=Nom|Number=Plur")).containsExactly("madárak");
    assertThat(hungarian.generate("kosár+NOUN+Case=Nom|Number=Plur")).containsExactly("kosárok");
    assertThat(hungarian.analyze("madarak")).isEmpty();
    assertThat(hungarian.analyze("kosárak")).isEmpty();
  }

  @Test
  void anotherKindOfAnalyserIsRefused() {
    assertThatThrownBy(() -> new ExtensibleAnalyzer(word -> List.of()))
        .hasMessageContaining("inflection or allomorph model");
  }

  private static String word(int number) {
    return "x"
        + Integer.toString(number, 26)
            .chars()
            .mapToObj(digit -> Character.toString('a' + Character.digit(digit, 26)))
            .collect(Collectors.joining())
        + "xár";
  }

  @Test
  void readersSeeOldWordsUnchangedAndNewOnesWhole() throws Exception {
    int words = 500;
    List<Reading> before = BASE.analyze("szemetek");
    AtomicInteger added = new AtomicInteger();
    CountDownLatch reading = new CountDownLatch(3);
    Callable<Boolean> reader =
        () -> {
          reading.countDown();
          for (int known = 0;
              known < words && !Thread.currentThread().isInterrupted();
              known = added.get()) {
            assertThat(hungarian.analyze("szemetek")).isEqualTo(before);
            assertThat(known == 0 || !hungarian.analyze(word(known / 2)).isEmpty()).isTrue();
            // Once one allomorph of the next word shows, the other must.
            assertThat(
                    hungarian.analyze(word(known)).isEmpty()
                        || !hungarian.analyze(word(known).replace("ár", "arak")).isEmpty())
                .isTrue();
          }
          return true;
        };
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      List<Future<Boolean>> readers =
          Stream.generate(() -> threads.submit(reader)).limit(3).toList();
      reading.await();
      for (int number = 0; number < words; number++) {
        hungarian.addLike(word(number), number == 0 ? "madár" : word(number - 1));
        added.incrementAndGet();
      }
      for (Future<Boolean> result : readers) {
        assertThat(result.get()).isTrue();
      }
    } finally {
      threads.shutdownNow();
    }
    assertThat(IntStream.range(0, words))
        .allMatch(number -> hungarian.analyze(word(number)).size() == 1);
  }
}
