package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.support.text.Letters;

/** Tells, for the tokens of a CAS in their order, which stand first in a sentence. */
public final class SentenceStarts {
  private final BitSet starts = new BitSet();
  private int next;
  private boolean open = true;

  public SentenceStarts(JCas cas) {
    JCasUtil.select(cas, Sentence.class).forEach(sentence -> starts.set(sentence.getBegin()));
    next = starts.nextSetBit(0);
  }

  /** Takes the next token. An opening quote or dash leaves the word after it the first. */
  public boolean isFirst(Token token, String word) {
    boolean first = open || (next >= 0 && next <= token.getBegin());
    open = first && !Letters.any(word);
    if (next >= 0 && next < token.getEnd()) {
      next = starts.nextSetBit(token.getEnd());
    }
    return first;
  }
}
