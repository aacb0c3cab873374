package org.morphwerk.segmentation.internal;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.segmentation.internal.crf.CrfMethod;
import org.morphwerk.segmentation.internal.mdl.MdlMethod;
import org.morphwerk.support.Choices;

/**
 * The parameters of training, checked as they are set. The command line, the harness and the Java
 * API all give them by name and as text. Immutable.
 */
public final class Settings {
  static final String METHOD = "method";
  static final String THRESHOLD = "threshold";
  static final String DICTIONARY_SIZE = "dictionary-size";
  static final String MIN_STEM = "min-stem";
  static final String PROFILE = "profile";
  static final String CASE = "case";
  static final String SEED = "seed";
  static final List<String> NAMES =
      List.of(METHOD, THRESHOLD, DICTIONARY_SIZE, MIN_STEM, PROFILE, CASE, SEED);
  public static final Settings DEFAULTS = new Settings(Map.of());

  static final String AUTO = "auto";
  static final String TANG = "tang";
  static final String TRANSITIONAL = "transitional";
  static final List<String> METHODS = List.of(CrfMethod.NAME, MdlMethod.NAME, TRANSITIONAL, TANG);
  private static final String ALL = "all";

  private final Map<String, String> given;

  private Settings(Map<String, String> given) {
    this.given = given;
  }

  /** Returns these settings with one more, which the user gave at {@code place}. */
  public Settings with(String name, String value, SourceLocation place) {
    switch (name) {
      case METHOD ->
          requireOneOf(
              Stream.concat(Stream.of(AUTO), METHODS.stream()).toList(), name, value, place);
      case CASE -> requireOneOf(List.of(AUTO, "fold", "keep"), name, value, place);
      case THRESHOLD -> {
        if (!value.matches("0*(1(\\.0*)?|\\.\\d*[1-9]\\d*)")) {
          throw place.error(
              "threshold must be above 0 and at most 1, such as 0.4, not '" + value + "'");
        }
      }
      case DICTIONARY_SIZE, MIN_STEM -> {
        if (!value.matches("[1-9]\\d{0,8}")
            && !(name.equals(DICTIONARY_SIZE) && value.equals(ALL))) {
          throw place.error(name + " must be a whole number above 0, not '" + value + "'");
        }
      }
      case SEED -> {
        if (!value.matches("\\d{1,18}")) {
          throw place.error("seed must be a whole number, not '" + value + "'");
        }
      }
      case PROFILE -> {
        if (!isNamedProfile(value) && !new File(value).exists()) {
          throw place.error(
              "there is no profile '" + value + "'; give auto, en, none or a YAML file");
        }
      }
      default -> throw place.error(Choices.unknown("parameter", name, NAMES));
    }
    Map<String, String> more = new HashMap<>(given);
    more.put(name, value);
    return new Settings(more);
  }

  /** Tells a profile's name from the path of a profile. */
  static boolean isNamedProfile(String value) {
    return List.of(AUTO, Profiles.ENGLISH, Profiles.NONE).contains(value);
  }

  private static void requireOneOf(
      List<String> choices, String name, String value, SourceLocation place) {
    if (!choices.contains(value)) {
      throw place.error(Choices.unknown(name, value, choices));
    }
  }

  String method() {
    return given.getOrDefault(METHOD, AUTO);
  }

  /** Tells whether the method learns from gold words, if it is given any. */
  boolean usesGold() {
    return List.of(AUTO, CrfMethod.NAME).contains(method());
  }

  /** Returns the first parameter that is set and that only the methods with letter trees have. */
  Optional<String> treeParameter() {
    return Stream.of(THRESHOLD, DICTIONARY_SIZE, MIN_STEM).filter(given::containsKey).findFirst();
  }

  long seed() {
    return Long.parseLong(given.getOrDefault(SEED, "1"));
  }

  boolean isTang() {
    return method().equals(TANG);
  }

  double threshold() {
    return Double.parseDouble(given.getOrDefault(THRESHOLD, isTang() ? "0.4" : "1"));
  }

  int dictionarySize() {
    String size = given.getOrDefault(DICTIONARY_SIZE, ALL);
    return size.equals(ALL) ? Integer.MAX_VALUE : Integer.parseInt(size);
  }

  int minStem() {
    return Integer.parseInt(given.getOrDefault(MIN_STEM, isTang() ? "1" : "3"));
  }

  String profile() {
    return given.getOrDefault(PROFILE, AUTO);
  }

  String letterCase() {
    return given.getOrDefault(CASE, AUTO);
  }
}
