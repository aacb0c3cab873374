package org.morphwerk.twolevel.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;

/** Parses a twolc file. It resumes after an error, so that one run reports as many as it can. */
public final class TwolcParser {
  private static final List<String> SECTIONS =
      List.of("Alphabet", "Diacritics", "Rule-variables", "Sets", "Definitions", "Rules");
  private static final String MISSING_SEMICOLON = "a ';' is missing here";

  private final SourceFile source;
  private final ErrorCollector errors;
  private final Tokens tokens;
  private final TwolcRegexParser regexes;
  private final TwolcFile file;

  private TwolcParser(SourceFile source, ErrorCollector errors) {
    this.source = source;
    this.errors = errors;
    tokens = new Tokens(source, 0, true);
    regexes = new TwolcRegexParser(tokens);
    file =
        new TwolcFile(
            new ArrayList<>(),
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
  }

  public static TwolcFile parse(SourceFile source, ErrorCollector errors) {
    TwolcParser parser = new TwolcParser(source, errors);
    if (parser.tokens.peek().type() == Tokens.Type.END) {
      errors.add(SourceLocation.of(source.name()), "this file has no Alphabet and no rules");
    }
    parser.sections();
    return parser.file;
  }

  private boolean atSection() {
    return tokens.peek().type() == Tokens.Type.END
        || (tokens.peek().type() == Tokens.Type.WORD && SECTIONS.contains(tokens.peek().text()));
  }

  private void sections() {
    String section = "";
    while (tokens.peek().type() != Tokens.Type.END) {
      int start = tokens.peek().start();
      try {
        if (atSection()) {
          section = tokens.take().text();
        } else if (!tokens.takeIf(";")) {
          statement(section);
        }
      } catch (SyntaxError e) {
        e.report(source, errors);
        recover(section, start, e.offset());
      }
    }
  }

  private void statement(String section) {
    switch (section) {
      case "Alphabet" -> alphabet();
      case "Diacritics" -> file.diacritics().addAll(symbols());
      case "Rule-variables" -> symbols();
      case "Sets" -> file.sets().put(name(), symbols());
      case "Definitions" -> {
        file.definitions().put(name(), regexes.parse());
        semicolon();
      }
      case "Rules" -> rule();
      default ->
          throw new SyntaxError(
              tokens.peek().start(), Choices.unknown("section", tokens.peek().text(), SECTIONS));
    }
  }

  /** Skips to the next section, rule or, in the other sections, statement. */
  private void recover(String section, int statementStart, int fault) {
    if (tokens.peek().start() == statementStart) {
      tokens.take();
    }
    while (!atSection()) {
      boolean laterLine = source.line(tokens.peek().start()) > source.line(fault);
      if (section.equals("Rules")
          ? tokens.peek().type() == Tokens.Type.QUOTED && laterLine
          : !section.isEmpty() && (tokens.peekSecond().is("=") || tokens.takeIf(";"))) {
        return;
      }
      tokens.take();
    }
  }

  private void semicolon() {
    if (tokens.takeIf(";")) {
      while (tokens.peek().is(";")) {
        tokens.take();
      }
      return;
    }
    Tokens.Token next = tokens.peek();
    boolean sameLine = source.line(next.start()) == source.line(tokens.previousEnd());
    if (next.type() == Tokens.Type.SIGN
        || next.type() == Tokens.Type.STRAY
        || (next.type() == Tokens.Type.QUOTED && sameLine)) {
      throw tokens.unexpected("';'");
    }
    throw new SyntaxError(tokens.previousEnd(), MISSING_SEMICOLON);
  }

  private void alphabet() {
    while (regexes.atAtom() && !tokens.peekSecond().is("=")) {
      Regex pair = regexes.pair();
      pair.replace(
          atom -> {
            if (atom.kind() == Regex.Kind.ANY) {
              throw new SyntaxError(
                  atom.spot().offset(),
                  "a pair of the Alphabet needs a symbol on each side of its colon");
            }
            return atom;
          });
      file.alphabet().add(pair);
    }
    semicolon();
  }

  private String name() {
    if (!regexes.atAtom() || !tokens.peekSecond().is("=")) {
      throw tokens.unexpected("a name and '='");
    }
    String name = tokens.take().text();
    tokens.take();
    return name;
  }

  private List<Regex.Atom> symbols() {
    List<Regex.Atom> symbols = members();
    semicolon();
    return symbols;
  }

  /** Reads symbols, where the name of a set stands for its members. */
  private List<Regex.Atom> members() {
    List<Regex.Atom> members = new ArrayList<>();
    while (regexes.atAtom() && !tokens.peekSecond().is("=")) {
      members.addAll(expand(regexes.atom()));
      if (members.size() > Limit.SUBRULES.value()) {
        throw new SyntaxError(
            tokens.previousEnd(), Limit.SUBRULES.exceeded("the number of these symbols"));
      }
    }
    return members;
  }

  private List<Regex.Atom> expand(Regex.Atom atom) {
    return atom.kind() == Regex.Kind.NAME
        ? file.sets().getOrDefault(atom.text(), List.of(atom))
        : List.of(atom);
  }

  private void rule() {
    if (tokens.peek().type() != Tokens.Type.QUOTED) {
      throw tokens.unexpected("a rule's name in quotes");
    }
    SourceOffset spot = regexes.spot();
    String name = tokens.take().text().strip();
    int centreStart = tokens.peek().start();
    boolean wide = tokens.peek().is("<[");
    Regex centre = wide ? regexes.bracketed("]>") : regexes.parse();
    if (!wide && !isChoiceOfPairs(centre)) {
      throw tokens.peek().type() == Tokens.Type.STRAY
          ? tokens.unexpected("")
          : new SyntaxError(
              centreStart,
              "the centre of this rule must be a pair, or pairs with | between them, before one of"
                  + " =>, <=, <=> and /<=; any other is written in <[ ]>");
    }
    TwolcFile.Arrow arrow = arrow();
    List<TwolcFile.Context> contexts = contexts();
    List<TwolcFile.Context> exceptions = List.of();
    if (tokens.peek().isKeyword("except")) {
      tokens.take();
      exceptions = contexts();
    }
    TwolcFile.Rule rule =
        new TwolcFile.Rule(name, spot, centre, wide, arrow, contexts, exceptions, "");
    if (tokens.peek().isKeyword("where")) {
      where().forEach(values -> file.rules().add(rule.with(values)));
    } else {
      file.rules().add(rule);
    }
  }

  private static boolean isChoiceOfPairs(Regex centre) {
    return centre instanceof Regex.Atom
        || centre instanceof Regex.Pair
        || (centre instanceof Regex.Joined joined
            && joined.joiner() == Regex.Joiner.UNION
            && joined.parts().stream().allMatch(TwolcParser::isChoiceOfPairs));
  }

  private TwolcFile.Arrow arrow() {
    for (TwolcFile.Arrow arrow : TwolcFile.Arrow.values()) {
      if (tokens.takeIf(arrow.toString()) || tokens.takeIf(arrow.toString().replace("=", "=="))) {
        return arrow;
      }
    }
    throw tokens.unexpected("one of =>, <=, <=> and /<=");
  }

  private List<TwolcFile.Context> contexts() {
    List<TwolcFile.Context> contexts = new ArrayList<>();
    // There may be none, as when they have all been commented out.
    while (regexes.atFactor() || tokens.peek().is("_")) {
      SourceOffset spot = regexes.spot();
      Regex left = regexes.parse();
      if (!tokens.takeIf("_")) {
        throw tokens.unexpected("the '_' of a context");
      }
      int centreEnd = tokens.previousEnd();
      Regex right = regexes.parse();
      if (tokens.peek().is("_")) {
        throw new SyntaxError(
            endBeforeLine(centreEnd, tokens.peek().start()),
            MISSING_SEMICOLON + ", or the context has two '_'");
      }
      semicolon();
      contexts.add(new TwolcFile.Context(left, right, spot));
    }
    return contexts;
  }

  /** Returns the end of the last token that stands on an earlier line than {@code later}. */
  private int endBeforeLine(int from, int later) {
    Tokens again = new Tokens(source, from, true);
    while (source.line(again.peek().start()) < source.line(later)) {
      again.take();
    }
    return again.previousEnd();
  }

  /** Returns each choice of values. */
  private List<Map<String, Regex.Atom>> where() {
    RuleVariables variables = new RuleVariables();
    do {
      int start = tokens.take().start();
      Map<String, List<Regex.Atom>> block = new LinkedHashMap<>();
      do {
        String name = regexes.atom().text();
        if (!tokens.peek().isKeyword("in")) {
          throw tokens.unexpected("'in'");
        }
        tokens.take();
        block.put(name, values());
      } while (tokens.peekSecond().isKeyword("in"));
      boolean named = Stream.of("matched", "mixed", "freely").anyMatch(tokens.peek()::isKeyword);
      variables.add(block, named ? tokens.take().text() : "freely", start);
    } while (tokens.peek().isKeyword("and"));
    semicolon();
    return variables.choices();
  }

  private List<Regex.Atom> values() {
    if (!tokens.takeIf("(")) {
      Regex.Atom name = regexes.atom();
      if (name.text().length() > 1 && !file.sets().containsKey(name.text())) {
        throw new SyntaxError(
            name.spot().offset(), Choices.unknown("set", name.text(), file.sets().keySet()));
      }
      return expand(name);
    }
    List<Regex.Atom> values = members();
    if (!tokens.takeIf(")")) {
      throw tokens.unexpected("')'");
    }
    return values;
  }
}
