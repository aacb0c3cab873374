package org.morphwerk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.multitape.MultiTapeInterpreter;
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
    return interpret || !without.isEmpty() ? MultiTapeInterpreter.of(model, without, role) : model;
  }
}
