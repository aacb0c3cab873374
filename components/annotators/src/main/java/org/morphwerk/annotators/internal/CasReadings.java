package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.WordTree;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.type.WordNode;

/** Converts readings to and from annotations. */
final class CasReadings {
  private static final Function<String, Features> PARSED =
      BoundedCache.<String, Features>ofEntries(20_000).around(Features::parse);

  private CasReadings() {}

  /** Returns a reading whose morphs are read from the CAS when they are first asked for. */
  static Reading read(org.morphwerk.type.Reading annotation, String form) {
    return Reading.builder(requireNonNullElse(annotation.getNotation(), ""))
        .lemma(annotation.getLemma())
        .pos(annotation.getPos())
        .features(features(annotation.getFeatures()))
        .lazyMorphs(() -> CasMorphs.read(morphs(annotation), annotation.getToken(), form))
        .score(annotation.getScore())
        .guessed(annotation.getGuessed())
        .tree(annotation.getTree() == null ? null : tree(annotation.getTree(), morphs(annotation)))
        .build();
  }

  private static List<org.morphwerk.type.Morph> morphs(org.morphwerk.type.Reading reading) {
    return reading.getMorphs() == null ? List.of() : reading.getMorphs().stream().toList();
  }

  static Features features(@Nullable String text) {
    return text == null ? Features.NONE : PARSED.apply(text);
  }

  private static WordTree tree(WordNode node, List<org.morphwerk.type.Morph> morphs) {
    List<WordTree> children =
        node.getChildren() == null
            ? List.of()
            : node.getChildren().stream().map(child -> tree(child, morphs)).toList();
    return new WordTree(
        node.getCategory(),
        features(node.getFeatures()),
        children,
        children.isEmpty() ? morphs.indexOf(node.getMorph()) : children.get(0).firstMorph());
  }

  /** Returns an annotation that has no rank yet, and is not indexed. */
  static org.morphwerk.type.Reading write(Reading reading, Token token, boolean spelt) {
    var annotation =
        new org.morphwerk.type.Reading(token.getJCas(), token.getBegin(), token.getEnd());
    annotation.setToken(token);
    annotation.setLemma(reading.lemma().orElse(null));
    annotation.setPos(reading.pos().orElse(null));
    annotation.setFeatures(text(reading.features()));
    annotation.setNotation(reading.notation());
    annotation.setScore(reading.score());
    annotation.setGuessed(reading.guessed());
    annotation.setMorphs(CasMorphs.write(reading.morphs(), token, spelt));
    reading.tree().ifPresent(tree -> annotation.setTree(node(tree, annotation)));
    return annotation;
  }

  static @Nullable String text(Features features) {
    return features.isEmpty() ? null : features.toString();
  }

  private static WordNode node(WordTree tree, org.morphwerk.type.Reading reading) {
    WordNode node = new WordNode(reading.getJCas());
    node.setCategory(tree.category());
    node.setFeatures(text(tree.features()));
    if (tree.children().isEmpty()) {
      node.setMorph(reading.getMorphs(tree.firstMorph()));
    } else {
      node.setChildren(
          FSCollectionFactory.createFSArray(
              reading.getJCas(),
              tree.children().stream().map(child -> node(child, reading)).toList()));
    }
    return node;
  }
}
