package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.type.Phrase;
import org.morphwerk.type.Term;

/** What users have stored, and what they have written against, keeps working. */
class ReleasedTest {
  private static final Path FOLDER = Fuzzing.RELEASED.resolve("0.1");

  static Stream<MatchResult> steps() throws IOException {
    return TutorialTest.STEP.matcher(Files.readString(FOLDER.resolve("results.txt"))).results();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("steps")
  void aModelGivesTheResultsThatItGave(MatchResult step) {
    Object[] arguments =
        Stream.of(step.group(2).split(" "))
            .map(word -> word.contains(".") ? FOLDER.resolve(word) : word)
            .toArray();
    assertThat(
            Run.withInput(Objects.toString(step.group(1), "").replace(' ', '\n'), arguments)
                .done()
                .replaceAll("\n+", "\n")
                .strip())
        .as(step.group(2))
        .isEqualTo(step.group(3).strip());
  }

  @Test
  void thereIsAModelForEachEngineAndEachIsUsed() throws IOException {
    List<Path> models =
        Fuzzing.models().stream().filter(file -> file.toString().endsWith(".mwm")).toList();
    Set<String> kinds = new HashSet<>();
    for (Path model : models) {
      kinds.add(ModelFile.parse("", Files.readAllBytes(model)).kind());
      assertThat(FOLDER.resolve("results.txt")).content(UTF_8).contains(" " + model.getFileName());
    }
    assertThat(ModelKinds.all().keySet()).isSubsetOf(kinds);
  }

  @Test
  void xmiOpensWithAllThatItHolds() throws Exception {
    JCas cas = JCasFactory.createJCas();
    try (InputStream in = Files.newInputStream(FOLDER.resolve("text.xmi"))) {
      // Not lenient: a type or a feature that is gone is an error.
      XmiCasDeserializer.deserialize(in, cas.getCas(), false);
    }
    assertThat(JCasUtil.select(cas, org.morphwerk.type.Morph.class))
        .extracting(org.morphwerk.type.Morph::getLexicalForm)
        .contains("wolf", "light", "ktb");
    assertThat(JCasUtil.select(cas, org.morphwerk.type.Reading.class))
        .anyMatch(reading -> reading.getTree() != null);
    assertThat(JCasUtil.toText(JCasUtil.select(cas, Term.class)))
        .containsExactly("houses", "front doors");
    assertThat(JCasUtil.select(cas, Phrase.class)).isNotEmpty();
    Document document = CasBridge.read(cas);
    assertThat(document.words().stream().mapToInt(word -> word.analysis().readings().size()).sum())
        .isEqualTo(JCasUtil.select(cas, org.morphwerk.type.Reading.class).size());
    assertThat(document.sentences()).flatExtracting(Sentence::terms).hasSize(2);
    assertThat(document.sentences()).flatExtracting(Sentence::phrases).isNotEmpty();
  }

  /** On a failure, target/surface.txt has the present list. Lines may be added, never removed. */
  @Test
  void thePublicSurfaceIsTheListedOne() throws Exception {
    List<String> surface = PublicSurface.lines();
    Files.write(
        Files.createDirectories(Run.ROOT.resolve("pipelines/cli/target")).resolve("surface.txt"),
        surface);
    List<String> listed = Files.readAllLines(Fuzzing.RELEASED.resolve("surface.txt"));
    assertThat(listed).filteredOn(line -> !surface.contains(line)).as("no longer there").isEmpty();
    assertThat(surface).filteredOn(line -> !listed.contains(line)).as("not yet listed").isEmpty();
  }
}
