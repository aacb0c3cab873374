package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.allomorph.internal.LexiconJob;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.formats.AttText;
import org.morphwerk.hunspell.internal.HunspellEngine;
import org.morphwerk.hunspell.internal.HunspellModel;
import org.morphwerk.inflection.internal.InflectionModel;
import org.morphwerk.multitape.internal.TapeJob;
import org.morphwerk.phrases.internal.PhraseEngine;
import org.morphwerk.phrases.internal.written.PhraseCompiler;
import org.morphwerk.phrases.internal.written.PhraseGrammar;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.internal.CompileJob;
import org.morphwerk.twolevel.internal.compiler.Conflicts;
import org.morphwerk.twolevel.internal.model.TagMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compiles grammar sources into a model. */
@Command(
    name = "compile",
    description =
        "Compile a model from lexc and twolc files; from inflection rules (.infl), an allomorph"
            + " grammar (.morphs) and word lists (.tsv); from phrase patterns (.phrases); from a"
            + " multi-tape grammar (.tapes); from a Hunspell dictionary (.dic); or from AT&T text"
            + " or an optimized-lookup file.")
final class CompileCommand implements Runnable {
  private final Terminal terminal;

  /** A side of another tool's transducer. */
  enum Side {
    input,
    output
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "Told apart by extension. Several twolc files apply one after the other.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      converter = FileName.class,
      required = true,
      paramLabel = "M",
      description = "The model file to write; AT&T text if it ends in .att.")
  private Path output;

  @Option(
      names = "--boundary",
      paramLabel = "SYMBOL",
      description = "Marks morph boundaries and leaves the surface. May be repeated.")
  private List<String> boundaries = new ArrayList<>();

  @Option(
      names = "--tags",
      paramLabel = "MAP",
      description =
          "apertium, giellalt, unimorph, none or a YAML file. Default: the one that fits.")
  private @Nullable String tags;

  @Option(
      names = {"-R", "--resolve"},
      description = "Let a <= rule yield to a narrower one that conflicts with it.")
  private boolean resolveLeft;

  @Option(
      names = {"-D", "--dont-resolve-right"},
      description = "Do not pool the contexts of => rules for the same pair.")
  private boolean keepRight;

  @Option(names = "--strict", description = "Make warnings errors.")
  private boolean strict;

  @Option(names = "--all-warnings", description = "Show every warning, not just the first few.")
  private boolean allWarnings;

  @Option(
      names = "--readings-on",
      paramLabel = "SIDE",
      description =
          "input or output: where another tool's transducer has its readings. Default: the side"
              + " with the tags.")
  private @Nullable Side side;

  @Mixin private final TextOptions text = new TextOptions();

  CompileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    sources.forEach(terminal::protect);
    if (!output.toString().endsWith(".att") && !terminal.isInput(output)) {
      OutputFile.checkModelName(output);
    }
    if (sources.stream().anyMatch(source -> HunspellEngine.takes(source.toString()))) {
      compileHunspell();
    } else if (sources.stream().anyMatch(source -> PhraseCompiler.takes(source.toString()))) {
      compilePhrases();
    } else if (sources.stream().anyMatch(source -> TapeJob.takes(source.toString()))) {
      compileTapes();
    } else if (sources.stream().anyMatch(source -> LexiconJob.takes(source.toString()))) {
      compileLexicon();
    } else {
      compileTransducer();
    }
  }

  private void compileHunspell() {
    List<String> names = plainSources().stream().map(TextSource::name).toList();
    if (!names.stream().allMatch(HunspellEngine::takes)
        || !HunspellEngine.files(names.get(0)).containsAll(names)) {
      throw SourceLocation.NOWHERE.error(
          "a Hunspell dictionary is compiled alone: give its .dic file, with the .aff beside it");
    }
    HunspellEngine.files(names.get(0)).forEach(name -> terminal.protect(Path.of(name)));
    Map<String, String> provenance = new HashMap<>();
    List<Diagnostic> warnings = new ArrayList<>();
    HunspellModel model = HunspellEngine.load(names.get(0), warnings::add, provenance);
    Messages.report(allWarnings ? warnings : Messages.firstFew(warnings), strict, terminal::report);
    terminal.write(output, out -> out.write(model.modelFile(provenance)));
    terminal.say("compiled " + model.summary());
  }

  private void compilePhrases() {
    PhraseCompiler compiler = new PhraseCompiler();
    PhraseGrammar grammar = compiler.compile(plainSources(), strict, terminal::report);
    terminal.write(
        output, out -> out.write(PhraseEngine.modelFile(grammar, compiler.provenance())));
    terminal.say("compiled " + grammar.summary());
  }

  /** Returns the sources of a model that is no transducer, and refuses the options for those. */
  private List<TextSource> plainSources() {
    if (!boundaries.isEmpty()
        || tags != null
        || resolveLeft
        || keepRight
        || side != null
        || output.toString().endsWith(".att")) {
      throw SourceLocation.NOWHERE.error(
          "--boundary, --tags, -R, -D, --readings-on and AT&T output are for two-level grammars"
              + " only");
    }
    return sources.stream().map(source -> text.source(terminal, source)).toList();
  }

  private void compileTapes() {
    TapeJob job = TapeJob.run(plainSources(), strict, terminal::report);
    terminal.write(output, out -> out.write(job.file().get()));
    terminal.say("compiled " + job.summary());
  }

  private void compileLexicon() {
    LexiconJob.Product product =
        new LexiconJob(strict, allWarnings, terminal::report).run(plainSources());
    terminal.write(output, out -> out.write(product.modelFile()));
    terminal.say(
        "compiled "
            + (product.model() instanceof InflectionModel ? "an inflection" : "an allomorph")
            + " model with "
            + (product.words().isEmpty()
                ? "no word list"
                : product.words().size() + (product.words().size() == 1 ? " word" : " words")));
  }

  private void compileTransducer() {
    CompileJob job = new CompileJob();
    boundaries.forEach(job::boundary);
    job.conflicts(new Conflicts(resolveLeft, !keepRight));
    job.strict(strict);
    job.allWarnings(allWarnings);
    if (tags != null) {
      job.tags(
          tags.equals("none")
              ? TagMap.NONE
              : TagMap.BUNDLED.contains(tags)
                  ? TagMap.bundled(tags)
                  : TagMap.read(terminal.source(Path.of(tags), null)));
    }
    if (side != null) {
      job.readingsOnInputSide(side == Side.input);
    }
    CompileJob.Product product =
        job.run(sources, text.encoding(), terminal::report, terminal.progress());
    Transducer transducer = product.model().transducer();
    if (output.toString().endsWith(".att")) {
      terminal.writeText(output, out -> AttText.write(transducer, out));
    } else {
      terminal.write(output, out -> out.write(product.modelFile()));
    }
    terminal.say(
        "compiled "
            + transducer.automaton().states()
            + " states and "
            + transducer.automaton().arcs()
            + " arcs");
  }
}
