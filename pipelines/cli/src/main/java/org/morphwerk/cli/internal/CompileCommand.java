package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.twolevel.AttFormat;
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
      description =
          "Their extensions decide the kind of model. Several twolc files apply one after the"
              + " other.")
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

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description = "An option of a kind of model from another party. May be repeated.")
  private List<String> options = new ArrayList<>();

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
    ModelCompiler compiler =
        new ModelCompiler()
            .strict(strict)
            .allWarnings(allWarnings)
            .listener(terminal::report)
            .progress(terminal.progress());
    sources.forEach(source -> compiler.source(text.source(terminal, source)));
    boolean att = output.toString().endsWith(".att");
    if (!att && !terminal.isInput(output)) {
      OutputFile.checkModelName(output);
    }
    sources.stream().flatMap(ModelKinds::paths).forEach(terminal::protect);
    addOptions(compiler);
    BuiltModel model = compiler.compile();
    if (att) {
      terminal.writeText(output, out -> AttFormat.write(model.load(Analyzer.class), out));
    } else {
      terminal.write(output, model::writeTo);
    }
    terminal.say("compiled " + model.summary());
  }

  private void addOptions(ModelCompiler compiler) {
    boundaries.forEach(symbol -> compiler.option("boundary", symbol));
    if (Terminal.STANDARD.equals(tags)) {
      compiler.option("tags", terminal.source(Path.of(tags), null));
    } else if (tags != null) {
      terminal.protect(Path.of(tags));
      compiler.option("tags", tags);
    }
    if (resolveLeft) {
      compiler.option("resolve", "true");
    }
    if (keepRight) {
      compiler.option("dont-resolve-right", "true");
    }
    if (side != null) {
      compiler.option("readings-on", side.name());
    }
    for (String option : options) {
      String[] parts = option.split("=", 2);
      if (parts.length < 2) {
        throw SourceLocation.NOWHERE.error("--option takes NAME=VALUE, not '" + option + "'");
      }
      compiler.option(parts[0], parts[1]);
    }
  }
}
