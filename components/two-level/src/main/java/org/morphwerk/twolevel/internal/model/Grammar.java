package org.morphwerk.twolevel.internal.model;

import java.io.File;
import java.util.BitSet;
import java.util.List;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/**
 * The lexicon and the rules from which a transducer was composed.
 *
 * @param deleted the symbols that leave the surface after the last stage
 * @param boundaries the lexical symbols that separate morphs; if there are none, the entries do
 */
public record Grammar(
    Lexicon lexicon,
    List<Stage> stages,
    ConflictResolution conflicts,
    BitSet deleted,
    BitSet boundaries) {

  /** The rules of one twolc file. Its text is kept, since only the rules one by one can explain. */
  public record Stage(SourceFile source, FeasiblePairs pairs, List<RuleAutomaton> automata) {}

  void write(ModelOutput out) {
    lexicon.write(out);
    out.writeList(
        stages,
        stage -> {
          out.writeString(new File(stage.source.name()).getName());
          out.writeString(stage.source.text());
          stage.pairs.write(out);
          out.writeList(stage.automata, automaton -> automaton.write(out));
        });
    out.writeBoolean(conflicts.resolveLeft());
    out.writeBoolean(conflicts.resolveRight());
    out.writeBytes(deleted.toByteArray());
    out.writeBytes(boundaries.toByteArray());
  }

  static Grammar read(ModelInput in, Symbols symbols) {
    return new Grammar(
        Lexicon.read(in, symbols),
        in.readList(
            () -> {
              SourceFile source = new SourceFile(in.readString(), in.readString());
              FeasiblePairs pairs = FeasiblePairs.read(in, symbols);
              return new Stage(source, pairs, in.readList(() -> RuleAutomaton.read(in, pairs)));
            }),
        new ConflictResolution(in.readBoolean(), in.readBoolean()),
        BitSet.valueOf(in.readBytes()),
        BitSet.valueOf(in.readBytes()));
  }
}
