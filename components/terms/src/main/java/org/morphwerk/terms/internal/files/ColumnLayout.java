package org.morphwerk.terms.internal.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.language.LanguagePair;

/**
 * Which columns of a table hold the source and the target side.
 *
 * @param roles of each column, if there is a header
 */
record ColumnLayout(
    List<Integer> sources,
    List<Integer> targets,
    List<ColumnHeading.Role> roles,
    LanguagePair languages) {

  /**
   * Returns the layout of a table without a header: two columns, after any that number the rows.
   */
  static ColumnLayout plain(List<Table.Row> sample, LanguagePair wanted, TextSource file) {
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    int first = 0;
    while (first + 2 < width && hasNoWords(sample, first)) {
      first++;
    }
    return new ColumnLayout(
            List.of(first), List.of(first + 1), List.of(), LanguagePair.ofFileName(file.name()))
        .towards(wanted);
  }

  private static boolean hasNoWords(List<Table.Row> sample, int column) {
    return sample.stream()
        .noneMatch(row -> column < row.cells().size() && Letters.any(row.cells().get(column)));
  }

  private ColumnLayout towards(LanguagePair wanted) {
    return languages.differs(wanted) && !languages.reversed().differs(wanted)
        ? new ColumnLayout(
            /* sources= */ targets, /* targets= */ sources, roles, languages.reversed())
        : this;
  }

  /** Returns the layout that a row gives, if it is a header: if it names two sides. */
  static Optional<ColumnLayout> ofHeader(List<String> names, LanguagePair wanted, TextSource file) {
    List<ColumnHeading> headings =
        new ArrayList<>(names.stream().map(name -> ColumnHeading.of(name, wanted)).toList());
    for (int i = 0; i < names.size(); i++) {
      // These are the codes of languages too.
      if (names.get(i).matches("(?i)(id|no|nr)\\.?")
          && headings.stream().filter(ColumnHeading::hasTerms).count() > 2
          && (i == 0 || !names.get(i).equals(names.get(i).toLowerCase(Locale.ROOT)))) {
        headings.set(i, new ColumnHeading(ColumnHeading.Role.OTHER, ""));
      }
    }
    if (headings.stream().filter(ColumnHeading::hasTerms).distinct().count() < 2) {
      return Optional.empty();
    }
    Set<String> tags = new LinkedHashSet<>();
    headings.stream()
        .filter(heading -> heading.hasTerms() && !heading.language().isEmpty())
        .sorted(Comparator.comparing(heading -> heading.role() != ColumnHeading.Role.SOURCE))
        .forEach(heading -> tags.add(heading.language()));
    ColumnLayout layout =
        tags.size() > 1
            ? byLanguage(headings, wanted.among(tags, file))
            : byRole(headings, LanguagePair.ofFileName(file.name())).towards(wanted);
    return layout.sources.isEmpty() || layout.targets.isEmpty()
        ? Optional.empty()
        : Optional.of(layout);
  }

  private static ColumnLayout byLanguage(List<ColumnHeading> headings, LanguagePair pair) {
    List<Integer> sources = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    String language = "";
    for (int i = 0; i < headings.size(); i++) {
      ColumnHeading heading = headings.get(i);
      if (heading.hasTerms()) {
        boolean inherits =
            heading.role() == ColumnHeading.Role.SYNONYM && heading.language().isEmpty();
        language = inherits ? language : heading.language();
        if (language.equals(pair.source()) || language.equals(pair.target())) {
          (language.equals(pair.source()) ? sources : targets).add(i);
        }
      }
    }
    return new ColumnLayout(sources, targets, roles(headings), pair);
  }

  private static ColumnLayout byRole(List<ColumnHeading> headings, LanguagePair named) {
    List<Integer> sources = new ArrayList<>();
    List<Integer> targets = new ArrayList<>();
    boolean sourceNamed =
        headings.stream().anyMatch(one -> one.role() == ColumnHeading.Role.SOURCE);
    LanguagePair languages = LanguagePair.UNKNOWN;
    boolean source = true;
    for (int i = 0; i < headings.size(); i++) {
      ColumnHeading heading = headings.get(i);
      if (heading.hasTerms()) {
        source =
            switch (heading.role()) {
              case SOURCE -> true;
              case TERM -> !sourceNamed && sources.isEmpty();
              case SYNONYM -> source;
              default -> false;
            };
        (source ? sources : targets).add(i);
        LanguagePair own = new LanguagePair(heading.language(), "");
        languages = languages.or(source ? own : own.reversed());
      }
    }
    return new ColumnLayout(sources, targets, roles(headings), languages.or(named));
  }

  private static List<ColumnHeading.Role> roles(List<ColumnHeading> headings) {
    return headings.stream().map(ColumnHeading::role).toList();
  }
}
