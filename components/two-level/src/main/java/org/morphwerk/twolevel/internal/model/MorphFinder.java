package org.morphwerk.twolevel.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.FlagDiacritics;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.text.Letters;

/** Finds the morphs of a reading by tracing it through the lexicon and the rules. */
final class MorphFinder {
  private final Grammar grammar;
  private final Transducer lexicon;
  private final Symbols symbols;
  private final TagMap tags;
  private final FlagDiacritics flags;
  private final SymbolSplitter splitter;
  private final Aligner aligner;

  /** A path of the lexicon, and how it becomes the word. */
  record Derivation(int[] path, Aligner.Alignment alignment) {}

  /** A morph in the making. */
  private static final class Piece {
    private final StringBuilder lexical = new StringBuilder();
    private final List<String> tags = new ArrayList<>();
    private int begin;
    private int end;
    private boolean clitic;

    /** Whether letters of the reading stand over it, as over a stem. */
    private boolean lettered;
  }

  MorphFinder(Grammar grammar, TagMap tags) {
    this.grammar = grammar;
    this.tags = tags;
    lexicon = grammar.lexicon().transducer();
    symbols = lexicon.symbols();
    flags = new FlagDiacritics(symbols);
    splitter = new SymbolSplitter(symbols, lexicon.readingSymbols());
    aligner = new Aligner(symbols, grammar.stages(), grammar.deleted(), 0);
  }

  List<String> split(String reading) {
    return splitter.split(reading);
  }

  LexiconSearch walk(String reading, Predicate<int[]> visitor) {
    return new LexiconSearch(
        lexicon, flags, split(reading).stream().mapToInt(symbols::find).toArray(), visitor);
  }

  int[] lexical(int[] path) {
    return Arrays.stream(path).map(lexicon.labels()::lower).toArray();
  }

  Optional<Derivation> derive(String word, String reading) {
    List<Derivation> found = new ArrayList<>(1);
    walk(
            reading,
            path ->
                aligner
                    .align(lexical(path), word)
                    .map(alignment -> found.add(new Derivation(path, alignment)))
                    .orElse(false))
        .run(false);
    return found.stream().findFirst();
  }

  /** Returns the morphs, with spans in the word; none if the word does not have the reading. */
  List<Morph> of(String word, String reading) {
    List<Piece> pieces = derive(word, reading).map(this::pieces).orElse(List.of());
    List<Morph> morphs = new ArrayList<>();
    boolean rooted = pieces.stream().noneMatch(piece -> piece.lettered);
    for (Piece piece : pieces) {
      MorphKind kind;
      if (piece.clitic) {
        kind = MorphKind.CLITIC;
      } else if (piece.lettered || (rooted && morphs.isEmpty())) {
        kind = MorphKind.ROOT;
        rooted = true;
      } else {
        kind = rooted ? tags.kindOfSuffix(piece.tags) : MorphKind.PREFIX;
      }
      morphs.add(
          new Morph(
              word.substring(piece.begin, piece.end),
              piece.lexical.toString(),
              kind,
              List.of(new Span(piece.begin, piece.end)),
              piece.tags.stream().map(TagMap::bare).toList()));
    }
    return morphs;
  }

  private List<Piece> pieces(Derivation derivation) {
    List<Piece> pieces = new ArrayList<>();
    Piece piece = new Piece();
    List<String> reading =
        tags.group(
            Arrays.stream(derivation.path())
                .map(lexicon.labels()::upper)
                .mapToObj(symbol -> symbols.isText(symbol) ? symbols.text(symbol) : "")
                .toList());
    for (Aligner.Column column : derivation.alignment().columns()) {
      int label = column.lexical() < 0 ? Automaton.EPSILON : derivation.path()[column.lexical()];
      int lower = lexicon.labels().lower(label);
      int upper = lexicon.labels().upper(label);
      String above = column.lexical() < 0 ? "" : reading.get(column.lexical());
      boolean joins = tags.startsClitic(above) && !(pieces.isEmpty() && piece.tags.isEmpty());
      boolean boundary =
          grammar.boundaries().isEmpty()
              ? symbols.isMarker(lower)
              : grammar.boundaries().get(lower);
      if (boundary || joins) {
        piece = close(piece, pieces);
        piece.clitic |= joins;
      }
      if (!boundary && (symbols.isText(lower) || lower == Symbols.IDENTITY)) {
        piece.lexical.append(lower == Symbols.IDENTITY ? "?" : symbols.text(lower));
      }
      piece.end = column.end();
      if (tags.isTag(above)) {
        piece.tags.add(above);
      } else {
        boolean letter =
            Letters.any(above)
                || (pieces.isEmpty() && !above.isEmpty())
                || upper == Symbols.IDENTITY;
        if (letter && !joins && !piece.lettered && !piece.clitic && !pieces.isEmpty()) {
          // In a compound, the tags of one member may reach past the boundary to the next.
          pieces.get(pieces.size() - 1).tags.addAll(piece.tags);
          piece.tags.clear();
        }
        piece.lettered |= letter && !joins;
      }
    }
    close(piece, pieces);
    return pieces;
  }

  /** Ends a morph and returns the next. The tags of one that has no form go to its neighbour. */
  private static Piece close(Piece piece, List<Piece> pieces) {
    Piece next = new Piece();
    next.begin = piece.end;
    next.end = piece.end;
    if (piece.end > piece.begin) {
      pieces.add(piece);
    } else if (pieces.isEmpty() || piece.clitic) {
      next.tags.addAll(piece.tags);
      next.clitic = piece.clitic;
      next.lettered = piece.lettered;
    } else {
      pieces.get(pieces.size() - 1).tags.addAll(piece.tags);
    }
    return next;
  }
}
