package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.rulelearning.LearnedRules;
import org.morphwerk.rulelearning.RuleLearner;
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
    RuleLearner learner =
        new RuleLearner().method(method).listener(terminal::report).progress(terminal.progress());
    if (method.equals("theron-cloete") && !classes.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "the paper's method has no classes; leave out --class or --method");
    }
    classes.forEach(learner::letterClass);
    LearnedRules rules = learner.learn(text.source(terminal, pairs));
    if (export != null) {
      terminal.writeText(export.resolve("lexicon.lexc"), out -> out.write(rules.lexc()));
      terminal.writeText(export.resolve("rules.twol"), out -> out.write(rules.twolc()));
      Path segmentations = export.resolve("segmentations.tsv");
      // The user may have corrected this file and passed it back as the pairs.
      if (!terminal.isInput(segmentations)) {
        terminal.writeText(segmentations, out -> out.write(rules.segmentations()));
      }
    }
    if (output != null) {
      terminal.write(output, out -> rules.model().writeTo(out));
    }
    terminal.say("learned " + rules.summary());
  }
}
