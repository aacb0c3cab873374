package org.morphwerk.rulelearning.internal;

import java.util.List;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.rulelearning.RuleLearner;
import org.morphwerk.support.Choices;
import org.morphwerk.twolevel.support.RuleTrainer;

/**
 * Learns from the word pairs of the input {@code gold}, with the options {@code method} and {@code
 * class}, whose values are {@code Name=letters}.
 */
public final class RuleTrainerService implements RuleTrainer {
  @Override
  public List<String> optionNames() {
    return List.of("method", "class");
  }

  @Override
  public void checkOption(String name, String value, SourceLocation place) {
    try {
      set(new RuleLearner(), name, value);
    } catch (InputException e) {
      throw place.error(e.diagnostics().get(0).message());
    }
  }

  @Override
  public BuiltModel train(BuildContext context) {
    RuleLearner learner = new RuleLearner().listener(context::report).progress(context.progress());
    optionNames().forEach(name -> context.values(name).forEach(value -> set(learner, name, value)));
    List<Source> gold = context.inputs("gold");
    if (gold.size() != 1) {
      throw SourceLocation.NOWHERE.error(
          "rules are learned from one file of word pairs, the input 'gold'");
    }
    return learner.learn(gold.get(0)).model();
  }

  private void set(RuleLearner learner, String name, String value) {
    String[] parts = value.split("=", 2);
    switch (name) {
      case "method" -> learner.method(value);
      case "class" -> learner.letterClass(parts[0], parts.length > 1 ? parts[1] : "");
      default -> throw SourceLocation.NOWHERE.error(Choices.unknown("option", name, optionNames()));
    }
  }
}
