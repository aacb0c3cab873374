package org.morphwerk.segmentation.internal;

import java.util.List;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;
import org.morphwerk.support.text.TextSource;

/** A small English word list, made from stems and the affixes that they take. */
final class ToyWords {
  private ToyWords() {}

  static WordCounts english() {
    WordCounts words = new WordCounts();
    add(
        words,
        "walk talk jump paint hunt print plant climb pack lock fold load light report count work",
        "",
        "s",
        "ed",
        "ing",
        "er",
        "ers");
    add(words, "kind fair clear sound sweet bright quick dark soft blunt", "", "ly", "ness");
    add(words, "unkind unfair unclear unsound unpack unlock unfold unload unsweet unblunt", "");
    add(words, "bak hop smil shap trad danc skat", "e", "es", "ed", "ing");
    add(words, "house boat road door star moon sun", "", "s");
    words.add("stop drop plan trim carry hurry marry happy", 200, SourceLocation.NOWHERE);
    words.add(
        "stopped dropped planned trimmed carried hurried married happiness",
        20,
        SourceLocation.NOWHERE);
    words.add(
        "houseboat moonlight starlight roadwork sunlight walker's", 3, SourceLocation.NOWHERE);
    return words;
  }

  private static void add(WordCounts words, String stems, String... endings) {
    for (String stem : stems.split(" ")) {
      for (int i = 0; i < endings.length; i++) {
        words.add(
            stem + endings[i], (stem.startsWith("un") ? 5 : 100) / (1 + i), SourceLocation.NOWHERE);
      }
    }
  }

  /** Trains with parameters given as name, value, name, value. */
  static Training.Result train(WordCounts words, String... parameters) {
    return training(words, parameters).run(List.of());
  }

  static Training training(WordCounts words, String... parameters) {
    Settings settings = Settings.DEFAULTS;
    for (int i = 0; i < parameters.length; i += 2) {
      settings = settings.with(parameters[i], parameters[i + 1], SourceLocation.NOWHERE);
    }
    return new Training(words, settings, note -> {}, Progress.NONE);
  }

  static WordCounts counted(String list) {
    WordCounts words = new WordCounts();
    WordLists.readList(TextSource.of("list", list.replace(", ", "\n"), note -> {}), words);
    return words;
  }
}
