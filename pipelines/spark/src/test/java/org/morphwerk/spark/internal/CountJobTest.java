package org.morphwerk.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.segmentation.SegmenterTrainer;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;

class CountJobTest {
  @TempDir Path folder;

  @Test
  void theListTrainsTheSameSegmenterAsTheText() throws IOException {
    Path large = Samples.write(folder.resolve("in/a.txt"), Samples.lines(3000));
    Path odd =
        Samples.write(
            folder.resolve("in/b.txt"),
            "word count words 1e5 walk--walked 'walks' walkers' walk-ing cafe\u0301 café don’t"
                + " soft\u00ADly");
    Path list = folder.resolve("words.txt");

    LocalRun.of("count", folder.resolve("in"), "--parts", 20, "-o", list).succeeded();

    WordCounts fromText = new WordCounts();
    WordLists.readText(Samples.source(large), fromText);
    WordLists.readText(Samples.source(odd), fromText);
    WordCounts fromList = new WordCounts();
    WordLists.readList(Samples.source(list), fromList);
    assertThat(Files.readAllLines(list))
        .startsWith("word\tcount", "Haustür\t3000")
        .contains("café\t2");
    assertThat(fromList.asMap()).isEqualTo(fromText.asMap());
    assertThat(train(fromList)).isEqualTo(train(fromText));
  }

  private static byte[] train(WordCounts words) {
    SegmenterTrainer trainer = new SegmenterTrainer().listener(note -> {});
    words.asMap().forEach(trainer::word);
    return trainer.build().bytes();
  }

  @Test
  void reportsWhatItLeavesOut() throws IOException {
    Samples.write(folder.resolve("in/a.txt"), "dog cat " + "x".repeat(1001) + " dog");
    Samples.write(folder.resolve("in/b.pdf"), "%PDF-1.7");
    Path list = Samples.write(folder.resolve("words.txt"), "an older list");

    LocalRun run = LocalRun.of("count", folder.resolve("in"), "-o", list);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "b.pdf: error: this is not a text file", "a.txt: warning: words of more than 1000");
    assertThat(list).hasContent("word\tcount\ndog\t2\ncat\t1\n");
  }

  @Test
  void aTextWithoutWordsGivesAnEmptyList() throws IOException {
    Path list = folder.resolve("words.txt");

    LocalRun.of("count", Samples.write(folder.resolve("a.txt"), ""), "-o", list).succeeded();

    assertThat(list).hasContent("word\tcount\n");
  }
}
