package org.morphwerk.pipelines.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.text.BreakIterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.core.internal.text.Spaces;

/**
 * Finds sentences and tokens with Java's break iterators. Unlike DKPro's BreakIteratorSegmenter, it
 * ends a sentence at a blank line and keeps a word whole at a curly apostrophe.
 */
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    })
public final class TextTokenizer extends JCasAnnotator_ImplBase {
  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\r\\n|[\\r\\n]) *+[\\r\\n]");

  @Override
  public void process(JCas cas) {
    if (JCasUtil.exists(cas, Token.class)) {
      return;
    }
    String text = plain(cas.getDocumentText());
    Locale locale = Locale.forLanguageTag(cas.getDocumentLanguage());
    BreakIterator sentences = BreakIterator.getSentenceInstance(locale);
    BreakIterator words = BreakIterator.getWordInstance(locale);
    Matcher blank = BLANK_LINE.matcher(text);
    for (int from = 0; from < text.length(); ) {
      int to = blank.find() ? blank.end() : text.length();
      String paragraph = text.substring(from, to).replace('\r', ' ').replace('\n', ' ');
      sentences.setText(paragraph);
      for (int begin = 0, end = sentences.next();
          end != BreakIterator.DONE;
          begin = end, end = sentences.next()) {
        addSentence(cas, words, paragraph.substring(begin, end), from + begin);
      }
      from = to;
    }
  }

  /** Returns a text of the same length in which the break iterators meet nothing unusual. */
  private static String plain(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '’') {
        chars[i] = '\'';
      } else if (c == '–' || c == '—') {
        chars[i] = '/';
      } else if (c != '\r' && c != '\n' && (Spaces.isSpace(c) || Character.isISOControl(c))) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  private static void addSentence(JCas cas, BreakIterator words, String sentence, int offset) {
    int first = -1;
    int last = -1;
    words.setText(sentence);
    for (int from = 0, end = words.next();
        end != BreakIterator.DONE;
        from = end, end = words.next()) {
      int begin = from;
      while (begin < end && sentence.charAt(begin) == ' ') {
        begin++;
      }
      if (begin < end) {
        new Token(cas, offset + begin, offset + end).addToIndexes();
        first = first < 0 ? begin : first;
        last = end;
      }
    }
    if (first >= 0) {
      new Sentence(cas, offset + first, offset + last).addToIndexes();
    }
  }
}
