package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * An affix of the transitional method, with its learned rates and the profile's constraints on it.
 */
final class LearnedAffix {
  private final String text;
  private final MorphKind kind;
  private final double[] rates;
  private final float[] paradigmOdds;
  private final int[] changes;
  private final List<String> onlyAfter;
  private final List<String> neverAfter;
  private final List<String> afterInflections = new ArrayList<>();
  private final boolean outermost;

  /**
   * Describes an affix.
   *
   * @param rates for no spelling change and then for each of the profile's, how likely a word is to
   *     be formed with this affix
   * @param paradigmOdds see {@link Paradigms#odds}
   */
  LearnedAffix(
      String text, MorphKind kind, double[] rates, float[] paradigmOdds, LanguageProfile profile) {
    this.paradigmOdds = paradigmOdds;
    this.text = text;
    this.kind = kind;
    this.rates = rates;
    changes =
        IntStream.range(0, rates.length)
            .filter(change -> profile.change(change).isCausedBy(text))
            .toArray();
    onlyAfter = profile.onlyAfter().getOrDefault(text, List.of());
    neverAfter = profile.neverAfter().getOrDefault(text, List.of());
    boolean inner = false;
    for (LanguageProfile.PreInflectional pair : profile.preInflectional()) {
      inner |= pair.inflection().equals(text);
      if (pair.suffix().equals(text)) {
        afterInflections.add(pair.inflection());
      }
    }
    outermost = kind == MorphKind.INFLECTIONAL && !inner;
  }

  String text() {
    return text;
  }

  MorphKind kind() {
    return kind;
  }

  boolean isInflection() {
    return kind == MorphKind.INFLECTIONAL;
  }

  /** Tells whether no further suffix can follow it. */
  boolean isOutermost() {
    return outermost;
  }

  double odds(int paradigm) {
    return paradigmOdds[paradigm];
  }

  double rate(int change) {
    return rates[change];
  }

  /** Returns the numbers of the spelling changes that it can cause, with 0 for none first. */
  int[] changes() {
    return changes;
  }

  /** Tells whether it may follow the first {@code cut} letters of a word. */
  boolean follows(String word, int cut) {
    return (onlyAfter.isEmpty() || endsWithAny(word, cut, onlyAfter))
        && !endsWithAny(word, cut, neverAfter);
  }

  /** Tells whether those letters end in an inflection that it regularly follows. */
  boolean followsInflection(String word, int cut) {
    return endsWithAny(word, cut, afterInflections);
  }

  private static boolean endsWithAny(String word, int cut, List<String> endings) {
    for (int i = 0; i < endings.size(); i++) {
      if (word.startsWith(endings.get(i), cut - endings.get(i).length())) {
        return true;
      }
    }
    return false;
  }

  void write(ModelOutput out) {
    out.writeString(text);
    out.writeString(kind.name());
    out.writeCount(rates.length);
    Arrays.stream(rates).forEach(out::writeDouble);
    out.writeFloats(paradigmOdds);
  }

  static LearnedAffix read(ModelInput in, LanguageProfile profile, boolean suffix) {
    String text = in.readString();
    String name = in.readString();
    List<String> kinds =
        suffix
            ? List.of("ROOT", "DERIVATIONAL", "INFLECTIONAL", "SUFFIX")
            : List.of("ROOT", "PREFIX");
    double[] rates = new double[in.readSize(Double.BYTES)];
    in.require(
        !text.isEmpty()
            && kinds.contains(name)
            && rates.length == (suffix ? profile.spelling().size() + 1 : 1),
        "an affix is malformed");
    Arrays.setAll(rates, change -> in.readDouble());
    return new LearnedAffix(text, MorphKind.valueOf(name), rates, Paradigms.readOdds(in), profile);
  }
}
