package org.morphwerk.tagger.internal.words;

import java.util.Arrays;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.tagger.internal.corpus.FeatureList;

/** The classes of the words of a raw text. Words that have like neighbours share a class. */
public final class WordClasses {
  public static final WordClasses NONE = new WordClasses(new long[0], new byte[0]);

  /** The hashes of the words in lower case, in ascending order. */
  private final long[] words;

  private final byte[] classes;

  WordClasses(long[] words, byte[] classes) {
    this.words = words;
    this.classes = classes;
  }

  public int size() {
    return words.length;
  }

  /** Returns the class of a word in lower case, or -1. */
  public int of(String key) {
    int at = words.length == 0 ? -1 : Arrays.binarySearch(words, FeatureList.hash(key));
    return at < 0 ? -1 : Byte.toUnsignedInt(classes[at]);
  }

  void write(ModelOutput out) {
    out.writeLongs(words);
    out.writeBytes(classes);
  }

  static WordClasses read(ModelInput in) {
    WordClasses read = new WordClasses(in.readLongs(), in.readBytes());
    in.require(read.words.length == read.classes.length, "a word has no class");
    return read;
  }
}
