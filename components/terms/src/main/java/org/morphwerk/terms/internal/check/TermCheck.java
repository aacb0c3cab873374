package org.morphwerk.terms.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.glossary.Glossary;

/**
 * Checks translations against the entries of a glossary that have target terms. Threads may share
 * it.
 */
public final class TermCheck {
  private final List<Glossary.Entry> entries;

  /** For each entry, the numbers of its target terms. */
  private final int[][] targetsOf;

  private final TermFinder sources;
  private final TermFinder targets;

  public TermCheck(Glossary glossary, @Nullable Analyzer source, @Nullable Analyzer target) {
    entries = glossary.entries().stream().filter(entry -> !entry.targets().isEmpty()).toList();
    Map<String, Integer> numbers = new LinkedHashMap<>();
    targetsOf = new int[entries.size()][];
    for (int i = 0; i < targetsOf.length; i++) {
      entries.get(i).targets().forEach(term -> numbers.putIfAbsent(term, numbers.size()));
      targetsOf[i] =
          entries.get(i).targets().stream()
              .mapToInt(term -> requireNonNull(numbers.get(term)))
              .toArray();
    }
    sources = new TermFinder(source, entries.stream().map(Glossary.Entry::source).toList());
    targets = new TermFinder(target, List.copyOf(numbers.keySet()));
  }

  /** Returns the terms of a segment, each once, in the order of its source. */
  public List<Finding> check(Segment segment) {
    Map<Integer, List<Mark>> terms = sources.find(segment.source());
    if (terms.isEmpty()) {
      return List.of();
    }
    int[] wanted =
        terms.keySet().stream()
            .flatMapToInt(term -> Arrays.stream(targetsOf[term]))
            .distinct()
            .toArray();
    Map<Integer, List<Mark>> translated = targets.check(segment.target(), wanted);
    List<Finding> findings = new ArrayList<>();
    terms.forEach((term, marks) -> findings.add(finding(term, marks, translated)));
    return findings;
  }

  private Finding finding(int term, List<Mark> marks, Map<Integer, List<Mark>> translated) {
    Glossary.Entry entry = entries.get(term);
    List<Finding.Target> outcomes = new ArrayList<>();
    for (int i = 0; i < targetsOf[term].length; i++) {
      outcomes.add(
          new Finding.Target(
              entry.targets().get(i), translated.getOrDefault(targetsOf[term][i], List.of())));
    }
    return new Finding(entry.source(), marks, outcomes);
  }
}
