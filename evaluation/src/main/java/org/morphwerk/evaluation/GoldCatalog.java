package org.morphwerk.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** A catalogue of public data sets, as the command {@code gold list} shows it. Immutable. */
public final class GoldCatalog {
  private static final String BY_HAND = "by-hand";
  private static final String STEP = "[\\w-][\\w.-]*";
  private static final List<String> KEYS =
      List.of(
          "about",
          "source",
          "credit",
          "licence",
          "format",
          "repository",
          "commit",
          BY_HAND,
          "files");

  private final Map<String, GoldSet> sets = new LinkedHashMap<>();

  private GoldCatalog(TextSource file) {
    YamlValue.read(file).map().entries().forEach(entry -> sets.put(entry.key(), set(entry)));
  }

  /** Returns the catalogue that comes with Morphwerk. */
  public static GoldCatalog bundled() {
    return read(
        ModelLocation.ofText("classpath:org/morphwerk/evaluation/internal/catalog/catalog.yaml"));
  }

  /**
   * Reads a catalogue in YAML.
   *
   * @throws InputException if it is faulty
   */
  public static GoldCatalog read(Source file) {
    return new GoldCatalog(TextSource.of(file, Messages::log));
  }

  /** Returns the sets, in the order of the file. */
  public List<GoldSet> sets() {
    return List.copyOf(sets.values());
  }

  /**
   * Returns the set with a name.
   *
   * @throws InputException if there is none
   */
  public GoldSet named(String name) {
    GoldSet set = sets.get(name);
    if (set == null) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("set", name, sets.keySet()));
    }
    return set;
  }

  private static GoldSet set(YamlMap.Entry entry) {
    YamlMap keys = entry.value().map(KEYS);
    boolean fetched = keys.find(BY_HAND).isEmpty();
    if (fetched == (keys.find("repository").isEmpty() && keys.find("commit").isEmpty())) {
      throw entry
          .place()
          .error("a set has either a 'repository' and a 'commit' to fetch it from, or 'by-hand'");
    }
    String repository =
        fetched
            ? matching(
                keys.get("repository"), STEP + "/" + STEP, "a repository is written owner/name")
            : "";
    String commit =
        fetched
            ? matching(
                keys.get("commit"), "[0-9a-f]{40}", "a commit is written in full, as 40 hex digits")
            : "";
    List<YamlMap.Entry> files = keys.get("files").map().entries();
    if (files.isEmpty()) {
      throw entry.place().error("this set has no files");
    }
    return new GoldSet(
        entry.key(),
        line(keys.get("about")),
        !fetched || keys.find("source").isPresent()
            ? line(keys.get("source"))
            : repository + " at " + commit,
        line(keys.get("credit")),
        line(keys.get("licence")),
        line(keys.get("format")),
        keys.find(BY_HAND).map(GoldCatalog::line).orElse(""),
        files.stream()
            .map(file -> member(file, fetched ? repository + "/" + commit + "/" : ""))
            .toList());
  }

  private static String line(YamlValue value) {
    return value.text().replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  /**
   * Reads a file of a set. {@code origin} starts its upstream path, and is empty if it has none.
   */
  private static GoldSet.Member member(YamlMap.Entry file, String origin) {
    boolean fetched = !origin.isEmpty();
    YamlMap keys =
        file.value().map(fetched ? List.of("from", "bytes", "sha256") : List.of("bytes", "sha256"));
    return new GoldSet.Member(
        path(file.key(), file.place()),
        fetched ? origin + path(keys.get("from").text(), keys.get("from").place()) : "",
        Integer.parseInt(
            matching(keys.get("bytes"), "\\d{1,9}", "a size is a whole number below a billion")),
        matching(keys.get("sha256"), "[0-9a-fA-F]{64}", "a SHA-256 has 64 hex digits")
            .toLowerCase(Locale.ROOT));
  }

  /** No path may point outside the data folder, or out of the commit. */
  private static String path(String text, SourceLocation place) {
    if (!Arrays.stream(text.split("/", -1)).allMatch(step -> step.matches(STEP))) {
      throw place.error(
          "a path here is relative, and its names have only letters, digits, '_', '-' and inner"
              + " dots");
    }
    return text;
  }

  private static String matching(YamlValue value, String pattern, String rule) {
    if (!value.text().matches(pattern)) {
      throw value.error(rule + ", not '" + value.text() + "'");
    }
    return value.text();
  }
}
