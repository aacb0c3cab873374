package org.morphwerk.segmentation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** How likely a string is as a root: the product of the transitions between its letter trigrams. */
public final class RootSpelling {
  /** Rarer letters share one number, which bounds the table for scripts with thousands. */
  private static final int MOST_LETTERS = 40;

  private static final int EDGE = 0;
  private static final int RARE = 1;

  /** How many roots' worth of weight the bigram has in a trigram's probability. */
  private static final double SMOOTHING = 3;

  private final int[] alphabet;
  private final byte[] numbers;
  private final int width;
  private final float[] transitions;

  private RootSpelling(int[] alphabet, float[] transitions) {
    this.alphabet = alphabet;
    this.transitions = transitions;
    width = alphabet.length + 2;
    numbers = new byte[Character.MAX_VALUE + 1];
    Arrays.fill(numbers, (byte) RARE);
    for (int i = 0; i < alphabet.length; i++) {
      numbers[(char) alphabet[i]] = (byte) (i + 2);
    }
  }

  /**
   * Returns the probability of the first {@code kept} letters of a word, followed by {@code rest}.
   */
  public double probability(String word, int kept, String rest) {
    double probability = 1;
    int before = EDGE;
    int last = EDGE;
    for (int i = 0; i < kept + rest.length(); i++) {
      int letter = numbers[i < kept ? word.charAt(i) : rest.charAt(i - kept)];
      probability *= transitions[(before * width + last) * width + letter];
      before = last;
      last = letter;
    }
    return probability * transitions[(before * width + last) * width + EDGE];
  }

  /** Sets, for each end after {@code begin}, the probability of the letters between the two. */
  public void probabilities(String word, int begin, double[] byEnd) {
    double probability = 1;
    int last = EDGE;
    for (int i = begin, row = 0; i < word.length(); i++) {
      int letter = numbers[word.charAt(i)];
      probability *= transitions[row + letter];
      row = (last * width + letter) * width;
      last = letter;
      byEnd[i + 1] = probability * transitions[row + EDGE];
    }
  }

  /** Estimates the model from words, each weighted by the probability that it is a root. */
  public static RootSpelling estimate(List<String> words, double[] weights) {
    RootSpelling model = overAlphabet(words);
    int width = model.width;
    double[] trigrams = new double[model.transitions.length];
    double[] bigrams = new double[width * width];
    for (int w = 0; w < weights.length; w++) {
      String word = words.get(w);
      for (int i = 0, context = 0; i <= word.length(); i++) {
        int trigram = context * width + (i < word.length() ? model.numbers[word.charAt(i)] : EDGE);
        context = trigram % bigrams.length;
        trigrams[trigram] += weights[w];
        bigrams[context] += weights[w];
      }
    }
    smooth(bigrams, width, i -> 1.0 / width);
    smooth(trigrams, width, i -> bigrams[i % bigrams.length]);
    for (int i = 0; i < trigrams.length; i++) {
      model.transitions[i] = (float) trigrams[i];
    }
    return model;
  }

  private static RootSpelling overAlphabet(List<String> words) {
    long[] counts = new long[Character.MAX_VALUE + 1];
    for (String word : words) {
      for (int i = 0; i < word.length(); i++) {
        counts[word.charAt(i)]++;
      }
    }
    int[] alphabet =
        IntStream.range(0, counts.length)
            .filter(letter -> counts[letter] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(letter -> -counts[letter]))
            .limit(MOST_LETTERS)
            .mapToInt(Integer::intValue)
            .toArray();
    return new RootSpelling(alphabet, new float[cells(alphabet)]);
  }

  private static int cells(int[] alphabet) {
    int width = alphabet.length + 2;
    return width * width * width;
  }

  /** Turns each row of counts into probabilities. */
  private static void smooth(double[] counts, int width, IntToDoubleFunction prior) {
    for (int row = 0; row < counts.length; row += width) {
      double total = Arrays.stream(counts, row, row + width).sum() + SMOOTHING;
      for (int i = row; i < row + width; i++) {
        counts[i] = (counts[i] + SMOOTHING * prior.applyAsDouble(i)) / total;
      }
    }
  }

  public void write(ModelOutput out) {
    out.writeInts(alphabet);
    out.writeFloats(transitions);
  }

  public static RootSpelling read(ModelInput in) {
    int[] alphabet = in.readInts();
    float[] transitions = in.readFloats();
    in.require(
        alphabet.length <= MOST_LETTERS && transitions.length == cells(alphabet),
        "the table of letters has the wrong size");
    return new RootSpelling(alphabet, transitions);
  }
}
