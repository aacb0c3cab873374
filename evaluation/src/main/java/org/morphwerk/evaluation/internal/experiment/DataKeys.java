package org.morphwerk.evaluation.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.GoldType;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.Choices;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads the data sets of an experiment. */
record DataKeys(List<Scoring> metrics, InputFiles files, int seed) {
  private static final List<String> SPLIT = List.of("train", "folds", "seed", "curve");
  private static final String LAST_LETTER = "last-letter";
  private static final String TEXT = "text";
  private static final String HOLD_OUT = "hold-out";
  private static final int FOLDS = 5;

  private GoldType gold() {
    return GoldType.of(metrics, SourceLocation.NOWHERE);
  }

  YamlMap keys(YamlValue value) {
    List<String> keys = new ArrayList<>(List.of("gold", InputFiles.ENCODING));
    keys.addAll(gold() == GoldType.READINGS ? List.of() : SPLIT);
    keys.addAll(
        switch (gold()) {
          case SEGMENTATIONS -> List.of("words", "canonical", HOLD_OUT);
          case CHUNKS -> List.of("tags");
          case PAIRS, TREEBANKS -> List.of("given");
          case READINGS -> List.<String>of();
        });
    return value.map(keys);
  }

  Experiment.DataSet read(YamlMap.Entry set) {
    YamlMap keys = keys(set.value());
    Optional<YamlValue> given = keys.find("given");
    List<String> hints = gold() == GoldType.PAIRS ? List.of(LAST_LETTER) : List.of(TEXT, "words");
    if (given.isPresent() && !hints.contains(given.get().text())) {
      throw given.get().error(Choices.unknown("hint", given.get().text(), hints));
    }
    Optional<YamlValue> canonical = keys.find("canonical");
    if (canonical.isPresent() && canonical.get().flag() && Scoring.any(metrics, Task.BOUNDARIES)) {
      throw canonical
          .get()
          .error(
              "lexical forms have no cuts for 'boundary' or 'bpr' to score; use a metric such as"
                  + " 'sigmorphon'");
    }
    return new Experiment.DataSet(
        set.key(),
        set.place(),
        files.input(keys.get("gold"), keys),
        split(keys),
        // A word list seldom comes from where the gold does, so it does not share its encoding.
        keys.find("words").map(path -> new Experiment.Input(files.file(path), null)).orElse(null),
        canonical.map(YamlValue::flag).orElse(null),
        keys.find("tags").map(YamlValue::flag).orElse(true),
        given.filter(hint -> !hint.text().equals(TEXT)).isPresent());
  }

  private Experiment.Split split(YamlMap keys) {
    List<Integer> curve =
        keys.list("curve").stream()
            .map(size -> whole(size, 1, Integer.MAX_VALUE))
            .distinct()
            .sorted()
            .toList();
    Optional<YamlValue> folding =
        keys.find("folds").or(() -> curve.isEmpty() ? keys.find("seed") : Optional.empty());
    Optional<YamlValue> holdOut = keys.find(HOLD_OUT);
    if (holdOut.isPresent() && (keys.find("train").isPresent() || folding.isPresent())) {
      throw holdOut
          .get()
          .error(
              "'hold-out' splits the gold in the order of its file, so it cannot be combined with"
                  + " 'train' or 'folds', and takes a 'seed' only for a 'curve'");
    }
    if (keys.find("train").isPresent() && folding.isPresent()) {
      throw folding
          .get()
          .error("a data set has either " + gold() + " to 'train' on, or 'folds' and a 'seed'");
    }
    return new Experiment.Split(
        keys.find("train").map(path -> files.input(path, keys)).orElse(null),
        holdOut.map(DataKeys::share).orElse(0.0),
        keys.find("folds").map(value -> whole(value, 2, Integer.MAX_VALUE)).orElse(FOLDS),
        seed(keys, seed),
        holdOut.isPresent() || SPLIT.stream().anyMatch(key -> keys.find(key).isPresent()),
        curve);
  }

  private static double share(YamlValue value) {
    if (value.number() <= 0 || value.number() >= 1) {
      throw value.error("this must be a share above 0 and below 1, such as 0.1");
    }
    return value.number();
  }

  static int seed(YamlMap keys, int otherwise) {
    return keys.find("seed").map(value -> whole(value, 0, Integer.MAX_VALUE)).orElse(otherwise);
  }

  static int whole(YamlValue value, int least, int most) {
    double number = value.number();
    if (number < least || number > most || number != (int) number) {
      throw value.error("this must be a whole number from " + least + " to " + most);
    }
    return (int) number;
  }
}
