package org.morphwerk.twolevel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Models;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/** Compares the compiler with HFST's, whose results come in through the readers of its formats. */
class HfstTest {
  private static final int GRAMMARS = Integer.getInteger("morphwerk.grammars", 60);

  @TempDir Path folder;

  @BeforeAll
  static void needHfst() {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> new File(place, "hfst-twolc").canExecute());
    assumeTrue(installed, "HFST is not installed; Debian has it as the package hfst");
  }

  private void run(String command) throws Exception {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder("sh", "-ec", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int status = process.waitFor();
    assertThat(status).as("%s: %s", command, Files.readString(log)).isZero();
  }

  private TwoLevelModel model(String file) {
    return new ModelCompiler()
        .source(folder.resolve(file))
        .option("readings-on", "input")
        .compile()
        .load(TwoLevelModel.class);
  }

  @Test
  void randomRulesGiveTheSameWords() throws Exception {

    String lexc = Compiled.words(String.join(" ", RandomGrammar.WORDS));
    Files.writeString(folder.resolve("a.lexc"), lexc);
    run("hfst-lexc -q a.lexc -o words");
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String twolc = new RandomGrammar(seed * 7919L).twolc();
      boolean resolve = seed % 3 == 0;
      Files.writeString(folder.resolve("a.twol"), twolc);
      run(
          "hfst-twolc -q "
              + (resolve ? "-R" : "")
              + " a.twol -o rules; hfst-compose-intersect words rules | hfst-fst2txt > a.att");
      TwoLevelModel theirs = model("a.att");
      Compiled ours = Compiled.of(new ConflictResolution(resolve, true), List.of(), lexc, twolc);

      for (String surface : new NaiveRules(twolc).analyses(RandomGrammar.WORDS).keySet()) {
        assertThat(Set.copyOf(ours.readings(surface)))
            .as("%s, resolving %s, by%n%s", surface, resolve, twolc)
            .isEqualTo(Set.copyOf(theirs.notations(surface, warning -> {})));
      }
    }
  }

  @Test
  void randomExpressionsGiveTheSameForms() throws Exception {
    for (int seed = 0; seed < GRAMMARS; seed++) {
      // HFST forgets a symbol that is on no arc, and then takes it for unknown: \a would match a.
      String lexc =
          "Multichar_Symbols +N\n"
              + "Definitions Vowel = a | c ;\n"
              + "LEXICON Root\n"
              + "zz+N # ;\n"
              + "< z a b c | [ "
              + new RandomGrammar(seed * 7919L).lexcExpression()
              + " ] > # ;\n";
      Files.writeString(folder.resolve("a.lexc"), lexc);
      run("hfst-lexc -q a.lexc | hfst-fst2txt > a.att");
      Generator theirs = model("a.att");
      Compiled ours = Compiled.of(lexc);

      for (String reading :
          RandomGrammar.WORDS.stream().flatMap(word -> Stream.of(word, word + "+N")).toList()) {
        assertThat(ours.model().generate(reading))
            .as("%s by%n%s", reading, lexc)
            .isEqualTo(theirs.generate(reading));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O", "-w"})
  void optimizedLookupFilesAreModels(String kind) throws Exception {
    String many =
        RandomGrammar.WORDS.stream().map(word -> word + " End ;\n").collect(Collectors.joining());
    Files.writeString(
        folder.resolve("a.lexc"),
        "Multichar_Symbols +N +V @P.F.on@ @R.F.on@\nLEXICON Root\n@P.F.on@x End ;\n"
            + many
            + "LEXICON End\n+N:0 # \"weight: 2\" ;\n@R.F.on@+V:@R.F.on@ # \"weight: 3\" ;\n");
    run(
        "hfst-lexc -q a.lexc | hfst-invert | hfst-fst2fst "
            + kind
            + " -o a.hfstol; head -c 300 a.hfstol > cut.hfstol; hfst-lexc -q a.lexc -o a.hfst");
    Analyzer analyzer = Models.load(folder.resolve("a.hfstol").toString(), Analyzer.class);

    assertThat(analyzer.analyze("x"))
        .extracting(reading -> reading + " " + reading.score())
        .isEqualTo(
            kind.equals("-w") ? List.of("x+N -2.0", "x+V -3.0") : List.of("x+N 0.0", "x+V 0.0"));
    RandomGrammar.WORDS.forEach(
        word -> assertThat(analyzer.analyze(word)).hasToString("[" + word + "+N]"));
    assertThatThrownBy(() -> model("cut.hfstol")).hasMessageContaining("truncated or damaged");
    assertThatThrownBy(() -> model("a.hfst")).hasMessageContaining("hfst-fst2fst -O");
  }
}
