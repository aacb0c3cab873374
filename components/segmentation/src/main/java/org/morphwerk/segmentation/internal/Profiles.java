package org.morphwerk.segmentation.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Finds and reads language profiles. */
final class Profiles {
  static final String ENGLISH = "en";
  static final String NONE = "none";

  private static final List<String> KEYS =
      List.of(
          "possessive",
          "pre-inflectional",
          "inflectional",
          "clitics",
          "only-after",
          "never-after",
          "never-suffixes",
          "spelling",
          "word-like-affixes",
          "vowels");
  private static final List<String> SPELLING_KEYS =
      List.of("lexical", "surface", "double", "after", "before", "except");

  private Profiles() {}

  /** Tells whether each of -s, -ed and -ing makes one word in 200 from another word of the list. */
  static boolean looksEnglish(Set<String> words) {
    return Stream.of("s", "ed", "ing")
        .allMatch(suffix -> pairs(words, suffix) * 200 >= words.size());
  }

  private static long pairs(Set<String> words, String suffix) {
    return words.stream()
        .filter(
            word ->
                word.endsWith(suffix)
                    && words.contains(word.substring(0, word.length() - suffix.length())))
        .count();
  }

  /** Loads a profile by its name or from its path. */
  static LanguageProfile load(String name, Consumer<Diagnostic> warnings) {
    StreamSource.Opener english =
        () -> requireNonNull(Profiles.class.getResourceAsStream("en.yaml"));
    return read(
        switch (name) {
          case NONE -> TextSource.of(name, "{}", warnings);
          case ENGLISH -> new TextSource(name, english, UTF_8, warnings);
          default -> TextSource.of(Path.of(name), null, warnings);
        });
  }

  static LanguageProfile read(TextSource source) {
    YamlMap file = YamlValue.read(source).map(KEYS);
    List<String> inflectional = affixes(file.list("inflectional"));
    List<YamlValue> spelling = file.list("spelling");
    if (spelling.size() > LastStep.MOST_CHANGES) {
      throw spelling
          .get(LastStep.MOST_CHANGES)
          .error("a profile has at most " + LastStep.MOST_CHANGES + " spelling changes");
    }
    return new LanguageProfile(
        affixes(file.list("possessive")),
        file.list("pre-inflectional").stream().map(pair -> pair(pair, inflectional)).toList(),
        inflectional,
        affixes(file.list("clitics")),
        contexts(file.entries("only-after")),
        contexts(file.entries("never-after")),
        affixes(file.list("never-suffixes")),
        spelling.stream().map(Profiles::change).toList(),
        affixes(file.list("word-like-affixes")),
        NormalForm.text(file.find("vowels").map(YamlValue::text).orElse("")));
  }

  private static List<String> affixes(List<YamlValue> values) {
    for (YamlValue value : values) {
      if (Spaces.split(value.text()).size() != 1 || value.text().startsWith("-")) {
        throw value.error("an affix is written as its letters alone, with no hyphen or space");
      }
    }
    return values.stream().map(value -> NormalForm.text(value.text())).distinct().toList();
  }

  private static LanguageProfile.PreInflectional pair(YamlValue value, List<String> inflectional) {
    List<String> parts = Spaces.split(NormalForm.text(value.text()));
    if (parts.size() != 2 || !inflectional.contains(parts.get(0))) {
      throw value.error(
          "one of the inflectional suffixes and a suffix that may follow it are expected, such"
              + " as 'ed ly'");
    }
    return new LanguageProfile.PreInflectional(parts.get(0), parts.get(1));
  }

  private static NavigableMap<String, List<String>> contexts(List<YamlMap.Entry> entries) {
    NavigableMap<String, List<String>> contexts = new TreeMap<>();
    entries.forEach(
        entry -> contexts.put(NormalForm.text(entry.key()), affixes(entry.value().list())));
    return contexts;
  }

  private static SpellingChange change(YamlValue value) {
    YamlMap map = value.map(SPELLING_KEYS);
    UnaryOperator<String> letters =
        key -> NormalForm.text(map.find(key).map(YamlValue::text).orElse(""));
    SpellingChange change =
        new SpellingChange(
            letters.apply("lexical"),
            letters.apply("surface"),
            letters.apply("double"),
            letters.apply("after"),
            letters.apply("before"),
            affixes(map.list("except")));
    if (change.doubled().isEmpty() == change.lexical().equals(change.surface())) {
      throw value.error(
          "a spelling change has either 'double', or a 'lexical' and a 'surface' that differ");
    }
    return change;
  }
}
