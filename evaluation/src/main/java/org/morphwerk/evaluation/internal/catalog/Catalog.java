package org.morphwerk.evaluation.internal.catalog;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** The public sets by their names, in the order of the file. */
public record Catalog(Map<String, PublicSet> sets) {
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

  /** Reads the copy of gold-standards/catalog.yaml that the build put into the jar. */
  public static Catalog bundled() {
    return read(
        TextSource.at(
            "classpath:org/morphwerk/evaluation/internal/catalog/catalog.yaml", warning -> {}));
  }

  public static Catalog read(TextSource source) {
    Map<String, PublicSet> sets = new LinkedHashMap<>();
    YamlValue.read(source).map().entries().forEach(entry -> sets.put(entry.key(), set(entry)));
    return new Catalog(sets);
  }

  public PublicSet named(String name) {
    PublicSet set = sets.get(name);
    if (set == null) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("set", name, sets.keySet()));
    }
    return set;
  }

  private static PublicSet set(YamlMap.Entry entry) {
    YamlMap keys = entry.value().map(KEYS);
    boolean fetched = keys.find(BY_HAND).isEmpty();
    if (fetched == (keys.find("repository").isEmpty() && keys.find("commit").isEmpty())) {
      throw entry
          .place()
          .error("a set has either a 'repository' and a 'commit' to fetch it from, or 'by-hand'");
    }
    PublicSet.Origin origin =
        fetched
            ? new PublicSet.Origin(
                matching(
                    keys.get("repository"),
                    STEP + "/" + STEP,
                    "a repository is written owner/name"),
                matching(
                    keys.get("commit"),
                    "[0-9a-f]{40}",
                    "a commit is written in full, as 40 hex digits"))
            : null;
    List<YamlMap.Entry> files = keys.get("files").map().entries();
    if (files.isEmpty()) {
      throw entry.place().error("this set has no files");
    }
    return new PublicSet(
        entry.key(),
        line(keys.get("about")),
        origin == null || keys.find("source").isPresent()
            ? line(keys.get("source"))
            : origin.repository() + " at " + origin.commit(),
        line(keys.get("credit")),
        line(keys.get("licence")),
        line(keys.get("format")),
        origin,
        keys.find(BY_HAND).map(Catalog::line).orElse(""),
        files.stream().map(file -> member(file, fetched)).toList());
  }

  private static String line(YamlValue value) {
    return value.text().replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  private static PublicSet.Member member(YamlMap.Entry file, boolean fetched) {
    YamlMap keys =
        file.value().map(fetched ? List.of("from", "bytes", "sha256") : List.of("bytes", "sha256"));
    return new PublicSet.Member(
        path(file.key(), file.place()),
        fetched ? path(keys.get("from").text(), keys.get("from").place()) : "",
        Integer.parseInt(
            matching(keys.get("bytes"), "\\d{1,9}", "a size is a whole number below a billion")),
        matching(keys.get("sha256"), "[0-9a-fA-F]{64}", "a SHA-256 has 64 hex digits")
            .toLowerCase(Locale.ROOT));
  }

  /** No path may lead out of the data folder, or out of the commit. */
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
      throw value.place().error(rule + ", not '" + value.text() + "'");
    }
    return value.text();
  }
}
