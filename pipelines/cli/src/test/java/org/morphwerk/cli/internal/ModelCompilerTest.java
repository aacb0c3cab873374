package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.Generator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.multitape.MultiTapeInterpreter;
import org.morphwerk.twolevel.AttFormat;

class ModelCompilerTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");
  private static final Source DOUBTFUL = Source.of("a.lexc", "LEXICON Root\na # ;\nb Nowhere ;");

  @TempDir Path folder;

  /** Another party's kind, whose models take a suffix off every word and put it back. */
  public static final class SuffixKind implements ModelKind {
    @Override
    public String name() {
      return "suffix";
    }

    @Override
    public List<String> sourceExtensions() {
      return List.of("suffix");
    }

    @Override
    public List<String> otherExtensions() {
      return List.of("tsv");
    }

    @Override
    public List<String> compileOptions() {
      return List.of("before");
    }

    @Override
    public BuiltModel compile(BuildContext context) throws IOException {
      String suffix =
          context.value("before").orElse("") + text(context.inputs(BuildContext.SOURCES).get(0));
      return new BuiltModel(name(), Map.of(), suffix.getBytes(UTF_8), "one suffix");
    }

    @Override
    public Object read(Source payload) throws IOException {
      return new Suffix(text(payload));
    }

    private static String text(Source source) throws IOException {
      try (InputStream in = source.open()) {
        return new String(in.readAllBytes(), UTF_8);
      }
    }
  }

  private record Suffix(String text) implements Analyzer, Generator {
    @Override
    public List<Reading> analyze(String word) {
      String lemma = word.replaceFirst(text + "$", "");
      return List.of(Reading.of(lemma, "NOUN", Features.NONE, List.of(), 0, lemma.equals(word)));
    }

    @Override
    public List<String> generate(String reading) {
      return List.of(reading.replace("+NOUN", text));
    }
  }

  @Test
  void anotherPartysKindWorksInTheCommands() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(ModelKind.class.getName()),
        SuffixKind.class.getName());
    Path source = Files.writeString(folder.resolve("a.suffix"), "s");
    Path table = Files.writeString(folder.resolve("a.tsv"), "");
    Path model = folder.resolve("a.mwm");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(Run.of("compile", source, table, "--option", "before=e", "-o", model).err())
          .isEqualToIgnoringNewLines("compiled one suffix");
      assertThat(Run.withInput("foxes\nfox", "lookup", "--model", model, "--lemmas").done())
          .isEqualTo("foxes\tfox\nfox\tfox\n");
      assertThat(Run.withInput("box+NOUN", "generate", "--model", model).done())
          .isEqualTo("box+NOUN\tboxes\n");
      assertThat(Run.of("compile", source, "-R", "-o", model).err())
          .contains("suffix models have no option 'resolve'; they take before");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "two-level, english/english.twol english/english.lexc",
    "inflection, inflection/german.tsv inflection/german.infl",
    "allomorph, hungarian/hungarian.infl hungarian/hungarian.morphs hungarian/hungarian.tsv",
    "allomorph/hunspell, hunspell/de.aff",
    "multi-tape, multi-tape/kiraz.tapes",
    "phrases, phrases/german.infl phrases/german.phrases"
  })
  void theExtensionsChooseTheKindAndTheCommandWritesTheSameFile(String kind, String names) {
    List<Path> sources = Stream.of(names.split(" ")).map(EXAMPLES::resolve).toList();
    ModelCompiler compiler = new ModelCompiler().strict(true);
    sources.forEach(compiler::source);
    compiler.compile(folder.resolve("a.mwm"));
    Run.of(
            Stream.concat(Stream.of("compile", "-o", folder.resolve("b.mwm")), sources.stream())
                .toArray())
        .done();

    assertThat(ModelKinds.of(Source.of(folder.resolve("a.mwm"))).name()).isEqualTo(kind);
    assertThat(folder.resolve("a.mwm")).hasSameBinaryContentAs(folder.resolve("b.mwm"));
  }

  /** The example of docs/two-level.md. */
  @Test
  void aGrammarIsCompiledWithOptionsAndExported() throws IOException {
    BuiltModel built =
        new ModelCompiler()
            .source(EXAMPLES.resolve("english/english.lexc"))
            .source(EXAMPLES.resolve("english/english.twol"))
            .option("resolve", "true")
            .compile();
    Analyzer english = built.load(Analyzer.class);
    try (Writer out = Files.newBufferedWriter(folder.resolve("english.att"))) {
      AttFormat.write(english, out);
    }

    assertThat(
            Models.load(folder.resolve("english.att").toString(), Analyzer.class).analyze("mice"))
        .hasToString("[mouse+NOUN+Number=Plur]");
  }

  /** The example of docs/multi-tape.md. */
  @Test
  void aMultiTapeRuleIsSwitchedOff() {
    Analyzer kiraz =
        new ModelCompiler()
            .source(EXAMPLES.resolve("multi-tape/kiraz.tapes"))
            .compile()
            .load(Analyzer.class);

    assertThat(kiraz.analyze("katab")).isEmpty();
    assertThat(MultiTapeInterpreter.of(kiraz, List.of("R4"), Analyzer.class).analyze("katab"))
        .hasToString("[ktb+VERB+Measure=Peal]");
  }

  /** The example of docs/inflection.md. */
  @Test
  void aGeneratorSaysWhyAReadingHasNoForms() {
    List<Diagnostic> warnings = new ArrayList<>();

    assertThat(
            Models.load("en", Generator.class).generate("mouse+NOUN+Number=Plural", warnings::add))
        .isEmpty();
    assertThat(warnings).singleElement().asString().contains("did you mean 'Plur'?");
  }

  @Test
  void warningsGoToTheListenerOrAreErrors() {
    List<Diagnostic> heard = new ArrayList<>();
    ModelCompiler compiler = new ModelCompiler().source(DOUBTFUL).listener(heard::add);

    assertThat(compiler.compile().load(Analyzer.class).analyze("a")).hasSize(1);
    assertThatThrownBy(() -> compiler.strict(true).compile())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.lexc:3:3: error");
    assertThat(heard).extracting(Diagnostic::line).containsExactly(3);
  }

  @Test
  void whatCannotBeCompiledIsRefused() {
    assertThatThrownBy(() -> new ModelCompiler().compile()).hasMessageContaining("no source");
    assertThatThrownBy(() -> new ModelCompiler().source(Source.of("a.doc", "")).compile())
        .hasMessageContainingAll("a.doc: error", ".lexc", ".dic");
    assertThatThrownBy(() -> new ModelCompiler().source(DOUBTFUL).kind("segmenter").compile())
        .hasMessageContaining("no kind of model called 'segmenter' can be compiled");
    assertThatThrownBy(
            () -> new ModelCompiler().source(DOUBTFUL).option("resolve", "yes").compile())
        .hasMessageContaining("must be true or false");
    assertThatThrownBy(() -> new ModelCompiler().source(Source.of("a.dic", "1\na")).compile())
        .hasMessageContaining("there is no a.aff");
  }

  @Test
  void aModelIsNotWrittenOverAFileThatASourceBrings() throws IOException {
    Path words = Files.writeString(folder.resolve("a.dic"), "1\nword");
    Path affixes = Files.writeString(folder.resolve("a.aff"), "SET UTF-8");
    Path link = Files.createSymbolicLink(folder.resolve("a.mwm"), affixes);

    assertThat(Run.of("compile", words, "-o", link).status()).isEqualTo(2);
    assertThatThrownBy(() -> new ModelCompiler().source(words).compile(link))
        .hasMessageContaining("this is a source of the model");
    assertThat(affixes).hasContent("SET UTF-8");
  }

  @Test
  void onlyATwoLevelModelIsWrittenAsAttText() throws IOException {
    StringWriter text = new StringWriter();
    AttFormat.write(
        new ModelCompiler()
            .source(Source.of("a.lexc", "LEXICON Root\na:b # ;"))
            .compile()
            .load(Analyzer.class),
        text);

    assertThat(text).hasToString("0\t1\ta\tb\n1\n");
    assertThatThrownBy(() -> AttFormat.write(word -> List.of(), text))
        .hasMessageContaining("for two-level grammars only");
  }
}
