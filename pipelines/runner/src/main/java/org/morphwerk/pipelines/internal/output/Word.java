package org.morphwerk.pipelines.internal.output;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.type.Reading;

/**
 * A token with all that the writers show of it.
 *
 * @param readings best first
 * @param morphs the indexed ones, which another tool's component may have made too
 */
record Word(Token token, String form, List<Reading> readings, List<Morpheme> morphs) {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** Returns every token. A run of tokens that no sentence covers counts as a sentence. */
  static List<List<Word>> bySentence(JCas cas) {
    SentenceWords source = new SentenceWords(cas);
    Deque<Morpheme> morphs = new ArrayDeque<>(JCasUtil.select(cas, Morpheme.class));
    List<List<Word>> sentences = new ArrayList<>();
    Word last = null;
    for (List<Token> tokens : SentenceWords.sentences(cas)) {
      List<Word> words = new ArrayList<>(tokens.size());
      for (Token token : tokens) {
        List<Morpheme> own = new ArrayList<>(2);
        while (!morphs.isEmpty() && morphs.getFirst().getEnd() <= token.getEnd()) {
          Morpheme morph = morphs.removeFirst();
          if (morph.getBegin() == morph.getEnd() && last != null && last.has(morph)) {
            // An empty morph at a word's end sorts after the morphs of a token that starts there.
            last.morphs.add(morph);
          } else if (morph.getBegin() >= token.getBegin()) {
            own.add(morph);
          }
        }
        last = new Word(token, token.getCoveredText(), source.readings(token), own);
        words.add(last);
      }
      sentences.add(words);
    }
    return sentences;
  }

  private boolean has(Morpheme morph) {
    return !readings.isEmpty()
        && readings.get(0).getMorphs() != null
        && readings.get(0).getMorphs().contains(morph);
  }

  /** Returns the text of a sentence as the document has it. */
  static String text(List<Word> sentence) {
    Token first = sentence.get(0).token;
    return first
        .getCAS()
        .getDocumentText()
        .substring(first.getBegin(), sentence.get(sentence.size() - 1).token.getEnd());
  }

  /** Returns a text with one space for each run of spaces and control characters. */
  static String oneLine(String text) {
    boolean plain = true;
    for (int i = 0; i < text.length() && plain; i++) {
      char c = text.charAt(i);
      plain =
          (c > ' ' && c < 0x7F)
              || (c == ' '
                  ? i > 0 && i + 1 < text.length() && text.charAt(i - 1) != ' '
                  : !Character.isISOControl(c) && !Spaces.isSpace(c));
    }
    return plain ? text : String.join(" ", Spaces.split(CONTROL.matcher(text).replaceAll(" ")));
  }

  /** Tells whether it is a word of which no model said anything. */
  boolean unknown() {
    return readings.isEmpty() && morphs.isEmpty() && Letters.any(form());
  }

  /** Returns the universal part of speech: the token's, or else that of its best reading. */
  @Nullable String pos() {
    String given = token.getPos() == null ? null : token.getPos().getCoarseValue();
    return given != null || readings.isEmpty() ? given : readings.get(0).getPos();
  }

  /** Tells whether it is a word that was only guessed. No lexicon is expected to list numbers. */
  boolean guessed() {
    return !readings.isEmpty() && readings.get(0).getGuessed() && Letters.any(form());
  }

  /**
   * Returns the pieces of the word but for its own hyphens, which already show their boundaries.
   */
  List<Piece> pieces() {
    if (morphs.size() == 1
        && Piece.end(morphs.get(0)) - morphs.get(0).getBegin() == form.length()
        && Letters.any(form)) {
      return List.of(
          new Piece(morphs.get(0), form, new Glosses(readings, morphs).of(morphs.get(0))));
    }
    List<Morpheme> shown = new ArrayList<>(morphs);
    shown.removeIf(this::isHyphens);
    return Piece.of(shown, new Glosses(readings, morphs)::of);
  }

  private boolean isHyphens(Morpheme morph) {
    String text = token.getCAS().getDocumentText();
    return morph.getBegin() < morph.getEnd()
        && !Character.isLetter(text.charAt(morph.getBegin()))
        && NormalForm.text(morph.getCoveredText()).matches("-+");
  }

  /** Returns the texts or the glosses of some pieces, with hyphens between them. */
  static String joined(List<Piece> pieces, Function<Piece, String> label) {
    String joined = "";
    for (int i = 0; i < pieces.size(); i++) {
      String text = withoutOuterHyphens(label.apply(pieces.get(i)));
      joined = i == 0 ? text : joined + "-" + text;
    }
    return oneLine(joined);
  }

  private static String withoutOuterHyphens(String text) {
    return text.length() > 1 && (text.startsWith("-") || text.endsWith("-"))
        ? text.replaceAll("^-+|-+$", "")
        : text;
  }
}
