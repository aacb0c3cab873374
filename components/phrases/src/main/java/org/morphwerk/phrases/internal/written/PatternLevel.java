package org.morphwerk.phrases.internal.written;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Automaton;
import org.morphwerk.support.features.FeatureSpace;

/**
 * The patterns of one level, as one minimal automaton. A label is an element's number plus one, or
 * after those a pattern's, which ends its path.
 */
record PatternLevel(
    String name, List<PatternElement> elements, List<PhrasePattern> patterns, Automaton automaton) {
  /** Returns the element for a label, or null if it is a pattern's. */
  @Nullable PatternElement element(int label) {
    return label <= elements.size() ? elements.get(label - 1) : null;
  }

  PhrasePattern pattern(int label) {
    return patterns.get(label - elements.size() - 1);
  }

  void write(ModelOutput out) {
    out.writeString(name);
    out.writeList(elements, element -> element.write(out));
    out.writeList(
        patterns,
        pattern -> {
          out.writeString(pattern.symbol());
          out.writeString(pattern.name());
          out.writeDouble(pattern.cost());
          out.writeString(pattern.where());
        });
    automaton.write(out);
  }

  static PatternLevel read(ModelInput in, FeatureSpace space) {
    String name = in.readString();
    List<PatternElement> elements = in.readList(() -> PatternElement.read(in, space));
    List<PhrasePattern> patterns =
        in.readList(
            () ->
                new PhrasePattern(
                    in.readString(), in.readString(), in.readDouble(), in.readString()));
    Automaton automaton = Automaton.read(in, elements.size() + patterns.size() + 1);
    in.require(
        IntStream.range(0, automaton.arcs()).allMatch(arc -> automaton.label(arc) > 0),
        "a pattern has a gap");
    return new PatternLevel(name, elements, patterns, automaton);
  }
}
