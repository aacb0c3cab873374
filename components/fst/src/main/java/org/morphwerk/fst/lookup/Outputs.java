package org.morphwerk.fst.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.support.NotationLookup;

/** The distinct outputs of one look-up, in UTF-8, sorted by weight and then by length. */
public final class Outputs {
  private byte[] bytes = new byte[256];
  private int[] starts = new int[17];
  private float[] weights = new float[16];
  private int[] order = new int[16];
  private int size;
  private boolean capped;

  void clear() {
    size = 0;
  }

  void add(byte[] output, int length, float weight) {
    for (int other = 0; other < size; other++) {
      if (length(other) == length
          && Arrays.equals(bytes, starts[other], starts[other + 1], output, 0, length)) {
        weights[other] = Math.min(weights[other], weight);
        return;
      }
    }
    if (size == weights.length) {
      weights = Arrays.copyOf(weights, size * 2);
      starts = Arrays.copyOf(starts, size * 2 + 1);
      order = new int[size * 2];
    }
    if (starts[size] + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, (starts[size] + length) * 2);
    }
    System.arraycopy(output, 0, bytes, starts[size], length);
    weights[size] = weight;
    starts[size + 1] = starts[size] + length;
    size++;
  }

  private int length(int output) {
    return starts[output + 1] - starts[output];
  }

  void finish(boolean wasCapped) {
    capped = wasCapped;
    for (int output = 0; output < size; output++) {
      int place = output;
      for (; place > 0 && precedes(output, order[place - 1]); place--) {
        order[place] = order[place - 1];
      }
      order[place] = output;
    }
  }

  private boolean precedes(int a, int b) {
    if (weights[a] != weights[b]) {
      return weights[a] < weights[b];
    }
    if (length(a) != length(b)) {
      return length(a) < length(b);
    }
    return Arrays.compareUnsigned(bytes, starts[a], starts[a + 1], bytes, starts[b], starts[b + 1])
        < 0;
  }

  public int size() {
    return size;
  }

  public String text(int rank) {
    return new String(bytes, starts[order[rank]], length(order[rank]), UTF_8);
  }

  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  public void forEach(NotationLookup.Receiver receiver) {
    for (int rank = 0; rank < size; rank++) {
      receiver.accept(bytes, starts[order[rank]], length(order[rank]));
    }
  }

  public float weight(int rank) {
    return weights[order[rank]];
  }

  /** Tells whether the search was cut short, by a loop in the model or by a limit. */
  public boolean capped() {
    return capped;
  }
}
