package org.morphwerk.multitape.internal.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads {@code lexicon CATEGORY on TAPE as KIND features { entries }}. */
final class LexiconReader {
  private static final Set<String> KEYWORDS = Set.of("lemma", "gloss");
  private static final List<String> KINDS =
      Arrays.stream(MorphKind.values()).map(MorphKind::label).toList();

  final List<LexicalEntry> entries = new ArrayList<>();

  /** The place of each category's first lexicon. */
  final Map<String, SourceLocation> categories = new LinkedHashMap<>();

  /** The place of each entry, by its number. */
  final List<SourceLocation> places = new ArrayList<>();

  private final SymbolDeclarations names;
  private final CategoryReader features;

  /** What all entries of a block share. */
  private record Head(String category, int tape, MorphKind kind, FeatureSet features) {}

  LexiconReader(SymbolDeclarations names, CategoryReader features) {
    this.names = names;
    this.features = features;
  }

  void read(Statement statement, ErrorCollector errors) {
    Cursor cursor = statement.arguments();
    String category = cursor.word("a category");
    categories.putIfAbsent(category, statement.place());
    int tape =
        names.tapes.indexOf(cursor.takeIf("on") ? cursor.oneOf("tape", names.tapes) : category);
    String kind = cursor.takeIf("as") ? cursor.oneOf("kind of morph", KINDS) : category;
    Head head =
        new Head(
            category,
            Math.max(0, tape),
            KINDS.contains(kind)
                ? MorphKind.valueOf(kind.toUpperCase(Locale.ROOT))
                : MorphKind.INFLECTIONAL,
            features.features(cursor, features.any(), Set.of()));
    cursor.expectEnd();
    if (statement.block().isEmpty()) {
      throw statement.end().error("a lexicon needs its entries, in braces");
    }
    SymbolSplitter splitter = new SymbolSplitter(names.symbols, names.alphabet(head.tape));
    statement.block().forEach(line -> errors.attempt(() -> entry(line, head, splitter)));
  }

  private void entry(Statement line, Head head, SymbolSplitter splitter) {
    line.refuseBlock();
    Cursor cursor = line.cursor();
    String form =
        cursor.takeIf(SymbolDeclarations.NOTHING)
            ? ""
            : SymbolDeclarations.text(cursor, "a morpheme");
    List<Integer> symbols = new ArrayList<>();
    for (String text : splitter.split(form)) {
      int symbol = names.symbols.find(text);
      if (symbol < Symbols.FIRST || !names.alphabet(head.tape).get(symbol)) {
        throw line.place()
            .error(
                "'"
                    + text
                    + "' in '"
                    + form
                    + "' is not in the alphabet of "
                    + names.title(head.tape));
      }
      symbols.add(symbol);
    }
    FeatureSet stated = features.features(cursor, head.features, KEYWORDS);
    String lemma =
        cursor.takeIf("lemma")
            ? SymbolDeclarations.text(cursor, "a lemma")
            : head.kind == MorphKind.ROOT ? form : "";
    String gloss = cursor.takeIf("gloss") ? cursor.text("a gloss") : "";
    cursor.expectEnd();
    entries.add(
        new LexicalEntry(
            entries.size(),
            head.tape,
            form,
            symbols,
            head.category,
            head.kind,
            stated,
            lemma,
            gloss));
    places.add(line.place());
  }
}
