package org.morphwerk.tagger.internal.tokens;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.Vocabulary;

/** Finds the tokens and sentences of a paragraph. Immutable. */
record BoundaryModel(DecisionPoints points, Weights tokens, Weights sentences) {
  /** Decides at a place with some features whether a boundary is there. */
  interface Judge {
    boolean isBoundary(int offset, long[] features);
  }

  /**
   * Returns where tokens start and end, in turn. Training runs this too, with a judge that knows.
   */
  static int[] tokens(String text, Vocabulary vocabulary, DecisionPoints points, Judge judge) {
    TokenBoundaries places = new TokenBoundaries(text, vocabulary);
    IntStream.Builder offsets = IntStream.builder();
    int start = skipSpaces(text, 0);
    for (int at = start + 1; at <= text.length(); at++) {
      int next = skipSpaces(text, at);
      boolean ends;
      if (next == text.length()) {
        ends = true;
      } else if (next > at) {
        ends =
            !points.has(places.spaceKind(at, next))
                || next > at + 1
                || judge.isBoundary(at, places.features(start, at, next));
      } else {
        ends =
            (!places.isInPiece(at)
                    || points.has(places.broadKind(at))
                    || points.has(places.narrowKind(at)))
                && !places.isProtected(at)
                && judge.isBoundary(at, places.features(start, at, at));
      }
      if (ends) {
        offsets.add(start).add(at);
        start = next;
      }
      at = next;
    }
    return offsets.build().toArray();
  }

  private static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }

  /** Returns the tokens that end sentences. A judge is given the index of the token. */
  static BitSet sentenceEnds(
      List<SentenceEnds.TokenView> tokens, BitSet spaces, DecisionPoints points, Judge judge) {
    SentenceEnds places = new SentenceEnds(tokens, spaces);
    BitSet ends = new BitSet();
    for (int at = 0; at < tokens.size(); at++) {
      places.read(at);
      if (at == tokens.size() - 1
          || ((places.followsStop(at) || points.has(places.kind(at)))
              && judge.isBoundary(at, places.features(at)))) {
        ends.set(at);
        places.end(at);
      }
    }
    return ends;
  }

  int[] tokens(String text, Vocabulary vocabulary) {
    return tokens(
        text, vocabulary, points, (at, features) -> RankerExamples.score(tokens, features) >= 0);
  }

  BitSet sentenceEnds(List<SentenceEnds.TokenView> views, BitSet spaces) {
    return sentenceEnds(
        views, spaces, points, (at, features) -> RankerExamples.score(sentences, features) > 0);
  }

  void write(ModelOutput out) {
    points.write(out);
    tokens.write(out);
    sentences.write(out);
  }

  static BoundaryModel read(ModelInput in) {
    return new BoundaryModel(DecisionPoints.read(in), Weights.read(in, 1), Weights.read(in, 1));
  }
}
