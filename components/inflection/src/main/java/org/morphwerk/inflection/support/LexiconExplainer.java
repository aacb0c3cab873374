package org.morphwerk.inflection.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.Notation;
import org.morphwerk.support.text.NormalForm;

/** Explains why a word has its readings and not others. */
final class LexiconExplainer {
  private static final int MOST_OBSTACLES = 20;

  private final LexiconModel model;
  private final StringBuilder text = new StringBuilder();

  LexiconExplainer(LexiconModel model) {
    this.model = model;
  }

  String of(String word) {
    ReadingCollector collector = new ReadingCollector();
    Set<String> obstacles = collector.explain();
    List<Reading> readings = new TokenSearch(model, word, collector).readings();
    text.append(word).append(readings.isEmpty() ? " has no reading\n" : "\n");
    for (Reading reading : readings) {
      text.append("  ").append(reading).append(reading.guessed() ? "  (a guess)\n" : "\n");
      text.append("    ")
          .append(
              reading.morphs().stream()
                  .map(LexiconExplainer::describe)
                  .collect(Collectors.joining(" + ")))
          .append('\n');
      trace(new Notation(reading.lemma().orElse(""), reading.pos().orElse(""), reading.features()));
    }
    if (!obstacles.isEmpty() && readings.stream().allMatch(Reading::guessed)) {
      text.append("  Tried in vain:\n");
      obstacles.stream()
          .limit(MOST_OBSTACLES)
          .forEach(line -> text.append("    ").append(line).append('\n'));
      text.append(
          obstacles.size() > MOST_OBSTACLES
              ? "    and " + (obstacles.size() - MOST_OBSTACLES) + " more\n"
              : "");
    }
    return text.append(
            collector.budget().exhausted() ? "  " + Limit.cutShort(word).message() + "\n" : "")
        .toString();
  }

  private static String describe(Morph morph) {
    return morph
        + " ["
        + (morph.tags().isEmpty() ? morph.kind().label() : String.join(".", morph.tags()))
        + "]";
  }

  private void trace(Notation reading) {
    FeatureSet features = model.rules().space().of(reading.features());
    List<Lexeme> words = new ArrayList<>(model.lexemes(reading.lemma()));
    words.removeIf(word -> !word.pos().equals(reading.pos()));
    Lexeme guess = model.rules().guesses().lexeme(reading.lemma(), reading.pos());
    if (words.isEmpty() && guess != null) {
      words.add(guess);
    }
    if (features != null) {
      words.stream()
          .flatMap(word -> model.rules().network().trace(word, features).stream())
          .distinct()
          .forEach(step -> text.append("    ").append(step).append('\n'));
    }
  }

  String of(String word, String expected) {
    String fault = model.fault(expected);
    if (fault != null) {
      throw SourceLocation.NOWHERE.error(fault);
    }
    Notation reading = requireNonNull(Notation.parse(expected));
    List<String> forms = model.generate(expected);
    boolean has = forms.stream().anyMatch(NormalForm.text(word)::equalsIgnoreCase);
    text.append(word).append(has ? " is a form of " : " is no form of ").append(reading);
    if (!has && !forms.isEmpty()) {
      text.append(", which gives ").append(String.join(", ", forms));
    } else if (!has) {
      text.append(
          model.lists(reading.lemma(), reading.pos())
              ? ", which has none"
              : ": the lexicon lacks the " + reading.pos() + " " + reading.lemma());
    }
    text.append('\n');
    trace(reading);
    text.append('\n');
    return of(word);
  }
}
