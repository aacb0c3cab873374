package org.morphwerk.fst;

import java.math.BigDecimal;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * The table of a transducer's labels, each of which stands for an upper symbol, a lower symbol and
 * a weight. Label 0 is epsilon on both sides with no weight. Weights add up along a path, and a
 * lower sum is better.
 */
public final class Labels {
  private final Symbols symbols;
  private final PairNumbers pairs = new PairNumbers();
  private final PairNumbers weighted = new PairNumbers();

  public Labels(Symbols symbols) {
    this.symbols = symbols;
    of(Symbols.EPSILON, Symbols.EPSILON, 0);
  }

  public int of(int upper, int lower, float weight) {
    // Adding zero turns -0 into 0.
    return weighted.number(pairs.number(upper, lower), Float.floatToIntBits(weight + 0f));
  }

  public int upper(int label) {
    return pairs.first(weighted.first(label));
  }

  public int lower(int label) {
    return pairs.second(weighted.first(label));
  }

  public float weight(int label) {
    return Float.intBitsToFloat(weighted.second(label));
  }

  public int size() {
    return weighted.size();
  }

  public Symbols symbols() {
    return symbols;
  }

  void write(ModelOutput out) {
    out.writeCount(size() - 1L);
    for (int label = 1; label < size(); label++) {
      out.writeCount(upper(label));
      out.writeCount(lower(label));
      out.writeInt(weighted.second(label));
    }
  }

  static Labels read(ModelInput in, Symbols symbols) {
    Labels labels = new Labels(symbols);
    for (int left = in.readSize(6); left > 0; left--) {
      labels.of(
          in.readIndex(symbols.size()),
          in.readIndex(symbols.size()),
          Float.intBitsToFloat(in.readInt()));
    }
    return labels;
  }

  /**
   * Reads a weight.
   *
   * @throws NumberFormatException if it is no number, or too large for a sum of weights to be one
   */
  public static float parseWeight(String text) {
    float weight = new BigDecimal(text).floatValue();
    if (Math.abs(weight) > 1e30) {
      throw new NumberFormatException(text);
    }
    return weight;
  }
}
