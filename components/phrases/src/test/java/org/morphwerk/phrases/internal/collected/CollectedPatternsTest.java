package org.morphwerk.phrases.internal.collected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Source;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.phrases.PhraseTrainer;
import org.morphwerk.phrases.internal.written.Sentences;
import org.morphwerk.support.text.ChunkLabels;

class CollectedPatternsTest {
  private static final String TEXT =
      """
      the DT B-NP
      dog NN I-NP
      sees VBZ B-VP
      a DT B-NP
      big JJ I-NP
      cat NN I-NP
      # # O

      cats NNS B-NP
      give VBP B-VP
      a DT B-NP
      big JJ I-NP
      red JJ I-NP
      dog NN I-NP
      the DT B-NP
      cat NN I-NP
      " `` O

      """;

  private static PhraseTrainer trainer(String text) {
    return new PhraseTrainer().gold(Source.of("gold", text));
  }

  private static byte[] modelFile(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    trainer(text).train().writeTo(out);
    return out.toByteArray();
  }

  private static String labels(PhraseParser parser, String text) {
    Sentence sentence = Sentences.parsed(parser, text.replace('/', '@'));
    return String.join(" ", ChunkLabels.labels(sentence.chunks(), sentence.words().size()));
  }

  @ParameterizedTest
  @CsvSource({
    "the/DT cow/NN eats/VBZ the/DT hay/NN,B-NP I-NP B-VP B-NP I-NP",
    "a/DT big/JJ old/JJ red/JJ cow/NN a/DT dog/NN,B-NP I-NP I-NP I-NP I-NP B-NP I-NP",
    "the dog sees a/DET big cat,B-NP I-NP B-VP B-NP I-NP I-NP"
  })
  void chunksSeenPatternsUnseenOnesAndWordsWithoutTags(String sentence, String expected) {
    PhraseParser parser = trainer(TEXT.repeat(20)).train().load(PhraseParser.class);

    assertThat(labels(parser, sentence)).isEqualTo(expected);
    assertThat(labels(parser, "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"_,_,a dog,'NP cost \\S+ = \\. \\. '", "DET,NOUN,a/DET dog/NOUN,= DET NOUN"})
  void patternsOfUniversalTagsOrOfNoneAreExportedToo(
      String first, String second, String sentence, String line) {
    String exported =
        trainer(("a " + first + " B-NP\nhot\u00A0dog " + second + " I-NP\n\n").repeat(3)).export();
    PhraseParser parser = Sentences.grammar(exported);

    assertThat(exported).containsPattern(line);
    assertThat(labels(parser, sentence)).isEqualTo("B-NP I-NP");
  }

  @Test
  void theSameWordsGiveTheSameBytesHoweverTheyWereSaved() throws IOException {
    assertThat(
            modelFile(
                "\uFEFFword\tPOS\tchunk\r\n"
                    + TEXT.strip().replace(" ", "\t").replace("\n", " \r\n")))
        .isEqualTo(modelFile(TEXT));
  }

  @Test
  void exportedPatternsCompileAndChunkTheirText() {
    String exported = trainer(TEXT.repeat(60).replace("-VP", "-VERB")).export();

    PhraseParser parser = Sentences.grammar(exported);

    assertThat(exported)
        .containsPattern(
            "NP cost -?\\d+\\.\\d\\d = DT\\(\"a\"\\) JJ\\(\"big\"\\) NN\\(\"cat\"\\) +# 60 times");
    assertThat(labels(parser, "the/DT dog/NN sees/VBZ a/DT big/JJ cat/NN #/#"))
        .isEqualTo("B-NP I-NP B-VERB B-NP I-NP I-NP O");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a DT# gold:2: error: a word, its tag and its chunk label are expected",
        "a DT NP# gold:2:6: error: a chunk label is O, or B-, I-",
        "a DT O# gold: error: there are no chunks"
      })
  void aBadFileGetsItsLineAndCause(String line, String message) {
    assertThatThrownBy(() -> trainer("so RB O\n" + line).train()).hasMessageContaining(message);
  }

  /** The twin scores every tiling of a short sentence. */
  @Property(seed = "6", tries = 100, shrinking = ShrinkingMode.OFF)
  void theTilerFindsTheBestTiling(@ForAll long seed) {
    Random random = new Random(seed);
    int types = 3;
    List<PatternLexicon.Entry> entries =
        Stream.generate(
                () ->
                    new PatternLexicon.Entry(
                        1 + random.nextInt(2),
                        random.ints(1 + random.nextInt(3), 0, 2).boxed().toList(),
                        1))
            .distinct()
            .limit(6)
            .toList();
    PatternLexicon lexicon = new PatternLexicon(2, List.of(), entries);
    Tiler tiler =
        new Tiler(
            lexicon,
            types,
            weights(Tiler.transitionCount(lexicon, types), random),
            weights(Tiler.patternCount(lexicon, types), random));
    int[] tags = random.ints(5, 0, 2).toArray();
    float[] labels = weights(tags.length * types * Tile.POSITIONS, random);

    double found = 0;
    int before = Tile.OUTSIDE;
    for (Tile tile : tiler.tile(tags, tags, labels)) {
      found += score(tiler, tile, before, tags, labels);
      before = tile.type();
    }

    assertThat(found).isEqualTo(best(tiler, 0, Tile.OUTSIDE, tags, labels));
  }

  private static float[] weights(int count, Random random) {
    float[] weights = new float[count];
    IntStream.range(0, count).forEach(i -> weights[i] = random.nextInt(21) - 10);
    return weights;
  }

  private static double best(Tiler tiler, int begin, int before, int[] tags, float[] labels) {
    double best = begin == tags.length ? 0 : Double.NEGATIVE_INFINITY;
    for (int type = 0; type < tiler.types(); type++) {
      for (int end = begin + 1;
          end <= (type == Tile.OUTSIDE ? Math.min(begin + 1, tags.length) : tags.length);
          end++) {
        Tile unseen = new Tile(type, begin, end, Tile.UNSEEN);
        Tile seen = new Tile(type, begin, end, tiler.lexicon().find(unseen, tags));
        best =
            Math.max(
                best,
                Math.max(
                        score(tiler, unseen, before, tags, labels),
                        score(tiler, seen, before, tags, labels))
                    + best(tiler, end, type, tags, labels));
      }
    }
    return best;
  }

  private static double score(Tiler tiler, Tile tile, int before, int[] tags, float[] labels) {
    int row = tiler.row(tile.pattern(), tile.type());
    int transition = tile.type() * tiler.types() + before;
    return IntStream.range(tile.begin(), tile.end())
            .mapToDouble(word -> labels[word * tiler.types() * Tile.POSITIONS + tile.label(word)])
            .sum()
        + tiler.patterns()[row]
        + tiler.patterns()[row + tiler.before(tags, tile.begin())]
        + tiler.patterns()[row + tiler.after(tags, tile.end())]
        + tiler.transitions()[tiler.transitions(tags, tile.begin(), true) + transition]
        + tiler.transitions()[tiler.transitions(tags, tile.begin(), false) + transition];
  }
}
