package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.CutLog;
import org.morphwerk.segmentation.internal.Cuts;
import org.morphwerk.segmentation.internal.Method;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.text.SuffixEdit;

/** Finds the best cuts of a word, and then the kind and the lexical form of each morph. */
public final class CrfMethod implements Method {
  public static final String NAME = "crf";

  private static final int EXPLAINED = 5;

  private final CutScorer scorer;
  private final FormFeatures formFeatures;
  private final Weights formWeights;
  private final boolean capitals;
  private final int morphs;

  CrfMethod(
      CutScorer scorer,
      Edits edits,
      @Nullable WordListFeatures list,
      Weights formWeights,
      boolean capitals,
      int morphs) {
    this.scorer = scorer;
    formFeatures = new FormFeatures(scorer::facts, edits, list);
    this.formWeights = formWeights;
    this.capitals = capitals;
    this.morphs = morphs;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void cut(String word, Cuts cuts, @Nullable CutLog explanation) {
    List<Morph> hints = formFeatures.hints(word);
    Lattice lattice = scorer.weigh(word, cuts.hasCapital(), formFeatures.list(), hints);
    int[] path = lattice.best();
    addMorphs(word, path, hints, cuts);
    if (cuts.isScored()) {
      cuts.decided(new Marginals(lattice).probability(path));
    }
    if (explanation != null) {
      explain(word, lattice, explanation);
    }
  }

  @Override
  public void rank(String word, int most, double least, Supplier<Cuts> fresh) {
    Cuts first = fresh.get();
    List<Morph> hints = formFeatures.hints(word);
    Lattice lattice = scorer.weigh(word, first.hasCapital(), formFeatures.list(), hints);
    Marginals marginals = new Marginals(lattice);
    int[] best = lattice.best();
    List<int[]> paths =
        marginals.probability(best) > 1 - least ? List.of(best) : lattice.best(most);
    for (int i = 0;
        i < paths.size() && (i == 0 || marginals.probability(paths.get(i)) >= least);
        i++) {
      Cuts cuts = i == 0 ? first : fresh.get();
      addMorphs(word, paths.get(i), hints, cuts);
      cuts.decided(marginals.probability(paths.get(i)));
    }
  }

  private static List<String> morphs(String word, int[] path) {
    String[] morphs = new String[path.length];
    for (int i = 0; i < path.length; i++) {
      morphs[i] = word.substring(i == 0 ? 0 : path[i - 1], path[i]);
    }
    return Arrays.asList(morphs);
  }

  private void addMorphs(String word, int[] path, List<Morph> hints, Cuts cuts) {
    List<String> morphs = morphs(word, path);
    long[] facts = new long[path.length];
    Arrays.setAll(facts, i -> scorer.facts(morphs.get(i)));
    MorphKind[] kinds = GoldLexicon.kinds(morphs, facts);
    for (int i = 0; i < path.length; i++) {
      String morph = morphs.get(i);
      SuffixEdit edit =
          formFeatures.edits().isEmpty()
              ? SuffixEdit.NONE
              : edit(
                  formFeatures.choice(
                      morph,
                      facts[i],
                      i == 0 ? "" : morphs.get(i - 1),
                      i + 1 < path.length ? morphs.get(i + 1) : "",
                      FormFeatures.hint(hints, path[i])));
      String written = capitals ? cuts.withCapitals(path[i] - morph.length(), path[i]) : null;
      cuts.add(
          path[i],
          edit.apply(written != null && written.length() == morph.length() ? written : morph),
          kinds[i]);
    }
  }

  private SuffixEdit edit(FormFeatures.@Nullable Choice choice) {
    if (choice == null) {
      return SuffixEdit.NONE;
    }
    float[] scores = new float[choice.edits.size()];
    int best = 0;
    for (int i = 0; i < scores.length; i++) {
      formWeights.addTo(choice.features(choice.edits.get(i)), scores, i);
      best = scores[i] > scores[best] ? i : best;
    }
    return choice.edits.get(best);
  }

  private void explain(String word, Lattice lattice, CutLog explanation) {
    Marginals marginals = new Marginals(lattice);
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("cuts", "probability", "morphs that no gold word has")));
    for (int[] path : lattice.best(EXPLAINED)) {
      List<String> morphs = morphs(word, path);
      rows.add(
          List.of(
              String.join("|", morphs),
              CutLog.number(marginals.probability(path)),
              morphs.stream()
                  .filter(morph -> !GoldLexicon.isMorph(scorer.facts(morph)))
                  .collect(Collectors.joining(", "))));
    }
    explanation.choice(
        word + (GoldLexicon.Fact.WORD.of(scorer.facts(word)) > 0 ? " (a gold word)" : ""),
        rows,
        rows.get(1).get(0) + ": the most probable");
  }

  @Override
  public boolean knows(String word) {
    WordListFeatures list = formFeatures.list();
    return GoldLexicon.Fact.WORD.of(scorer.facts(word)) > 0 || (list != null && list.knows(word));
  }

  @Override
  public String summary() {
    return morphs + " morphs";
  }

  @Override
  public void write(ModelOutput out) {
    scorer.write(out);
    formFeatures.edits().write(out);
    WordListFeatures list = formFeatures.list();
    out.writeBoolean(list != null);
    if (list != null) {
      list.write(out);
    }

    formWeights.write(out);
    out.writeBoolean(capitals);
    out.writeInt(morphs);
  }

  public static Method read(ModelInput in) {
    return new CrfMethod(
        CutScorer.read(in),
        Edits.read(in),
        in.readBoolean() ? WordListFeatures.read(in) : null,
        Weights.read(in, 1),
        in.readBoolean(),
        in.readInt());
  }
}
