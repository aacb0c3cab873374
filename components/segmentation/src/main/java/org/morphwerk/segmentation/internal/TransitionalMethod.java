package org.morphwerk.segmentation.internal;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * Cuts a word at its hyphens and clitics, and then undoes the steps that formed it, one at a time.
 * The decision for each training word is stored; those for other words are made on the spot.
 */
final class TransitionalMethod implements Method {
  private final WordFormation model;
  private final CliticSplitter clitics;

  TransitionalMethod(WordFormation model) {
    this.model = model;

    clitics = new CliticSplitter(model.profile());
  }

  @Override
  public void cut(String word, Cuts cuts, @Nullable CutLog explanation) {
    clitics.cut(
        word,
        cuts,
        explanation,
        (part, begin) -> undo(part, begin, begin + part.length(), false, cuts, explanation));
  }

  /** Adds the morphs of a word that stands, perhaps with a changed end, between two offsets. */
  private void undo(
      String word, int begin, int end, boolean inner, Cuts cuts, @Nullable CutLog explanation) {
    if (explanation != null) {
      CandidateTable.explain(model, word, end - begin, inner, explanation);
    }
    int step = decide(word, end - begin, inner);
    int cut = LastStep.cut(step);
    cuts.decided(LastStep.probability(step));
    switch (LastStep.type(step)) {
      case LastStep.SUFFIX -> {
        undo(
            model.profile().change(LastStep.change(step)).base(word, cut),
            begin,
            begin + cut,
            true,
            cuts,
            explanation);
        cuts.add(end, word.substring(cut), LastStep.kind(step));
      }
      case LastStep.PREFIX -> {
        cuts.add(begin + cut, word.substring(0, cut), LastStep.kind(step));
        undo(word.substring(cut), begin + cut, end, inner, cuts, explanation);
      }
      case LastStep.COMPOUND -> {
        undo(word.substring(0, cut), begin, begin + cut, false, cuts, explanation);
        undo(word.substring(cut), begin + cut, end, inner, cuts, explanation);
      }
      default -> cuts.add(end, word, MorphKind.ROOT);
    }
  }

  private int decide(String word, int written, boolean inner) {
    int step = model.words().step(model.words().find(word));
    int cut = LastStep.cut(step);
    // Only a damaged model has a cut outside its word.
    boolean sound =
        LastStep.type(step) == LastStep.WHOLE
            || (LastStep.change(step) <= model.profile().spelling().size()
                && cut > 0
                && cut < Math.min(written, word.length()));
    if (step != 0 && sound && !(inner && model.losesCandidates(word, written))) {
      return step;
    }
    Decision decision = new Decision(written);
    model.propose(word, inner, decision);
    return decision.step();
  }

  @Override
  public String name() {
    return Settings.TRANSITIONAL;
  }

  @Override
  public boolean knows(String word) {
    return clitics.allWords(word, part -> model.words().find(part) != WordIndex.NONE);
  }

  @Override
  public String summary() {
    return model.prefixes().all().size()
        + " prefixes and "
        + model.suffixes().all().size()
        + " suffixes";
  }

  WordFormation model() {
    return model;
  }

  @Override
  public void write(ModelOutput out) {
    model.write(out);
  }

  static TransitionalMethod read(ModelInput in) {
    return new TransitionalMethod(WordFormation.read(in));
  }
}
