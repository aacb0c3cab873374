package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.rulelearning.internal.LetterClasses;
import org.morphwerk.rulelearning.internal.RuleLearning;
import org.morphwerk.support.pairs.PairFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns a two-level grammar from word pairs. */
@Command(name = "rules", description = "Learn a lexicon and two-level rules from word pairs.")
final class TrainRulesCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--pairs",
      required = true,
      paramLabel = "FILE",
      description =
          "TSV or CSV: source, target, and perhaps tags and a segmentation (un+happy+er).")
  private Path pairs = Path.of(Terminal.STANDARD);

  @Option(
      names = {"-o", "--output"},
      converter = FileName.class,
      paramLabel = "M",
      description = "The model file to write.")
  private @Nullable Path output;

  @Option(
      names = "--export",
      converter = FileName.class,
      paramLabel = "DIR",
      description = "Write the grammar as lexc and twolc, and the pairs with their segmentations.")
  private @Nullable Path export;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "ranked, the default, or theron-cloete for the paper's method alone.")
  private String method = "ranked";

  @Option(
      names = "--class",
      paramLabel = "NAME=LETTERS",
      description =
          "A class of letters for contexts, such as Front=eiöü. Default: Vowel and Cons, found from"
              + " the pairs.")
  private Map<String, String> classes = new LinkedHashMap<>();

  @Mixin private final TextOptions text = new TextOptions();

  TrainRulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (output != null) {
      OutputFile.checkModelName(output);
    }
    if (output == null && export == null) {
      throw SourceLocation.NOWHERE.error(
          "give -o for the model, --export for its grammar, or both");
    }
    if (export != null && (Terminal.isStandard(export) || export.equals(output))) {
      throw SourceLocation.NOWHERE.error("--export needs a folder of its own");
    }
    RuleLearning.Method chosen = RuleLearning.Method.named(method, SourceLocation.NOWHERE);
    if (chosen == RuleLearning.Method.THERON_CLOETE && !classes.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "the paper's method has no classes; leave out --class or --method");
    }
    classes.forEach((name, letters) -> LetterClasses.check(name, letters, SourceLocation.NOWHERE));
    PairFile file = PairFile.read(text.source(terminal, pairs));
    RuleLearning learning = new RuleLearning(file, chosen, classes, terminal.progress());
    if (export != null) {
      export(learning, export);
    }
    if (output != null) {
      terminal.write(output, out -> learning.model().writeTo(out));
    }
    RuleLearning.Size size = learning.size();
    if (size.exceptions() > 10 && size.exceptions() == file.pairs().size()) {
      terminal.report(
          SourceLocation.of(file.name())
              .warning(
                  "every pair is an exception, so nothing general was learned; are the columns"
                      + " source, target, tags?"));
    }
    terminal.say(
        "learned "
            + count(size.rules(), "rule")
            + " with "
            + count(size.contexts(), "context")
            + " from "
            + count(file.pairs().size(), "pair")
            + ", and listed "
            + count(size.exceptions(), "exception"));
  }

  private void export(RuleLearning learning, Path folder) {
    learning
        .export()
        .forEach(
            (name, content) -> {
              Path file = folder.resolve(name);
              // The user has corrected this one, and gives it back.
              if (!name.equals(RuleLearning.PAIRS) || !terminal.isInput(file)) {
                terminal.writeText(file, out -> out.write(content));
              }
            });
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
