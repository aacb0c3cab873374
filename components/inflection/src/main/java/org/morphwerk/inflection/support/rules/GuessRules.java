package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;

/** The {@code guess} statements, which say what lemmas a word may have if no word list has it. */
public final class GuessRules {
  private final List<Line> lines;
  private final Map<String, WordClass> classes = new LinkedHashMap<>();

  /** Those that have a line which needs no tag. */
  private final List<WordClass> open = new ArrayList<>();

  /** Of the lines for a part of speech, the first whose pattern matches a lemma applies. */
  record Line(
      FeatureSet features, @Nullable WordPattern pattern, double weight, boolean needsTag) {}

  /** A part of speech: its lines, and the cells of the paradigms that they give. */
  private record WordClass(String pos, List<Line> lines, List<Cells> cells) {
    @Nullable Lexeme lexeme(String lemma, boolean tagged) {
      for (int i = 0; i < lines.size(); i++) {
        Line line = lines.get(i);
        if (line.pattern() == null || line.pattern().matches(lemma)) {
          return line.needsTag() && !tagged
              ? null
              : new Lexeme(lemma, pos, line.features(), Map.of(), List.of(), line.weight());
        }
      }
      return null;
    }
  }

  /**
   * Cells of one paradigm that the same clauses fill, so that one parse serves them all.
   *
   * @param last the node whose clauses come last, if there is just one
   * @param plain whether the form is the lemma
   */
  private record Cells(
      FeatureSet word, List<ParadigmCell> slots, @Nullable Node last, boolean plain) {
    static Cells of(FeatureSet word, ParadigmCell first) {
      List<Node> nodes =
          first.branches().size() == 1 ? first.branches().get(0).workingNodes() : null;
      return new Cells(
          word,
          new ArrayList<>(),
          nodes == null || nodes.isEmpty() ? null : nodes.get(nodes.size() - 1),
          nodes != null && nodes.isEmpty());
    }
  }

  GuessRules(List<Line> lines, Network network) {
    this.lines = List.copyOf(lines);
    for (Line line : lines) {
      String pos = line.features().values(Declarations.POS).get(0);
      WordClass wordClass = classes.get(pos);
      if (wordClass == null) {
        wordClass = new WordClass(pos, new ArrayList<>(), new ArrayList<>());
        classes.put(pos, wordClass);
      }
      boolean newParadigm = true;
      boolean firstOpen = !line.needsTag();
      for (Line earlier : wordClass.lines) {
        newParadigm &= !earlier.features().equals(line.features());
        firstOpen &= earlier.needsTag();
      }
      wordClass.lines.add(line);
      if (newParadigm) {
        wordClass.cells.addAll(cells(line.features(), network));
      }
      if (firstOpen) {
        open.add(wordClass);
      }
    }
  }

  private static List<Cells> cells(FeatureSet word, Network network) {
    Map<List<List<Node>>, Cells> byClauses = new LinkedHashMap<>();
    for (ParadigmCell slot : network.slots(word)) {
      List<List<Node>> key = new ArrayList<>();
      for (Branch branch : slot.branches()) {
        key.add(branch.workingNodes());
      }
      // Which of several branches gives a form is for each cell to find out.
      key.add(slot.branches().size() > 1 ? slot.branches().get(0).nodes() : List.of());
      byClauses.putIfAbsent(key, Cells.of(word, slot));
      requireNonNull(byClauses.get(key)).slots.add(slot);
    }
    return List.copyOf(byClauses.values());
  }

  List<Line> lines() {
    return lines;
  }

  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /**
   * Returns the word that an unknown lemma is taken for, with the weight of its line as its count,
   * or null if it may not be guessed.
   */
  public @Nullable Lexeme lexeme(String lemma, String pos) {
    WordClass wordClass = classes.get(pos);
    return wordClass == null ? null : wordClass.lexeme(lemma, true);
  }

  /**
   * Returns the forms of unknown lemmas that are spelt as a word is. Those of one lemma that the
   * same clauses make stand together.
   *
   * @param tagged the parts of speech that a tagger allows, or none
   * @param rejected if not null, gets the lemmas that the rules in reverse gave in vain
   */
  public List<InflectedForm> parse(
      String word,
      List<String> tagged,
      StepBudget budget,
      @Nullable Map<Lexeme, List<InflectedForm>> rejected) {
    List<InflectedForm> parses = new ArrayList<>();
    List<String> itself = List.of(word);
    for (int i = 0; i < (tagged.isEmpty() ? open.size() : tagged.size()); i++) {
      WordClass wordClass = tagged.isEmpty() ? open.get(i) : classes.get(tagged.get(i));
      for (int k = 0; wordClass != null && k < wordClass.cells.size(); k++) {
        Cells cells = wordClass.cells.get(k);
        if (cells.last != null && !cells.last.mayGive(word)) {
          continue;
        }
        List<String> lemmas = cells.plain ? itself : cells.slots.get(0).undo(word, budget);
        for (int n = 0; n < lemmas.size(); n++) {
          Lexeme lexeme = wordClass.lexeme(lemmas.get(n), !tagged.isEmpty());
          if (lexeme != null && lexeme.features().equals(cells.word)) {
            check(cells, lexeme, word, parses, rejected);
          }
        }
      }
    }
    return parses;
  }

  /** A parse counts only if generating from it gives the word back. */
  private static void check(
      Cells cells,
      Lexeme lexeme,
      String word,
      List<InflectedForm> parses,
      @Nullable Map<Lexeme, List<InflectedForm>> rejected) {
    List<ParadigmCell> slots = cells.slots;
    if (cells.plain) {
      MarkedForm spelling = MarkedForm.ofStem(word);
      for (int i = 0; i < slots.size(); i++) {
        parses.add(
            new InflectedForm(
                lexeme,
                spelling,
                slots.get(i).features(),
                lexeme.pos(),
                slots.get(i).branches().get(0),
                0));
      }
      return;
    }
    List<InflectedForm> forms = new ArrayList<>(2);
    slots.get(0).inflect(lexeme, forms, null);
    for (InflectedForm form : forms) {
      if (form.text().equals(word)) {
        parses.add(form);
        for (int i = 1; i < slots.size(); i++) {
          parses.add(form.in(slots.get(i)));
        }
        return;
      }
    }
    if (rejected != null) {
      rejected.computeIfAbsent(lexeme, key -> new ArrayList<>()).addAll(forms);
    }
  }
}
