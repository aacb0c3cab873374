package org.morphwerk.twolevel.internal.guess;

import java.util.List;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.Services;
import org.morphwerk.support.WordModelKind;
import org.morphwerk.support.learning.TrainingOptions;
import org.morphwerk.twolevel.support.RuleTrainer;

/**
 * Reads the models that {@code train rules} writes. Training them needs the rule-learning module.
 */
public final class LearnedModelKind extends WordModelKind implements TrainingOptions {
  public LearnedModelKind() {
    super(LearnedModel.KIND, 10);
  }

  @Override
  public LearnedModel read(ModelInput payload) {
    return LearnedModel.read(payload);
  }

  @Override
  public BuiltModel train(BuildContext context) {
    return trainer().train(context);
  }

  @Override
  public List<String> optionNames() {
    return trainer().optionNames();
  }

  @Override
  public void checkOption(String name, String value, SourceLocation place) {
    trainer().checkOption(name, value, place);
  }

  private RuleTrainer trainer() {
    return Services.byName(RuleTrainer.class, trainer -> name()).values().stream()
        .findFirst()
        .orElseThrow(
            () ->
                SourceLocation.NOWHERE.error(
                    "to learn rules, add the dependency org.morphwerk:morphwerk-rule-learning"));
  }
}
