package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNullElse;
import static org.morphwerk.support.text.ConlluColumns.BLANK;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.Errors;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;

/**
 * Reads CoNLL files into a document whose text has a sentence a line. The sentences keep every
 * line, so that the output can differ only in what was added. A reader is used once.
 */
final class TreebankReader {
  private static final Pattern ID = Pattern.compile("(\\d{1,9})(?:([-.])(\\d{1,9}))?");

  private final UnaryOperator<String> cleaner;
  private final List<SentenceLines> sentences = new ArrayList<>();

  /**
   * The lines since the last word or the blank line after it. They belong to the next word's
   * sentence.
   */
  private final List<String> waiting = new ArrayList<>();

  private boolean inSentence;

  /**
   * The columns of the multiword token that is being read, its last word's number, and its token.
   */
  private List<String> range = List.of();

  private int rangeEnd;
  private @Nullable TokenLines rangeToken;

  private record SentenceLines(List<String> lines, List<TokenLines> tokens) {}

  /** The columns of a token, and those of each of its words. */
  private record TokenLines(List<String> columns, List<List<String>> words) {}

  TreebankReader(UnaryOperator<String> cleaner) {
    this.cleaner = cleaner;
  }

  /** Reads CoNLL-U until a sentence ends after so many lines. */
  Document read(Lines lines, int least) {
    Errors errors = new Errors();
    int count = 0;
    int length = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      length = Spaces.strip(line).isEmpty() ? 0 : length + 1;
      ChunkColumns.checkSentence(length, lines);
      errors.attempt(() -> add(lines.place()));
      if (++count >= least && length == 0) {
        break;
      }
    }
    errors.throwIfAny();
    return finish();
  }

  /** Returns the words and tags of a file of chunks. */
  Document read(ChunkColumns file) {
    for (List<ChunkColumns.Row> sentence : file.sentences()) {
      for (int i = 0; i < sentence.size(); i++) {
        String tag = requireNonNullElse(sentence.get(i).tag(), BLANK);
        String tags = UniversalPos.TAGS.contains(tag) ? tag + "\t_" : "_\t" + tag;
        String line = (i + 1) + "\t" + sentence.get(i).word() + "\t_\t" + tags + "\t_".repeat(5);
        add(new SourceLocation(file.name(), sentence.get(i).place().line(), 0, line));
      }
      add(SourceLocation.NOWHERE);
    }
    return finish();
  }

  private void add(SourceLocation location) {
    String line = Spaces.strip(location.excerpt());
    if (line.isEmpty() || line.startsWith("#")) {
      waiting.add(line.isEmpty() ? "" : cleaner.apply(location.excerpt()));
      if (line.isEmpty() && inSentence) {
        attachWaitingLines();
        inSentence = false;
        rangeEnd = 0;
      }
      return;
    }
    List<String> columns = ConlluColumns.of(location);
    if (columns.get(ConlluColumns.FORM).isEmpty()) {
      throw location.error("the word's form is missing");
    }
    columns.replaceAll(column -> column.isEmpty() ? BLANK : cleaner.apply(column));
    Matcher id = ID.matcher(columns.get(ConlluColumns.ID));
    if (!id.matches()) {
      throw location
          .atColumn(1)
          .error(
              "an ID is a number, a range such as 3-4 or an empty node such as 8.1, not '"
                  + columns.get(ConlluColumns.ID)
                  + "'");
    }
    waiting.add(String.join("\t", columns));
    if (id.group(2) == null) {
      addWord(columns, Integer.parseInt(id.group(1)));
    } else if (id.group(2).equals("-")) {
      range = columns;
      rangeEnd = Integer.parseInt(id.group(3));
      rangeToken = null;
    }
  }

  private void addWord(List<String> columns, int number) {
    if (!inSentence || number == 1) {
      sentences.add(new SentenceLines(new ArrayList<>(), new ArrayList<>()));
      rangeEnd = rangeToken == null ? rangeEnd : 0;
    }
    inSentence = true;
    attachWaitingLines();
    boolean inRange = number <= rangeEnd;
    TokenLines token = inRange ? rangeToken : null;
    if (token == null) {
      token = new TokenLines(inRange ? range : columns, new ArrayList<>());
      sentences.get(sentences.size() - 1).tokens.add(token);
    }
    token.words.add(columns);
    rangeToken = token;
    rangeEnd = number < rangeEnd ? rangeEnd : 0;
  }

  private void attachWaitingLines() {
    sentences.get(sentences.size() - 1).lines.addAll(waiting);
    waiting.clear();
  }

  private Document finish() {
    if (inSentence) {
      add(SourceLocation.NOWHERE);
    }
    if (!waiting.isEmpty()) {
      if (sentences.isEmpty()) {
        sentences.add(new SentenceLines(new ArrayList<>(), List.of()));
      }
      attachWaitingLines();
    }
    String text =
        sentences.stream()
            .map(
                sentence ->
                    sentence.tokens.stream()
                        .map(TreebankReader::spaced)
                        .collect(Collectors.joining()))
            .collect(Collectors.joining("\n"))
            .replace(" \n", "\n");
    List<Sentence> built = new ArrayList<>();
    for (SentenceLines sentence : sentences) {
      built.add(
          sentence(sentence, text, built.isEmpty() ? 0 : built.get(built.size() - 1).end() + 1));
    }
    return new Document("", StepDescription.NO_LANGUAGE, text, built);
  }

  private static String spaced(TokenLines token) {
    boolean glued = ("|" + token.columns.get(ConlluColumns.MISC) + "|").contains("|SpaceAfter=No|");
    return token.columns.get(ConlluColumns.FORM) + (glued ? "" : " ");
  }

  private static Sentence sentence(SentenceLines source, String text, int begin) {
    List<Token> tokens = new ArrayList<>();
    int at = begin;
    for (TokenLines lines : source.tokens) {
      Token token =
          Token.of(
              text,
              at,
              at + lines.columns.get(ConlluColumns.FORM).length(),
              lines.words.stream().map(columns -> columns.get(ConlluColumns.FORM)).toList());
      for (int i = 0; i < lines.words.size(); i++) {
        Word word = token.words().get(i);
        word.setAnalysis(word.analysis().withGiven(tags(lines.words.get(i))));
      }
      tokens.add(token);
      at += spaced(lines).length();
    }
    Sentence sentence =
        tokens.isEmpty() ? new Sentence(text, 0, 0, tokens) : new Sentence(text, tokens);
    sentence.setTreebankLines(source.lines);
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
    return column.equals(BLANK) ? null : column;
  }
}
