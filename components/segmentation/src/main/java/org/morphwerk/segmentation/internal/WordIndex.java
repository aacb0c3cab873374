package org.morphwerk.segmentation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * A hash table of the training words, with their counts, paradigms and stored decisions.
 *
 * <p>Walking a letter tree costs a cache miss a letter, and took two thirds of the time. Here the
 * hash of any part of a word comes from those of its beginnings, a Bloom filter that fits in the
 * cache rejects most non-words, and a word costs one miss. Letters are not compared: two strings
 * share the 56 bits of a key too rarely to matter.
 *
 * <p>A slot is two longs: the key above 8 bits of flags, and the count above the {@link LastStep}.
 * Only training changes them.
 */
final class WordIndex {
  /** The slot of a string that is no training word. It reads as all zeros. */
  static final int NONE = 0;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final long[] POWERS =
      LongStream.iterate(1, power -> power * MULTIPLIER).limit(LastStep.LONGEST_WORD + 1).toArray();
  private static final int FLAG_BITS = 8;
  private static final long INFLECTED = Paradigms.COUNT;
  private static final long OUTSIDE_DICTIONARY = INFLECTED << 1;
  private static final long USED = INFLECTED << 2;

  private final long[] table;
  private final long[] filter;
  private final int shift;

  /** The slots of the words, in the order of their nodes. */
  private final int[] slots;

  WordIndex(LetterTree forward, BitSet outsideDictionary) {
    int words = 0;
    for (int node = 0; node < forward.size(); node++) {
      words += forward.count(node) > 0 ? 1 : 0;
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(words + words / 2, 15));
    shift = Long.SIZE - bits;
    table = new long[(2 << bits) + 2];
    filter = new long[1 << (bits - 3)];
    slots = new int[words];
    long[] hashes = new long[forward.size()];
    for (int node = 0, word = 0; node < hashes.length; node++) {
      for (int child = forward.firstChild(node); child < forward.firstChild(node + 1); child++) {
        hashes[child] = extend(hashes[node], forward.letter(child));
      }
      if (forward.count(node) > 0) {
        long key = key(hashes[node]);
        int slot = probe(key);
        filter[(int) (key >>> (shift + 3))] |= filterBits(key);
        table[slot] = key | USED | (outsideDictionary.get(node) ? OUTSIDE_DICTIONARY : 0);
        table[slot + 1] = Math.min(forward.count(node), Integer.MAX_VALUE) << Integer.SIZE;
        slots[word++] = slot;
      }
    }
  }

  private static long extend(long hash, char letter) {
    return hash * MULTIPLIER + letter + 1;
  }

  private static long key(long hash) {
    long mixed = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    return ((mixed ^ (mixed >>> 32)) * MULTIPLIER) & (-1L << FLAG_BITS);
  }

  private static long filterBits(long key) {
    return 1L << (key >>> 8) | 1L << (key >>> 14) | 1L << (key >>> 20);
  }

  /** Returns the slot that has a key, or else the free one where it belongs. */
  private int probe(long key) {
    int slot = 2 + 2 * (int) (key >>> shift);
    while (table[slot] != 0 && (table[slot] ^ key) >>> FLAG_BITS != 0) {
      slot = slot + 2 == table.length ? 2 : slot + 2;
    }
    return slot;
  }

  private int lookUp(long hash) {
    long key = key(hash);
    if ((~filter[(int) (key >>> (shift + 3))] & filterBits(key)) != 0) {
      return NONE;
    }
    int slot = probe(key);
    return table[slot] == 0 ? NONE : slot;
  }

  /** Returns the hashes of all beginnings of a word, by their length. */
  static long[] beginnings(String word) {
    long[] hashes = new long[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      hashes[i + 1] = extend(hashes[i], word.charAt(i));
    }
    return hashes;
  }

  int find(String word) {
    return find(0, word);
  }

  /** Finds a beginning with further letters after it. */
  int find(long beginning, String rest) {
    long hash = beginning;
    for (int i = 0; i < rest.length(); i++) {
      hash = extend(hash, rest.charAt(i));
    }
    return lookUp(hash);
  }

  /** Finds what follows a cut, in a word no longer than {@link LastStep#LONGEST_WORD}. */
  int findRest(long[] beginnings, int cut) {
    int length = beginnings.length - 1;
    return lookUp(beginnings[length] - beginnings[cut] * POWERS[length - cut]);
  }

  int count(int slot) {
    return (int) (table[slot + 1] >>> Integer.SIZE);
  }

  /** Returns the count if the word is in the dictionary, or else 0. */
  int dictionaryCount(int slot) {
    return (table[slot] & OUTSIDE_DICTIONARY) == 0 ? count(slot) : 0;
  }

  /** Returns the mask of the inflections that the word takes. */
  int paradigm(int slot) {
    return (int) table[slot] & (Paradigms.COUNT - 1);
  }

  /** Records that a word takes the profile's inflection with this number. */
  void addToParadigm(int slot, int inflection) {
    table[slot] |= inflection < Paradigms.INFLECTIONS ? 1L << inflection : 0;
  }

  boolean isInflected(int slot) {
    return (table[slot] & INFLECTED) != 0;
  }

  void setInflected(int slot, boolean inflected) {
    table[slot] = inflected ? table[slot] | INFLECTED : table[slot] & ~INFLECTED;
  }

  /** Returns the stored decision on the word, or 0. */
  int step(int slot) {
    return (int) table[slot + 1];
  }

  void setStep(int slot, int step) {
    table[slot + 1] = (table[slot + 1] & (-1L << Integer.SIZE)) | Integer.toUnsignedLong(step);
  }

  /** Writes what training added to the tree's words. */
  void write(ModelOutput out) {
    byte[] flags = new byte[slots.length];
    for (int word = 0; word < slots.length; word++) {
      flags[word] = (byte) (table[slots[word]] & (OUTSIDE_DICTIONARY - 1));
    }
    out.writeBytes(flags);
    out.writeInts(Arrays.stream(slots).map(this::step).toArray());
  }

  static WordIndex read(ModelInput in, WordTrees vocabulary) {
    WordIndex index = new WordIndex(vocabulary.forward(), vocabulary.outsideDictionary());
    byte[] flags = in.readBytes();
    int[] steps = in.readInts();
    in.require(
        flags.length == index.slots.length && steps.length == flags.length,
        "the analyses do not fit the words");
    for (int word = 0; word < steps.length; word++) {
      index.table[index.slots[word]] |= flags[word] & (OUTSIDE_DICTIONARY - 1);
      index.setStep(index.slots[word], steps[word]);
    }
    return index;
  }
}
