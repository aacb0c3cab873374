package org.morphwerk.multitape.internal.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Trie;
import org.morphwerk.support.features.FeatureSet;

/** The morphemes, in a trie for each tape. A boundary ends each of them. */
public final class TapeLexicon {
  public final List<LexicalEntry> entries;
  public final Position start;
  private final int boundary;
  private final Map<Integer, List<LexicalEntry>> below = new HashMap<>();
  private final FeatureSet any;
  private final List<Automaton> tries = new ArrayList<>();
  private final List<Map<Integer, List<LexicalEntry>>> ends = new ArrayList<>();

  /** For each tape the node of its trie, and what the rules so far ask of the morpheme there. */
  public record Position(List<Integer> nodes, List<FeatureSet> asked) {}

  /** Where a rule leads, and the morphemes that it ends, in the order of their tapes. */
  public record Move(Position position, List<Morpheme> ended) {}

  public TapeLexicon(List<LexicalEntry> entries, int tapes, int boundary, FeatureSet any) {
    this.entries = entries;
    this.boundary = boundary;
    this.any = any;
    start = new Position(Collections.nCopies(tapes, 0), Collections.nCopies(tapes, any));
    for (int tape = 0; tape < tapes; tape++) {
      Trie trie = new Trie();
      Map<Integer, List<LexicalEntry>> ending = new HashMap<>();
      for (LexicalEntry entry : entries) {
        if (entry.tape() == tape) {
          int node = 0;
          for (int symbol : entry.symbols()) {
            node = trie.follow(node, symbol);
            if (tape == 0) {
              below.computeIfAbsent(node, key -> new ArrayList<>()).add(entry);
            }
          }
          ending.computeIfAbsent(trie.follow(node, boundary), key -> new ArrayList<>()).add(entry);
        }
      }
      tries.add(trie.build());
      ends.add(ending);
    }
  }

  /** Returns the entries that pass through a node of the first tape's trie. */
  public List<LexicalEntry> below(int node) {
    return below.getOrDefault(node, List.of());
  }

  /** Returns the ways in which the tapes can go on with a rule's lexical centre. */
  List<Move> moves(Position from, TapeRule rule) {
    for (int tape = 0; tape < tries.size(); tape++) {
      int[] symbols = rule.centre[tape];
      if (symbols.length > 0 && tries.get(tape).next(from.nodes.get(tape), symbols[0]) < 0) {
        return List.of();
      }
    }
    List<Move> moves = List.of(new Move(from, List.of()));
    for (int tape = 0; tape < tries.size(); tape++) {
      if (rule.centre[tape].length > 0 || !rule.features.get(tape).isAny()) {
        List<Move> longer = new ArrayList<>(1);
        for (Move move : moves) {
          FeatureSet asked = move.position.asked.get(tape).unify(rule.features.get(tape));
          if (asked != null) {
            read(tape, rule.centre[tape], 0, with(move, tape, from.nodes.get(tape), asked), longer);
          }
        }
        moves = longer;
      }
    }
    return moves;
  }

  private void read(int tape, int[] symbols, int at, Move move, List<Move> found) {
    if (at == symbols.length) {
      found.add(move);
      return;
    }
    int node = tries.get(tape).next(move.position.nodes.get(tape), symbols[at]);
    FeatureSet asked = move.position.asked.get(tape);
    if (node >= 0 && symbols[at] != boundary) {
      read(tape, symbols, at + 1, with(move, tape, node, asked), found);
    }
    for (LexicalEntry entry : ends.get(tape).getOrDefault(node, List.of())) {
      FeatureSet features = entry.features().unify(asked);
      if (features != null) {
        List<Morpheme> ended = new ArrayList<>(move.ended);
        ended.add(new Morpheme(entry, features));
        read(tape, symbols, at + 1, with(new Move(move.position, ended), tape, 0, any), found);
      }
    }
  }

  private static Move with(Move move, int tape, int node, FeatureSet asked) {
    List<Integer> nodes = new ArrayList<>(move.position.nodes);
    List<FeatureSet> features = new ArrayList<>(move.position.asked);
    nodes.set(tape, node);
    features.set(tape, asked);
    return new Move(new Position(nodes, features), move.ended);
  }
}
