package org.morphwerk.segmentation.internal.mdl;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.morphwerk.core.Progress;
import org.morphwerk.segmentation.internal.CliticSplitter;
import org.morphwerk.segmentation.internal.LanguageProfile;
import org.morphwerk.segmentation.internal.LetterTree;
import org.morphwerk.segmentation.internal.Method;
import org.morphwerk.segmentation.internal.RootSpelling;

/**
 * Shortens the description of a word list by expectation maximisation.
 *
 * <p>Each word is described once, however frequent it is, and so is each stem that a description
 * points to. A pointer costs less the more other entries use it: an entry's own use is left out, or
 * every word would be its own cheapest stem.
 */
public final class MdlTrainer {
  private static final int ROUNDS = 8;

  /** The chance that a stem is described on the spot, and not pointed to. */
  private static final double NEW_STEM = 0.3;

  /** Letters make a word look like another with a suffix far more often than longer suffixes do. */
  private static final double ONE_LETTER_SUFFIX = 0.3;

  /**
   * Prefixes and first members of compounds are undercounted, because few such words have their
   * parts listed.
   */
  private static final double LEFT_BONUS = 5;

  /** How much the logarithm of a word's count adds to its weight as a stem. */
  private static final double FREQUENCY = 0.2;

  private final Descriptions descriptions;
  private final LetterTree stems;

  /** The cost of an affix: this many of its uses are discounted. */
  private final double leastUses;

  /** How often other entries point to each one, as far as is expected. */
  private double[] uses;

  private double[] prefixUses;
  private double[] suffixUses;

  /** The probability of each entry by all its descriptions, and the share of each of them. */
  private final double[] described;

  private final float[] shares;
  private final double[] rootShares;
  private final double[] listed;
  private double[] rates = {0.3, 0.6, 0.05, 0.05};
  private double allWeights;

  private MdlTrainer(Map<String, Long> words) {
    leastUses = Math.max(1, Math.sqrt(words.size()) / 15);
    descriptions = new Descriptions(words, leastUses);
    stems = descriptions.stems;
    uses = new double[stems.size()];
    prefixUses = counts(descriptions.prefixes);
    suffixUses = counts(descriptions.suffixes);
    described = new double[stems.size()];
    shares = new float[descriptions.steps.length];
    rootShares = Arrays.stream(counts(stems)).map(Math::signum).toArray();
    listed =
        Arrays.stream(counts(stems))
            .map(count -> count == 0 ? 0 : 1 + FREQUENCY * StrictMath.log1p(count))
            .toArray();
  }

  private static double[] counts(LetterTree tree) {
    return IntStream.range(0, tree.size()).mapToDouble(tree::count).toArray();
  }

  public static Method train(Map<String, Long> counts, LanguageProfile profile, Progress progress) {
    progress.update("listing stems and affixes", 0, 1);
    Map<String, Long> words = new CliticSplitter(profile).words(counts);
    words.keySet().removeIf(word -> word.length() > Descriptions.LONGEST_WORD);
    MdlTrainer trainer = new MdlTrainer(words);
    MdlGrammar grammar = trainer.describeAll();
    for (int round = 1; round <= ROUNDS; round++) {
      trainer.countUses();
      grammar = trainer.describeAll();
      progress.update("shortening the description", round, ROUNDS);
    }
    return trainer.model(grammar, profile);
  }

  private AffixTree affixes(LetterTree tree, double[] counted, double oneLetter) {
    double[] weights = new double[counted.length];
    double total = Double.MIN_NORMAL;
    for (int node = 1; node < weights.length; node++) {
      weights[node] =
          Math.max(0, counted[node] - leastUses) * (node < tree.firstChild(1) ? oneLetter : 1);
      total += weights[node];
    }
    float[] probabilities = new float[weights.length];
    for (int node = 1; node < weights.length; node++) {
      probabilities[node] = (float) (weights[node] / total);
    }
    return new AffixTree(tree, probabilities);
  }

  /** Weighs a stem by a little more than its uses, which favours few stems with many forms. */
  private double weight(int node, double ownUse) {
    double others = Math.max(0, uses[node] - ownUse);
    return listed[node] + others * Math.sqrt(Math.sqrt(others));
  }

