package org.morphwerk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.multitape.internal.MultiTapeModel;
import picocli.CommandLine.Option;

/** The options that run a multi-tape model on its interpreter. */
final class RuleSwitches {
  @Option(
      names = "--interpret",
      description = "Interpret a multi-tape model's rules, in place of its automaton.")
  private boolean interpret;

  @Option(
      names = "--without",
      paramLabel = "RULE",
      description = "Interpret a multi-tape model with this rule switched off. May be repeated.")
  private List<String> without = new ArrayList<>();

  <T> T apply(T model, Class<T> role) {
    if (!interpret && without.isEmpty()) {
      return model;
    }
    if (model instanceof MultiTapeModel tapes) {
      return role.cast(tapes.interpreted(without));
    }
    throw SourceLocation.NOWHERE.error("--interpret and --without are for multi-tape models only");
  }
}
