package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.text.Letters;

/**
 * The words of a treebank by form, by lemma, and by their likeness to another word. Immutable.
 *
 * <p>Training sees each part of the treebank through the vocabulary of the other parts. So it meets
 * as many unknown words as a new text has, and learns how far a vocabulary can be trusted.
 */
public final class Vocabulary {
  private final Orthography spelling;
  private final TagInventory tags;
  private final List<EditTree> edits;
  private final List<WordEntry> entries;
  private final Map<String, List<WordEntry>> byForm = new HashMap<>();
  private final Map<String, KnownLemma> byLemma = new HashMap<>();
  private final String[] sorted;
  private final String[] sortedBackwards;
  private final EditIndex editIndex;

  /** A word of the vocabulary, and how many letters it shares with the one that was asked for. */
  public record Neighbour(String key, int shared) {}

  /** Takes entries in the order of their keys, the most frequent of each key first. */
  private Vocabulary(
      Orthography spelling, TagInventory tags, List<EditTree> edits, List<WordEntry> entries) {
    this.spelling = spelling;
    this.tags = tags;
    this.edits = edits;
    this.entries = entries;
    List<String> keys = new ArrayList<>();
    for (int from = 0, to = 1; to <= entries.size(); to++) {
      WordEntry entry = entries.get(to - 1);
      if (!entry.lemma().isEmpty()) {
        byLemma.computeIfAbsent(entry.lemmaKey(), key -> new KnownLemma()).add(entry, tags);
      }
      if (to == entries.size() || !entries.get(to).key().equals(entry.key())) {
        byForm.put(entry.key(), List.copyOf(entries.subList(from, to)));
        keys.add(entry.key());
        from = to;
      }
    }
    sorted = keys.toArray(String[]::new);
    sortedBackwards = keys.stream().map(Vocabulary::reversed).sorted().toArray(String[]::new);
    editIndex = new EditIndex(edits, entries, tags);
  }

  public static Vocabulary of(TrainingCorpus corpus, TagInventory tags) {
    Map<TrainingWord, Integer> counts = count(corpus.sentences());
    Orthography spelling = Orthography.of(counts.keySet());
    Numbering<EditTree> edits = new Numbering<>();
    edits.of(EditTree.NONE);
    List<WordEntry> entries = new ArrayList<>();
    counts.forEach(
        (word, count) -> {
          WordEntry entry = WordEntry.of(word, spelling, 0, count);
          entries.add(
              word.lemma().isEmpty()
                  ? entry
                  : entry.with(edits.of(EditTree.between(entry.key(), entry.lemmaKey())), count));
        });
    return new Vocabulary(spelling, tags, List.copyOf(edits.values()), inOrder(entries));
  }

  private static List<WordEntry> inOrder(List<WordEntry> entries) {
    entries.sort(Comparator.comparing(WordEntry::key).thenComparingInt(entry -> -entry.count()));
    return entries;
  }

  private static Map<TrainingWord, Integer> count(List<TaggedSentence> sentences) {
    Map<TrainingWord, Integer> counts = new LinkedHashMap<>();
    sentences.forEach(one -> one.words().forEach(word -> counts.merge(word, 1, Integer::sum)));
    return counts;
  }

  /** Returns the vocabulary that there would be without some of the sentences. */
  public Vocabulary without(List<TaggedSentence> sentences) {
    Map<TrainingWord, Integer> counts = count(sentences);
    List<WordEntry> rest = new ArrayList<>();
    for (WordEntry entry : entries) {
      int gone = counts.getOrDefault(new TrainingWord(entry.form(), entry.lemma(), entry.tag()), 0);
      if (gone < entry.count()) {
        rest.add(gone == 0 ? entry : entry.with(entry.edit(), entry.count() - gone));
      }
    }
    return new Vocabulary(spelling, tags, edits, inOrder(rest));
  }

