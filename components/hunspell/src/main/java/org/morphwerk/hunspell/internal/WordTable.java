package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Numbering;

/** The entries of a word file. Those that are spelt alike have numbers in a row, in file order. */
final class WordTable {
  private final StringTable spellings;
  private final int[] firstEntries;

  /** For each entry the number of its flags, and that of its fields. */
  private final int[] entries;

  // A list's check of each element's type would cost a cache miss.
  private final Flags[] flagSets;
  private final MorphFields[] fieldSets;

  /** One line of the file. */
  record Entry(String word, Flags flags, MorphFields fields) {
    /** Returns the stem that its fields name, or else its own spelling. */
    String stem() {
      String named = fields.first("st");
      return named == null ? word : named;
    }
  }

  private WordTable(
      StringTable spellings,
      int[] firstEntries,
      int[] entries,
      List<Flags> flagSets,
      List<MorphFields> fieldSets) {
    this.spellings = spellings;
    this.firstEntries = firstEntries;
    this.entries = entries;
    this.flagSets = flagSets.toArray(new Flags[0]);
    this.fieldSets = fieldSets.toArray(new MorphFields[0]);
  }

  static WordTable of(Map<String, List<Entry>> byWord) {
    Numbering<Flags> flagSets = new Numbering<>();
    Numbering<MorphFields> fieldSets = new Numbering<>();
    int[] firstEntries = new int[byWord.size() + 1];
    IntStream.Builder entries = IntStream.builder();
    int spelling = 0;
    for (List<Entry> homonyms : byWord.values()) {
      for (Entry entry : homonyms) {
        entries.add(flagSets.of(entry.flags)).add(fieldSets.of(entry.fields));
      }
      firstEntries[spelling + 1] = firstEntries[spelling] + homonyms.size();
      spelling++;
    }
    return new WordTable(
        StringTable.of(byWord.keySet()),
        firstEntries,
        entries.build().toArray(),
        flagSets.values(),
        fieldSets.values());
  }

  StringTable spellings() {
    return spellings;
  }

  /** Returns the first entry of a spelling. They run up to the first of the next. */
  int firstEntry(int spelling) {
    return firstEntries[spelling];
  }

  Flags flags(int entry) {
    return flagSets[entries[2 * entry]];
  }

  Entry entry(int spelling, int entry) {
    return new Entry(spellings.get(spelling), flags(entry), fieldSets[entries[2 * entry + 1]]);
  }

  List<Entry> entries(String word) {
    int spelling = spellings.find(word.toCharArray(), 0, word.length());
    return spelling < 0 ? List.of() : entries(spelling);
  }

  List<Entry> entries(int spelling) {
    List<Entry> found = new ArrayList<>(2);
    for (int entry = firstEntries[spelling]; entry < firstEntries[spelling + 1]; entry++) {
      found.add(entry(spelling, entry));
    }
    return found;
  }

  void write(ModelOutput out) {
    spellings.write(out);
    out.writeInts(firstEntries);
    out.writeInts(entries);
    out.writeList(List.of(flagSets), flags -> flags.write(out));
    out.writeList(List.of(fieldSets), fields -> out.writeString(fields.text));
  }

  static WordTable read(ModelInput in) {
    WordTable words =
        new WordTable(
            StringTable.read(in),
            in.readInts(),
            in.readInts(),
            in.readList(() -> Flags.read(in)),
            in.readList(() -> new MorphFields(in.readString())));
    boolean whole =
        words.firstEntries.length == words.spellings.size() + 1
            && StringTable.runsUpTo(words.firstEntries, words.entries.length / 2);
    for (int i = 0; i < words.entries.length; i++) {
      whole &=
          words.entries[i] >= 0
              && words.entries[i] < (i % 2 == 0 ? words.flagSets.length : words.fieldSets.length);
    }
    in.require(whole, "its entries do not fit its words");
    return words;
  }
}
