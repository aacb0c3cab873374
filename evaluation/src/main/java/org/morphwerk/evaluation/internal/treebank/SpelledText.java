package org.morphwerk.evaluation.internal.treebank;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Span;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Token;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.support.text.ConlluSentence;
import org.morphwerk.support.text.Spaces;

/** Sentences, tokens and words by their offsets into their text without its spaces. */
public final class SpelledText {
  final String name;
  final StringBuilder characters = new StringBuilder();
  final List<Span> sentences = new ArrayList<>();
  final List<Span> tokens = new ArrayList<>();
  final List<PlacedWord> words = new ArrayList<>();

  /**
   * A word.
   *
   * @param span that of its token
   * @param multiword whether that token has other words too
   * @param line its line in the file, or 0
   */
  record PlacedWord(Analysis word, Span span, boolean multiword, int line) {}

  private SpelledText(String name) {
    this.name = name;
  }

  public static SpelledText of(ConlluFile file) {
    SpelledText text = new SpelledText(file.name());
    for (ConlluSentence sentence : file.sentences()) {
      int start = text.characters.length();
      for (ConlluSentence.Entry token : sentence.tokens()) {
        text.add(
            token.form(), token.words().stream().map(SpelledText::word).toList(), token.line());
      }
      text.endSentence(start);
    }
    return text;
  }

  /** Takes what a pipeline found, as it would stand in CoNLL-U. */
  public static SpelledText of(String name, Document document) {
    SpelledText text = new SpelledText(name);
    for (Sentence sentence : document.sentences()) {
      int start = text.characters.length();
      for (Token token : sentence.tokens()) {
        text.add(
            document.text().substring(token.begin(), token.end()),
            token.words().stream().map(word -> word(word.analysis())).toList(),
            0);
      }
      text.endSentence(start);
    }
    return text;
  }

  /** Runs a tagger on the raw text of a treebank, or on its words. */
  public static SpelledText tagged(ConlluFile gold, Tagger tagger, boolean givenWords) {
    String text = gold.rawText();
    Document document =
        givenWords
            ? gold.toDocument(false)
            : new Document(
                "", StepDescription.NO_LANGUAGE, text, tagger.tokenizer().tokenize(text));
    document.sentences().forEach(tagger::process);
    return of("the tagger's output", document);
  }

  private static Analysis word(List<String> columns) {
    return word(
        columns.get(ConlluColumns.FORM),
        columns.get(ConlluColumns.LEMMA),
        columns.get(ConlluColumns.UPOS),
        columns.get(ConlluColumns.XPOS),
        columns.get(ConlluColumns.FEATS));
  }

  private static Analysis word(Analysis found) {
    return word(
        found.form(),
        found.lemma().orElse(""),
        found.pos().orElse(""),
        found.given().xpos().orElse(""),
        found.given().featureText().orElseGet(() -> found.features().toString()));
  }

  private static Analysis word(
      String form, String lemma, String pos, String xpos, String features) {
    return Analysis.of(Normalizer.normalize(form, Normalizer.Form.NFC))
        .withGiven(
            Tags.NONE
                .withLemma(given(lemma))
                .withPos(given(pos))
                .withXpos(given(xpos))
                .withFeatures(given(features)));
  }

  private static @Nullable String given(String cell) {
    return cell.isEmpty() || cell.equals(ConlluColumns.BLANK)
        ? null
        : Normalizer.normalize(cell, Normalizer.Form.NFC);
  }

  static String withoutSpaces(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!Spaces.isBlank(text.charAt(i))) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString();
  }

  private void add(String form, List<Analysis> own, int line) {
    int start = characters.length();
    // Decomposed, a text is the same however it was saved and wherever it is cut.
    characters.append(Normalizer.normalize(withoutSpaces(form), Normalizer.Form.NFD));
    Span span = new Span(start, characters.length());
    tokens.add(span);
    for (int i = 0; i < own.size(); i++) {
      boolean multiword = own.size() > 1;
      words.add(
          new PlacedWord(own.get(i), span, multiword, multiword && line > 0 ? line + i + 1 : line));
    }
  }

  private void endSentence(int start) {
    if (start < characters.length()) {
      sentences.add(new Span(start, characters.length()));
    }
  }

  /** Refuses a prediction whose tokens spell another text than these do. */
  void checkSpelling(SpelledText predicted) {
    int at =
        Arrays.mismatch(
            characters.toString().toCharArray(), predicted.characters.toString().toCharArray());
    if (at >= 0) {
      throw new SourceLocation(predicted.name, predicted.lineAt(at), 0, "")
          .error(
              "the tokens must spell the same text as those of the gold standard; here they go on with %s, and at %s:%s with %s"
                  .formatted(predicted.excerpt(at), name, lineAt(at), excerpt(at)));
    }
  }

  private Stream<PlacedWord> from(int offset) {
    return words.stream().filter(word -> word.span.end() > offset);
  }

  private int lineAt(int offset) {
    return from(offset)
        .findFirst()
        .map(PlacedWord::line)
        .orElse(words.isEmpty() ? 0 : words.get(words.size() - 1).line);
  }

  private String excerpt(int offset) {
    return offset >= characters.length()
        ? "nothing"
        : from(offset)
            .limit(4)
            .map(one -> one.word.form())
            .collect(Collectors.joining(" ", "'", "'"));
  }
}
