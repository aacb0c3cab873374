package org.morphwerk.segmentation.internal.mdl;

import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.RootSpelling;

/**
 * The parameters of the MDL model that do not depend on the stems.
 *
 * @param rates the weight of each formation, by its code
 */
record MdlGrammar(RootSpelling spelling, AffixTree prefixes, AffixTree suffixes, float[] rates) {
  /** The weight of a stem described on the spot. New words need more of them than listed ones. */
  static final double UNLISTED_STEM = 1.8;

  double rate(Formation formation) {
    return rates[formation.code];
  }

  void write(ModelOutput out) {
    spelling.write(out);
    prefixes.write(out);
    suffixes.write(out);
    out.writeFloats(rates);
  }

  static MdlGrammar read(ModelInput in) {
    MdlGrammar grammar =
        new MdlGrammar(
            RootSpelling.read(in), AffixTree.read(in), AffixTree.read(in), in.readFloats());
    in.require(grammar.rates.length == Formation.COUNT, "the rates of the formations are missing");
    return grammar;
  }
}