  private static String reversed(String text) {
    char[] chars = new char[text.length()];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = text.charAt(chars.length - 1 - i);
    }
    return new String(chars);
  }

  public Orthography spelling() {
    return spelling;
  }

  public TagInventory tags() {
    return tags;
  }

  public boolean hasLemmas() {
    return !byLemma.isEmpty();
  }

  public EditIndex edits() {
    return editIndex;
  }

  public List<WordEntry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Returns the analyses of a form in lower case, the most frequent first. */
  public List<WordEntry> entries(String key) {
    return byForm.getOrDefault(key, List.of());
  }

  /** Returns how often a form in lower case occurs, in any case. */
  public int count(String key) {
    int count = 0;
    for (WordEntry entry : entries(key)) {
      count += entry.count();
    }
    return count;
  }

  /** Returns the number of the part of speech of a form's first analysis, or -1. */
  public int usualPos(String key) {
    List<WordEntry> found = entries(key);
    return found.isEmpty() ? -1 : tags.pos(found.get(0).tag());
  }

  /** Returns 1 if a form occurs in lower case, plus 2 if it occurs with a capital. */
  public int casings(String key) {
    int casings = 0;
    for (WordEntry entry : entries(key)) {
      casings |= entry.form().equals(key) ? 1 : 2;
    }
    return casings;
  }

  public EditTree edit(WordEntry entry) {
    return edits.get(entry.edit());
  }

  public @Nullable KnownLemma lemma(String lemmaKey) {
    return byLemma.get(lemmaKey);
  }

  /** Returns up to so many other words that start most like a word, the most alike first. */
  public List<Neighbour> startingAlike(String key, int most) {
    return nearest(sorted, key, most);
  }

  /** Does the same for the end of a word. */
  public List<Neighbour> endingAlike(String key, int most) {
    List<Neighbour> found = nearest(sortedBackwards, reversed(key), most);
    found.replaceAll(one -> new Neighbour(reversed(one.key), one.shared));
    return found;
  }

  private static List<Neighbour> nearest(String[] keys, String key, int most) {
    int at = Arrays.binarySearch(keys, key);
    int before = at < 0 ? -at - 2 : at - 1;
    int after = at < 0 ? -at - 1 : at + 1;
    List<Neighbour> found = new ArrayList<>(most);
    while (found.size() < most) {
      int left = before < 0 ? 0 : Letters.sharedStart(keys[before], key);
      int right = after == keys.length ? 0 : Letters.sharedStart(keys[after], key);
      if (left == 0 && right == 0) {
        break;
      }
      found.add(
          left >= right
              ? new Neighbour(keys[before--], left)
              : new Neighbour(keys[after++], right));
    }
    return found;
  }

  public void write(ModelOutput out) {
    spelling.write(out);
    tags.write(out);
    out.writeList(edits, edit -> edit.write(out));
    out.writeList(
        entries,
        entry -> {
          int shared = Letters.sharedStart(entry.form(), entry.lemma());
          out.writeString(entry.form());
          out.writeCount(shared);
          out.writeString(entry.lemma().substring(shared));
          out.writeCount(entry.tag());
          out.writeCount(entry.edit());
          out.writeCount(entry.count());
        });
  }

  public static Vocabulary read(ModelInput in) {
    Orthography spelling = Orthography.read(in);
    TagInventory tags = TagInventory.read(in);
    List<EditTree> edits = in.readList(() -> EditTree.read(in));
    List<WordEntry> entries =
        in.readList(
            () -> {
              String form = in.readString();
              String lemma = form.substring(0, in.readIndex(form.length() + 1)) + in.readString();
              return WordEntry.of(
                  new TrainingWord(form, lemma, in.readIndex(tags.size())),
                  spelling,
                  in.readIndex(edits.size()),
                  in.readIndex(Integer.MAX_VALUE));
            });
    return new Vocabulary(spelling, tags, edits, entries);
  }
}
