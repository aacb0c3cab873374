package org.morphwerk.twolevel.internal.guess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.twolevel.support.StemChange;

/** Finds the readings that an unknown word might have, by undoing the recipes that were seen. */
final class Hypotheses {
  private final Inventory inventory;
  private final Map<String, List<Shape>> bySuffix = new HashMap<>();
  private final Map<String, SourceModel> sources = new HashMap<>();
  private final int longest;

  /** The affixes of some tags, with the stem changes that were seen between them. */
  private record Shape(
      String tags, TagSet.Start start, Recipe.Back back, Map<StemChange, Integer> changes) {}

  /** A source with its tags. */
  record Hypothesis(String source, String tags) {}

  Hypotheses(Inventory inventory) {
    this.inventory = inventory;
    Map<String, Set<String>> words = new HashMap<>();
    inventory.slots.forEach(
        (tags, slot) -> {
          slot.examples.forEach(
              one -> words.computeIfAbsent(group(tags), key -> new HashSet<>()).add(one.source()));
          Map<List<Object>, Shape> shapes = new LinkedHashMap<>();
          for (TrainingPair one : slot.examples) {
            TagSet.Start start = TagSet.Start.of(one.recipe());
            Recipe.Back back = one.recipe().back();
            shapes
                .computeIfAbsent(
                    List.of(start, back),
                    key -> new Shape(tags, start, back, new LinkedHashMap<>()))
                .changes
                .merge(one.recipe().change(), 1, Integer::sum);
          }
          for (Shape shape : shapes.values()) {
            String skeleton = inventory.harmony.skeleton(shape.back.written());
            bySuffix.computeIfAbsent(skeleton, key -> new ArrayList<>()).add(shape);
          }
        });
    words.forEach((group, some) -> sources.put(group, new SourceModel(some)));
    longest = bySuffix.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  /** The first of several tags is taken for a part of speech, whose words look alike. */
  private static String group(String tags) {
    List<String> single = Guesser.singleTags(tags);
    return single.size() > 1 ? single.get(0) : "";
  }

  /** Returns the log probability of a source and its tags, up to a constant. */
  double prior(Hypothesis one) {
    return requireNonNull(sources.get(group(one.tags))).logProbability(one.source)
        + Math.log(requireNonNull(inventory.slots.get(one.tags)).examples.size());
  }

  /** Returns the likeliest, by counts alone. */
  List<Hypothesis> of(String word, int most) {
    Map<Hypothesis, Double> counts = new LinkedHashMap<>();
    collect(word, Recipe.Particle.NONE, counts);
    for (int at = 1; at < word.length(); at++) {
      if (inventory.particles.containsKey(word.substring(0, at))) {
        collect(
            word.substring(at),
            new Recipe.Particle(Recipe.Role.KEPT, word.substring(0, at)),
            counts);
      }
      if (word.charAt(at) == ' ' && inventory.particles.containsKey(word.substring(at + 1))) {
        collect(
            word.substring(0, at),
            new Recipe.Particle(Recipe.Role.MOVED, word.substring(at + 1)),
            counts);
      }
    }
    Map<List<String>, Double> known = new HashMap<>();
    counts.replaceAll(
        (one, count) ->
            Math.log(count)
                + known.computeIfAbsent(
                    List.of(group(one.tags), one.source),
                    key -> requireNonNull(sources.get(key.get(0))).logProbability(one.source)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Hypothesis, Double>comparingByValue().reversed())
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void collect(String word, Recipe.Particle particle, Map<Hypothesis, Double> counts) {
    for (int end = Math.max(1, word.length() - longest); end <= word.length(); end++) {
      String suffix = word.substring(end);
      for (Shape shape : bySuffix.getOrDefault(inventory.harmony.skeleton(suffix), List.of())) {
        Recipe.Front front = shape.start.front();
        if (shape.start.role() != particle.role()
            || front.to().length() >= end
            || !word.startsWith(front.to())) {
          continue;
        }
        String written = word.substring(front.to().length(), end);
        boolean seen = suffix.equals(shape.back.written());
        Map<StemChange, Double> changes = new LinkedHashMap<>();
        inventory.changes(written, shape.back).forEach(change -> changes.put(change, 0.1));
        shape.changes.forEach((change, count) -> changes.put(change, (double) count));
        List<String> cuts = seen ? List.of(shape.back.cut()) : cutsLike(shape.back.cut());
        changes.forEach(
            (change, count) -> {
              String core = change.undo(written);
              for (String cut : core == null || core.isEmpty() ? List.<String>of() : cuts) {
                counts.merge(
                    new Hypothesis(particle.text() + front.from() + core + cut, shape.tags),
                    seen ? count : 0.1,
                    Double::sum);
              }
            });
      }
    }
  }

  private List<String> cutsLike(String cut) {
    String skeleton = inventory.harmony.skeleton(cut);
    return inventory.endings.keySet().stream()
        .filter(
            other ->
                other.length() == cut.length()
                    && inventory.harmony.skeleton(other).equals(skeleton))
        .toList();
  }
}
