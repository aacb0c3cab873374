package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Source;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.steps.StepDescription;

/** The sentences of a treebank that have words, or some of them. */
public record ConlluFile(@Override String name, List<ConlluSentence> sentences)
    implements ParsedSource {
  /** Reads a whole file, which must have a word. */
  public static ConlluFile read(Source file, Consumer<Diagnostic> warnings) {
    List<ConlluSentence> sentences = new ArrayList<>();
    forEach(file, warnings, sentences::add);
    return new ConlluFile(file.name(), sentences);
  }

  /** Hands on the sentences of a source, without holding more of them than it does. */
  public static void forEach(
      Source source, Consumer<Diagnostic> warnings, Consumer<ConlluSentence> action) {
    if (source instanceof ConlluFile parsed) {
      parsed.sentences.forEach(action);
    } else {
      ConlluReader.forEach(TextSource.of(source, warnings), action);
    }
  }

  @Override
  public String text() {
    return sentences.stream()
        .flatMap(sentence -> sentence.lines().stream())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns the text that the tokens spell, with a blank line before each paragraph. */
  public String rawText() {
    StringBuilder text = new StringBuilder();
    for (ConlluSentence sentence : sentences) {
      text.append(sentence.startsParagraph() && !text.isEmpty() ? "\n\n" : "");
      BitSet spaces = sentence.spaces();
      for (int i = 0; i < sentence.tokens().size(); i++) {
        text.append(sentence.tokens().get(i).form()).append(spaces.get(i) ? " " : "");
      }
    }
    return text.toString();
  }

  /**
   * Returns a document whose text has a sentence a line.
   *
   * @param tagged whether its words have their tags, and its sentences their lines
   */
  public Document toDocument(boolean tagged) {
    String text =
        sentences.stream()
            .map(
                sentence ->
                    sentence.tokens().stream()
                        .map(ConlluFile::spaced)
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"))
            .replace(" \n", "\n");
    List<Sentence> built = new ArrayList<>();
    for (ConlluSentence sentence : sentences) {
      int begin = built.isEmpty() ? 0 : built.get(built.size() - 1).end() + 1;
      built.add(sentence(sentence, text, begin, tagged));
    }
    return new Document("", StepDescription.NO_LANGUAGE, text, built);
  }

  private static String spaced(ConlluSentence.Entry token) {
    return token.form() + (token.hasSpaceAfter() ? " " : "");
  }

  private static Sentence sentence(ConlluSentence source, String text, int begin, boolean tagged) {
    List<Token> tokens = new ArrayList<>();
    int at = begin;
    for (ConlluSentence.Entry entry : source.tokens()) {
      Token token = Token.of(text, at, at + entry.form().length(), entry.forms());
      for (int i = 0; tagged && i < entry.words().size(); i++) {
        Word word = token.words().get(i);
        word.setAnalysis(word.analysis().withGiven(tags(entry.words().get(i))));
      }
      tokens.add(token);
      at += spaced(entry).length();
    }
    Sentence sentence =
        tokens.isEmpty() ? new Sentence(text, 0, 0, tokens) : new Sentence(text, tokens);
    sentence.setTreebankLines(tagged ? source.lines() : List.of());
    return sentence;
  }

  /** A tag in the column UPOS that UD does not have counts as one of another tag set. */
  private static Tags tags(List<String> columns) {
    String upos = given(columns.get(ConlluColumns.UPOS));
    String xpos = given(columns.get(ConlluColumns.XPOS));
    String pos = UniversalPos.of(upos) != null ? UniversalPos.of(upos) : UniversalPos.of(xpos);
    String tag = xpos == null && pos == null ? upos : xpos;
    return Tags.NONE
        .withLemma(given(columns.get(ConlluColumns.LEMMA)))
        .withPos(pos)
        .withXpos(Objects.equals(tag, pos) ? null : tag)
        .withFeatures(given(columns.get(ConlluColumns.FEATS)));
  }

  private static @Nullable String given(String column) {
    return column.equals(ConlluColumns.BLANK) ? null : column;
  }
}
