package org.morphwerk.twolevel.internal.guess;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.text.Letters;
import org.morphwerk.twolevel.support.StemChange;

/**
 * The features of the candidates for one question. Models store weights by their hashes, so a
 * change here, or in what the candidates are, needs a new version of the model.
 */
final class CandidateFeatures {
  private static final int ENDINGS = 5;
  private static final int LONGEST_RHYME = 7;

  private final CandidateForms all;
  private final Harmony harmony;
  private final String source;
  private final long tags;
  private final long[] singleTags;
  private final long[] endings = new long[ENDINGS];
  private final int nearest;
  private final Map<Object, Support> support = new HashMap<>();
  private double allVotes;
  private long[] features = new long[256];
  private int size;
  private int template;

  /**
   * The support for a part of a recipe among the words that end alike: the longest shared ending,
   * and their votes.
   */
  private record Support(int longest, double votes) {
    static final Support NONE = new Support(-1, 0);

    Support plus(Support other) {
      return new Support(Math.max(longest, other.longest), votes + other.votes);
    }
  }

  CandidateFeatures(CandidateForms all) {
    this.all = all;
    harmony = all.inventory.harmony;
    source = all.source;
    tags = hash(all.tags);
    singleTags = Guesser.singleTags(all.tags).stream().mapToLong(CandidateFeatures::hash).toArray();
    Arrays.setAll(endings, i -> end(source, i + 1));
    nearest = all.rhymes.isEmpty() ? 0 : all.rhymes.get(0).shared();
    for (SuffixIndex.Rhyme rhyme : all.rhymes) {
      Support vote = new Support(rhyme.shared(), Math.scalb(1.0, 2 * (rhyme.shared() - nearest)));
      allVotes += vote.votes;
      parts(rhyme.example().recipe()).forEach(part -> support.merge(part, vote, Support::plus));
    }
  }

  private static long hash(String text) {
    return FeatureNumbers.hash(text, 0, text.length());
  }

  private static long end(String text, int letters) {
    return FeatureNumbers.hash(text, Math.max(0, text.length() - letters), text.length());
  }

  private static long start(String text, int letters) {
    return FeatureNumbers.hash(text, 0, Math.min(letters, text.length()));
  }

  private static long hash(StemChange change) {
    long hash = join(hash(change.end().removed()), hash(change.end().added()));
    for (StemChange.Replacement one : change.inner()) {
      hash = join(hash, join(hash(one.from()), hash(one.to())));
    }
    return hash;
  }

  private static long join(long first, long second) {
    return FeatureNumbers.join(first, second);
  }

  private static int size(double count) {
    return Math.getExponent(count * count + 1);
  }

  /** Adds a feature of the next template. */
  private void add(long first, long second) {
    if (size == features.length) {
      features = Arrays.copyOf(features, size * 2);
    }
    features[size++] = join(join(template++, first), second);
  }

  long[] of(Recipe recipe, String form) {
    size = 0;
    String core = requireNonNull(recipe.core(source));
    template = 0;
    add(all.byRules.contains(form) ? 1 : 0, 0);
    add(all.byRules.contains(form) ? 1 : 0, hash(recipe.change()));
    front(recipe, core);
    back(recipe, core);
    change(recipe, core);
    rhymes(recipe);
    relatives(recipe, form);
    return Arrays.copyOf(features, size);
  }

  private void front(Recipe recipe, String core) {
    template = 100;
    if (all.slot.starts.size() == 1) {
      return;
    }
    long role = hash(recipe.particle().role().name());
    long front = join(role, join(hash(recipe.front().from()), hash(recipe.front().to())));
    long word = join(role, hash(recipe.particle().text()));
    add(front, 0);
    add(front, tags);
    add(word, 0);
    add(role, size(all.inventory.particles.getOrDefault(recipe.particle().text(), 0)));
    add(role, Math.min(5, core.length()));
    add(role, syllables(core));
    add(role, start(core, 2));
    add(
        size(
            all.slot.starts.getOrDefault(TagSet.Start.of(recipe), 0)
                * 16.0
                / all.slot.examples.size()),
        role);
    add(recipe.front().from().length(), 0);
    add(front, hash(recipe.back().written()));
    add(front, hash(recipe.change()));
    add(end(recipe.front().to(), 1), start(core, 1));
    for (int letters = 1; letters <= ENDINGS; letters++) {
      add(front, start(source, letters));
      add(front, start(core, letters));
      add(join(front, tags), start(source, letters));
      add(join(front, tags), endings[letters - 1]);
    }
  }

