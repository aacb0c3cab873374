package org.morphwerk.inflection.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.Limit;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.Notation;
import org.morphwerk.support.text.Capitalization;
import org.morphwerk.support.text.TextSource;

/**
 * The base of the inflection and allomorph models, which have a lexicon and rules. A subclass finds
 * the readings of a spelling and the forms of a lemma. This class handles guessing, capitalisation,
 * tags and the choice among forms. Immutable.
 */
public abstract class LexiconModel
    implements Extensible, Generator, Explainer, TokenAnalyzer, NotationParser {
  /** Words that a user adds count as common ones, so that they go ahead of rare namesakes. */
  private static final double USER_COUNT = 1000;

  /** What a guess gains, as a log, if its lemma is listed in another case or part of speech. */
  private static final double FAMILIAR = 5;

  private final Rules rules;
  private final LemmaEndingModel shapes;

  protected LexiconModel(Rules rules, LemmaEndingModel shapes) {
    this.rules = rules;
    this.shapes = shapes;
  }

  /** Adds the readings that the lexicon has for a word, exactly as it is spelt. */
  protected abstract void findListed(String word, ReadingCollector collector);

  /** Adds guesses for a word, in some parts of speech or, for none, in any. */
  protected abstract void findGuessed(String word, List<String> tagged, ReadingCollector collector);

  /** Offers the forms of a lemma. */
  protected abstract void offerForms(GenerationRequest request);

  /** Returns the listed words with a lemma. They may lack their morphs. */
  public abstract List<Lexeme> lexemes(String lemma);

  /** Returns a model that has some more words, in place of any that they replace. */
  protected abstract LexiconModel with(List<Lexeme> words);

  /** Writes the payload of the model's file. */
  public abstract void write(ModelOutput out);

  public final Rules rules() {
    return rules;
  }

  protected final LemmaEndingModel shapes() {
    return shapes;
  }

  @Override
  public final LexiconModel withWords(Source source, Consumer<Diagnostic> listener) {
    TextSource dictionary = TextSource.of(source, listener);
    List<Lexeme> words =
        new WordListReader(rules, this::lexemes, USER_COUNT, dictionary::warn)
            .read(List.of(dictionary));
    if (words.isEmpty()) {
      dictionary.warn(
          SourceLocation.of(dictionary.name()).warning("there are no words in this dictionary"));
    }
    return with(words);
  }

  /** Returns a model that also has a word which inflects like a known one. */
  public final LexiconModel withWordLike(String lemma, String model) {
    return with(
        new WordListReader(rules, this::lexemes, USER_COUNT, Messages::log).like(lemma, model));
  }

  /** Tells whether a lemma is listed in a part of speech. */
  protected final boolean lists(String lemma, String pos) {
    return (classes(lemma) & bit(pos)) != 0;
  }

  /** Returns the parts of speech in which a lemma is listed, a bit each. */
  private int classes(String lemma) {
    int classes = 0;
    for (Lexeme lexeme : lexemes(lemma)) {
      classes |= bit(lexeme.pos());
    }
    return classes;
  }

  private static int bit(String pos) {
    return 1 << Declarations.numberOf(pos);
  }

  /** Explains that a candidate lemma was rejected because it has other forms than the word. */
  protected static String otherForms(Lexeme lexeme, List<InflectedForm> forms) {
    String texts =
        forms.stream().map(InflectedForm::text).distinct().collect(Collectors.joining(", "));
    return "the "
        + lexeme.pos()
        + " "
        + lexeme.lemma()
        + " gives "
        + (forms.isEmpty() ? "no such form" : texts);
  }

  /** Takes a form of an unlisted lemma, with the log probability of that lemma. */
  @FunctionalInterface
  protected interface Guessed {
    void accept(InflectedForm form, double score);
  }

  /** Passes to a receiver the forms of unlisted lemmas that the reversed rules find for a word. */
  protected final void guess(
      String word, List<String> tagged, ReadingCollector collector, Guessed taker) {
    Set<String> obstacles = collector.obstacles();
    Map<Lexeme, List<InflectedForm>> rejected = obstacles == null ? null : new LinkedHashMap<>();
    String lemma = "";
    int classes = 0;
    boolean familiar = false;
    String pos = null;
    double score = 0;
    boolean listed = false;
    for (InflectedForm form : rules.guesses().parse(word, tagged, collector.budget(), rejected)) {
      Lexeme guess = form.lexeme();
      if (!guess.lemma().equals(lemma)) {
        lemma = guess.lemma();
        pos = null;
        classes = classes(lemma);
        String head = lemma.substring(lemma.lastIndexOf('-') + 1).toLowerCase(Locale.ROOT);
        familiar =
            head.length() > 2 && (classes != 0 || (!head.equals(lemma) && classes(head) != 0));
      }
      if (!form.pos().equals(pos)) {
        pos = form.pos();
        int number = Declarations.numberOf(pos);
        listed = (classes & (1 << number)) != 0;
        score = shapes.score(lemma, number, guess.count()) - (familiar ? 0 : FAMILIAR);
      }
      if (!listed) {
        taker.accept(form, score);
      } else if (rejected != null) {
        for (Lexeme other : lexemes(lemma)) {
          rules.network().inflect(other).stream()
              .filter(
                  its ->
                      its.pos().equals(form.pos())
                          && its.features().shown().equals(form.features().shown()))
              .forEach(its -> rejected.computeIfAbsent(other, key -> new ArrayList<>()).add(its));
        }
      }
    }
    if (obstacles != null && rejected != null) {
      rejected.forEach((lexeme, others) -> obstacles.add(otherForms(lexeme, others)));
    }
  }

  @Override
  public final List<Reading> analyze(String word) {
    return new TokenSearch(this, word, new ReadingCollector()).readings();
  }

  @Override
  public final List<Reading> analyze(String word, Consumer<Diagnostic> listener) {
    ReadingCollector collector = new ReadingCollector();
    List<Reading> readings = new TokenSearch(this, word, collector).readings();
    if (collector.budget().exhausted()) {
      listener.accept(Limit.cutShort(word));
    }
    return readings;
  }

  @Override
  public final List<Reading> analyze(String token, Context context) {
    return new TokenSearch(this, token, new ReadingCollector()).readings(context);
  }

  /** Says what keeps a text from being a reading of this model, or returns null if it is one. */
  final @Nullable String fault(String text) {
    return Notation.fault(text, rules.space());
  }

  @Override
  public final List<String> generate(String reading) {
    return generate(reading, warning -> {});
  }

  @Override
  public final List<String> generate(String text, Consumer<Diagnostic> listener) {
    Notation reading = Notation.parse(text);
    FeatureSet features = reading == null ? null : rules.space().of(reading.features());
    if (reading == null || features == null) {
      listener.accept(SourceLocation.NOWHERE.warning(requireNonNull(fault(text))));
      return List.of();
    }
    FeatureSet wanted = features.unify(rules.declarations().partOfSpeech(reading.pos()));
    if (wanted == null || reading.lemma().length() > Limit.WORD_LENGTH.value()) {
      return List.of();
    }
    // A common word that has a capital from its place inflects as it does without.
    String lemma = reading.lemma();
    String common = Capitalization.decapitalize(lemma, Locale.ROOT);
    boolean folded =
        !common.equals(lemma)
            && lemma.length() > 1
            && !lists(lemma, reading.pos())
            && lists(common, reading.pos());
    GenerationRequest request =
        new GenerationRequest(
            folded ? new Notation(common, reading.pos(), reading.features()) : reading, wanted);
    offerForms(request);
    if (request.budget().exhausted()) {
      listener.accept(Limit.cutShort(text));
    }
    return folded
        ? request.forms().stream().map(Capitalization::capitalize).toList()
        : request.forms();
  }

  @Override
  public final String lemma(String notation) {
    return Notation.lemmaOf(notation);
  }

  @Override
  public final String explain(String word) {
    return new LexiconExplainer(this).of(word);
  }

  @Override
  public final String explain(String word, String reading) {
    return new LexiconExplainer(this).of(word, reading);
  }
}
