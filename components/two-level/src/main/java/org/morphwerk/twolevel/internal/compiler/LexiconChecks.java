package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Symbols;
import org.morphwerk.support.Choices;
import org.morphwerk.twolevel.internal.syntax.LexcFile;
import org.morphwerk.twolevel.internal.syntax.SourceOffset;

/** Warns of likely mistakes in a lexc file, such as undefined lexicons and undeclared symbols. */
final class LexiconChecks {
  /** What looks like a tag, an archiphoneme or a flag. */
  private static final Pattern SYMBOL_LIKE =
      Pattern.compile(
          "<[\\p{L}\\d_-]+>|\\{[^{}\\s]{1,12}}|@[A-Z]\\.[^@]+@|\\+\\p{Lu}[\\p{L}\\d/_-]*|\\[[\\p{L}\\d_=]+]");

  private final LexcFile file;
  private final Warnings warnings;

  LexiconChecks(LexcFile file, Warnings warnings) {
    this.file = file;
    this.warnings = warnings;
  }

  void continuations() {
    Set<String> reported = new HashSet<>();
    for (LexcFile.Lexicon lexicon : file.lexicons().values()) {
      for (LexcFile.Entry entry : lexicon.entries()) {
        String next = entry.continuation();
        SourceOffset spot = new SourceOffset(entry.spot().file(), entry.continuationOffset());
        if (!next.equals(LexcFile.END)
            && !file.lexicons().containsKey(next)
            && reported.add(next)) {
          warnings.add(
              Warnings.Kind.UNDEFINED_LEXICON,
              spot,
              () ->
                  "the entries that continue here give no word: "
                      + Choices.unknown("lexicon", next, file.lexicons().keySet()));
        }
        if (entry.upper().indexOf('\u200B') >= 0 || entry.lower().indexOf('\u200B') >= 0) {
          warnings.add(
              Warnings.Kind.DOUBTFUL,
              entry.spot(),
              () -> "this form has an invisible space, which counts as a letter");
        }
        if ((file.lexicons().containsKey(entry.upper()) || entry.upper().equals(LexcFile.END))
            && entry.lower().equals(entry.upper())
            && spot.line() > entry.spot().line()) {
          warnings.add(
              Warnings.Kind.DOUBTFUL,
              entry.spot(),
              () ->
                  "'"
                      + entry.upper()
                      + "' is read as a form that continues to "
                      + next
                      + "; is a ';' missing after it?");
        }
      }
    }
    Set<String> reached = new HashSet<>(Set.of(file.root().name()));
    Deque<LexcFile.Lexicon> open = new ArrayDeque<>(List.of(file.root()));
    while (!open.isEmpty()) {
      for (LexcFile.Entry entry : open.pop().entries()) {
        LexcFile.Lexicon next = file.lexicons().get(entry.continuation());
        if (next != null && reached.add(next.name())) {
          open.push(next);
        }
      }
    }
    for (LexcFile.Lexicon lexicon : file.lexicons().values()) {
      if (reached.contains(lexicon.name()) && lexicon.entries().isEmpty()) {
        warnings.add(
            Warnings.Kind.DOUBTFUL,
            lexicon.spot(),
            () ->
                "the lexicon "
                    + lexicon.name()
                    + " is empty, so the entries that continue to it give no word");
      } else if (!reached.contains(lexicon.name())) {
        warnings.add(
            Warnings.Kind.UNREACHABLE_LEXICON,
            lexicon.spot(),
            () ->
                "the lexicon "
                    + lexicon.name()
                    + " is unreachable: no path from "
                    + file.root().name()
                    + " leads to it");
      }
    }
  }

  /** Looks at the runs of single characters in each form for what was meant as one symbol. */
  void symbols(List<LexiconBuilder.Spelt> entries, Labels labels, Set<String> symbolsOfRules) {
    Symbols symbols = labels.symbols();
    List<String> missing =
        symbolsOfRules.stream().filter(text -> !file.multicharSymbols().contains(text)).toList();
    // Only a form with one of these characters needs a closer look.
    BitSet telling = new BitSet();
    Stream.concat(
            Stream.of("<", "{", "@", "+", "[", "^"),
            missing.stream().map(text -> text.substring(text.length() - 1)))
        .mapToInt(symbols::find)
        .filter(symbol -> symbol >= 0)
        .forEach(telling::set);
    // Where declared tags start with + or triggers with ^, others that do were probably meant as
    // symbols.
    // On the lower side either sign may be a plain boundary, so small letters after it prove
    // nothing.
    Pattern upperLike = symbolLike("+", "\\w+");
    Pattern lowerLike = symbolLike("^", "[A-Z]\\w*");
    Set<String> reported = new HashSet<>();
    for (LexiconBuilder.Spelt spelt : entries) {
      for (int side = 0; side < 2; side++) {
        boolean upper = side == 0;
        if (!has(spelt.labels(), labels, upper, telling)) {
          continue;
        }
        StringBuilder loose = new StringBuilder();
        for (int label : spelt.labels()) {
          int symbol = upper ? labels.upper(label) : labels.lower(label);
          loose.append(
              symbols.isText(symbol) && !symbols.isMultiCharacter(symbol)
                  ? symbols.text(symbol)
                  : " ");
        }
        Stream<String> ofRules =
            upper ? Stream.empty() : missing.stream().filter(text -> loose.indexOf(text) >= 0);
        Stream.concat(
                ofRules,
                (upper ? upperLike : lowerLike)
                    .matcher(loose)
                    .results()
                    .map(match -> match.group()))
            .filter(reported::add)
            .forEach(
                text ->
                    warnings.add(
                        Warnings.Kind.MULTICHAR_SYMBOL,
                        spelt.entry().spot(),
                        () ->
                            "'"
                                + text
                                + "' is not declared in Multichar_Symbols, so it is read as"
                                + " separate characters"));
      }
    }
  }

  /**
   * Warns once of each symbol of several characters that no rule knows and that so reaches the
   * surface.
   */
  void leaks(List<LexiconBuilder.Spelt> entries, Labels labels, BitSet leaking) {
    for (LexiconBuilder.Spelt spelt :
        leaking.isEmpty() ? List.<LexiconBuilder.Spelt>of() : entries) {
      for (int label : spelt.labels()) {
        int symbol = labels.lower(label);
        if (leaking.get(symbol)) {
          leaking.clear(symbol);
          warnings.add(
              Warnings.Kind.PAIR,
              spelt.entry().spot(),
              () ->
                  "'"
                      + labels.symbols().text(symbol)
                      + "' is in no pair of the rules, so it stays in the surface word");
        }
      }
    }
  }

  private Pattern symbolLike(String lead, String rest) {
    boolean used =
        file.multicharSymbols().stream()
            .anyMatch(text -> text.length() > 1 && text.startsWith(lead));
    return used ? Pattern.compile(SYMBOL_LIKE.pattern() + "|\\" + lead + rest) : SYMBOL_LIKE;
  }

  private static boolean has(int[] path, Labels labels, boolean upper, BitSet wanted) {
    for (int label : path) {
      if (wanted.get(upper ? labels.upper(label) : labels.lower(label))) {
        return true;
      }
    }
    return false;
  }
}
