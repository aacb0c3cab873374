package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.yaml.YamlMap;
import org.morphwerk.core.internal.yaml.YamlValue;
import org.morphwerk.twolevel.internal.learner.RuleLearning;
import org.morphwerk.twolevel.internal.pairs.LetterClasses;

/** Reads the keys of an experiment on word pairs. */
final class PairKeys {
  static final List<String> DATA = List.of("gold", "encoding", "train", "folds", "seed", "given");
  static final List<String> TRAIN = List.of("method", "classes");

  private static final String LAST_LETTER = "last-letter";
  private static final int FOLDS = 5;

  private PairKeys() {}

  static Experiment.Split split(YamlMap keys, Function<YamlValue, Experiment.Input> input) {
    Optional<YamlValue> folding = keys.find("folds").or(() -> keys.find("seed"));
    if (keys.find("train").isPresent() && folding.isPresent()) {
      throw folding
          .get()
          .place()
          .error("a data set has either pairs to 'train' on, or 'folds' and a 'seed'");
    }
    Optional<YamlValue> given = keys.find("given");
    if (given.isPresent() && !given.get().text().equals(LAST_LETTER)) {
      throw given
          .get()
          .place()
          .error(Choices.unknown("hint", given.get().text(), List.of(LAST_LETTER)));
    }
    return new Experiment.Split(
        keys.find("train").map(input).orElse(null),
        keys.find("folds").map(value -> whole(value, 2)).orElse(FOLDS),
        keys.find("seed").map(value -> whole(value, 0)).orElse(1),
        given.isPresent());
  }

  private static int whole(YamlValue value, int least) {
    double number = value.number();
    if (number < least || number != (int) number) {
      throw value
          .place()
          .error("this must be a whole number from " + least + " to " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** Returns a run for each method. */
  static List<Experiment.Run> runs(String system, YamlMap train) {
    Map<String, String> classes = new TreeMap<>();
    for (YamlMap.Entry one :
        train.find("classes").map(all -> all.map().entries()).orElse(List.of())) {
      String letters = String.join("", one.value().texts());
      LetterClasses.check(one.key(), letters, one.place());
      classes.put(one.key(), letters);
    }
    List<Experiment.Run> runs = new ArrayList<>();
    for (YamlValue name : train.list("method")) {
      runs.add(
          new Experiment.Run(
              system,
              train.get("method").isList() ? Map.of("method", name.text()) : Map.of(),
              new Experiment.Learned(
                  RuleLearning.Method.named(name.text(), name.place()), classes)));
    }
    return runs.isEmpty()
        ? List.of(
            new Experiment.Run(
                system, Map.of(), new Experiment.Learned(RuleLearning.Method.RANKED, classes)))
        : runs;
  }
}
