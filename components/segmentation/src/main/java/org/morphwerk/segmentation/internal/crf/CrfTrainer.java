package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Progress;
import org.morphwerk.segmentation.internal.Method;
import org.morphwerk.segmentation.internal.gold.GoldWord;
import org.morphwerk.support.learning.Ranker;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.text.SuffixEdit;

/**
 * Trains on gold words. Each is seen with a lexicon made from other words, or the model would learn
 * that every morph is known.
 */
public final class CrfTrainer {
  private static final int FOLDS = 10;

  private final Ranker forms = new Ranker();
  private final List<Question> choices = new ArrayList<>();

  private record Question(List<long[]> candidates, BitSet right) {}

  private CrfTrainer() {}

  /**
   * Returns the model.
   *
   * @param capitals whether lexical forms keep the capitals of a word
   */
  public static Method train(
      List<GoldWord> examples,
      @Nullable WordListFeatures list,
      boolean capitals,
      long seed,
      Progress progress) {
    Random random = new Random(seed);
    List<GoldWord> order = new ArrayList<>(examples);
    Collections.shuffle(order, random);
    Edits edits = Edits.of(examples);
    CrfTrainer trainer = new CrfTrainer();
    CutTrainer cuts = new CutTrainer(list);
    for (int fold = 0; fold < FOLDS; fold++) {
      progress.update("finding features", fold, FOLDS);
      int from = (int) ((long) order.size() * fold / FOLDS);
      int to = (int) ((long) order.size() * (fold + 1) / FOLDS);
      List<GoldWord> others = new ArrayList<>(order.subList(0, from));
      others.addAll(order.subList(to, order.size()));
      GoldLexicon lexicon = GoldLexicon.of(others, edits.common());
      FormFeatures formFeatures =
          new FormFeatures(
              lexicon::facts,
              edits.isEmpty()
                  ? edits
                  : new Edits(edits.common(), Edits.of(others).bySurface(), edits.byJoint()),
              list);
      for (GoldWord example : order.subList(from, to)) {
        List<Morph> hints = formFeatures.hints(example.word());
        cuts.add(example, hints, lexicon);
        trainer.addForms(example, hints, formFeatures);
      }
    }
    GoldLexicon lexicon = GoldLexicon.of(examples, edits.common());
    CutScorer scorer = cuts.train(lexicon, random, progress);
    progress.update("learning lexical forms", 0, 1);
    Weights formWeights =
        trainer.forms.train(
            trainer.choices.stream()
                .map(choice -> trainer.forms.question(choice.candidates, choice.right))
                .toList());
    return new CrfMethod(
        scorer,
        edits,
        list,
        formWeights,
        capitals,
        (int) lexicon.all().values().stream().filter(GoldLexicon::isMorph).count());
  }

  private void addForms(GoldWord example, List<Morph> hints, FormFeatures features) {
    Set<GoldWord.Piece> all = example.pieces();
    Set<String> asked = new HashSet<>();
    for (List<GoldWord.Piece> pieces : example.alternatives()) {
      for (int i = 0, end = 0; i < pieces.size(); i++) {
        String morph = pieces.get(i).surface();
        String next = i + 1 < pieces.size() ? pieces.get(i + 1).surface() : "";
        end += morph.length();
        long facts = features.lexicon().applyAsLong(morph);
        FormFeatures.Choice open =
            features.choice(
                morph,
                facts,
                i == 0 ? "" : pieces.get(i - 1).surface(),
                next,
                FormFeatures.hint(hints, end));
        if (open == null || !asked.add(morph + " " + next)) {
          continue;
        }
        Question choice = new Question(new ArrayList<>(), new BitSet());
        for (SuffixEdit edit : open.edits) {
          long[] found = open.features(edit);
          if (all.stream()
              .anyMatch(
                  piece ->
                      piece.surface().equals(morph) && piece.lexical().equals(edit.apply(morph)))) {
            choice.right.set(choice.candidates.size());
            forms.admit(found);
          }
          choice.candidates.add(found);
        }
        choices.add(choice);
      }
    }
  }
}
