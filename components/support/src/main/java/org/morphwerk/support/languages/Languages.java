package org.morphwerk.support.languages;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;

/** Reads and compares language tags. The empty tag is a language that is not known. */
public final class Languages {
  private static final Set<String> CODES = Set.of(Locale.getISOLanguages());
  private static final Pattern TAG =
      Pattern.compile("([A-Za-z]{2,3})([-_][A-Za-z]{4})?([-_]([A-Za-z]{2}|\\d{3}))?");
  private static final Set<String> NO_LANGUAGE = Set.of("", "x", "und", "mul", "zxx", "*all*");

  private Languages() {}

  /** The names of languages, which take a while to load. */
  private static final class Names {
    static final Map<String, String> CODE_OF = new HashMap<>();

    static {
      for (Locale in : List.of(Locale.ENGLISH, Locale.GERMAN, Locale.FRENCH)) {
        for (String code : Locale.getISOLanguages()) {
          Locale language = Locale.forLanguageTag(code);
          CODE_OF.putIfAbsent(
              language.getDisplayLanguage(in).toLowerCase(Locale.ROOT), language.getLanguage());
        }
      }
    }

    private Names() {}
  }

  /** Returns a tag in its usual spelling: {@code pt-BR} for {@code PT_br.UTF-8}. */
  public static String tag(String written) {
    String[] parts =
        written
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace("@latin", "-latn")
            .split("[.@]", -1)[0]
            .split("[-_]", -1);
    if (NO_LANGUAGE.contains(parts[0])) {
      return "";
    }
    StringBuilder tag = new StringBuilder(twoLetters(parts[0]));
    for (int i = 1; i < parts.length; i++) {
      int capitals = parts[i].length() == 2 ? 2 : parts[i].length() == 4 ? 1 : 0;
      tag.append('-').append(parts[i].substring(0, capitals).toUpperCase(Locale.ROOT));
      tag.append(parts[i].substring(capitals));
    }
    return tag.toString();
  }

  private static String twoLetters(String code) {
    return code.length() != 3
        ? code
        : CODES.stream()
            .map(Locale::forLanguageTag)
            .filter(language -> language.getISO3Language().equals(code))
            .map(Locale::getLanguage)
            .findFirst()
            .orElse(code);
  }

  /** Returns the tag for a two-letter code or a language's name; empty for any other word. */
  public static String named(String word) {
    Matcher tag = TAG.matcher(word);
    if (tag.matches() && CODES.contains(tag.group(1).toLowerCase(Locale.ROOT))) {
      return tag(word);
    }
    return Names.CODE_OF.getOrDefault(word.toLowerCase(Locale.ROOT), "");
  }

  /** Returns the tag for a language that a user gave, by its code or its name. */
  public static String given(String word) {
    String tag = named(word);
    if (tag.isEmpty() && !word.matches("([A-Za-z]{1,3}([-_@.][\\w.@-]+)?)?")) {
      throw SourceLocation.NOWHERE.error(
          "'" + word + "' is not a language; give a code such as de or pt-BR");
    }
    return tag.isEmpty() ? tag(word) : tag;
  }

  /** Returns the language of a tag, without its script and region. */
  public static String base(String tag) {
    int end = tag.indexOf('-');
    String base = end < 0 ? tag : tag.substring(0, end);
    return base.equals("no") ? "nb" : base;
  }

  /** Returns 3 for the same tag, 2 if one only adds to the other, 1 for another region, or 0. */
  static int closeness(String one, String other) {
    if (one.isEmpty() || !base(one).equals(base(other))) {
      return 0;
    }
    if (one.equals(other)) {
      return 3;
    }
    if (one.startsWith(other + "-") || other.startsWith(one + "-")) {
      return 2;
    }
    return script(one).isEmpty() || script(other).isEmpty() || script(one).equals(script(other))
        ? 1
        : 0;
  }

  private static String script(String tag) {
    return switch (tag) {
      case "zh-CN", "zh-SG" -> "Hans";
      case "zh-TW", "zh-HK", "zh-MO" -> "Hant";
      default -> Locale.forLanguageTag(tag).getScript();
    };
  }

  /** Tells whether two tags are known, and are those of different languages. */
  public static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && closeness(one, other) == 0;
  }

  /** Returns the first of the tags that are nearest to one, leaving out one; empty if none is. */
  public static String nearest(String wanted, Collection<String> tags, String taken) {
    String nearest = "";
    int best = 0;
    for (String tag : tags) {
      int closeness = tag.equals(taken) ? 0 : closeness(wanted, tag);
      if (closeness > best) {
        best = closeness;
        nearest = tag;
      }
    }
    return nearest;
  }
}
