package org.morphwerk.twolevel.internal.guess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphwerk.support.text.Letters;
import org.morphwerk.twolevel.support.StemChange;

/**
 * The affixes and stem changes of some examples, arranged for finding those that fit a new word.
 */
final class Inventory {
  private static final int LEAST_WORDS = 2;
  private static final int PRODUCTIVE = 6;

  final Harmony harmony;
  final SuffixIndex rhymes;
  final Map<String, TagSet> slots = new TreeMap<>();
  final Map<String, Integer> particles;
  final Map<String, Integer> endings;

  /** The changes that several words show before a letter: after some last letter, or after any. */
  private final Map<List<String>, List<StemChange>> changes = new HashMap<>();

  Inventory(List<TrainingPair> examples, BitSet vowels) {
    harmony = new Harmony(vowels);
    rhymes = new SuffixIndex(examples);
    examples.stream()
        .collect(Collectors.groupingBy(TrainingPair::tags))
        .forEach((tags, alike) -> slots.put(tags, new TagSet(alike, harmony)));
    slots.values().forEach(slot -> harmony.learn(slot.uses));
    particles =
        TagSet.counts(
            examples.stream()
                .map(one -> one.recipe().particle().text())
                .filter(one -> !one.isEmpty()));
    endings = TagSet.counts(examples.stream().map(one -> one.recipe().back().cut()));
    Map<StemChange, Set<String>> words = new HashMap<>();
    List<TrainingPair> changed =
        examples.stream().filter(one -> !one.recipe().change().equals(StemChange.NONE)).toList();
    changed.forEach(
        one ->
            words.computeIfAbsent(one.recipe().change(), key -> new HashSet<>()).add(one.source()));
    for (TrainingPair one : changed) {
      StemChange change = one.recipe().change();
      int count = requireNonNull(words.get(change)).size();
      String next = first(one.recipe().back());
      if (count >= LEAST_WORDS) {
        List<StemChange> known =
            changes.computeIfAbsent(
                List.of(count >= PRODUCTIVE ? "" : Letters.last(one.core()), next),
                key -> new ArrayList<>());
        if (!known.contains(change)) {
          known.add(change);
        }
      }
    }
  }

  static String first(Recipe.Back back) {
    return back.written().isEmpty() ? "" : back.written().substring(0, 1);
  }

  /** Returns the changes that are worth trying on a stem before a suffix. */
  List<StemChange> changes(String core, Recipe.Back back) {
    List<StemChange> found = new ArrayList<>(List.of(StemChange.NONE));
    found.addAll(changes.getOrDefault(List.of("", first(back)), List.of()));
    found.addAll(changes.getOrDefault(List.of(Letters.last(core), first(back)), List.of()));
    return found;
  }
}
