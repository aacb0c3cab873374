package org.morphwerk.tagger.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.tagger.internal.tags.TagDecision;

/** Writes for people how each word of a sentence was tagged. */
final class TagExplanation implements LearnedTagger.Action {
  private static final int MOST_SHOWN = 4;
  private static final float LEAST_SHOWN = 0.001f;

  /** In the order of {@link TagDecision#preferences}. */
  private static final List<String> REASONS =
      List.of("the word itself", "the words beside it", "their tags", "the network");

  private final TaggerParts model;
  private final StringBuilder text = new StringBuilder();

  TagExplanation(TaggerParts model) {
    this.model = model;
  }

  @Override
  public void accept(Word word, WordProfile profile, TagDecision decision, boolean startsSentence) {
    Analysis result = profile.apply(word.analysis(), decision.best(), startsSentence).output();
    int count = model.vocabulary().count(profile.word().key());
    text.append('\n')
        .append(word.form())
        .append(count == 0 ? "  (not" : count == 1 ? "  (once" : "  (" + count + " times")
        .append(" in the treebank)\n");
    if (!word.analysis().given().equals(Tags.NONE)) {
      section("given", List.of(word.analysis().given().toString()));
    }
    addTags(decision);
    if (word.analysis().given().lemma().isEmpty() && model.vocabulary().hasLemmas()) {
      section(
          "lemma",
          profile.lemma(decision.best(), startsSentence).ranked().stream()
              .filter(option -> option.probability() >= LEAST_SHOWN)
              .limit(MOST_SHOWN)
              .map(
                  option ->
                      share(option.probability())
                          + option.lemma()
                          + option.sources().stream()
                              .map(Object::toString)
                              .collect(Collectors.joining(", ", "  (from ", ")")))
              .toList());
    }
    section(
        "reading",
        result.readings().stream()
            .map(reading -> share(Math.exp(reading.score())) + reading.notation())
            .toList());
  }

  private void addTags(TagDecision decision) {
    int best = decision.best();
    List<Integer> order =
        IntStream.range(0, decision.candidates().size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> i == best ? -2 : -decision.probability(i)))
            .toList();
    section(
        "tag",
        IntStream.range(0, Math.min(MOST_SHOWN, order.size()))
            .filter(rank -> rank < 2 || decision.probability(order.get(rank)) >= LEAST_SHOWN)
            .map(order::get)
            .mapToObj(
                i ->
                    share(decision.probability(i))
                        + model.vocabulary().tags().get(decision.candidates().tag(i)))
            .toList());
    if (order.size() > 1) {
      float[] weights = decision.preferences(best, order.get(1));
      section(
          "why",
          List.of(
              IntStream.range(0, weights.length)
                  .boxed()
                  .sorted(Comparator.comparingDouble(i -> -weights[i]))
                  .map(i -> String.format(Locale.ROOT, "%s %+.1f", REASONS.get(i), weights[i]))
                  .collect(Collectors.joining(", "))));
    }
  }

  private static String share(double probability) {
    return String.format(Locale.ROOT, "%5.1f%%  ", 100 * probability);
  }

  private void section(String title, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      text.append("  %-8s %s\n".formatted(i == 0 ? title : "", lines.get(i)));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
