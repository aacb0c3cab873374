package org.morphwerk.inflection.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.support.Limit;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Capitalization;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;

/** Finds the readings of one word in the spellings that its capitals allow, and ranks them. */
final class TokenSearch {
  private static final Set<String> OPEN_CLASSES = Set.of("NOUN", "VERB", "ADJ");

  private static final List<String> NAME = List.of("PROPN");

  /** A word as it is written goes first, unless another spelling is so much likelier, as a log. */
  private static final double CAPITAL = 6;

  private final LexiconModel model;
  private final String token;
  private final String word;
  private final String lower;
  private final ReadingCollector collector;

  TokenSearch(LexiconModel model, String token, ReadingCollector collector) {
    this.model = model;
    this.token = token;
    this.collector = collector;
    collector.token(token);
    boolean plain = isPlain(token);
    word = plain ? token : NormalForm.text(token);
    lower = plain ? token : word.toLowerCase(Locale.ROOT);
  }

  /** Most words are ASCII without capitals, and one pass shows that they have just one spelling. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || (c >= 'A' && c <= 'Z')) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the listed readings of the word as it is written, then those of its other spellings,
   * and guesses if it is unknown or may be a name.
   */
  List<Reading> readings() {
    if (word.isEmpty() || word.length() > Limit.WORD_LENGTH.value()) {
      return List.of();
    }
    List<Reading> own = listed(word);
    if (word.equals(lower)) {
      return own.isEmpty() ? guessed(List.of(word), List.of()) : own;
    }
    List<Reading> all = new ArrayList<>(own);
    List<String> spellings = spellings();
    for (String spelling : spellings.subList(1, spellings.size())) {
      // A lexicon may list a word in two spellings, as it does I and i.
      List<Reading> earlier = List.copyOf(all);
      for (Reading reading : listed(spelling)) {
        if (!isAmong(reading, earlier)) {
          all.add(reading);
        }
      }
    }
    if (all.isEmpty()) {
      // An unknown word with one capital is taken as it is written, if the grammar allows that.
      List<Reading> guesses =
          guessed(Capitalization.isAllCaps(word) ? spellings : List.of(word), List.of());
      return guesses.isEmpty() && !Capitalization.isAllCaps(word)
          ? guessed(List.of(lower), List.of())
          : guesses;
    }
    if (!own.isEmpty()
        && all.size() > own.size()
        && all.get(own.size()).score() > own.get(0).score() + CAPITAL) {
      all.sort(Comparator.comparingDouble(reading -> -reading.score()));
    }
    if (own.isEmpty() && mayBeName(all.get(0))) {
      all.addAll(guessed(List.of(word), NAME));
    }
    return all;
  }

