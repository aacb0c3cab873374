package org.morphwerk.phrases.internal.collected;

import java.util.List;
import org.morphwerk.support.learning.FeatureNumbers;

/** Extracts the hashed features of the words of one sentence. Model files depend on the hashes. */
final class TokenFeatures {
  static final int FOR_CHUNKS = 40;
  static final int FOR_TAGS = 19;

  /** Padding of zeros before the first word and after the last. */
  private static final int MARGIN = 4;

  private final List<String> forms;
  private final long[] words;
  private final long[] shapes;
  private final long[] tags;
  private long[] out = {};
  private int count;

  TokenFeatures(List<String> forms) {
    this.forms = forms;
    words = new long[forms.size() + 2 * MARGIN];
    shapes = new long[words.length];
    tags = new long[words.length];

    for (int i = 0; i < forms.size(); i++) {
      words[i + MARGIN] = word(forms.get(i));
      shapes[i + MARGIN] = shape(forms.get(i));
    }
  }

  static long word(String form) {
    return FeatureNumbers.hash(form, 0, form.length());
  }

  long word(int index) {
    return words[index + MARGIN];
  }

  /** Hashes the word shape: capitals, small letters, digits and other characters, each run once. */
  private static long shape(String form) {
    long shape = 1;
    for (int i = 0, last = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      int kind =
          Character.isUpperCase(c)
              ? 'A'
              : Character.isLetter(c) ? 'a' : Character.isDigit(c) ? '0' : c;
      shape = kind == last ? shape : shape * 131 + kind;
      last = kind;
    }
    return shape;
  }

  void tag(int index, int tag) {
    tags[index + MARGIN] = tag + 1L;
  }

  private void add(long value) {
    out[count] = FeatureNumbers.join(value, count);
    count++;
  }

  private void add(long first, long second) {
    add(FeatureNumbers.join(first, second));
  }

  private long suffix(int index, int letters) {
    String form = index < 0 || index >= forms.size() ? "" : forms.get(index);
    return FeatureNumbers.hash(form, Math.max(0, form.length() - letters), form.length());
  }

  /** Packs the tags at three positions into one number. */
  private long tags(int first, int second, int third) {
    return tags[first] << 32 | tags[second] << 16 | tags[third];
  }

  /** Fills an array with the features for the chunk label of a word. All tags must be set. */
  void forChunk(int index, long[] features) {
    out = features;
    count = 0;
    int i = index + MARGIN;
    for (int k = -2; k <= 2; k++) {
      add(words[i + k]);
      add(tags[i + k]);
    }
    for (int k = -2; k <= 1; k++) {
      add(tags(0, i + k, i + k + 1));
    }
    for (int k = -2; k <= 1; k++) {
      add(tags(i + k, i + k + 1, i + k + 2));
    }
    add(words[i - 1], words[i]);
    add(words[i], words[i + 1]);
    for (int k = -1; k <= 1; k++) {
      add(words[i], tags[i + k]);
      add(shapes[i + k], tags[i]);
    }
    add(words[i - 1], tags[i]);
    add(words[i + 1], tags[i]);
    add(words[i], tags(0, i - 1, i + 1));
    add(words[i], tags(0, i + 1, i + 2));
    add(words[i], tags(i + 2, i + 3, i + 4));
    add(words[i - 1], tags(0, i, i + 1));
    add(words[i + 1], tags(0, i - 1, i));
    add(words[i - 1], tags(0, i - 2, i));
    add(tags(0, i - 1, i + 1));
    add(tags(i - 3, i - 2, i - 1), tags[i]);
    add(suffix(index, 2));
    add(suffix(index, 3));
    add(suffix(index + 1, 2), tags[i]);
    add(suffix(index - 1, 2), tags[i]);
  }

  /** Fills an array with the features for the tag of a word. The tags before it must be set. */
  void forTag(int index, long[] features) {
    out = features;
    count = 0;
    int i = index + MARGIN;
    for (int k = -2; k <= 2; k++) {
      add(words[i + k]);
    }
    for (int letters = 1; letters <= 4; letters++) {
      add(suffix(index, letters));
    }
    add(FeatureNumbers.hash(forms.get(index), 0, Math.min(2, forms.get(index).length())));
    add(shapes[i], index == 0 ? 1 : 0);
    add(shapes[i + 1]);
    add(shapes[i], words[i]);
    add(tags[i - 1]);
    add(tags(0, i - 2, i - 1));
    add(words[i], tags[i - 1]);
    add(suffix(index + 1, 3));
    add(suffix(index - 1, 3));
    add(words[i], words[i + 1]);
  }
}
