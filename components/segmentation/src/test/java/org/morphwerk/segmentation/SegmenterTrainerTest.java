package org.morphwerk.segmentation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelKinds;

class SegmenterTrainerTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("morphwerk.root"), "examples", "segmentation");
  private static final Source GOLD = Source.of(EXAMPLES.resolve("gold.tsv"));
  private static final Source WORDS = Source.of(EXAMPLES.resolve("words.txt"));

  @Test
  void theExampleOfTheManual() throws IOException {
    BuiltModel model =
        new SegmenterTrainer().gold(GOLD).words(WORDS).parameter("seed", "7").build();
    Segmenter segmenter = model.load(Segmenter.class);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SubwordText.split(segmenter, Source.of("text", "She walked."), out, System.err::println);

    assertThat(segmenter.segment("walking")).hasToString("[walk, ing]");
    assertThat(segmenter.best("walking", 3)).hasSize(3);
    assertThat(segmenter.best("walking", 0)).isEmpty();
    assertThat(out.toString(UTF_8)).isEqualTo("She walk@@ ed.");
    ByteArrayOutputStream back = new ByteArrayOutputStream();
    SubwordText.join(Source.of("marked", out.toString(UTF_8)), back);
    assertThat(back.toString(UTF_8)).isEqualTo("She walked.");
  }

  @Test
  void theKindTrainsTheSameModelAlsoWhenItsRequestIsReused() throws IOException {
    ModelKind kind = ModelKinds.all().get("segmenter");
    BuildRequest request = new BuildRequest().input("words", WORDS);
    kind.train(request.gold(List.of(Source.of("other", "cats\tcat s"))));

    assertThat(kind.train(request.gold(List.of(GOLD))).bytes())
        .isEqualTo(new SegmenterTrainer().gold(GOLD).words(WORDS).build().bytes());
    assertThat(kind.train(request.option("seed", "7")).provenance()).containsEntry("seed", "7");
  }

  @Test
  void anEncodingHoldsForSourcesThatHaveNone() {
    SegmenterTrainer trainer = new SegmenterTrainer().encoding(Charset.forName("KOI8-R"));
    trainer
        .text(Source.of("bytes", new ByteArrayInputStream(new byte[] {(byte) 0xC4, (byte) 0xC1})))
        .text(Source.of("string", "да, да"));

    assertThat(trainer.wordCounts()).isEqualTo(Map.of("да", 3L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"crf", "mdl", "tang", "transitional"})
  void eightThreadsMayBeTheFirstToUseAModel(String method) throws Exception {
    SegmenterTrainer trainer = new SegmenterTrainer().words(WORDS).parameter("method", method);
    BuiltModel model = (method.equals("crf") ? trainer.gold(GOLD) : trainer).build();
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
    return Stream.of("unwalked", "rejumping", "talkers")
        .flatMap(word -> Stream.<Object>of(model.analyze(word), model.explain(word)))
        .toList();
  }
}
