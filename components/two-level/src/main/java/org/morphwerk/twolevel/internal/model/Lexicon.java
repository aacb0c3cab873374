package org.morphwerk.twolevel.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;

/**
 * The transducer from readings to lexical strings, with a marker wherever a path enters a LEXICON.
 *
 * @param places for each LEXICON its file and line
 */
public record Lexicon(Transducer transducer, Map<String, String> places) {
  /** Starts the name of the marker that leads into a lexicon. */
  public static final String ENTERS = "LEXICON ";

  /** Returns the name of the lexicon that a label leads into, if it does. */
  public static Optional<String> entered(Transducer transducer, int label) {
    int symbol = transducer.labels().lower(label);
    String text = transducer.symbols().text(symbol);
    return transducer.symbols().isMarker(symbol) && text.startsWith(ENTERS, 1)
        ? Optional.of(text.substring(1 + ENTERS.length()))
        : Optional.empty();
  }

  /** Returns the lower side of a path as text. */
  public static String text(Transducer transducer, int[] path) {
    Labels labels = transducer.labels();
    return Arrays.stream(path)
        .map(labels::lower)
        .mapToObj(
            symbol ->
                labels.symbols().isText(symbol)
                    ? labels.symbols().text(symbol)
                    : symbol == Symbols.IDENTITY ? "?" : "")
        .collect(Collectors.joining());
  }

  void write(ModelOutput out) {
    transducer.write(out);
    out.writeStrings(places.keySet());
    places.values().forEach(out::writeString);
  }

  static Lexicon read(ModelInput in, Symbols symbols) {
    Transducer transducer = Transducer.read(in, symbols);
    Map<String, String> places = new TreeMap<>();
    in.readStrings().forEach(name -> places.put(name, in.readString()));
    return new Lexicon(transducer, places);
  }
}
