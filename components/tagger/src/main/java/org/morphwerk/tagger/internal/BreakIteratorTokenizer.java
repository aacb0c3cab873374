package org.morphwerk.tagger.internal;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Token;

/**
 * Finds sentences and tokens with Java's break iterators. Unlike DKPro's BreakIteratorSegmenter, it
 * ends a sentence at a blank line and keeps a word whole at a curly apostrophe.
 */
public final class BreakIteratorTokenizer implements Tokenizer {
  private final Locale locale;

  public BreakIteratorTokenizer(Locale locale) {
    this.locale = locale;
  }

  @Override
  public List<Sentence> tokenize(String document) {
    List<Sentence> found = new ArrayList<>();
    BreakIterator sentences = BreakIterator.getSentenceInstance(locale);
    BreakIterator words = BreakIterator.getWordInstance(locale);
    Paragraphs.forEach(
        document,
        (text, from) -> {
          // The break iterators would join words at a dash.
          String paragraph = text.replace('–', '/').replace('—', '/');
          sentences.setText(paragraph);
          for (int begin = 0, end = sentences.next();
              end != BreakIterator.DONE;
              begin = end, end = sentences.next()) {
            List<Token> tokens =
                tokens(document, words, paragraph.substring(begin, end), from + begin);
            if (!tokens.isEmpty()) {
              found.add(new Sentence(document, tokens));
            }
          }
        });
    return found;
  }

  private static List<Token> tokens(
      String document, BreakIterator words, String sentence, int offset) {
    List<Token> tokens = new ArrayList<>();
    words.setText(sentence);
    for (int from = 0, end = words.next();
        end != BreakIterator.DONE;
        from = end, end = words.next()) {
      int begin = from;
      while (begin < end && sentence.charAt(begin) == ' ') {
        begin++;
      }
      if (begin < end) {
        tokens.add(Token.of(document, offset + begin, offset + end));
      }
    }
    return tokens;
  }
}
