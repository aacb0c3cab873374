package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.Numbering;

/** Parses flags and morphological fields in a dictionary's notation, and resolves their aliases. */
final class FlagParser {
  /** How flags are written: as bytes, as pairs of them, as numbers or as characters. */
  enum Notation {
    BYTE,
    LONG,
    NUM,
    UNICODE
  }

  private final Numbering<String> names = new Numbering<>();
  private final List<Flags> flagAliases = new ArrayList<>();
  private final List<MorphFields> fieldAliases = new ArrayList<>();
  private final Map<String, Flags> knownFlags = new HashMap<>();
  private final Map<String, MorphFields> knownFields = new HashMap<>();
  private final Consumer<Diagnostic> warnings;
  private Notation notation = Notation.BYTE;

  FlagParser(Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    // No flag has this name, so its number is free for Flags.HIDDEN.
    names.of("");
  }

  void use(Notation value) {
    notation = value;
  }

  /** Returns the numbers of some flags, in their order. */
  int[] numbers(String raw, RawText text) {
    Stream<String> each =
        switch (notation) {
          case BYTE -> raw.chars().mapToObj(Character::toString);
          case UNICODE -> text.decode(raw).codePoints().mapToObj(Character::toString);
          case NUM ->
              Stream.of(raw.split(",", -1)).map(name -> name.replaceFirst("^0+(?=\\d)", ""));
          case LONG ->
              IntStream.range(0, (raw.length() + 1) / 2)
                  .mapToObj(i -> raw.substring(2 * i, Math.min(raw.length(), 2 * i + 2)));
        };
    return each.filter(name -> !name.isEmpty()).mapToInt(names::of).toArray();
  }

  int number(String raw, RawText text) {
    int[] all = numbers(raw, text);
    return all.length == 0 ? Flags.UNUSED : all[0];
  }

  void addFlagAlias(String raw, RawText text) {
    flagAliases.add(new Flags(numbers(raw, text)));
  }

  void addFieldAlias(String raw, RawText text) {
    fieldAliases.add(new MorphFields(text.decode(raw)));
  }

  /** Returns the flags after a slash. */
  Flags flags(String raw, RawText text) {
    if (raw.isEmpty()) {
      return Flags.NONE;
    }
    return flagAliases.isEmpty()
        ? knownFlags.computeIfAbsent(raw, key -> new Flags(numbers(key, text)))
        : alias("AF", flagAliases, raw, text, Flags.NONE);
  }

  MorphFields fields(String raw, RawText text) {
    if (raw.isEmpty() || raw.startsWith("#")) {
      return MorphFields.NONE;
    }
    return fieldAliases.isEmpty() || leadingNumber(raw) == 0
        ? knownFields.computeIfAbsent(raw, key -> new MorphFields(text.decode(key)))
        : alias("AM", fieldAliases, raw, text, MorphFields.NONE);
  }

  private <T> T alias(String table, List<T> aliases, String raw, RawText text, T none) {
    int number = leadingNumber(raw);
    if (number > 0 && number <= aliases.size()) {
      return aliases.get(number - 1);
    }
    warnings.accept(
        text.place()
            .warning(
                "'%s' is left out: it must be the number of an %s line, from 1 to %d"
                    .formatted(text.decode(raw), table, aliases.size())));
    return none;
  }

  /** Returns the number that a text starts with, or 0. */
  static int leadingNumber(String text) {
    int number = 0;
    for (int i = 0; i < Math.min(text.length(), 9) && isDigit(text.charAt(i)); i++) {
      number = number * 10 + text.charAt(i) - '0';
    }
    return number;
  }

  static boolean isDigit(int letter) {
    return letter >= '0' && letter <= '9';
  }
}
