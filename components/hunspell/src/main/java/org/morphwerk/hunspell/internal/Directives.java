package org.morphwerk.hunspell.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** The directives of an affix file that bear on analysis, other than its affixes. */
final class Directives {
  /** The directives that name a flag. */
  static final Set<String> OF_FLAGS =
      Set.of(
          ("NEEDAFFIX FORBIDDENWORD CIRCUMFIX KEEPCASE WARN FORCEUCASE ONLYINCOMPOUND COMPOUNDFLAG"
                  + " COMPOUNDBEGIN COMPOUNDMIDDLE COMPOUNDEND COMPOUNDPERMITFLAG"
                  + " COMPOUNDFORBIDFLAG COMPOUNDROOT")
              .split(" "));

  /** Those that stand alone, or have text or a number. */
  static final Set<String> PLAIN =
      Set.of(
          ("LANG IGNORE FULLSTRIP COMPLEXPREFIXES CHECKSHARPS FORBIDWARN COMPOUNDMIN"
                  + " COMPOUNDWORDMAX COMPOUNDSYLLABLE SYLLABLENUM COMPOUNDMORESUFFIXES"
                  + " CHECKCOMPOUNDDUP CHECKCOMPOUNDREP CHECKCOMPOUNDCASE CHECKCOMPOUNDTRIPLE"
                  + " SIMPLIFIEDTRIPLE")
              .split(" "));

  final int needAffix;
  final int forbidden;
  final int circumfix;
  final int keepCase;
  final int forbiddenWarning;
  final int onlyInCompound;
  final int compoundPermit;
  final boolean fullStrip;
  final boolean moreSuffixes;
  final int shortestPart;

  /** With two prefixes in place of two suffixes, words and rules are held from right to left. */
  final boolean mirrored;

  final boolean sharpS;
  final String language;

  /** For each directive the arguments of each of its lines, with flags as their numbers. */
  private final Map<String, List<List<String>>> lines;

  Directives(Map<String, List<List<String>>> lines) {
    this.lines = new TreeMap<>(lines);
    needAffix = flag("NEEDAFFIX");
    forbidden = flag("FORBIDDENWORD");
    circumfix = flag("CIRCUMFIX");
    keepCase = flag("KEEPCASE");
    forbiddenWarning = has("FORBIDWARN") ? flag("WARN") : Flags.UNUSED;
    onlyInCompound = flag("ONLYINCOMPOUND");
    compoundPermit = flag("COMPOUNDPERMITFLAG");
    fullStrip = has("FULLSTRIP");
    moreSuffixes = has("COMPOUNDMORESUFFIXES");
    shortestPart = Math.max(1, number("COMPOUNDMIN", 3));
    mirrored = has("COMPLEXPREFIXES");
    sharpS = has("CHECKSHARPS");
    language = text("LANG", 0).replaceFirst("[-_].*", "");
  }

  boolean has(String name) {
    return lines.containsKey(name);
  }

  List<List<String>> lines(String name) {
    return lines.getOrDefault(name, List.of());
  }

  /** Returns an argument of a directive's first line, or the empty string. */
  String text(String name, int index) {
    return lines(name).isEmpty() ? "" : cell(lines(name).get(0), index);
  }

  static String cell(List<String> line, int index) {
    return index < line.size() ? line.get(index) : "";
  }

  int number(String name, int otherwise) {
    return text(name, 0).isEmpty() ? otherwise : FlagParser.leadingNumber(text(name, 0));
  }

  int flag(String name) {
    return flagOf(text(name, 0));
  }

  static int flagOf(String number) {
    return FlagParser.leadingNumber(number) == 0 ? Flags.UNUSED : FlagParser.leadingNumber(number);
  }

  /** Returns a text as the dictionary holds it, or back again. */
  String held(String text) {
    return mirrored ? AffixRule.reverse(text) : text;
  }

  void write(ModelOutput out) {
    out.writeList(
        lines.entrySet(),
        entry -> {
          out.writeString(entry.getKey());
          out.writeList(entry.getValue(), out::writeStrings);
        });
  }

  static Directives read(ModelInput in) {
    Map<String, List<List<String>>> lines = new HashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      lines.put(in.readString(), in.readList(in::readStrings));
    }
    return new Directives(lines);
  }
}
