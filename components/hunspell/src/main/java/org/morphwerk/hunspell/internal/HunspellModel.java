package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.support.Limit;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Respelling;
import org.morphwerk.support.text.Spaces;

/** A Hunspell dictionary as an analyser, segmenter, generator and explainer. */
public final class HunspellModel implements TokenAnalyzer, Segmenter, Generator, Explainer {
  private static final Pattern NUMBER = Pattern.compile("[0-9]++(?:[-.,][0-9]++)*+\\.*+");

  private final Dictionary dictionary;
  private final WordParser parser;
  private final ReadingBuilder readings;
  private final WordBreaker breaks;
  private final Supplier<FormGenerator> expansion;

  HunspellModel(Dictionary dictionary) {
    this.dictionary = dictionary;
    parser = new WordParser(dictionary);
    readings = new ReadingBuilder(dictionary);
    breaks = new WordBreaker(dictionary.options);
    expansion = new Lazy<>(() -> new FormGenerator(dictionary, readings));
  }

  @Override
  public List<Reading> analyze(String word) {
    if (word.isEmpty() || word.length() > Limit.WORD_LENGTH.value()) {
      return List.of();
    }
    List<Reading> found = spelt(word, new HashMap<>());
    if (found.isEmpty()) {
      // The dictionary's own spelling comes first: some have curly apostrophes, or loose accents.
      String normal = NormalForm.text(word);
      if (!normal.equals(word) && !normal.isEmpty()) {
        return spelt(normal, new HashMap<>()).stream()
            .map(reading -> Respelling.move(reading, normal, word))
            .toList();
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** At the start of a sentence, ranks the readings as a proper noun last. */
  @Override
  public List<Reading> analyze(String token, Context context) {
    List<Reading> found = analyze(token);
    return found.size() < 2 || !context.startsSentence()
        ? found
        : found.stream()
            .sorted(Comparator.comparing(reading -> reading.pos().equals(Optional.of("PROPN"))))
            .toList();
  }

  /** Returns the readings of a word, or of a piece that several ways to break it share. */
  private List<Reading> spelt(String word, Map<String, List<Reading>> pieces) {
    if (FlagParser.isDigit(word.charAt(0)) && NUMBER.matcher(word).matches()) {
      return List.of(Reading.builder(word).lemma(word).pos("NUM").morphs(whole(word)).build());
    }
    WordParser.Result result = parser.parse(word);
    if (!result.parses().isEmpty() || result.forbidden() || !breaks.mayBreak(word)) {
      return readings.of(word, result.parses());
    }
    return breaks.readings(
        word,
        piece -> {
          List<Reading> found = pieces.get(piece);
          if (found == null) {
            found = spelt(piece, pieces);
            pieces.put(piece, found);
          }
          return found;
        });
  }

  private static List<Morph> whole(String word) {
    return List.of(Morph.of(word, 0, word.length(), word, MorphKind.ROOT));
  }

  @Override
  public List<Morph> segment(String word) {
    List<Morph> morphs = new ArrayList<>();
    int offset = 0;
    for (String part : Spaces.split(word)) {
      offset = word.indexOf(part, offset);
      List<Reading> found = analyze(part);
      WordBreaker.addMoved(found.isEmpty() ? whole(part) : found.get(0).morphs(), offset, morphs);
      offset += part.length();
    }
    return Collections.unmodifiableList(morphs);
  }

  @Override
  public List<String> generate(String reading) {
    String lemma = reading.replaceFirst("(?s)(?<=.)[+\\[].*", "");
    if (analyze(lemma).isEmpty() && dictionary.words.entries(lemma).isEmpty()) {
      return List.of();
    }
    return expansion.get().candidates(reading, lemma, parser.parse(lemma).parses()).stream()
        .filter(form -> analyze(form).stream().anyMatch(one -> one.notation().equals(reading)))
        .toList();
  }

  @Override
  public String explain(String word) {
    List<Reading> found = analyze(word);
    List<List<String>> rows = new ArrayList<>();
    for (Reading reading : found) {
      rows.add(
          List.of(
              reading.notation(),
              reading.morphs().stream()
                  .map(morph -> morph + " " + morph.kind().label())
                  .collect(Collectors.joining(", "))));
    }
    if (found.isEmpty()) {
      for (WordParser.Refusal refusal : new LinkedHashSet<>(parser.parse(word).refused())) {
        rows.add(
            List.of(
                dictionary.options.held(refusal.form().root().word()),
                "is listed, but " + refusal.reason()));
      }
    }
    return word
        + (!found.isEmpty()
            ? ":\n"
            : rows.isEmpty()
                ? " is no entry, no entry with affixes that its flags allow, and no compound\n"
                : " has no reading:\n")
        + Columns.align(rows, "  ", column -> false);
  }
}