  private double pointer(int node, double ownUse) {
    return (1 - NEW_STEM) * weight(node, ownUse) / allWeights + NEW_STEM * described[node];
  }

  /** Weighs the descriptions of each entry, the shorter entries first. */
  private MdlGrammar describeAll() {
    MdlGrammar grammar =
        new MdlGrammar(
            RootSpelling.estimate(descriptions.spellings, rootShares),
            affixes(descriptions.prefixes, prefixUses, 1),
            affixes(descriptions.suffixes, suffixUses, ONE_LETTER_SUFFIX),
            new float[] {
              (float) rates[0],
              (float) rates[1],
              (float) (rates[2] * LEFT_BONUS),
              (float) (rates[3] * LEFT_BONUS)
            });
    allWeights = Double.MIN_NORMAL;
    for (int node = 1; node < stems.size(); node++) {
      allWeights += weight(node, 0);
    }
    double[] chances = new double[3 * Descriptions.LONGEST_WORD];
    for (int node = 1; node < stems.size(); node++) {
      String entry = descriptions.spellings.get(node);
      double root =
          grammar.rate(Formation.ROOT) * grammar.spelling().probability(entry, entry.length(), "");
      double sum = root + Double.MIN_NORMAL;
      int first = descriptions.first[node];
      int end = descriptions.first[node + 1];
      for (int i = first; i < end; i++) {
        chances[i - first] = chance(grammar, i);
        sum += chances[i - first];
      }
      for (int i = first; i < end; i++) {
        shares[i] = (float) (chances[i - first] / sum);
      }
      described[node] = sum;
      rootShares[node] = root / sum;
    }
    return grammar;
  }

  private double chance(MdlGrammar grammar, int i) {
    Formation formation = Formation.of(descriptions.steps[i]);
    int left = descriptions.lefts[i];
    int right = descriptions.rights[i];
    return grammar.rate(formation)
        * (formation == Formation.PREFIXED
            ? grammar.prefixes().probabilities()[left]
            : pointer(left, shares[i]))
        * (formation == Formation.SUFFIXED
            ? grammar.suffixes().probabilities()[right]
            : pointer(right, shares[i]));
  }

  /** Passes each entry's one count on to its parts, the longer entries first. */
  private void countUses() {
    uses = new double[uses.length];
    prefixUses = new double[prefixUses.length];
    suffixUses = new double[suffixUses.length];
    double[] formations = {1, 1, 1, 1};
    for (int node = stems.size() - 1; node > 0; node--) {
      double exists = listed[node] > 0 ? 1 : Math.min(1, uses[node]);
      rootShares[node] *= exists;
      formations[Formation.ROOT.code] += rootShares[node];
      for (int i = descriptions.first[node]; i < descriptions.first[node + 1]; i++) {
        shares[i] *= (float) exists;
        Formation formation = Formation.of(descriptions.steps[i]);
        formations[formation.code] += shares[i];
        (formation == Formation.PREFIXED ? prefixUses : uses)[descriptions.lefts[i]] += shares[i];
        (formation == Formation.SUFFIXED ? suffixUses : uses)[descriptions.rights[i]] += shares[i];
      }
    }
    double all = Arrays.stream(formations).sum();
    rates = Arrays.stream(formations).map(count -> count / all).toArray();
  }

  private Method model(MdlGrammar grammar, LanguageProfile profile) {
    float[] costs = new float[stems.size()];
    int[] steps = new int[stems.size()];
    byte[] certainties = new byte[stems.size()];
    for (int node = 1; node < stems.size(); node++) {
      costs[node] =
          (float)
              -StrictMath.log(
                  (1 - NEW_STEM) * weight(node, 0) / allWeights
                      + MdlGrammar.UNLISTED_STEM * described[node]);
      // An entry stays whole unless its cuts together are more probable.
      double best = rootShares[node] < 0.5 ? 0 : rootShares[node];
      for (int i = descriptions.first[node]; i < descriptions.first[node + 1]; i++) {
        if (shares[i] > best) {
          best = shares[i];
          steps[node] = descriptions.steps[i];
        }
      }
      certainties[node] = (byte) Math.max(1, Math.round(best * Stems.CERTAIN));
    }
    return new MdlMethod(grammar, new Stems(stems, costs, steps, certainties), profile);
  }
}
