package org.morphwerk.segmentation.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * The analysis of section 3 of the paper: possessive, pre-inflectional, inflectional, derivational.
 *
 * <p>At each step the affixes that fit compete (intersectional ambiguity), and the lowest
 * transitional probability wins if it is under the filter (combinatory ambiguity). A probability of
 * 0 means that the corpus never showed the transition: then an affix is taken if the rest is in the
 * dictionary, and among several unseen ones the most used is taken.
 */
final class TangMethod implements Method {
  private final WordTrees vocabulary;
  private final LanguageProfile profile;
  private final NavigableMap<String, Integer> prefixes;
  private final NavigableMap<String, Integer> suffixes;
  private final double threshold;
  private final int minStem;
  private final Stage inflectional;
  private final Stage derivational;
  private final Stage prefixal;

  /** The affixes of one step, each with the number of words in which it passed the test. */
  private record Stage(String name, boolean atEnd, Map<String, Integer> uses, int longest) {
    Stage(String name, boolean atEnd, Map<String, Integer> uses) {
      this(name, atEnd, uses, uses.keySet().stream().mapToInt(String::length).max().orElse(0));
    }
  }

  /** A cut that an affix allows. */
  private record Candidate(int cut, double transition, boolean restIsWord, int uses) {}

  TangMethod(
      WordTrees vocabulary,
      LanguageProfile profile,
      NavigableMap<String, Integer> prefixes,
      NavigableMap<String, Integer> suffixes,
      double threshold,
      int minStem) {
    this.vocabulary = vocabulary;
    this.profile = profile;
    this.prefixes = prefixes;
    this.suffixes = suffixes;
    this.threshold = threshold;
    this.minStem = minStem;
    Map<String, Integer> inflections = new HashMap<>();
    profile
        .inflectional()
        .forEach(suffix -> inflections.put(suffix, suffixes.getOrDefault(suffix, 0)));
    Map<String, Integer> derivations = new HashMap<>(suffixes);
    profile.inflectional().forEach(derivations::remove);
    profile.possessive().forEach(derivations::remove);
    inflectional = new Stage("inflectional suffixes", true, inflections);
    derivational = new Stage("learned suffixes", true, derivations);
    prefixal = new Stage("learned prefixes", false, new HashMap<>(prefixes));
  }

  @Override
  public void cut(String word, Cuts cuts, @Nullable CutLog explanation) {
    // The ends of the suffixes, innermost first.
    Deque<Integer> ends = new ArrayDeque<>();
    int possessive = LanguageProfile.longestEnding(word, profile.possessive());
    String rest = strip(word, possessive, "possessive", ends, explanation);
    rest = strip(rest, preInflectional(rest), "pre-inflectional", ends, explanation);
    int stem = choose(rest, inflectional, explanation);
    stem = stem > 0 ? stem : choose(rest, derivational, explanation);
    while (stem > 0) {
      ends.push(rest.length());
      rest = rest.substring(0, stem);
      stem = choose(rest, derivational, explanation);
    }
    int end = rest.length();
    for (int cut = choose(rest, prefixal, explanation);
        cut > 0;
        cut = choose(rest, prefixal, explanation)) {
      cuts.add(end - rest.length() + cut, rest.substring(0, cut), MorphKind.PREFIX);
      rest = rest.substring(cut);
    }
    cuts.add(end, rest, MorphKind.ROOT);
    for (int next : ends) {
      String suffix = word.substring(end, next);
      cuts.add(
          next,
          suffix,
          end == word.length() - possessive ? MorphKind.CLITIC : profile.kindOf(suffix));
      end = next;
    }
  }

  private int preInflectional(String word) {
    for (LanguageProfile.PreInflectional pair : profile.preInflectional()) {
      String both = pair.inflection() + pair.suffix();
      if (word.endsWith(both) && word.length() >= both.length() + minStem) {
        return pair.suffix().length();
      }
    }
    return 0;
  }

