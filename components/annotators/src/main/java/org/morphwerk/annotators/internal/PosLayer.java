package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.Declarations;

/** Reads and writes DKPro's parts of speech in the terms of Universal Dependencies. */
public final class PosLayer {
  private static final String TYPES = POS.class.getName() + "_";

  private final JCas cas;
  private final Map<String, Type> types = new HashMap<>();

  public PosLayer(JCas cas) {
    this.cas = cas;
  }

  /**
   * Gives a token its part of speech, as the subtype that DKPro has for it.
   *
   * @param tag in any other tag set
   */
  public POS add(Token token, @Nullable String universal, @Nullable String tag) {
    Type type = types.computeIfAbsent(String.valueOf(universal), this::type);
    POS pos = (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setPosValue(tag != null ? tag : universal);
    pos.setCoarseValue(universal);
    pos.addToIndexes();
    token.setPos(pos);
    return pos;
  }

  private Type type(String universal) {
    Type type =
        cas.getTypeSystem().getType(TYPES + (universal.equals("CCONJ") ? "CONJ" : universal));
    return type == null ? cas.getCasType(POS.class) : type;
  }

  /** Returns a token's universal part of speech, wherever its tagger put that, or null. */
  public static @Nullable String universal(Token token) {
    POS pos = token.getPos();
    if (pos == null) {
      return null;
    }
    String name = known(pos.getCoarseValue());
    name = name != null ? name : known(pos.getPosValue());
    String type = pos.getType().getName();
    return name != null ? name : known(type.substring(Math.min(type.length(), TYPES.length())));
  }

  private static @Nullable String known(@Nullable String name) {
    if ("CONJ".equals(name)) {
      return "CCONJ";
    }
    return name != null && Declarations.PARTS_OF_SPEECH.contains(name) ? name : null;
  }
}
