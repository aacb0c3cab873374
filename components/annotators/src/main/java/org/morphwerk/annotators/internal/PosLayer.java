package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Arrays;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.features.Declarations;

/** Reads and writes DKPro's parts of speech in the terms of Universal Dependencies. */
public final class PosLayer {
  private static final String TYPES = POS.class.getName() + "_";

  private PosLayer() {}

  /**
   * Gives a token its part of speech, as the subtype that DKPro has for it.
   *
   * @param tag in any other tag set
   */
  public static void add(JCas cas, Token token, @Nullable String universal, @Nullable String tag) {
    Type type =
        cas.getTypeSystem().getType(TYPES + ("CCONJ".equals(universal) ? "CONJ" : universal));
    POS pos =
        type == null
            ? new POS(cas, token.getBegin(), token.getEnd())
            : (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setPosValue(tag != null ? tag : universal);
    pos.setCoarseValue(universal);
    pos.addToIndexes();
    token.setPos(pos);
  }

  /** Returns a token's universal part of speech, wherever its tagger put that, or null. */
  public static @Nullable String universal(Token token) {
    POS pos = token.getPos();
    if (pos == null) {
      return null;
    }
    String type = pos.getType().getName();
    for (String name :
        Arrays.asList(
            pos.getCoarseValue(),
            pos.getPosValue(),
            type.substring(Math.min(type.length(), TYPES.length())))) {
      if ("CONJ".equals(name)) {
        return "CCONJ";
      }
      if (name != null && Declarations.PARTS_OF_SPEECH.contains(name)) {
        return name;
      }
    }
    return null;
  }
}
