package org.morphwerk.rulelearning.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.pairs.Column;

/**
 * Finds the context that best separates some sites from others. It gains the weight of the sites
 * that it explains, loses that of the others that it fits, and pays for its length.
 */
final class ContextSearch {
  static final int REACH = 4;

  /** On a tie a letter is the safer claim, and a class is safer than a vowel at any distance. */
  private static final double CLASS = 1.05;

  private static final double DISTANT = 1.5;

  private final LetterClasses classes;
  private final double price;
  private final boolean anchored;
  private final boolean insertion;
  private final List<Element> left = new ArrayList<>();
  private final List<Element> right = new ArrayList<>();
  private double bestGain;
  private @Nullable Found best;

  /**
   * One lexical symbol of a context.
   *
   * @param name that of the class, or empty for a single symbol
   * @param distant whether it is the next vowel, behind any number of other symbols
   */
  record Element(Set<Integer> symbols, String name, boolean distant) {}

  /** A context. Both sides run from the centre outwards. */
  record Found(List<Element> left, List<Element> right) {
    /** Tells whether some string may fit both contexts. */
    boolean meets(Found other) {
      return meet(left, other.left) && meet(right, other.right);
    }

    private static boolean meet(List<Element> one, List<Element> other) {
      return IntStream.range(0, Math.min(one.size(), other.size()))
          .allMatch(
              i ->
                  one.get(i).distant != other.get(i).distant
                      || !Collections.disjoint(one.get(i).symbols, other.get(i).symbols));
    }
  }

  /**
   * Prepares a search.
   *
   * @param price of one symbol of context, in sites
   * @param anchored whether a context must have a morph boundary
   * @param insertion whether it must have both sides, without which it would fit beside its own
   *     centre
   */
  ContextSearch(LetterClasses classes, double price, boolean anchored, boolean insertion) {
    this.insertion = insertion;
    this.classes = classes;
    this.price = price;
    this.anchored = anchored;
  }

  Optional<Found> best(List<Site> wanted, List<Site> unwanted) {
    bestGain = 0;
    best = null;
    grow(wanted, unwanted, 0);
    return Optional.ofNullable(best);
  }

  boolean fits(Found context, Site site) {
    return fits(context.left, site, -1) && fits(context.right, site, 1);
  }

  private boolean fits(List<Element> side, Site site, int direction) {
    return IntStream.range(0, side.size()).allMatch(i -> fits(side.get(i), site, direction, i));
  }

  private boolean fits(Element element, Site site, int direction, int distance) {
    return element.symbols.contains(
        element.distant ? nextVowel(site, direction, distance) : site.at(direction, distance));
  }

  private int nextVowel(Site site, int direction, int distance) {
    int at = distance;
    while (site.at(direction, at) != Column.NOTHING
        && !classes.vowels().contains(site.at(direction, at))) {
      at++;
    }
    return site.at(direction, at);
  }

  private static double weight(List<Site> sites) {
    double sum = 0;
    for (Site site : sites) {
      sum += site.weight();
    }
    return sum;
  }

  private static boolean hasBoundary(List<Element> side) {
    return side.stream().anyMatch(element -> element.symbols.contains(Column.BOUNDARY));
  }

  /** Branch and bound. The right side grows first, so that each context is seen once. */
  private void grow(List<Site> wanted, List<Site> unwanted, double cost) {
    double gain = weight(wanted) - weight(unwanted) - cost;
    if (gain > bestGain + 1e-9
        && !(insertion && (left.isEmpty() || right.isEmpty()))
        && (!anchored || hasBoundary(left) || hasBoundary(right))) {
      bestGain = gain;
      best = new Found(List.copyOf(left), List.copyOf(right));
    }
    if (left.isEmpty()) {
      extend(right, 1, wanted, unwanted, cost);
    }
    extend(left, -1, wanted, unwanted, cost);
  }

  private void extend(
      List<Element> side, int direction, List<Site> wanted, List<Site> unwanted, double cost) {
    int distance = side.size();
    if (distance == REACH || (distance > 0 && side.get(distance - 1).distant)) {
      return;
    }
    for (Element element : elements(wanted, direction, distance)) {
      double longer =
          cost + price * (element.distant ? DISTANT : 1) * (element.name.isEmpty() ? 1 : CLASS);
      Predicate<Site> fits = site -> fits(element, site, direction, distance);
      List<Site> kept = wanted.stream().filter(fits).toList();
      if (weight(kept) - longer > bestGain) {
        side.add(element);
        grow(kept, unwanted.stream().filter(fits).toList(), longer);
        side.remove(distance);
      }
    }
  }

  /** Returns what the sites have at a distance. Classes come first, since they raise the bound. */
  private List<Element> elements(List<Site> sites, int direction, int distance) {
    List<Element> elements = new ArrayList<>();
    for (boolean distant : new boolean[] {false, true}) {
      NavigableSet<Integer> seen = new TreeSet<>();
      for (Site site : sites) {
        seen.add(distant ? nextVowel(site, direction, distance) : site.at(direction, distance));
      }
      seen.remove(Column.NOTHING);
      classes
          .byName()
          .forEach(
              (name, members) -> {
                if (seen.stream().filter(members::contains).count() > 1
                    && (!distant || classes.vowels().containsAll(members))) {
                  elements.add(new Element(members, name, distant));
                }
              });
      seen.forEach(symbol -> elements.add(new Element(Set.of(symbol), "", distant)));
    }
    return elements;
  }
}
