package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.uima.cas.Type;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.support.text.TreeParser;
import org.morphwerk.type.Phrase;
import org.morphwerk.type.Reading;

/** Puts the parse of a sentence into a CAS: its phrases, its chunks, and its choice of readings. */
final class CasPhrases {
  /** DKPro's subtypes of Chunk, by the types of CoNLL-2000. */
  private static final Map<String, String> CHUNK_TYPES =
      Map.of(
          "NP", "NC", "VP", "VC", "PP", "PC", "ADJP", "ADJC", "ADVP", "ADVC", "CONJP", "CONCJ",
          "INTJ", "INTJ", "LST", "LST", "PRT", "PRT");

  private final JCas cas;
  private final SentenceWords words;
  private final DkproLayers dkpro;

  /** The text that another component has chunked. */
  private final BitSet chunked = new BitSet();

  CasPhrases(JCas cas, SentenceWords words) {
    this.cas = cas;
    this.words = words;
    dkpro = new DkproLayers(cas);
    JCasUtil.select(cas, Chunk.class)
        .forEach(chunk -> chunked.set(chunk.getBegin(), chunk.getEnd()));
  }

  Annotation add(TreeParser.Tree tree, List<Token> tokens) {
    if (tree.isWord()) {
      choose(tokens.get(tree.begin()), tree.head());
      return tokens.get(tree.begin());
    }
    Phrase phrase =
        new Phrase(cas, tokens.get(tree.begin()).getBegin(), tokens.get(tree.end() - 1).getEnd());
    List<Annotation> children = tree.children().stream().map(child -> add(child, tokens)).toList();
    for (Annotation child : children) {
      if (child instanceof Phrase inner) {
        inner.setParent(phrase);
      } else if (child instanceof Token token && token.getParent() == null) {
        token.setParent(phrase);
      }
    }
    phrase.setChildren(FSCollectionFactory.createFSArray(cas, children));
    phrase.setHead(children.get(tree.head()));
    phrase.setConstituentType(tree.symbol());
    phrase.setPattern(tree.pattern());
    phrase.setFeatures(tree.features().isEmpty() ? null : tree.features().toString());
    phrase.addToIndexes();
    String chunkType = tree.chunk();
    if (chunkType != null && chunked.get(phrase.getBegin(), phrase.getEnd()).isEmpty()) {
      Type type =
          cas.getTypeSystem()
              .getType(
                  Chunk.class.getPackageName()
                      + "."
                      + CHUNK_TYPES.getOrDefault(chunkType, "Chunk"));
      Chunk chunk = (Chunk) cas.getCas().createAnnotation(type, phrase.getBegin(), phrase.getEnd());
      chunk.setChunkValue(chunkType);
      chunk.addToIndexes();
    }
    return phrase;
  }

  /** Makes a reading the best, with all that follows from that. The others keep their order. */
  private void choose(Token token, int index) {
    if (index <= 0) {
      return;
    }
    List<Reading> readings = new ArrayList<>(words.readings(token));
    Reading old = readings.get(0);
    readings.add(0, readings.remove(index));
    // The index keeps the readings of a token in the order in which they were made.
    for (int rank = 0; rank < readings.size(); rank++) {
      readings.get(rank).removeFromIndexes();
      Reading copy = (Reading) readings.get(rank).clone();
      copy.setRank(rank);
      copy.addToIndexes();
      readings.set(rank, copy);
    }
    if (old.getMorphs() != null) {
      old.getMorphs().forEach(Annotation::removeFromIndexes);
    }
    if (readings.get(0).getMorphs() != null) {
      readings.get(0).getMorphs().forEach(Annotation::addToIndexes);
    }
    dkpro.clear(readings.get(1));
    dkpro.fill(
        readings.get(0),
        DkproValues.of(token.getCoveredText(), words.plain(readings.get(0), true)));
  }
}
