package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.text.Tags;
import org.morphwerk.support.features.UniversalPos;
import org.morphwerk.support.text.ConlluColumns;

/**
 * Reads and writes DKPro's Lemma, POS and MorphologicalFeatures in the terms of Universal
 * Dependencies.
 */
final class DkproTags {
  private static final String POS_TYPES = POS.class.getName() + "_";

  /** DKPro has older names for some of UD's features. */
  private static final Map<String, String> UD_NAMES =
      Map.of("definiteness", "Definite", "possessive", "Poss", "negative", "Polarity");

  private final JCas cas;
  private final Map<String, Type> posTypes = new HashMap<>();

  /** The fields of MorphologicalFeatures, by the names of their features in UD. */
  private final Map<String, Feature> fields = new HashMap<>();

  private final Map<Features, Map<Feature, String>> fieldValues = new HashMap<>();

  DkproTags(JCas cas) {
    this.cas = cas;
    for (Feature field : cas.getCasType(MorphologicalFeatures.class).getFeatures()) {
      String name = field.getShortName();
      if (field.getRange().isStringOrStringSubtype() && !name.equals("value")) {
        fields.put(
            UD_NAMES.getOrDefault(name, Character.toUpperCase(name.charAt(0)) + name.substring(1)),
            field);
      }
    }
  }

  /**
   * Returns the tags of a token, except those that were filled from its best reading and still
   * agree with it.
   */
  Tags read(Token token, org.morphwerk.type.@Nullable Reading best) {
    Tags tags = Tags.NONE;
    if (token.getLemma() != null
        && !(best != null
            && isFilled(best, token.getLemma(), token.getLemmaValue(), best.getLemma()))) {
      tags = tags.withLemma(token.getLemmaValue());
    }
    if (token.getPos() != null
        && !(best != null && isFilled(best, token.getPos(), token.getPosValue(), best.getPos()))) {
      String pos = best != null && best.getFilledCoarseValue() ? null : universal(token.getPos());
      tags =
          tags.withPos(pos)
              .withXpos(Objects.equals(pos, token.getPosValue()) ? null : token.getPosValue());
    }
    MorphologicalFeatures features = token.getMorph();
    if (features != null
        && !(best != null && isFilled(best, features, features.getValue(), best.getFeatures()))) {
      tags = tags.withFeatures(features.getValue());
      // Some of DKPro's taggers keep their own notation in the value, and UD's in the fields.
      String fromFields = tags.features().isEmpty() ? fromFields(features) : "";
      tags = fromFields.isEmpty() ? tags : tags.withFeatures(fromFields);
    }
    return tags;
  }

  private static boolean isFilled(
      org.morphwerk.type.Reading best,
      Annotation annotation,
      @Nullable String value,
      @Nullable String own) {
    return best.getFilled() != null
        && best.getFilled().contains(annotation)
        && Objects.equals(value, own);
  }

  private String fromFields(MorphologicalFeatures annotation) {
    StringJoiner text = new StringJoiner("|");
    fields.forEach(
        (name, field) -> {
          String value = annotation.getStringValue(field);
          if (value != null && !value.isEmpty()) {
            text.add(name + "=" + value);
          }
        });
    return Tags.NONE.withFeatures(text.toString()).features().toString();
  }

  /**
   * Returns the universal tag, whether a tagger put it in the coarse value, the value or the type.
   */
  private @Nullable String universal(POS pos) {
    String tag = UniversalPos.of(pos.getCoarseValue());
    tag = tag != null ? tag : UniversalPos.of(pos.getPosValue());
    for (Type type = pos.getType();
        tag == null && type != null;
        type = cas.getTypeSystem().getParent(type)) {
      tag =
          type.getName().startsWith(POS_TYPES)
              ? UniversalPos.of(type.getName().substring(POS_TYPES.length()))
              : null;
    }
    return tag;
  }

  /** Makes a tagger's coarse value a valid universal tag, if its tag says which. */
  void completeCoarseValue(Token token) {
    String tag = token.getPos() == null ? null : universal(token.getPos());
    if (tag != null) {
      token.getPos().setCoarseValue(tag);
    }
  }

  /**
   * Writes the tags that a step has changed, or that the token lacks.
   *
   * @param tagged whether a TagChoice holds the XPOS, so that a POS need not be replaced to add it
   */
  void write(Token token, Tags before, Tags now, boolean tagged) {
    if (before.equals(Tags.NONE) && now.equals(Tags.NONE)) {
      return;
    }
    if (token.getLemma() == null || !now.lemma().equals(before.lemma())) {
      remove(token.getLemma());
      token.setLemma(now.lemma().map(lemma -> lemma(token, lemma)).orElse(null));
    }
    if (tagged
        && token.getPos() != null
        && before.pos().isEmpty()
        && now.xpos().equals(before.xpos())) {
      token.getPos().setCoarseValue(now.pos().orElse(null));
    } else if (token.getPos() == null
        || !now.pos().equals(before.pos())
        || !(now.xpos().equals(before.xpos()) || (tagged && before.xpos().isEmpty()))) {
      remove(token.getPos());
      token.setPos(
          now.xpos().or(now::pos).map(tag -> pos(token, tag, now.pos().orElse(null))).orElse(null));
    }
    if (token.getMorph() == null || !now.featureText().equals(before.featureText())) {
      remove(token.getMorph());
      token.setMorph(
          now.featureText()
              .filter(text -> !(tagged && text.equals(ConlluColumns.BLANK)))
              .map(text -> features(token, text, now.features()))
              .orElse(null));
    }
  }

  private static void remove(@Nullable Annotation annotation) {
    if (annotation != null) {
      annotation.removeFromIndexes();
    }
  }

  Lemma lemma(Token token, String value) {
    Lemma lemma = new Lemma(cas, token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    return lemma;
  }

  /** Returns an indexed part of speech, of the subtype that DKPro has for its universal tag. */
  POS pos(Token token, String tag, @Nullable String universal) {
    String coarse = universal == null ? null : coarseValue(universal);
    Type type =
        coarse == null
            ? cas.getCasType(POS.class)
            : posTypes.computeIfAbsent(
                coarse,
                name ->
                    cas.getTypeSystem()
                        .getType(POS_TYPES + (name.equals("CCONJ") ? "CONJ" : name)));
    POS pos = (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setPosValue(tag);
    pos.setCoarseValue(coarse);
    pos.addToIndexes();
    return pos;
  }

  private Map<Feature, String> fieldValues(Features features) {
    return features.names().stream()
        .filter(fields::containsKey)
        .collect(Collectors.toMap(fields::get, name -> String.join(",", features.values(name))));
  }

  /** A model may have a part of speech that UD lacks. */
  static String coarseValue(String pos) {
    return requireNonNullElse(UniversalPos.of(pos), "X");
  }

  MorphologicalFeatures features(Token token, String text, Features features) {
    MorphologicalFeatures annotation =
        new MorphologicalFeatures(cas, token.getBegin(), token.getEnd());
    annotation.setValue(text);
    fieldValues.computeIfAbsent(features, this::fieldValues).forEach(annotation::setStringValue);
    annotation.addToIndexes();
    return annotation;
  }
}
