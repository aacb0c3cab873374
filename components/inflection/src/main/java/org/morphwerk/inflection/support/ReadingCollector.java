package org.morphwerk.inflection.support;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.inflection.support.rules.StepBudget;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Respelling;

/** Collects the readings of one word, sorted by score and without duplicates. */
public final class ReadingCollector {
  /** Up to so many readings, comparing a new one with each is faster than hashing it. */
  private static final int FEW = 32;

  private final StepBudget budget = new StepBudget();
  private List<Reading> readings = List.of();
  private String token = "";
  private @Nullable Set<List<Object>> seen;
  private @Nullable Set<String> obstacles;

  public StepBudget budget() {
    return budget;
  }

  /** Sets the token as it was written, whose spellings are looked up. */
  void token(String text) {
    token = text;
  }

  /**
   * Returns the text from which morphs take their surface: the token, if its offsets are a
   * spelling's.
   */
  public String written(String spelling) {
    return token.length() == spelling.length() ? token : spelling;
  }

  /** Adds a reading. Of two with the same notation and morphs, the better stays. */
  public void add(Reading reading) {
    if (readings.size() >= Limit.READINGS.value()) {
      budget.exhaust();
      return;
    }
    if (readings.size() >= FEW && isNew(reading)) {
      insert(reading);
      return;
    }

    for (int i = 0; i < readings.size(); i++) {
      Reading other = readings.get(i);
      if (other.features().equals(reading.features())
          && other.pos().equals(reading.pos())
          && other.lemma().equals(reading.lemma())
          && cutAlike(other.morphs(), reading.morphs())) {
        if (other.score() >= reading.score()) {
          return;
        }
        readings.remove(i);
        break;
      }
    }
    insert(reading);
  }

  /** Adds the reading for a form of a word with some score. */
  public void add(InflectedForm form, double score, boolean guessed) {
    add(
        Reading.of(
            form.lexeme().lemma(),
            form.pos(),
            form.features().shown(),
            Respelling.move(form.morphs(), form.text(), written(form.text())),
            score + form.share(),
            guessed));
  }

  private static boolean cutAlike(List<Morph> first, List<Morph> second) {
    boolean alike = first.size() == second.size();
    for (int i = 0; alike && i < first.size(); i++) {
      alike =
          first.get(i).end() == second.get(i).end()
              && first.get(i).lexicalForm().equals(second.get(i).lexicalForm());
    }
    return alike;
  }

  private static List<String> cuts(Reading reading) {
    return reading.morphs().stream().map(Morph::toString).toList();
  }

  private boolean isNew(Reading reading) {
    if (seen == null) {
      seen = new HashSet<>();
      for (Reading earlier : readings) {
        seen.add(List.of(earlier.notation(), cuts(earlier)));
      }
    }
    budget.spend(readings.size());
    return seen.add(List.of(reading.notation(), cuts(reading)));
  }

  private void insert(Reading reading) {
    readings = readings.isEmpty() ? new ArrayList<>(6) : readings;
    int at = readings.size();
    while (at > 0 && readings.get(at - 1).score() < reading.score()) {
      at--;
    }
    if (at == readings.size()) {
      readings.add(reading);
    } else {
      readings.add(at, reading);
    }
  }

  /** Returns the readings and empties the collector. The budget is not reset. */
  List<Reading> drain() {
    List<Reading> all = readings;
    readings = List.of();
    seen = null;
    return all;
  }

  /** Makes the search describe its failed attempts, and returns the set that collects them. */
  Set<String> explain() {
    obstacles = new LinkedHashSet<>();
    return obstacles;
  }

  /** Returns the set for descriptions of failed attempts, or null if none are wanted. */
  public @Nullable Set<String> obstacles() {
    return obstacles;
  }
}
