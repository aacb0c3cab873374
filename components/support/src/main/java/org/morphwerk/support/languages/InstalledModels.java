package org.morphwerk.support.languages;

import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.support.ModelLocation;

/** Finds the model for a language: a bundled one, a Hunspell dictionary, or an added tagger. */
public final class InstalledModels {
  private static final List<String> SYSTEM_FOLDERS =
      List.of(
          "/usr/share/hunspell",
          "/usr/local/share/hunspell",
          "/usr/share/myspell",
          "/usr/share/myspell/dicts",
          "/opt/homebrew/share/hunspell",
          "/Library/Spelling");

  /** The main dictionaries whose region code does not repeat the language code, as de_DE does. */
  private static final Set<String> MAIN = Set.of("en-US", "sv-SE", "ca-ES", "el-GR", "sr-RS");

  private final List<File> folders;

  InstalledModels(List<File> folders) {
    this.folders = folders;
  }

  /** Looks in the folders of DICPATH, then in the user's and the system's. */
  public static InstalledModels of(Map<String, String> environment) {
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return new InstalledModels(
        Stream.of(
                Arrays.stream(environment.getOrDefault("DICPATH", "").split(File.pathSeparator)),
                Stream.of(home + "/Library/Spelling", home + "/.local/share/hunspell"),
                SYSTEM_FOLDERS.stream())
            .flatMap(names -> names)
            .filter(name -> !name.isEmpty())
            .map(File::new)
            .toList());
  }

  /** Returns the location of the model for a language tag. */
  public Optional<String> find(String language) {
    String base = Languages.base(language);
    return ModelLocation.isShipped(base) && ModelLocation.isBundled(base, Analyzer.class)
        ? Optional.of(base)
        : dictionary(language).or(() -> ModelLocation.ofLanguage(base, Analyzer.class));
  }

  /** Returns the path of the dictionary for a language tag. */
  public Optional<String> dictionary(String language) {
    String base = Languages.base(language);
    List<File> dictionaries =
        folders.stream().flatMap(folder -> dictionaries(folder, language)).toList();
    return dictionaries.stream()
        .filter(file -> !language.equals(base) && tag(file).equals(language))
        .findFirst()
        .or(() -> dictionaries.stream().findFirst())
        .map(File::getPath);
  }

  /** Returns a folder's dictionaries for a language, the most general first. */
  private static Stream<File> dictionaries(File folder, String language) {
    File[] files = folder.listFiles((parent, name) -> name.endsWith(".dic"));
    return Arrays.stream(files == null ? new File[0] : files)
        .filter(file -> Languages.closeness(language, tag(file)) > 0)
        .filter(file -> new File(file.getPath().replaceFirst("dic$", "aff")).isFile())
        .sorted(
            Comparator.comparing((File file) -> -Languages.closeness(language, tag(file)))
                .thenComparing(file -> !isMain(tag(file)))
                .thenComparing(file -> file.getName().length())
                .thenComparing(File::getName));
  }

  private static String tag(File dictionary) {
    return Languages.tag(dictionary.getName());
  }

  private static boolean isMain(String tag) {
    String base = Languages.base(tag);
    return MAIN.contains(tag) || tag.equalsIgnoreCase(base + "-" + base);
  }
}
