package org.morphwerk.terms.internal.files;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.terms.internal.language.LanguagePair;

/**
 * The role and language that the name of a column gives, as in "Source term", "de-DE" or "Target
 * (German)".
 *
 * @param language empty if it names none
 */
record ColumnHeading(Role role, String language) {
  private static final ColumnHeading OTHER = new ColumnHeading(Role.OTHER, "");
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{L}{2,3}(?:[-_](?:\\p{L}{4}(?<!(?i:term|text))|\\p{L}{2})){1,8}(?!\\p{L})|\\p{L}+");
  private static final Pattern FILLER =
      Pattern.compile("terms?|text|segment|language|word|phrase|preferred|begriff|benennung|terme");
  private static final Map<Role, Pattern> NAMES =
      Map.of(
          Role.SOURCE,
          Pattern.compile("source(term|text)?|src|original|msgid|quelle|ausgangs(text|sprache)"),
          Role.TARGET,
          Pattern.compile(
              "target(s|term|text)?|tgt|trg|translations?|msgstr|ziel(text|sprache)?|übersetzung|cible|traduction"),
          Role.SYNONYM,
          Pattern.compile("synonyms?|alternatives?|variants?"),
          Role.STATUS,
          Pattern.compile("status|usage"));
  private static final Pattern NO_TERMS =
      Pattern.compile(
          "(?i)\\((notes?|comments?|definitions?|examples?|context|gender|avoid|forbidden|deprecated|obsolete|rejected|prohibited|do"
              + " not use|not allowed)\\)");
  private static final Pattern BAN =
      Pattern.compile("(?i)(is )?(forbidden|deprecated|obsolete|prohibited|do not use)\\??");

  /** What a column holds. Those with terms come first. */
  enum Role {
    SOURCE,
    TARGET,
    /** Terms of a side that only the language or the order of the columns tells. */
    TERM,
    /** Further terms, for the side of the column before it. */
    SYNONYM,
    STATUS,
    /** A "yes" in this column forbids the row's term. */
    BAN,
    /** What memoQ says of the term in the column before it. */
    INFO,
    OTHER
  }

  /** Reads a name. The wanted languages are known by codes of three letters too. */
  static ColumnHeading of(String name, LanguagePair wanted) {
    if (BAN.matcher(name).matches() || name.equalsIgnoreCase("Term_Info")) {
      return new ColumnHeading(BAN.matcher(name).matches() ? Role.BAN : Role.INFO, "");
    }
    if (NO_TERMS.matcher(name).find()) {
      return OTHER;
    }
    Role role = Role.OTHER;
    String language = "";
    for (Matcher words = WORD.matcher(name); words.find(); ) {
      String word = words.group().toLowerCase(Locale.ROOT);
      Optional<Role> named =
          NAMES.keySet().stream()
              .filter(key -> requireNonNull(NAMES.get(key)).matcher(word).matches())
              .findAny();
      if (named.isPresent()) {
        role = named.get();
        continue;
      }
      if (!language.isEmpty() && name.lastIndexOf('(', words.start()) >= 0) {
        // As in "English (United States)" and "Portuguese (pt-BR)".
        language =
            Languages.named(word).startsWith(language + "-") ? Languages.named(word) : language;
      } else if (!FILLER.matcher(word).matches()) {
        boolean second = !language.isEmpty();
        language = language(word, wanted);
        if (language.isEmpty() || second) {
          return OTHER;
        }
      }
      role = role == Role.OTHER ? Role.TERM : role;
    }
    return new ColumnHeading(role, language);
  }

  private static String language(String word, LanguagePair wanted) {
    return word.equalsIgnoreCase(wanted.source()) || word.equalsIgnoreCase(wanted.target())
        ? Languages.tag(word)
        : Languages.named(word);
  }

  /** Tells whether a row is a header if it is the first of its table. */
  static boolean mayBeHeader(List<String> names, LanguagePair wanted) {
    return names.stream()
            .map(name -> of(name, wanted))
            .filter(ColumnHeading::hasTerms)
            .distinct()
            .count()
        > 1;
  }

  /** Tells whether a row can be nothing but a header: it names two languages, or both roles. */
  static boolean isClearlyHeader(List<String> names, LanguagePair wanted) {
    Set<String> languages = new HashSet<>();
    Set<Role> roles = new HashSet<>();
    for (String name : names) {
      ColumnHeading heading = of(name, wanted);
      String base = Languages.base(heading.language);
      boolean expected =
          base.equals(Languages.base(wanted.source()))
              || base.equals(Languages.base(wanted.target()));
      if (heading.hasTerms() && !base.isEmpty() && (expected || name.length() > 3)) {
        languages.add(base);
      }
      roles.add(heading.role);
    }
    return languages.size() > 1 || roles.containsAll(Set.of(Role.SOURCE, Role.TARGET));
  }

  boolean hasTerms() {
    return role.compareTo(Role.STATUS) < 0;
  }
}
