package org.morphwerk.tagger.internal.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.morphwerk.core.Reading;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.tagger.internal.corpus.FeatureList;

/**
 * A reading with its tags as its analyser writes them. No mapping is needed, since the models learn
 * what each tag says about those of the treebank.
 *
 * @param analyser the number of the analyser that gave it
 * @param tags the hashes of its tags, in order
 * @param signature the hash of all of them
 */
public record ReadingTags(Reading reading, int analyser, List<Long> tags, long signature) {
  private static final int MOST_TAGS = 16;

  public static ReadingTags of(Reading reading, int analyser) {
    String text = reading.notation();
    String lemma = reading.lemma().orElse("");
    List<String> names = new ArrayList<>();
    int at = text.regionMatches(true, 0, lemma, 0, lemma.length()) ? 0 : text.indexOf(lemma);
    if (at >= 0) {
      text = text.substring(0, at) + text.substring(at + lemma.length());
    }
    // The parts of a compound are words, and not tags.
    if (text.startsWith("[") && text.indexOf("]+") > 0) {
      text = "compound" + text.substring(text.indexOf("]+"));
    }
    for (int from = 0, to = 0; to <= text.length(); to++) {
      if (to == text.length() || !isInTag(text.charAt(to))) {
        if (from < to) {
          names.add(text.substring(from, to));
        }
        from = to + 1;
      }
    }
    addUniversalTags(reading, names);
    List<Long> tags = new ArrayList<>();
    long signature = 2L * analyser + (reading.guessed() ? 1 : 0);
    for (String name : names.subList(Math.max(0, names.size() - MOST_TAGS), names.size())) {
      tags.add(FeatureList.hash(name) + analyser);
      signature = FeatureNumbers.join(signature, tags.get(tags.size() - 1));
    }
    return new ReadingTags(reading, analyser, List.copyOf(tags), signature);
  }

  private static boolean isInTag(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '=' || c == ',' || c == '\'';
  }

  /** A tag map may have given the reading tags that its notation does not show. */
  private static void addUniversalTags(Reading reading, List<String> names) {
    List<String> universal = new ArrayList<>();
    reading.pos().ifPresent(universal::add);
    if (!reading.features().isEmpty()) {
      Collections.addAll(universal, reading.features().toString().split("\\|", -1));
    }
    universal.removeAll(names);
    names.addAll(0, universal);
  }

  /** Returns the hash of the first tag, which is usually a part of speech. */
  public long first() {
    return tags.isEmpty() ? analyser : tags.get(0);
  }

  /** Returns the hash of the last tags, which usually tell the inflection. */
  public long last(int count) {
    long hash = analyser;
    for (int i = Math.max(0, tags.size() - count); i < tags.size(); i++) {
      hash = FeatureNumbers.join(hash, tags.get(i));
    }
    return hash;
  }
}
