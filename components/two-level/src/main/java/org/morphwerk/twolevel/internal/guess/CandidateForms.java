package org.morphwerk.twolevel.internal.guess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.Realiser;
import org.morphwerk.twolevel.support.SegmentedPair;
import org.morphwerk.twolevel.support.StemChange;

/** The candidate forms of one source with one set of tags. */
final class CandidateForms {
  private static final int RHYMES = 48;
  private static final int RELATIVES = 24;
  private static final int LEAST_RELATED = 3;
  private static final int STARTS = 4;
  private static final int BACKS = 14;
  private static final int MOST = 200;

  final String source;
  final String tags;
  final Inventory inventory;
  final TagSet slot;

  /** The examples with these tags that end most like the source. */
  final List<SuffixIndex.Rhyme> rhymes;

  /** The same with any tags, which are at best other forms of the word itself. */
  final List<SuffixIndex.Rhyme> relatives;

  /** The form that each recipe gives. */
  final Map<Recipe, String> forms = new LinkedHashMap<>();

  final Set<String> byRules = new HashSet<>();

  CandidateForms(String source, String tags, Inventory inventory, Realiser rules) {
    this.source = source;
    this.tags = tags;
    slot = requireNonNull(inventory.slots.get(tags));
    this.inventory = inventory;
    rhymes = slot.rhymes.nearest(source, RHYMES, 0);
    relatives =
        inventory.rhymes.nearest(source, RELATIVES, Math.min(LEAST_RELATED, source.length()));
    List<Recipe> plain = plain();
    plain.forEach(this::add);
    Set<LexicalForm> tried = new HashSet<>();
    for (Recipe recipe : plain) {
      if (tried.add(recipe.morphs(source))) {
        for (Recipe made : realise(recipe, source, rules)) {
          add(made);
          byRules.add(forms.getOrDefault(made, ""));
        }
      }
    }
    rhymes.forEach(rhyme -> add(rhyme.example().recipe()));
    List<StemChange> related =
        relatives.stream().map(one -> one.example().recipe().change()).distinct().toList();
    for (Recipe recipe : plain) {
      related.forEach(change -> add(recipe.with(change)));
      inventory
          .changes(requireNonNull(recipe.core(source)), recipe.back())
          .forEach(change -> add(recipe.with(change)));
    }
  }

  /** Returns what the rules make of a recipe's affixes on a source that it fits. */
  static List<Recipe> realise(Recipe recipe, String source, Realiser rules) {
    LexicalForm morphs = recipe.morphs(source);
    return rules.realise(morphs).found().stream()
        .map(
            one ->
                Recipe.of(
                    new SegmentedPair(new WordPair(source, one.word(), ""), morphs, one.pieces())))
        .toList();
  }

  private void add(Recipe recipe) {
    if (forms.size() < MOST && !forms.containsKey(recipe)) {
      String form = recipe.apply(source);
      if (form != null) {
        forms.put(recipe, form);
      }
    }
  }

  /** Returns the likeliest starts with the likeliest ends, and no change of the stem. */
  private List<Recipe> plain() {
    List<Recipe> plain = new ArrayList<>();
    List<Recipe.Back> backs = backs();
    int starts = 0;
    for (TagSet.Start start : slot.starts.keySet()) {
      int before = plain.size();
      for (Recipe.Particle particle : particles(start.role())) {
        backs.stream()
            .map(back -> new Recipe(particle, start.front(), StemChange.NONE, back))
            .filter(recipe -> recipe.core(source) != null)
            .forEach(plain::add);
      }
      if (plain.size() > before && ++starts == STARTS) {
        break;
      }
    }
    return plain;
  }

  private List<Recipe.Particle> particles(Recipe.Role role) {
    if (role == Recipe.Role.NONE) {
      return List.of(Recipe.Particle.NONE);
    }
    return IntStream.range(1, source.length())
        .mapToObj(end -> source.substring(0, end))
        .filter(inventory.particles::containsKey)
        .map(text -> new Recipe.Particle(role, text))
        .toList();
  }

  /** Returns the ends that were seen after the source's last vowel, or as they would be there. */
  private List<Recipe.Back> backs() {
    Harmony harmony = inventory.harmony;
    Set<Recipe.Back> backs = new LinkedHashSet<>();
    for (Harmony.Use use : slot.uses.keySet()) {
      Recipe.Back seen = use.back();
      int end = source.length() - seen.cut().length();
      if (end <= 0 || backs.size() >= BACKS) {
        continue;
      }
      String cut = source.substring(end);
      if (inventory.endings.containsKey(cut)
          && harmony.skeleton(cut).equals(harmony.skeleton(seen.cut()))) {
        String written =
            harmony.shift(seen.written(), use.vowel(), harmony.lastVowel(source.substring(0, end)));
        backs.add(new Recipe.Back(cut, respelt(seen, written), written));
        if (cut.equals(seen.cut())
            && (written.equals(seen.written()) || backs.size() < BACKS / 2)) {
          backs.add(seen);
        }
      }
    }
    return List.copyOf(backs);
  }

  /**
   * Returns the lexical suffixes for a new spelling, unless the rules account for their spelling.
   */
  private static List<String> respelt(Recipe.Back back, String written) {
    if (!String.join("", back.suffixes()).equals(back.written())) {
      return back.suffixes();
    }
    List<String> suffixes = new ArrayList<>();
    int at = 0;
    for (String suffix : back.suffixes()) {
      suffixes.add(written.substring(at, at + suffix.length()));
      at += suffix.length();
    }
    return suffixes;
  }
}
