package org.morphwerk.rulelearning.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Letters;
import org.morphwerk.twolevel.support.StemChange;

/**
 * Decides where suffixes begin, by expectation maximisation. A target is a stem change, which
 * depends on the source's last letter, and a suffix, which depends on the tags. Each pair's own
 * counts are left out, so a cut wins only if other pairs share it.
 */
final class AffixEstimates {
  private static final int ROUNDS = 10;

  /** How far a suffix may reach into letters that the source has too: happi-ly, schicht-et. */
  private static final int OVERLAP = 4;

  private static final int LONGEST = 40;
  private static final double LETTER = 0.04;
  private static final double EDIT = 0.03;

  private static final double ADDED_LETTER = 0.25;
  private static final double LONG_CHANGE = 0.01;

  private final Numbering<Object> events = new Numbering<>();
  private double[] counts = {};

  /** One place to cut, with the numbers of the events that it counts for. */
  private static final class Cut {
    private final String suffix;
    private final StemChange change;
    private final int[] events;
    private double share;

    Cut(String suffix, StemChange change, int... events) {
      this.suffix = suffix;
      this.change = change;
      this.events = events;
      share = Math.pow(0.2, change.size());
    }
  }

  private AffixEstimates() {}

  /** Returns the suffix of each pair's target. */
  static List<String> suffixes(List<WordPair> pairs) {
    AffixEstimates estimates = new AffixEstimates();
    List<List<Cut>> all = pairs.stream().map(estimates::cuts).toList();
    for (int round = 0; round < ROUNDS; round++) {
      all.forEach(AffixEstimates::normalise);
      estimates.count(all);
      for (List<Cut> cuts : all) {
        cuts.forEach(cut -> cut.share = estimates.likelihood(cut, pairs.size()));
      }
    }
    return all.stream()
        .map(cuts -> Collections.max(cuts, Comparator.comparingDouble(cut -> cut.share)).suffix)
        .toList();
  }

  private List<Cut> cuts(WordPair pair) {
    String source = pair.source();
    String target = pair.target();
    String last = Letters.last(source);
    int same = Letters.sharedStart(source, target);
    int earliest = Math.max(Math.max(1, same - OVERLAP), target.length() - LONGEST);
    List<Cut> cuts = new ArrayList<>();
    for (int at = Math.min(earliest, target.length()); at <= target.length(); at++) {
      if (at < target.length() && Character.isLowSurrogate(target.charAt(at))) {
        continue;
      }
      String suffix = target.substring(at);
      StemChange change = StemChange.between(source, target.substring(0, at));
      cuts.add(
          new Cut(
              suffix,
              change,
              events.of(suffix),
              events.of(List.of("suffix", pair.tags(), suffix)),
              events.of(List.of("tags", pair.tags())),
              events.of(change),
              events.of(List.of(last, change)),
              events.of(List.of("letter", last))));
    }
    return cuts;
  }

  private static void normalise(List<Cut> cuts) {
    cuts.forEach(cut -> cut.share += Double.MIN_NORMAL);
    double sum = cuts.stream().mapToDouble(cut -> cut.share).sum();
    cuts.forEach(cut -> cut.share /= sum);
  }

  private void count(List<List<Cut>> all) {
    counts = new double[events.values().size()];
    for (List<Cut> cuts : all) {
      for (Cut cut : cuts) {
        for (int event : cut.events) {
          counts[event] += cut.share;
        }
      }
    }
  }

  private double likelihood(Cut cut, int pairs) {
    return estimate(cut, 0, Math.pow(LETTER, cut.suffix.length()), pairs)
        * estimate(cut, 3, Math.pow(EDIT, cut.change.size()), pairs)
        * plausibility(cut);
  }

  /** Counts alone would let a stem change swallow the first of two suffixes, or the only one. */
  private static double plausibility(Cut cut) {
    int written = cut.change.written();
    return (cut.change.added() > 0 ? ADDED_LETTER : 1)
        * Math.pow(LONG_CHANGE, Math.max(0, written - 1))
        * (cut.suffix.isEmpty() && !cut.change.end().added().isEmpty()
            ? LONG_CHANGE * LONG_CHANGE
            : 1);
  }

  /** Backs off from an event under its condition to the event alone, and then to a prior. */
  private double estimate(Cut cut, int first, double prior, int pairs) {
    double alone = (Math.max(0, counts[cut.events[first]] - cut.share) + prior) / pairs;
    return (Math.max(0, counts[cut.events[first + 1]] - cut.share) + alone)
        / counts[cut.events[first + 2]];
  }
}
