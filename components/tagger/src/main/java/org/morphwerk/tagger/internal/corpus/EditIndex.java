package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.UniversalPos;

/** Finds the edits that fit a word, and tells with which tags they were seen. Immutable. */
public final class EditIndex {
  private static final int LONGEST_ENDING = 14;
  private static final int MOST_WITHOUT_ENDING = 80;

  private final Map<String, List<Usage>> byEnding = new HashMap<>();
  private final @Nullable Usage[] usages;
  private final Map<EditTree, Usage> byEdit = new HashMap<>();

  /** An edit, and the numbers of different words that have it. */
  public static final class Usage {
    private final EditTree edit;
    private final long hash;
    private final int[] byPos = new int[UniversalPos.TAGS.size() + 1];
    private int[] tags = new int[0];
    private int[] counts = new int[0];
    private int total;

    private Usage(EditTree edit) {
      this.edit = edit;
      hash = edit.hash();
    }

    private void add(int tag, int pos) {
      int at = indexOf(tag);
      if (at == tags.length) {
        tags = Arrays.copyOf(tags, at + 1);
        counts = Arrays.copyOf(counts, at + 1);
        tags[at] = tag;
      }
      counts[at]++;
      // Keeping the most frequent tags first makes this search short.
      for (; at > 0 && counts[at] > counts[at - 1]; at--) {
        swap(tags, at);
        swap(counts, at);
      }
      byPos[pos]++;
      total++;
    }

    private static void swap(int[] values, int at) {
      int value = values[at];
      values[at] = values[at - 1];
      values[at - 1] = value;
    }

    private int indexOf(int tag) {
      int at = 0;
      while (at < tags.length && tags[at] != tag) {
        at++;
      }
      return at;
    }

    public EditTree edit() {
      return edit;
    }

    public long hash() {
      return hash;
    }

    /** Returns its tags, the most frequent first. The array must not be changed. */
    public int[] tags() {
      return tags;
    }

    /** Returns the count of the tag at an index of {@link #tags}. */
    public int countAt(int index) {
      return counts[index];
    }

    public int withTag(int tag) {
      int at = indexOf(tag);
      return at == tags.length ? 0 : counts[at];
    }

    public int withPos(int pos) {
      return byPos[pos];
    }

    /** Returns the sum of {@link #withPos} for the parts of speech whose bits are set. */
    public int withAnyPos(int partsOfSpeech) {
      int sum = 0;
      for (int rest = partsOfSpeech; rest != 0; rest &= rest - 1) {
        sum += byPos[Integer.numberOfTrailingZeros(rest)];
      }
      return sum;
    }

    public int total() {
      return total;
    }
  }

  /** An edit that fits a word, and the lemma that it gives. */
  public record Result(Usage usage, String lemma) {}

  EditIndex(List<EditTree> edits, List<WordEntry> entries, TagInventory tags) {
    usages = new Usage[edits.size()];
    for (WordEntry entry : entries) {
      if (!entry.lemma().isEmpty()) {
        Usage usage = usages[entry.edit()];
        if (usage == null) {
          usage = new Usage(edits.get(entry.edit()));
          usages[entry.edit()] = usage;
          byEdit.put(usage.edit, usage);
          byEnding.computeIfAbsent(usage.edit.ending(), key -> new ArrayList<>()).add(usage);
        }
        usage.add(entry.tag(), tags.pos(entry.tag()));
      }
    }
    // An edit that is rare and asks for no ending fits every word, and is almost never right.
    byEnding.computeIfPresent(
        "",
        (ending, all) ->
            all.stream()
                .sorted(Comparator.comparingInt(usage -> -usage.total))
                .limit(MOST_WITHOUT_ENDING)
                .toList());
  }

  public @Nullable Usage usage(EditTree edit) {
    return byEdit.get(edit);
  }

  /** Returns what the edits make of a word in lower case. */
  public List<Result> apply(String key) {
    List<Result> results = new ArrayList<>();
    for (int length = Math.min(LONGEST_ENDING, key.length() - 1); length >= 0; length--) {
      for (Usage usage : byEnding.getOrDefault(key.substring(key.length() - length), List.of())) {
        String lemma = usage.edit.apply(key);
        if (lemma != null) {
          results.add(new Result(usage, lemma));
        }
      }
    }
    return results;
  }
}
