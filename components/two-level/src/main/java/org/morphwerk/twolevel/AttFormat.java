package org.morphwerk.twolevel;

import java.io.IOException;
import java.io.Writer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.formats.AttText;
import org.morphwerk.twolevel.internal.guess.LearnedModel;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/** Exports a two-level model as AT&amp;T text, which HFST, foma and lttoolbox read. */
public final class AttFormat {
  private AttFormat() {}

  /**
   * Writes the transducer of a model, with the readings on the input side. Of a learned model it
   * has the words of the training pairs, and no guesses.
   *
   * @throws InputException if the model is not a two-level model
   */
  public static void write(Analyzer model, Writer out) throws IOException {
    if ((model instanceof LearnedModel learned ? learned.grammar() : model)
        instanceof TwoLevelModel grammar) {
      AttText.write(grammar.transducer(), out);
    } else {
      throw SourceLocation.NOWHERE.error("AT&T output is for two-level grammars only");
    }
  }
}