  private static boolean isAmong(Reading reading, List<Reading> others) {
    for (Reading other : others) {
      if (other.notation().equals(reading.notation())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the word, and what it may be if its capitals come from its place or from writing in
   * capitals.
   */
  private List<String> spellings() {
    if (word.equals(lower) || word.length() != lower.length()) {
      return List.of(word);
    }
    if (!Capitalization.isAllCaps(word)) {
      return List.of(word, lower);
    }
    return Stream.concat(Stream.of(word), Capitalization.fromAllCaps(word, Locale.ROOT).stream())
        .distinct()
        .toList();
  }

  private List<Reading> listed(String spelling) {
    model.findListed(spelling, collector);
    return moved(spelling);
  }

  private List<Reading> guessed(List<String> spellings, List<String> tagged) {
    List<Reading> all = List.of();
    for (String spelling : spellings) {
      model.findGuessed(spelling, tagged, collector);
      all = all.isEmpty() ? moved(spelling) : merged(all, moved(spelling));
    }
    return all;
  }

  private static List<Reading> merged(List<Reading> first, List<Reading> second) {
    List<Reading> all = new ArrayList<>(first);
    all.addAll(second);
    all.sort(Comparator.comparingDouble(reading -> -reading.score()));
    return all;
  }

  private List<Reading> moved(String spelling) {
    List<Reading> found = collector.drain();
    if (spelling.length() == token.length()) {
      return found;
    }
    List<Reading> moved = new ArrayList<>(found.size());
    for (Reading reading : found) {
      moved.add(Respelling.move(reading, spelling, token));
    }
    return moved;
  }

  /** Returns the readings, with those first that fit the token's place and tags. */
  List<Reading> readings(TokenAnalyzer.Context context) {
    List<Reading> all = new ArrayList<>(readings());
    if (word.isEmpty() || word.length() > Limit.WORD_LENGTH.value()) {
      return all;
    }
    Declarations.Tag tag =
        context.tag() == null ? null : model.rules().declarations().tags().get(context.tag());
    List<String> tagged =
        context.pos() != null
            ? List.of(context.pos())
            : tag != null ? tag.features().values(Declarations.POS) : List.of();
    Features features = tag == null ? Features.NONE : tag.features().shown();
    if (context.startsSentence()) {
      if (!word.equals(lower)
          && !Capitalization.isAllCaps(word)
          && all.stream().allMatch(reading -> reading.guessed() && startsAsWritten(reading))) {
        all.addAll(guessed(List.of(lower), List.of()));
      }
      all.sort(
          Comparator.comparing(Reading::guessed).thenComparingDouble(reading -> -reading.score()));
    } else if (tagged.isEmpty() && !Capitalization.isAllCaps(word)) {
      preferName(all);
    }
    if (tagged.isEmpty()) {
      return all;
    }
    Predicate<Reading> inClass = reading -> tagged.contains(reading.pos().orElse(""));
    Predicate<Reading> fits = inClass.and(reading -> agree(reading.features(), features));
    if (all.stream().noneMatch(fits.and(reading -> !reading.guessed()))) {
      List<Reading> more = further(tagged, fits);
      Set<String> notations = more.stream().map(Reading::notation).collect(Collectors.toSet());
      all.removeIf(reading -> notations.contains(reading.notation()));
      all.addAll((int) all.stream().filter(reading -> !reading.guessed()).count(), more);
    }
    // Of two that fit, one that states the tag's features beats one that is silent on them.
    all.sort(
        Comparator.<Reading>comparingInt(
                reading -> fits.test(reading) ? 0 : inClass.test(reading) ? 1 : 2)
            .thenComparing(Reading::guessed)
            .thenComparing(
                reading -> Collections.disjoint(reading.features().names(), features.names())));
    if (tag != null && tag.name() && !all.isEmpty()) {
      all.set(0, withCapital(all.get(0)));
    }
    return all;
  }

  /** Inside a sentence, a capital on a word of an open class makes it a name. */
  private void preferName(List<Reading> all) {
    if (!word.equals(lower)
        && !all.isEmpty()
        && mayBeName(all.get(0))
        && !startsAsWritten(all.get(0))) {
      all.sort(Comparator.comparing(reading -> !reading.pos().orElse("").equals("PROPN")));
    }
  }

  private static boolean mayBeName(Reading reading) {
    return OPEN_CLASSES.contains(reading.pos().orElse(""));
  }

  private boolean startsAsWritten(Reading reading) {
    return reading.lemma().orElse("").startsWith(word.substring(0, 1));
  }

  /** Returns what a tag makes likely: a name that was typed in lower case, or else guesses. */
  private List<Reading> further(List<String> tagged, Predicate<Reading> fits) {
    List<Reading> names =
        Capitalization.firstFound(
            word.equals(lower)
                ? List.of(Capitalization.capitalize(word), word.toUpperCase(Locale.ROOT))
                : List.of(),
            spelling ->
                spelling.length() == word.length()
                    ? listed(spelling).stream().filter(fits).toList()
                    : List.of());
    return names.isEmpty() ? guessed(spellings(), tagged) : names;
  }

  private static boolean agree(Features found, Features wanted) {
    for (String name : wanted.names()) {
      if (!found.values(name).isEmpty()
          && Collections.disjoint(found.values(name), wanted.values(name))) {
        return false;
      }
    }
    return true;
  }

  /** In a name, a common word keeps the capitals that it is written with. */
  private Reading withCapital(Reading reading) {
    String lemma = reading.lemma().orElse("");
    int shared = 0;
    while (shared < lemma.length() && word.regionMatches(true, shared, lemma, shared, 1)) {
      shared++;
    }
    if (shared == 0 || word.equals(lower) || word.regionMatches(0, lemma, 0, shared)) {
      return reading;
    }
    return Reading.of(
        word.substring(0, shared) + lemma.substring(shared),
        reading.pos().orElse(""),
        reading.features(),
        reading.morphs(),
        reading.score(),
        reading.guessed());
  }
}
