package org.morphwerk.twolevel.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Labels;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;

/** Parses lexc files as if they were concatenated. After an error it resumes at the next line. */
public final class LexcParser {
  private static final Pattern WEIGHT =
      Pattern.compile("weight: *(-?[\\d.,]*\\d(?:[eE]-?\\d+)?|\\S*)");
  private static final String COLON = ":";

  private final LexcFile file =
      new LexcFile(new LinkedHashSet<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
  private final ErrorCollector errors;
  private SourceFile source;
  private String text;
  private int at;
  private Section section = Section.NONE;
  private List<LexcFile.Entry> entries = new ArrayList<>();

  /** The part of the file that is being read. */
  private enum Section {
    NONE,
    SYMBOLS,
    DEFINITIONS,
    NO_FLAGS,
    LEXICON
  }

  /** A word or a colon of an entry. */
  private record Piece(String text, boolean colon, int start, int end) {}

  private LexcParser(SourceFile first, ErrorCollector errors) {
    this.errors = errors;
    source = first;
    text = first.text();
  }

  public static LexcFile parse(List<SourceFile> sources, ErrorCollector errors) {
    LexcParser parser = new LexcParser(sources.get(0), errors);
    sources.forEach(parser::read);
    if (parser.file.lexicons().isEmpty()) {
      errors.add(SourceLocation.of(sources.get(0).name()), "there is no LEXICON");
    }
    return parser.file;
  }

  private void read(SourceFile next) {
    source = next;
    text = next.text();
    for (at = source.skipBlank(0); at < text.length(); at = source.skipBlank(at)) {
      int start = at;
      try {
        if (atKeyword("END")) {
          return;
        }
        if (!heading()) {
          statement();
        }
      } catch (SyntaxError e) {
        e.report(source, errors);
        at = source.endOfLine(Math.max(start, e.offset()));
        section = section == Section.NONE ? Section.SYMBOLS : section;
      }
    }
  }

  private boolean atKeyword(String word) {
    int end = at + word.length();
    if (!text.startsWith(word, at)
        || (end < text.length() && !source.isSpace(end) && text.charAt(end) != '!')) {
      return false;
    }
    // "END ;" and "END Noun ;" are entries.
    return !word.equals("END") || !text.substring(end, source.endOfLine(end)).matches("[^!]*;.*");
  }

  private boolean takeKeyword(String... spellings) {
    for (String word : spellings) {
      if (atKeyword(word)) {
        at += word.length();
        return true;
      }
    }
    return false;
  }

  private boolean heading() {
    int start = at;
    if ("LMADN".indexOf(text.charAt(at)) < 0) {
      return false;
    }
    if (takeKeyword("LEXICON")
        || (!text.substring(at, source.endOfLine(at)).contains(";") && takeKeyword("Lexicon"))) {
      at = source.skipBlank(at);
      String name =
          source.line(at) == source.line(start) ? word("!;").replace(LexcFile.ZERO, '0') : "";
      if (name.isEmpty()) {
        throw new SyntaxError(start, "a name must follow LEXICON");
      }
      entries =
          file.lexicons()
              .computeIfAbsent(
                  name,
                  key ->
                      new LexcFile.Lexicon(key, new SourceOffset(source, start), new ArrayList<>()))
              .entries();
      section = Section.LEXICON;
    } else if (section == Section.LEXICON && start > source.skipBlank(0)) {
      // After the first lexicon the other headings count only at the top of a further file.
      return false;
    } else if (takeKeyword("Multichar_Symbols", "MULTICHAR_SYMBOLS", "Alphabets")) {
      section = Section.SYMBOLS;
    } else if (takeKeyword("Definitions", "Definition", "DEFINITIONS", "DEFINITION")) {
      section = Section.DEFINITIONS;
    } else if (takeKeyword("NOFLAGS", "NoFlags")) {
      section = Section.NO_FLAGS;
    }
    return at > start;
  }

  private void statement() {
    int start = at;
    switch (section) {
      case NONE ->
          throw new SyntaxError(
              start,
              Choices.unknown(
                  "heading", word("!"), List.of("Multichar_Symbols", "Definitions", "LEXICON")));
      case SYMBOLS -> file.multicharSymbols().add(word("!").replace(LexcFile.ZERO, '0'));
      case NO_FLAGS -> word("!");
      case DEFINITIONS -> definition();
      case LEXICON -> entry();
    }
  }

  private void definition() {
    int start = at;
    String name = word("!=").replace(LexcFile.ZERO, '0');
    at = source.skipBlank(at);
    if (name.isEmpty() || !text.startsWith("=", at)) {
      throw new SyntaxError(start, "a definition is a name, '=', an expression and ';'");
    }
    file.definitions().put(name, regex(";"));
  }

  /** Reads the expression between the character at hand and a closing one. */
  private Regex regex(String closing) {
    Tokens tokens = new Tokens(source, at + 1, false);
    Regex regex = new LexcRegexParser(tokens).parse();
    if (!tokens.peek().is(closing)) {
      boolean sameLine = source.line(tokens.peek().start()) == source.line(tokens.previousEnd());
      throw sameLine || tokens.peek().type() == Tokens.Type.STRAY
          ? tokens.unexpected("'" + closing + "'")
          : new SyntaxError(tokens.previousEnd(), "a '" + closing + "' is missing here");
    }
    at = tokens.peek().end();
    return regex;
  }

  private String word(String stops) {
    StringBuilder word = new StringBuilder();
    for (; at < text.length() && !source.isSpace(at) && stops.indexOf(text.charAt(at)) < 0; at++) {
      char c = text.charAt(at);
      if (c == '%') {
        word.append(
            at + 1 == text.length() || text.charAt(at + 1) == '\n' ? ' ' : text.charAt(++at));
      } else {
        word.append(c == '0' ? LexcFile.ZERO : c);
      }
    }
    return word.toString();
  }

  private void entry() {
    SourceOffset spot = new SourceOffset(source, at);
    Regex regex = text.charAt(at) == '<' ? regex(">") : null;
    List<Piece> pieces = new ArrayList<>(4);
    float weight = 0;
    boolean glossed = false;
    int end = at;
    for (at = source.skipBlank(at); !text.startsWith(";", at); at = source.skipBlank(at)) {
      int start = at;
      if (at == text.length()
          || atKeyword("LEXICON")
          || (glossed && source.line(at) > source.line(end))) {
        throw new SyntaxError(end, "a ';' is missing here");
      } else if (text.charAt(at) == '"') {
        weight = gloss();
        glossed = true;
      } else if (glossed || pieces.size() > 8) {
        throw malformed(pieces, regex != null, start);
      } else if (text.charAt(at) == ':') {
        pieces.add(new Piece(COLON, true, start, ++at));
      } else {
        pieces.add(new Piece(word("!;:\""), false, start, at));
        if (at - start > Limit.WORD_LENGTH.value()) {
          throw new SyntaxError(start, Limit.WORD_LENGTH.exceeded("the length of this form"));
        }
      }
      end = at;
    }
    if (!isEntry(pieces, regex != null)) {
      throw malformed(pieces, regex != null, spot.offset());
    }
    at++;
    Piece continuation = pieces.remove(pieces.size() - 1);
    String upper = pieces.isEmpty() || pieces.get(0).colon() ? "" : pieces.get(0).text();
    String lower =
        pieces.isEmpty() || pieces.get(pieces.size() - 1).colon()
            ? ""
            : pieces.get(pieces.size() - 1).text();
    entries.add(
        new LexcFile.Entry(
            upper,
            lower,
            regex,
            continuation.text().replace(LexcFile.ZERO, '0'),
            weight,
            spot,
            continuation.start()));
  }

  private static boolean isEntry(List<Piece> pieces, boolean afterRegex) {
    StringBuilder shape = new StringBuilder();
    pieces.forEach(piece -> shape.append(piece.colon() ? ':' : 'w'));
    return switch (shape.toString()) {
      case "w" -> true;
      case "ww", "w:ww", "w:w", ":ww", ":w" -> !afterRegex;
      default -> false;
    };
  }

  /** If the pieces up to the end of some line make an entry, what is wrong is a missing ';'. */
  private SyntaxError malformed(List<Piece> pieces, boolean afterRegex, int offset) {
    if (!pieces.isEmpty() && pieces.get(0).text().matches("LEX[A-Z]{2,5}|(?i)lexicon")) {
      return new SyntaxError(
          pieces.get(0).start(),
          Choices.unknown("heading", pieces.get(0).text(), List.of("LEXICON")));
    }
    for (Piece piece : pieces) {
      if (piece.text().matches("[“„].*")) {
        return new SyntaxError(piece.start(), "a gloss needs straight quotation marks");
      }
    }
    for (int count = 1; count < pieces.size(); count++) {
      int end = pieces.get(count - 1).end();
      if (source.line(end) < source.line(pieces.get(count).start())
          && isEntry(pieces.subList(0, count), afterRegex)) {
        return new SyntaxError(end, "a ';' is missing here");
      }
    }
    return new SyntaxError(
        offset,
        "an entry is 'upper:lower Continuation ;'. In a form, a space, colon, quote or first '<'"
            + " needs a % before it");
  }

  /** Reads a gloss, and returns the weight that it gives. */
  private float gloss() {
    int open = at;
    int close = source.closingQuote(open);
    if (close < 0) {
      throw new SyntaxError(open, SyntaxError.STRAY_QUOTE);
    }
    at = close + 1;
    Matcher weight = WEIGHT.matcher(text).region(open, close);
    try {
      return weight.find() ? Labels.parseWeight(weight.group(1)) : 0;
    } catch (NumberFormatException e) {
      throw new SyntaxError(
          weight.start(1), "a weight is a number such as 1.5, not '" + weight.group(1) + "'");
    }
  }
}
