package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.morphwerk.core.MorphKind;

/** Shows the candidates of the transitional method for one word, and why the winner won. */
final class CandidateTable {
  private CandidateTable() {}

  /** A way to form the word. */
  private record Candidate(int step, double probability) {}

  static void explain(
      WordFormation model, String word, int written, boolean inner, CutLog explanation) {
    Decision decision = new Decision(written);
    List<Candidate> candidates = new ArrayList<>();
    model.propose(
        word,
        inner,
        (step, probability, affix, known) -> {
          decision.candidate(step, probability, affix, known);
          if (LastStep.cut(step) < written) {
            candidates.add(new Candidate(step, probability));
          }
        });
    String subject = CutLog.seen(word, model.vocabulary().count(word));
    if (candidates.size() == 1) {
      explanation.step(subject, "a root, since no affix or compound fits");
      return;
    }
    double whole = decision.share(candidates.get(0).probability());
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.probability()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("cut", "as", "base", "transition", "probability"));
    for (Candidate candidate : candidates) {
      List<String> row = new ArrayList<>(describe(model, word, candidate.step()));
      row.add(
          candidate.probability() > 0
              ? CutLog.number(decision.share(candidate.probability()))
              : "none: the threshold is " + model.threshold());
      rows.add(row);
    }
    int step = decision.step();
    explanation.choice(
        subject,
        rows,
        LastStep.type(step) == LastStep.WHOLE
            ? "no cut: as a root it is more probable than all cuts together"
            : CutLog.cut(word, LastStep.cut(step))
                + ": the most probable cut; all cuts together have "
                + CutLog.number(1 - whole));
  }

  private static List<String> describe(WordFormation model, String word, int step) {
    if (step == LastStep.WHOLE) {
      return List.of(word, "root", "", "");
    }
    int cut = LastStep.cut(step);
    WordTrees vocabulary = model.vocabulary();
    List<String> bases = new ArrayList<>();
    boolean prefix = LastStep.type(step) == LastStep.PREFIX;
    double transition =
        prefix ? vocabulary.backwardTransition(word, cut) : vocabulary.forwardTransition(word, cut);
    if (!prefix) {
      bases.add(model.profile().change(LastStep.change(step)).base(word, cut));
    }
    if (LastStep.type(step) != LastStep.SUFFIX) {
      bases.add(word.substring(cut));
    }
    String kind =
        LastStep.kind(step) != MorphKind.ROOT
            ? LastStep.kind(step).label()
            : LastStep.type(step) == LastStep.COMPOUND ? "compound" : "usual member";
    bases.replaceAll(base -> CutLog.seen(base, vocabulary.count(base)));
    return List.of(
        CutLog.cut(word, cut), kind, String.join(", ", bases), CutLog.number(transition));
  }
}
