package org.morphwerk.terms.internal.glossary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.match.Remarks;

/** Collects the translations of each source term from all records that have it. */
final class GlossaryBuilder {
  private static final Pattern DEPRECATED =
      Pattern.compile(
          "(?i)\\s*(deprecated|superseded|forbidden|obsolete|rejected|not ?recommended|do not"
              + " use|prohibited)");

  private final Map<String, Glossary.Entry> bySource = new LinkedHashMap<>();
  private int records;

  /** Tells whether the status of a term says that it should not be used. */
  static boolean isDeprecated(String status) {
    return DEPRECATED.matcher(status).lookingAt();
  }

  /** Adds a record, in which each target term translates each source term. */
  void add(List<String> sources, List<String> targets) {
    records++;
    for (String source : tidy(sources)) {
      List<String> known =
          bySource
              .computeIfAbsent(
                  NormalForm.text(Remarks.without(source)),
                  key -> new Glossary.Entry(source, new ArrayList<>()))
              .targets();
      tidy(targets).stream().filter(target -> !known.contains(target)).forEachOrdered(known::add);
    }
  }

  private static List<String> tidy(List<String> terms) {
    return terms.stream()
        .map(term -> Spaces.strip(term).replaceAll("\\s+", " "))
        .filter(term -> !term.isEmpty())
        .toList();
  }

  Glossary glossary(LanguagePair languages) {
    return new Glossary(
        bySource.values().stream()
            .map(entry -> new Glossary.Entry(entry.source(), List.copyOf(entry.targets())))
            .toList(),
        records,
        languages);
  }
}
