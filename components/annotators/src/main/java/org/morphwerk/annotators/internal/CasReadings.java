package org.morphwerk.annotators.internal;

import static java.util.Objects.requireNonNullElse;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.WordTree;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.type.WordNode;

/** Converts readings to and from annotations. */
final class CasReadings {
  private final Map<String, Features> parsed = new HashMap<>();

  /** Returns a reading whose morphs are read from the CAS when they are first asked for. */
  Reading read(org.morphwerk.type.Reading annotation, String form) {
    List<org.morphwerk.type.Morph> morphs =
        annotation.getMorphs() == null ? List.of() : annotation.getMorphs().stream().toList();
    return Reading.builder(requireNonNullElse(annotation.getNotation(), ""))
        .lemma(annotation.getLemma())
        .pos(annotation.getPos())
        .features(features(annotation.getFeatures()))
        .lazyMorphs(() -> CasMorphs.read(morphs, annotation.getToken(), form))
        .score(annotation.getScore())
        .guessed(annotation.getGuessed())
        .tree(annotation.getTree() == null ? null : tree(annotation.getTree(), morphs))
        .build();
  }

  Features features(@Nullable String text) {
    return text == null ? Features.NONE : parsed.computeIfAbsent(text, Features::parse);
  }

  private WordTree tree(WordNode node, List<org.morphwerk.type.Morph> morphs) {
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

  /** Indexes the readings of a word, and the morphs of its best one. */
  static List<org.morphwerk.type.Reading> write(Analysis word, Token token, boolean spelt) {
    List<org.morphwerk.type.Reading> annotations = new ArrayList<>(word.readings().size());
    for (Reading reading : word.readings()) {
      var annotation =
          new org.morphwerk.type.Reading(token.getJCas(), token.getBegin(), token.getEnd());
      annotation.setToken(token);
      annotation.setLemma(reading.lemma().orElse(null));
      annotation.setPos(reading.pos().orElse(null));
      annotation.setFeatures(text(reading.features()));
      annotation.setNotation(reading.notation());
      annotation.setScore(reading.score());
      annotation.setRank(annotations.size());
      annotation.setGuessed(reading.guessed());
      annotation.setModel(word.model().orElse(null));
      annotation.setMorphs(CasMorphs.write(reading.morphs(), token, spelt));
      reading.tree().ifPresent(tree -> annotation.setTree(node(tree, annotation)));
      if (annotations.isEmpty()) {
        annotation.getMorphs().forEach(Annotation::addToIndexes);
      }
      annotation.addToIndexes();
      annotations.add(annotation);
    }
    return annotations;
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
