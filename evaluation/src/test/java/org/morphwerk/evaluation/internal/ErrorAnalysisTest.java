package org.morphwerk.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

class ErrorAnalysisTest {
  private static TextSource text(String text) {
    return TextSource.of("t", text, note -> {});
  }

  private static ErrorAnalysis words(String gold, String predicted) {
    return WordComparison.of(
            SegmentationFile.readGold(text(gold), false),
            SegmentationFile.readPredictions(text(predicted), false),
            false,
            "")
        .review();
  }

  private static String side(List<Alignment.Piece> pieces) {
    return pieces.stream().map(Alignment.Piece::text).collect(Collectors.joining(" "));
  }

  private static Stream<String> lined(ErrorAnalysis review) {
    return review.mistakes().stream()
        .map(
            one ->
                one.columns().stream()
                    .map(
                        column ->
                            side(column.gold())
                                + (column.agrees() ? "" : "/" + side(column.predicted())))
                    .collect(Collectors.joining(" | ")));
  }

  @Test
  void cutsAreLinedUpByTheirPlaceAgainstTheNearestAlternative() {
    assertThat(
            lined(
                words(
                    "unkindly\tun kind ly\ndivers\tdivers, div er s\nsss\ts ss\ncats\tcat s\n",
                    "unkindly\tun kindly\ndivers\tdiver s\nsss\tss s\ncats\tcat s\n")))
        .containsExactly("un | kind ly/kindly", "div er/diver | s", "s ss/ss s");
  }

  @Test
  void lexicalFormsAreLinedUpByTheirText() {
    assertThat(
            lined(
                words(
                    "unhappier\tun @@happy @@er\nmen\tman @@s\n",
                    "unhappier\tun happi er\nmen\tman\n")))
        .containsExactly("un | happy/happi | er", "man | s/");
  }

  @Test
  void theRarestMorphIsTheRootAndTheOthersAreCounted() {
    ErrorAnalysis review =
        words(
            "evler\tev ler\neller\tel ler\ngözler\tgöz ler\nkale\tkale\n",
            "evler\tevler\neller\teller\ngözler\tgöz ler\nkale\tkal e\n");

    assertThat(review.missed())
        .containsExactly(new ErrorAnalysis.Fault("-ler", 2, 3, List.of("evler", "eller")));
    assertThat(review.invented())
        .containsExactly(new ErrorAnalysis.Fault("-e", 1, 1, List.of("kale")));
  }

  @Test
  void aWrongChunkStandsAmongItsNeighbours() {
    String gold =
        "Oh X O\n, X O\nthe X B-NP\ndog X I-NP\nran X B-VP\noff X B-PRT\nagain X O\n. X O\n";
    ErrorAnalysis review =
        ChunkComparison.of(
                ChunkColumns.read(text(gold), true),
                ChunkColumns.read(text(gold.replace("B-PRT", "I-VP")), true))
            .review();

    assertThat(lined(review))
        .containsExactly(", | [NP the dog] | [VP ran] [PRT off]/[VP ran off] | again | .");
    assertThat(review.mistakes().get(0))
        .returns("line 5", ErrorAnalysis.Mistake::note)
        .returns(List.of("VP", "PRT"), ErrorAnalysis.Mistake::missed);
  }

  @Test
  void readingsAreCountedByTheirTags() {
    ErrorAnalysis review =
        ReadingComparison.of(
                ReadingsFile.read(text("saws\tsaw<n><pl>\nsaws\tsaw<v><p3>\n")),
                ReadingsFile.read(text("saws\tsaw<n><pl>\nsaws\tsaws<n>\n")),
                false,
                "")
            .review();

    assertThat(lined(review)).containsExactly("saw<n><pl> | saw<v><p3>/saws<n>");
    assertThat(review.missed()).extracting(ErrorAnalysis.Fault::label).containsExactly("<v><p3>");
  }

  @Test
  void aFormIsCutAroundWhatItSharesWithItsSource() {
    PairComparison comparison = new PairComparison();
    comparison.addForms(
        List.of(new WordPair("machen", "gemacht", ""), new WordPair("go", "went", "")),
        reading -> reading.equals("go") ? List.of() : List.of("gemachen"));

    assertThat(lined(comparison.review())).containsExactly("ge | mach t/machen", "went/");
  }
}
