package org.morphwerk.twolevel.support;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Progress;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Symbols;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.twolevel.internal.compiler.Compilation;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.compiler.RuleSet;
import org.morphwerk.twolevel.internal.compiler.Warnings;
import org.morphwerk.twolevel.internal.guess.Guesser;
import org.morphwerk.twolevel.internal.guess.LearnedModel;
import org.morphwerk.twolevel.internal.model.TagMap;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/** Compiles the lexc and twolc texts that the rule learner writes, and builds their model. */
public final class LearnedGrammar {
  public static final String KIND = LearnedModel.KIND;

  private static final String LEXC = "lexicon.lexc";
  private static final String TWOLC = "rules.twol";

  private final TwoLevelModel grammar;

  public LearnedGrammar(String lexc, String twolc) {
    Compilation.Result compiled =
        new Compilation(ConflictResolution.USUAL, new Warnings(), Progress.NONE)
            .run(
                List.of(new SourceFile(LEXC, lexc)),
                List.of(new SourceFile(TWOLC, twolc)),
                List.of());
    grammar =
        TwoLevelModel.of(compiled.transducer(), compiled.grammar(), TagMap.bundled("unimorph"));
  }

  /** Compiles rules without a lexicon, given their character for a morph boundary. */
  public static Realiser rules(String twolc, int boundary) {
    Symbols symbols = new Symbols();
    RuleSet compiled =
        RuleSet.recompile(new SourceFile(TWOLC, twolc), symbols, ConflictResolution.USUAL);
    return new Realiser(symbols, compiled.alphabet().pairs(), compiled.merged(), boundary);
  }

  /** Returns the forms that the grammar gives a reading. */
  public Generator generator() {
    return grammar;
  }

  /**
   * Returns the payload of a model file: the grammar, and a guesser for other words.
   *
   * @param ranked whether to train the weights by which the guesser ranks its candidates
   */
  public byte[] payload(List<SegmentedPair> pairs, BitSet vowels, int boundary, boolean ranked) {
    Weights weights =
        ranked ? Guesser.train(pairs, vowels, LearnedModel.rules(grammar, boundary)) : null;
    return ModelOutput.bytes(new LearnedModel(grammar, pairs, vowels, boundary, weights)::write);
  }
}