  private static String strip(
      String word, int length, String step, Deque<Integer> ends, @Nullable CutLog explanation) {
    int cut = word.length() - length;
    if (length > 0) {
      ends.push(word.length());
      if (explanation != null) {
        explanation.step(CutLog.cut(word, cut), "the profile lists this ending as " + step);
      }
    }
    return word.substring(0, cut);
  }

  private List<Candidate> candidates(String word, Stage stage) {
    List<Candidate> candidates = new ArrayList<>();
    for (int length = Math.min(stage.longest(), word.length() - minStem); length > 0; length--) {
      int cut = stage.atEnd() ? word.length() - length : length;
      Integer uses = stage.uses().get(stage.atEnd() ? word.substring(cut) : word.substring(0, cut));
      if (uses != null) {
        double transition =
            stage.atEnd()
                ? vocabulary.forwardTransition(word, cut)
                : vocabulary.backwardTransition(word, cut);
        String rest = stage.atEnd() ? word.substring(0, cut) : word.substring(cut);
        candidates.add(new Candidate(cut, transition, vocabulary.inDictionary(rest), uses));
      }
    }
    return candidates;
  }

  /** Returns where to cut off one affix, or 0. */
  private int choose(String word, Stage stage, @Nullable CutLog explanation) {
    List<Candidate> candidates = candidates(word, stage);
    if (candidates.isEmpty()) {
      return 0;
    }
    Comparator<Candidate> mostUsed = Comparator.comparingInt(candidate -> -candidate.uses());
    Optional<Candidate> best =
        candidates.stream()
            .filter(one -> one.transition() > 0 ? one.transition() < threshold : one.restIsWord())
            .min(Comparator.comparingDouble(Candidate::transition).thenComparing(mostUsed));
    if (best.isEmpty()
        && candidates.size() > 1
        && candidates.stream().allMatch(one -> one.transition() == 0)) {
      best = candidates.stream().min(mostUsed);
    }
    if (explanation != null) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("cut", "transition", "rest in dictionary", "uses of affix"));
      for (Candidate one : candidates) {
        rows.add(
            List.of(
                CutLog.cut(word, one.cut()),
                CutLog.number(one.transition()),
                one.restIsWord() ? "yes" : "no",
                String.valueOf(one.uses())));
      }
      String decision =
          best.map(one -> CutLog.cut(word, one.cut()) + ": " + reason(one))
              .orElse(
                  "no cut: no transition is under the threshold of "
                      + threshold
                      + ", or unseen after a dictionary word");
      explanation.choice(word + ", " + stage.name(), rows, decision);
    }
    return best.map(Candidate::cut).orElse(0);
  }

  private String reason(Candidate chosen) {
    if (chosen.transition() > 0) {
      return "the lowest transition, and under the threshold of " + threshold;
    }
    return chosen.restIsWord()
        ? "the transition is unseen, and the rest is in the dictionary"
        : "all transitions are unseen, and this affix is the most used";
  }

  @Override
  public String name() {
    return Settings.TANG;
  }

  @Override
  public boolean knows(String word) {
    return vocabulary.count(word) > 0;
  }

  @Override
  public String summary() {
    return prefixes.size() + " prefixes and " + suffixes.size() + " suffixes";
  }

  @Override
  public void write(ModelOutput out) {
    vocabulary.write(out);
    profile.write(out);
    for (NavigableMap<String, Integer> affixes : List.of(prefixes, suffixes)) {
      out.writeStrings(affixes.keySet());
      affixes.values().forEach(out::writeCount);
    }
    out.writeDouble(threshold);
    out.writeCount(minStem);
  }

  static TangMethod read(ModelInput in) {
    return new TangMethod(
        WordTrees.read(in),
        LanguageProfile.read(in),
        readAffixes(in),
        readAffixes(in),
        in.readDouble(),
        Math.max(1, in.readIndex(Integer.MAX_VALUE)));
  }

  private static NavigableMap<String, Integer> readAffixes(ModelInput in) {
    NavigableMap<String, Integer> affixes = new TreeMap<>();
    in.readStrings().forEach(affix -> affixes.put(affix, in.readIndex(Integer.MAX_VALUE)));
    return affixes;
  }
}
