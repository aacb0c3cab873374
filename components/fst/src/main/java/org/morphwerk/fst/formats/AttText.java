package org.morphwerk.fst.formats;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;

/**
 * AT&amp;T text, as HFST, foma and lttoolbox write it: a line {@code source target input output
 * [weight]} for an arc and {@code state [weight]} for a final state. The input is the upper side.
 */
public final class AttText {
  private static final Map<String, String> ESCAPES =
      Map.of(
          "@0@",
          "",
          "@_EPSILON_SYMBOL_@",
          "",
          "<eps>",
          "",
          "@_SPACE_@",
          " ",
          "@_TAB_@",
          "\t",
          "@_COLON_@",
          ":");

  private final Labels labels = new Labels(new Symbols());
  private final Automaton.Builder builder = new Automaton.Builder();
  private final Map<Integer, Integer> states = new HashMap<>();
  private final int end = builder.state();

  private AttText() {
    builder.accept(end);
  }

  /** Reads a file. Several transducers, separated by "--", are joined. */
  public static Transducer read(TextSource source) {
    AttText file = new AttText();
    ErrorCollector errors = new ErrorCollector();
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.strip().equals("--")) {
          file.states.clear();
        } else if (!Spaces.strip(line).isEmpty() && !file.add(line)) {
          errors.add(
              lines.place(),
              "an arc is 'source target input output' and a final state is 'state', each with tabs"
                  + " between and perhaps a weight after");
        }
      }
    }
    errors.throwIfAny();
    Transducer read = new Transducer(Paths.trim(file.builder.build()), file.labels);
    // lttoolbox writes epsilon as ε, which is a letter only in a file that has others of its
    // script.
    Symbols symbols = read.symbols();
    int epsilon = symbols.find("α") < 0 ? symbols.find("ε") : -1;
    return epsilon < 0
        ? read
        : read.deleteLower(symbol -> symbol == epsilon)
            .invert()
            .deleteLower(symbol -> symbol == epsilon)
            .invert();
  }

  private boolean add(String line) {
    List<String> fields =
        new ArrayList<>(
            line.indexOf('\t') < 0 ? Spaces.split(line) : List.of(line.split("\t", -1)));
    // A space is a symbol in the third and fourth field, and padding elsewhere.
    while (fields.size() > 1
        && (fields.size() == 4
            ? fields.get(3).isEmpty()
            : fields.get(fields.size() - 1).isBlank())) {
      fields.remove(fields.size() - 1);
    }
    try {
      int count = fields.size();
      float weight =
          count == 2 || count == 5 ? Labels.parseWeight(Spaces.strip(fields.get(count - 1))) : 0;
      int source = state(fields.get(0));
      if (count <= 2) {
        builder.arc(source, labels.of(Symbols.EPSILON, Symbols.EPSILON, weight), end);
      } else {
        builder.arc(
            source,
            labels.of(symbol(fields.get(2)), symbol(fields.get(Math.min(count - 1, 3))), weight),
            state(fields.get(1)));
      }
      return count <= 5;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** State 0 is the start. */
  private int state(String field) {
    int given = Integer.parseInt(Spaces.strip(field));
    return states.computeIfAbsent(
        given,
        unused -> {
          int state = builder.state();
          if (given == 0) {
            builder.arc(0, Automaton.EPSILON, state);
          }
          return state;
        });
  }

  private int symbol(String field) {
    String text = Spaces.strip(field).isEmpty() ? field : Spaces.strip(field);
    return labels
        .symbols()
        .number(
            ESCAPES.getOrDefault(text, text).replace("@_SPACE_@", " ").replace("@_TAB_@", "\t"));
  }

  public static void write(Transducer transducer, Writer out) throws IOException {
    Automaton automaton = transducer.automaton();
    Labels labels = transducer.labels();
    String[] tails = new String[labels.size()];
    Arrays.setAll(
        tails,
        label ->
            "\t"
                + escaped(labels, labels.upper(label))
                + "\t"
                + escaped(labels, labels.lower(label))
                + (labels.weight(label) == 0
                    ? ""
                    : "\t" + new BigDecimal(Float.toString(labels.weight(label))).toPlainString())
                + "\n");
    for (int state = 0; state < automaton.states(); state++) {
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        out.write(state + "\t" + automaton.target(arc) + tails[automaton.label(arc)]);
      }
      if (automaton.accepts(state)) {
        out.write(state + "\n");
      }
    }
  }

  private static String escaped(Labels labels, int symbol) {
    return symbol == Symbols.EPSILON
        ? "@0@"
        : labels.symbols().text(symbol).replace(" ", "@_SPACE_@").replace("\t", "@_TAB_@");
  }
}