  private int syllables(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count +=
          harmony.isVowel(text.charAt(i)) && (i == 0 || !harmony.isVowel(text.charAt(i - 1)))
              ? 1
              : 0;
    }
    return Math.min(count, 4);
  }

  /** Returns the last letters as vowels, consonants and others. */
  private long shape(String text, int letters) {
    long shape = 1;
    for (int i = Math.max(0, text.length() - letters); i < text.length(); i++) {
      shape =
          shape * 3
              + (harmony.isVowel(text.charAt(i)) ? 1 : Character.isLetter(text.charAt(i)) ? 2 : 0);
    }
    return shape;
  }

  private String vowels(String text) {
    StringBuilder vowels = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      vowels.append(harmony.isVowel(text.charAt(i)) ? text.substring(i, i + 1) : "");
    }
    return vowels.toString();
  }

  private void back(Recipe recipe, String core) {
    template = 200;
    String suffix = recipe.back().written();
    String stem = requireNonNull(recipe.change().apply(core));
    long back = join(hash(recipe.back().cut()), hash(suffix));
    long slot = join(back, tags);
    long skeleton = hash(harmony.skeleton(suffix));
    long onset = shape(suffix.substring(0, Math.min(2, suffix.length())), 2);
    String vowels = vowels(core);
    long firstVowel = start(vowels(suffix), 1);
    add(slot, 0);
    add(join(skeleton, tags), 0);
    add(
        size(all.slot.backs.getOrDefault(recipe.back(), 0) * 16.0 / all.slot.examples.size()),
        size(all.slot.examples.size()));
    add(Math.min(3, all.slot.backs.getOrDefault(recipe.back(), 0)), size(all.slot.examples.size()));
    add(hash(recipe.back().cut()), endings[2]);
    add(hash(recipe.back().cut()), singleTags.length == 0 ? 0 : singleTags[0]);
    add(slot, syllables(core));
    add(slot, Character.isUpperCase(source.charAt(0)) ? 1 : 0);
    add(slot, start(source, 2));
    add(slot, end(vowels, 1));
    add(join(slot, syllables(core)), endings[0]);
    add(join(slot, syllables(core)), shape(core, 3));
    add(join(skeleton, tags), shape(core, 1));
    add(join(skeleton, tags), shape(core, 2));
    add(join(skeleton, tags), end(core, 1));
    add(onset, shape(stem, 2));
    add(onset, shape(core, 1));
    add(start(suffix, 1), shape(stem, 2));
    add(start(suffix, 1), end(stem, 1));
    add(start(suffix, 2), end(stem, 1));
    add(start(suffix, 1), end(stem, 2));
    add(start(suffix, 2), end(stem, 2));
    for (int letters = 1; letters <= 3; letters++) {
      add(firstVowel, end(vowels, letters));
      add(join(firstVowel, onset), end(vowels, letters));
      add(start(vowels(suffix), 2), end(vowels, letters));
    }
    for (int letters = 1; letters <= ENDINGS; letters++) {
      add(slot, endings[letters - 1]);
      add(back, endings[letters - 1]);
      add(start(suffix, 1), end(core, letters));
      add(firstVowel, end(core, letters));
    }
    String tier = vowels(suffix);
    for (int i = 1; i < tier.length(); i++) {
      template = 299;
      add(tier.charAt(i - 1), tier.charAt(i));
    }
  }

  private void change(Recipe recipe, String core) {
    template = 300;
    String suffix = recipe.back().written();
    long change = hash(recipe.change());
    long before = join(change, shape(suffix.substring(0, Math.min(1, suffix.length())), 1));
    long letter = join(change, start(suffix, 1));
    long whole = join(change, hash(suffix));
    add(Math.min(4, recipe.change().size()), recipe.change().inner().size());
    add(change, 0);
    add(change, tags);
    add(before, 0);
    add(letter, 0);
    add(whole, 0);
    add(whole, tags);
    add(before, syllables(core));
    add(whole, syllables(core));
    add(before, end(vowels(core), 1));
    String nucleus = core.substring(0, Math.max(0, core.length() - 1));
    for (int letters = 1; letters <= 3; letters++) {
      add(join(before, shape(core, 1)), end(nucleus, letters));
    }
    add(join(before, Math.min(2, syllables(core))), join(shape(core, 3), end(vowels(core), 1)));
    for (int letters = 2; letters <= 4; letters++) {
      add(before, shape(core, letters));
      add(join(before, syllables(core)), shape(core, letters));
      add(join(before, end(core, 1)), shape(core, letters));
      add(join(join(before, end(core, 1)), syllables(core)), shape(core, letters));
    }
    for (int letters = 1; letters <= ENDINGS; letters++) {
      add(before, end(core, letters));
      add(letter, end(core, letters));
      add(join(whole, tags), end(core, letters));
    }
    for (long tag : singleTags) {
      template = 399;
      add(change, tag);
    }
  }

  /**
   * Adds features for how well the words with the same tags and a similar ending support a recipe.
   */
  private void rhymes(Recipe recipe) {
    template = 400;
    for (Object part : parts(recipe)) {
      Support found = support.getOrDefault(part, Support.NONE);
      long share = Math.round(found.votes / allVotes * 5);
      add(Math.min(found.longest, LONGEST_RHYME), Math.min(3, nearest - found.longest));
      add(share, Math.min(nearest, LONGEST_RHYME));
      add(share, size(allVotes));
    }
  }

  private static List<Object> parts(Recipe recipe) {
    return List.of(List.of(recipe.back(), recipe.change()), recipe.back(), recipe.change());
  }

  /**
   * Adds features for how a recipe agrees with the other forms of the word, or of the last part of
   * a compound.
   */
  private void relatives(Recipe recipe, String form) {
    String suffix = recipe.back().written();
    long change = hash(recipe.change());
    int best = all.relatives.isEmpty() ? 0 : all.relatives.get(0).shared();
    int start = size;
    for (SuffixIndex.Rhyme relative : all.relatives) {
      TrainingPair other = relative.example();
      if (relative.shared() < Math.min(best, 5)) {
        break;
      }
      template = 500;
      int kin =
          other.source().equals(source)
              ? 2
              : relative.shared() >= 5
                      || (relative.shared() >= 4
                          && relative.shared()
                              == Math.min(source.length(), other.source().length()))
                  ? 1
                  : 0;
      String theirs = other.recipe().back().written();
      long both = join(tags, hash(other.tags()));
      int same = other.recipe().change().equals(recipe.change()) ? 1 : 0;
      long agreement = join(same, other.recipe().change().equals(StemChange.NONE) ? 1 : 0);
      long related = Math.min(kin, 1);
      add(join(kin, agreement), 0);
      add(join(related, agreement), both);
      add(join(related, agreement), join(start(suffix, 1), start(theirs, 1)));
      add(
          join(related, agreement),
          join(
              shape(suffix.substring(0, Math.min(1, suffix.length())), 1),
              shape(theirs.substring(0, Math.min(1, theirs.length())), 1)));
      add(related, join(change, hash(other.recipe().change())));
      add(related, join(join(hash(suffix), hash(theirs)), same));
      add(join(related, both), join(hash(suffix), hash(theirs)));
      add(join(related, tags), join(hash(suffix), start(theirs, 1)));
      add(related, join(start(suffix, 1), start(theirs, 1)));
      add(related, join(start(vowels(suffix), 1), start(vowels(theirs), 1)));
      add(kin, Math.min(3, Letters.sharedStart(suffix, theirs)));
      add(
          kin,
          SuffixIndex.shared(form, other.target())
                  >= Math.min(relative.shared() + suffix.length(), form.length())
              ? both
              : 0);
      if (other.source().equals(source)) {
        add(
            hash(recipe.particle().role().name()),
            join(
                hash(other.recipe().particle().role().name()),
                other.recipe().particle().text().equals(recipe.particle().text()) ? 1 : 0));
      }
    }
    // A word with many forms yields the same feature many times, so duplicates are removed.
    Arrays.sort(features, start, size);
    int end = size;
    size = start;
    for (int i = start; i < end; i++) {
      if (i == start || features[i] != features[size - 1]) {
        features[size++] = features[i];
      }
    }
  }
}
