package org.morphwerk.segmentation.internal;

import java.util.List;
import java.util.stream.IntStream;

/**
 * How likely each dictionary word is to be the base of another word, or a member of a compound.
 * Frequent words are likelier, up to a point. Very short ones mostly match by chance.
 *
 * @param baseTotal the sum of the weights as a base, over the dictionary
 * @param memberTotal the same for the weights as a member
 */
record BaseWeights(double baseTotal, double memberTotal) {
  static final int SHORTEST_MEMBER = 3;

  private static final int FREQUENT_BASE = 300;
  private static final double[] MEMBER_BY_COUNT =
      IntStream.rangeClosed(0, 2000).mapToDouble(count -> StrictMath.pow(count, 0.7)).toArray();

  static BaseWeights of(List<String> words, WordIndex index) {
    BaseWeights unit = new BaseWeights(1, 1);
    double bases = Double.MIN_NORMAL;
    double members = Double.MIN_NORMAL;
    for (String word : words) {
      long count = index.dictionaryCount(index.find(word));
      bases += unit.base(count, word.length());
      members += word.length() < SHORTEST_MEMBER ? 0 : unit.member(count, word.length());
    }
    return new BaseWeights(bases, members);
  }

  double base(long count, int length) {
    double chance = length > 3 ? 1 : length == 3 ? 0.3 : 0.1;
    return Math.sqrt((double) Math.min(count, FREQUENT_BASE)) * chance / baseTotal;
  }

  /** Members have four or five letters as a rule; each letter more or less halves the weight. */
  double member(long count, int length) {
    double weight = MEMBER_BY_COUNT[(int) Math.min(count, MEMBER_BY_COUNT.length - 1)];
    return Math.scalb(weight, length < 4 ? -1 : Math.min(0, 5 - length)) / memberTotal;
  }
}
