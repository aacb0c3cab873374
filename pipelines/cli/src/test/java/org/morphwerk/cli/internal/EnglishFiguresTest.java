package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;

/** Pins the accuracy of the English lexicon on public data, which is not part of the project. */
class EnglishFiguresTest {
  private static final Map<String, String> FEATURES =
      Map.of(
          "V;NFIN",
          "VerbForm=Inf",
          "V;PST",
          "Tense=Past|VerbForm=Fin",
          "V;3;SG;PRS",
          "Number=Sing|Person=3|Tense=Pres",
          "V;V.PTCP;PST",
          "Tense=Past|VerbForm=Part",
          "V;V.PTCP;PRS",
          "Tense=Pres|VerbForm=Part");

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(Run.outsideData().resolve(file));
  }

  private static String blanked(String line) {
    return line.replaceFirst("^(\\d+\t[^\t]+)\t[^\t]+(\t[^\t]+\t[^\t]+)\t[^\t]+", "$1\t_$2\t_");
  }

  @Test
  void lemmatisesTheTreebankAndLeavesTheRestAsItWas() throws IOException {
    List<String> gold = lines("treebanks/en_ewt-ud-dev.conllu");
    String input =
        gold.stream().map(EnglishFiguresTest::blanked).collect(Collectors.joining("\n", "", "\n"));

    List<String> output =
        Run.withInput(input, "analyze", "--from", "conllu", "--to", "conllu")
            .done()
            .lines()
            .toList();

    assertThat(output).hasSameSizeAs(gold);
    double words = 0;
    int exact = 0;
    int anyCase = 0;
    for (int i = 0; i < gold.size(); i++) {
      if (gold.get(i).matches("\\d+\t.*")) {
        assertThat(blanked(output.get(i)))
            .startsWith(blanked(gold.get(i)).replaceFirst("\t_$", "\t"));
        String right = gold.get(i).split("\t")[2];
        words++;
        exact += right.equals(output.get(i).split("\t")[2]) ? 1 : 0;
        anyCase += right.equalsIgnoreCase(output.get(i).split("\t")[2]) ? 1 : 0;
      } else {
        assertThat(output.get(i)).isEqualTo(gold.get(i));
      }
    }
    assertThat(anyCase / words).isGreaterThan(0.985);
    assertThat(exact / words).isGreaterThan(0.979);
  }

  @Test
  void generatesTheSharedTasksVerbs() throws IOException {
    Generator english = Models.load("en", Generator.class);
    List<String> pairs = lines("pairs/sigmorphon-2017/english-dev");

    long right =
        pairs.stream()
            .map(line -> line.split("\t"))
            .filter(
                pair ->
                    english.generate(pair[0] + "+VERB+" + FEATURES.get(pair[2])).indexOf(pair[1])
                        == 0)
            .count();

    assertThat((double) right / pairs.size()).isGreaterThan(0.97);
  }
}
