package org.morphwerk.terms.internal.glossary;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.files.PoEntries;
import org.morphwerk.terms.internal.language.LanguagePair;

/**
 * Reads a glossary from a catalogue. It has room for one translation, so people write several into
 * it: "1. Anzeige 2. Monitor, Bildschirm (hardware)".
 */
final class PoGlossary {
  private static final Pattern SENSE = Pattern.compile("(?:^|\\s)(?:\\(\\d\\)|\\d[.)](?!\\d))\\s*");
  private static final Pattern REMARK = Pattern.compile("\\s\\([^()]*\\)(?!\\p{L})");

  private PoGlossary() {}

  static LanguagePair read(InputFile input, LanguagePair wanted, GlossaryBuilder entries) {
    PoEntries messages = input.po();
    LanguagePair languages = messages.languages();
    boolean turned =
        languages.differs(wanted)
            && !languages.reversed().differs(wanted)
            && !wanted.source().isEmpty();
    int fuzzy = 0;
    for (PoEntries.Entry entry = messages.next(); entry != null; entry = messages.next()) {
      List<String> sources = List.of(REMARK.matcher(entry.source()).replaceAll(""));
      List<String> targets = entry.fuzzy() ? List.of() : synonyms(entry);
      entries.add(turned ? targets : sources, turned ? sources : targets);
      fuzzy += entry.fuzzy() ? 1 : 0;
    }
    if (fuzzy > 0) {
      input
          .text()
          .warn(SourceLocation.of(input.name()).note("fuzzy translations left out: " + fuzzy));
    }
    return turned ? languages.reversed() : languages;
  }

  private static List<String> synonyms(PoEntries.Entry entry) {
    String text = entry.translations().get(0);
    // One number alone is an ordinal, as in "3. Gang".
    Stream<String> senses =
        SENSE.matcher(text).results().count() > 1 ? SENSE.splitAsStream(text) : Stream.of(text);
    String commas = entry.source().matches("(?s).*[,;].*") ? "\\|" : "[|;]|,(?!\\d)";
    return senses
        .flatMap(sense -> Arrays.stream(REMARK.matcher(sense).replaceAll(",").split(commas)))
        .map(term -> term.replaceFirst(",\\s*$", ""))
        .toList();
  }
}
