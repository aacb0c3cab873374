package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.morphwerk.core.Features;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * The discrimination network, which maps a word's features to its forms and a form back to its
 * lemmas.
 */
public final class Network {
  private final List<Branch> branches;
  private final Set<String> names = new TreeSet<>();
  private final Alphabet alphabet;
  private final Branch uninflected;

  /** By the features of a word. A lexicon has few such sets. */
  private final Map<FeatureSet, List<ParadigmCell>> paradigms = new ConcurrentHashMap<>();

  Network(List<Branch> branches, FeatureSpace space, Alphabet alphabet) {
    this.alphabet = alphabet;
    this.branches = List.copyOf(branches);
    for (Branch branch : branches) {
      for (Node node : branch.nodes()) {
        names.add(node.name());
      }
    }
    names.remove("");
    uninflected =
        new Branch(
            List.of(new Node(SourceLocation.NOWHERE, Lexeme.ONLY_FORM, "", List.of())),
            space.any(),
            0);
  }

  List<Branch> branches() {
    return branches;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the names of the forms that have one. */
  Set<String> names() {
    return names;
  }

  /** Tells whether a word with some features comes by a form of that name. */
  boolean reaches(FeatureSet word, String name) {
    for (Branch branch : branches) {
      for (Node node : branch.nodes()) {
        if (node.name().equals(name) && word.unifiable(branch.features())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether any form is for words with some features. */
  boolean covers(FeatureSet word) {
    for (Branch branch : branches) {
      if (word.unifiable(branch.features())) {
        return true;
      }
    }
    return false;
  }

  /** Returns the paradigm of a word. One that the network has no form for has just its lemma. */
  List<ParadigmCell> slots(FeatureSet word) {
    List<ParadigmCell> known = paradigms.get(word);
    if (known != null) {
      return known;
    }
    Map<FeatureSet, ParadigmCell> slots = new LinkedHashMap<>();
    String pos = word.values(Declarations.POS).get(0);
    for (Branch branch : covers(word) ? branches : List.of(uninflected)) {
      FeatureSet features = word.unify(branch.features());
      if (features != null) {
        slots.putIfAbsent(features, new ParadigmCell(features, pos, new ArrayList<>()));
        requireNonNull(slots.get(features)).branches().add(branch);
      }
    }
    known = List.copyOf(slots.values());
    paradigms.put(word, known);
    return known;
  }

  private List<ParadigmCell> slots(Lexeme lexeme) {
    return lexeme.irregular().containsKey(Lexeme.ONLY_FORM)
        ? List.of(new ParadigmCell(lexeme.features(), lexeme.pos(), List.of(uninflected)))
        : slots(lexeme.features());
  }

  /** Returns all forms of a word, in the order of the network. */
  public List<InflectedForm> inflect(Lexeme lexeme) {
    List<InflectedForm> forms = new ArrayList<>();
    for (ParadigmCell slot : slots(lexeme)) {
      slot.inflect(lexeme, forms, null);
    }
    return forms;
  }

  /** Returns the steps by which a word gets its forms with some features, a line each. */
  public List<String> trace(Lexeme lexeme, FeatureSet features) {
    Features wanted = features.shown();
    // Best is a cell with just these features, and then one that states the most of them.
    Function<ParadigmCell, Long> fit =
        slot ->
            slot.features().shown().equals(wanted)
                ? Long.MAX_VALUE
                : wanted.names().stream().filter(slot.features()::states).count();
    List<ParadigmCell> slots =
        slots(lexeme).stream().filter(slot -> slot.features().unifiable(features)).toList();
    long best = slots.stream().mapToLong(fit::apply).max().orElse(0);
    Set<String> all = new LinkedHashSet<>();
    for (ParadigmCell slot : slots) {
      if (fit.apply(slot) == best) {
        List<String> steps = new ArrayList<>();
        slot.inflect(lexeme, new ArrayList<>(), steps);
        all.addAll(steps);
      }
    }
    return List.copyOf(all);
  }

  /** Returns a form itself, and every lemma and irregular stem from which it may be made. */
  public Set<String> undo(String form, StepBudget budget) {
    Set<String> stems = new LinkedHashSet<>(List.of(form));
    for (Branch branch : branches) {
      branch.undo(form, budget, stems);
    }
    return stems;
  }
}
