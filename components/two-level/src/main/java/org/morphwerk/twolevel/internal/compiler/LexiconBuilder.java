package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.fst.Transducer;
import org.morphwerk.twolevel.internal.model.Lexicon;
import org.morphwerk.twolevel.internal.syntax.LexcFile;

/**
 * Builds the transducer of a lexc file: a trie for each LEXICON, with an arc from the end of each
 * entry to its continuation. That arc is a marker and not epsilon. So the whole is deterministic as
 * it stands, and a path still shows its entries and lexicons.
 */
final class LexiconBuilder {
  private final LexcFile file;
  private final Labels labels;
  private final Symbols symbols;
  private final SymbolSplitter splitter;
  private final Automaton.Builder builder = new Automaton.Builder();
  private final Map<String, Integer> starts = new HashMap<>();

  /** Numbers the arcs of the tries by their source and label. */
  private final PairNumbers arcs = new PairNumbers();

  private final BitSet nothing = new BitSet();
  private final IntList targets = new IntList();
  private final List<Spelt> entries = new ArrayList<>();
  private final int[] characters = new int[Character.MAX_VALUE + 1];

  /**
   * An entry and its labels. A form's end with its continuation's marker; an expression has one.
   */
  record Spelt(LexcFile.Lexicon lexicon, LexcFile.Entry entry, int[] labels) {}

  LexiconBuilder(LexcFile file, Labels labels) {
    this.file = file;
    this.labels = labels;
    symbols = labels.symbols();
    BitSet declared = new BitSet();
    file.multicharSymbols().stream()
        .filter(text -> text.length() > 1)
        .forEach(text -> declared.set(symbols.number(text)));
    // HFST's names for epsilon work in a form too.
    nothing.set(symbols.number("@0@"));
    nothing.set(symbols.number("@_EPSILON_SYMBOL_@"));
    declared.or(nothing);
    splitter = new SymbolSplitter(symbols, declared);
  }

  /** Returns the marker that leads into a lexicon. */
  static int marker(Symbols symbols, String lexicon) {
    return symbols.marker(Lexicon.ENTERS + lexicon);
  }

  Transducer build() {
    starts.put(LexcFile.END, builder.state());
    builder.accept(1);
    file.lexicons().keySet().forEach(name -> starts.putIfAbsent(name, builder.state()));
    builder.arc(0, continuation(file.root().name(), 0), start(file.root().name()));
    file.definitions()
        .values()
        .forEach(regex -> LexcRegexCompiler.declare(regex, file.definitions().keySet(), symbols));
    for (LexcFile.Lexicon lexicon : file.lexicons().values()) {
      for (LexcFile.Entry entry : lexicon.entries()) {
        if (entry.regex() == null) {
          addForm(lexicon, entry);
        } else {
          LexcRegexCompiler.declare(entry.regex(), file.definitions().keySet(), symbols);
        }
      }
    }
    addExpressions();
    return new Transducer(Algebra.minimalOfDeterministic(builder.build()), labels);
  }

  /** An undefined lexicon is a state from which nothing leads on. */
  private int start(String lexicon) {
    return starts.computeIfAbsent(lexicon, name -> builder.state());
  }

  private int continuation(String lexicon, float weight) {
    return labels.of(Symbols.EPSILON, marker(symbols, lexicon), weight);
  }

  private void addForm(LexcFile.Lexicon lexicon, LexcFile.Entry entry) {
    IntList upper = split(entry.upper());
    IntList lower = entry.lower().equals(entry.upper()) ? upper : split(entry.lower());
    IntList path = new IntList();
    for (int i = 0; i < Math.max(upper.size(), lower.size()); i++) {
      int label =
          labels.of(
              i < upper.size() ? upper.get(i) : Symbols.EPSILON,
              i < lower.size() ? lower.get(i) : Symbols.EPSILON,
              0);
      if (label != Automaton.EPSILON) {
        path.add(label);
      }
    }
    path.add(continuation(entry.continuation(), entry.weight()));
    int state = start(lexicon.name());
    for (int i = 0; i < path.size(); i++) {
      int arc = arcs.number(state, path.get(i));
      if (arc == targets.size()) {
        targets.add(i == path.size() - 1 ? start(entry.continuation()) : builder.state());
        builder.arc(state, path.get(i), targets.get(arc));
      }
      state = targets.get(arc);
    }
    entries.add(new Spelt(lexicon, entry, path.toArray()));
  }

  private IntList split(String form) {
    String text = form.replace(LexcFile.ZERO, '0');
    IntList found = new IntList();
    for (int offset = 0; offset < text.length(); ) {
      int symbol = splitter.at(text, offset);
      int end = offset + splitter.length(symbol, text, offset);
      if (symbol == Symbols.UNKNOWN) {
        symbol =
            form.charAt(offset) == LexcFile.ZERO ? Symbols.EPSILON : character(text, offset, end);
      }
      found.add(nothing.get(symbol) ? Symbols.EPSILON : symbol);
      offset = end;
    }
    return found;
  }

  private int character(String text, int offset, int end) {
    char first = text.charAt(offset);
    if (characters[first] == 0 || end > offset + 1) {
      characters[first] = symbols.number(text.substring(offset, end));
    }
    return characters[first];
  }

  private void addExpressions() {
    LexcRegexCompiler compiler = new LexcRegexCompiler(labels, nothing);
    file.definitions()
        .forEach(
            (name, regex) -> {
              try {
                compiler.define(name, regex);
              } catch (TooManyStates e) {
                throw e.at(
                    SourceLocation.of(file.root().spot().file().name()), "the definition " + name);
              }
            });
    for (LexcFile.Lexicon lexicon : file.lexicons().values()) {
      int count = 0;
      for (LexcFile.Entry entry : lexicon.entries()) {
        if (entry.regex() != null) {
          int label = labels.of(Symbols.EPSILON, symbols.marker("expression " + count++), 0);
          try {
            builder.embed(
                start(lexicon.name()),
                label,
                compiler.minimal(entry.regex()),
                continuation(entry.continuation(), entry.weight()),
                start(entry.continuation()));
          } catch (TooManyStates e) {
            throw e.at(entry.spot().place(), "this expression");
          }
          entries.add(new Spelt(lexicon, entry, new int[] {label}));
        }
      }
    }
  }

  List<Spelt> entries() {
    return entries;
  }
}
