package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Errors;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;

/**
 * A CoNLL-U file as input. It keeps every line, so that the output can differ only in what was
 * added.
 */
public final class Treebank {
  public static final int FORM = 1;
  public static final int LEMMA = 2;
  public static final int UPOS = 3;
  public static final int XPOS = 4;
  public static final int FEATS = 5;
  public static final int MISC = 9;
  public static final String BLANK = "_";

  private static final Pattern ID = Pattern.compile("(\\d{1,9})(?:([-.])(\\d{1,9}))?");

  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean inSentence;

  /** The last word of the multiword token that is being read, and whether a space follows that. */
  private int rangeEnd;

  private boolean spaceAfterRange;

  private String rangeRest = "";

  /**
   * A line of the file.
   *
   * @param columns of a word; none for a comment, a blank line, a range or an empty node
   * @param begin where the word stands in the text
   */
  public record Line(String raw, List<String> columns, int begin, boolean startsSentence) {}

  private Treebank() {}

  /** Reads on until a sentence ends after so many lines. */
  public static Treebank read(Lines lines, int least) {
    Treebank treebank = new Treebank();
    Errors errors = new Errors();
    int words = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      words = Spaces.strip(line).isEmpty() ? 0 : words + 1;
      ChunkColumns.checkSentence(words, lines);
      errors.attempt(() -> treebank.add(lines.place()));
      if (treebank.lines.size() >= least && words == 0) {
        break;
      }
    }
    errors.throwIfAny();
    if (treebank.inSentence) {
      treebank.add(SourceLocation.NOWHERE);
    }
    return treebank;
  }

  /** Returns the words and tags of a file of chunks. */
  public static Treebank of(ChunkColumns file) {
    Treebank treebank = new Treebank();
    for (List<ChunkColumns.Row> sentence : file.sentences()) {
      for (int i = 0; i < sentence.size(); i++) {
        String tag = Objects.requireNonNullElse(sentence.get(i).tag(), BLANK);
        boolean universal = Declarations.PARTS_OF_SPEECH.contains(tag);
        String line =
            String.join(
                "\t",
                String.valueOf(i + 1),
                sentence.get(i).word(),
                BLANK,
                universal ? tag : BLANK,
                universal ? BLANK : tag,
                BLANK,
                BLANK,
                BLANK,
                BLANK,
                BLANK);
        treebank.add(new SourceLocation(file.name(), sentence.get(i).place().line(), 0, line));
      }
      treebank.add(SourceLocation.NOWHERE);
    }
    return treebank;
  }

  private void add(SourceLocation place) {
    String line = Spaces.strip(place.excerpt());
    if (line.isEmpty() || line.startsWith("#")) {
      lines.add(new Line(line.isEmpty() ? "" : place.excerpt(), List.of(), 0, false));
      inSentence &= !line.isEmpty();
      return;
    }
    List<String> columns = columns(place);
    Matcher id = ID.matcher(columns.get(0));
    if (!id.matches()) {
      throw place
          .atColumn(1)
          .error(
              "an ID is a number, a range such as 3-4 or an empty node such as 8.1, not '"
                  + columns.get(0)
                  + "'");
    }
    boolean space = !List.of(columns.get(MISC).split("\\|", -1)).contains("SpaceAfter=No");
    int number = Integer.parseInt(id.group(1));
    if (id.group(2) != null) {
      lines.add(new Line(String.join("\t", columns), List.of(), 0, false));
      if (id.group(2).equals("-")) {
        rangeEnd = Integer.parseInt(id.group(3));
        spaceAfterRange = space;
        rangeRest = columns.get(FORM);
      }
      return;
    }
    boolean starts = !inSentence || number == 1;
    if (starts && !text.isEmpty()) {
      text.setLength(text.length() - (text.charAt(text.length() - 1) == ' ' ? 1 : 0));
      text.append('\n');
    }
    inSentence = true;
    lines.add(new Line(line, columns, text.length(), starts));
    text.append(columns.get(FORM));
    if (number < rangeEnd) {
      // The words of "didn't" spell it, and stand together; those of "zum" do not.
      boolean spells =
          rangeRest.startsWith(columns.get(FORM))
              && rangeRest.length() > columns.get(FORM).length();
      rangeRest = spells ? rangeRest.substring(columns.get(FORM).length()) : "";
      text.append(spells ? "" : " ");
    } else {
      text.append((number == rangeEnd ? spaceAfterRange : space) ? " " : "");
      rangeEnd = 0;
    }
  }

  private static List<String> columns(SourceLocation place) {
    List<String> columns = ConlluColumns.of(place);
    if (columns.get(FORM).isEmpty()) {
      throw place.error("the word's form is missing");
    }
    columns.replaceAll(column -> column.isEmpty() ? BLANK : column);
    return columns;
  }

  public List<Line> lines() {
    return lines;
  }

  /** Returns the words as a text, with a sentence a line. */
  public String text() {
    return text.toString();
  }

  /**
   * Adds the sentences and tokens to a CAS that has the {@link #text}, with what is given of them.
   */
  void annotate(JCas cas) {
    List<Sentence> sentences = new ArrayList<>();
    for (Line line : lines) {
      if (!line.columns.isEmpty()) {
        Token token = new Token(cas, line.begin, line.begin + line.columns.get(FORM).length());
        if (line.startsSentence) {
          sentences.add(new Sentence(cas, token.getBegin(), token.getEnd()));
        }
        sentences.get(sentences.size() - 1).setEnd(token.getEnd());
        describe(cas, token, line.columns);
        token.addToIndexes();
      }
    }
    sentences.forEach(Sentence::addToIndexes);
  }

  private static void describe(JCas cas, Token token, List<String> columns) {
    if (!columns.get(UPOS).equals(BLANK) || !columns.get(XPOS).equals(BLANK)) {
      new PosLayer(cas).add(token, given(columns.get(UPOS)), given(columns.get(XPOS)));
    }
    if (!columns.get(LEMMA).equals(BLANK)) {
      token.setLemma(new Lemma(cas, token.getBegin(), token.getEnd()));
      token.getLemma().setValue(columns.get(LEMMA));
      token.getLemma().addToIndexes();
    }
    if (!columns.get(FEATS).equals(BLANK)) {
      token.setMorph(new MorphologicalFeatures(cas, token.getBegin(), token.getEnd()));
      token.getMorph().setValue(columns.get(FEATS));
      token.getMorph().addToIndexes();
    }
  }

  private static @Nullable String given(String column) {
    return column.equals(BLANK) ? null : column;
  }
}
