package org.morphwerk.segmentation.internal;

import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.WordCounts;

/** Small gold standards, made from stems and the affixes that they take. */
final class ToyGold {
  private static final String STEMS =
      "walk talk jump paint hunt print plant climb pack lock fold load light count work melt drift"
          + " burn turn kick mark park bark lift rest test form farm harm hint";

  private ToyGold() {}

  /** Returns a line for each stem and pattern, in which # stands for the stem. */
  static String lines(String stems, String... patterns) {
    StringBuilder lines = new StringBuilder();
    for (String stem : stems.split(" ")) {
      for (String pattern : patterns) {
        lines.append(pattern.replace("#", stem)).append('\n');
      }
    }
    return lines.toString();
  }

  static String surface() {
    return lines(STEMS, "#\t#", "#ed\t# ed", "#ing\t# ing", "un#s\tun # s");
  }

  static String canonical() {
    return lines(STEMS, "#\t#\t000", "#ed\t# @@ed\t100", "re-#\tre @@#\t010")
        + lines("carr hurr marr bur dirt empt stud tid pit fanc worr cop", "#ied\t#y @@ed\t100")
        + lines("sto dro sla cli cho tra wra sni ski tri", "#pped\t#p @@ed\t100");
  }

  static String labelled() {
    return lines(
        STEMS, "#ed\t#:#_V ed:+PAST", "un#er's\tun:un_p #:#_V er:er_s 's:+GEN", "#\t#:#_V");
  }

  static Training.Result train(String gold, WordCounts words, String... parameters) {
    return ToyWords.training(words, parameters)
        .run(SegmentationFile.readExamples(Source.of("gold", gold), note -> {}));
  }

  static Segmenter train(String gold) {
    return train(gold, new WordCounts()).segmenter();
  }
}
