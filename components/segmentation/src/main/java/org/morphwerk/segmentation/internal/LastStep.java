package org.morphwerk.segmentation.internal;

import java.util.List;
import org.morphwerk.core.MorphKind;

/**
 * The last step that formed a word, packed into an int so that a model can keep one for each word.
 * From the low bits up: type (2), kind of affix (2), spelling change (8), cut (8), probability
 * (12).
 */
final class LastStep {
  static final int WHOLE = 0;
  static final int SUFFIX = 1;
  static final int PREFIX = 2;
  static final int COMPOUND = 3;

  static final int MOST_CHANGES = 254;

  /**
   * The largest cut that fits in 8 bits. The probabilities of longer spellings underflow anyway.
   */
  static final int LONGEST_WORD = 255;

  private static final int CERTAIN = 4095;
  private static final List<MorphKind> SUFFIX_KINDS =
      List.of(MorphKind.ROOT, MorphKind.DERIVATIONAL, MorphKind.INFLECTIONAL, MorphKind.SUFFIX);

  private LastStep() {}

  static int of(int type, MorphKind kind, int change, int cut) {
    int code = type == SUFFIX ? SUFFIX_KINDS.indexOf(kind) : kind == MorphKind.PREFIX ? 1 : 0;
    return type | code << 2 | change << 4 | cut << 12;
  }

  static int withProbability(int step, double probability) {
    return step | Math.max(1, (int) Math.round(probability * CERTAIN)) << 20;
  }

  static int type(int step) {
    return step & 3;
  }

  static MorphKind kind(int step) {
    int code = (step >>> 2) & 3;
    return type(step) == PREFIX && code == 1 ? MorphKind.PREFIX : SUFFIX_KINDS.get(code);
  }

  static int change(int step) {
    return (step >>> 4) & 0xff;
  }

  static int cut(int step) {
    return (step >>> 12) & 0xff;
  }

  static double probability(int step) {
    return (double) (step >>> 20) / CERTAIN;
  }
}
