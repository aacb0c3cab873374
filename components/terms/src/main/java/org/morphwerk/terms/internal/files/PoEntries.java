package org.morphwerk.terms.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.language.LanguagePair;

/** The entries of a gettext catalogue, without its header and those that are obsolete. */
public final class PoEntries {
  private static final Pattern KEYWORD =
      Pattern.compile("\\s*(msgctxt|msgid_plural|msgid|msgstr(?:\\[\\d{1,3}\\])?)\\s*(?=\")");
  private static final Pattern OBSOLETE = Pattern.compile("#~\\s*msgid\\s");
  private static final Pattern BYTE = Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))");

  /**
   * A message.
   *
   * @param line that of its msgid
   * @param plural empty if it has none
   * @param translations one, or one for each plural form
   */
  public record Entry(
      int line,
      String context,
      String source,
      String plural,
      List<String> translations,
      boolean fuzzy) {}

  private final TextSource source;
  private final Lines lines;
  private @Nullable String line;
  private @Nullable Entry first;
  private String header = "";
  private boolean fuzzy;
  private int obsolete;

  PoEntries(TextSource source) {
    this.source = source;
    lines = source.lines();
    line = lines.next();
    first = read();
    if (first != null && isHeader(first)) {
      header = first.translations().get(0);
      first = null;
    }
  }

  /** Returns the languages that the header names, or else a file name such as {@code de.po}. */
  public LanguagePair languages() {
    String target = Languages.tag(field("Language"));
    if (target.isEmpty()) {
      target = Languages.named(field("Language-Team").replaceFirst("\\s*[<(].*", ""));
    }
    String stem =
        source.name().replaceFirst("(?s)^(?:.*[./\\\\])?([^./\\\\]+)\\.po(\\.gz)?$", "$1");
    return new LanguagePair(Languages.tag(field("X-Source-Language")), target)
        .or(LanguagePair.ofFileName(source.name()))
        .or(new LanguagePair("", Languages.named(stem)));
  }

  private String field(String name) {
    Matcher field = Pattern.compile("(?mi)^" + name + ":(.*)").matcher(header);
    return field.find() ? field.group(1).strip() : "";
  }

  /** Returns the next entry, or null after the last. */
  public @Nullable Entry next() {
    Entry entry = first != null ? first : read();
    first = null;
    // Catalogues that were joined end to end have further headers.
    while (entry != null && isHeader(entry)) {
      entry = read();
    }
    if (entry == null && obsolete > 0) {
      source.warn(SourceLocation.of(source.name()).note("obsolete entries left out: " + obsolete));
      obsolete = 0;
    }
    return entry;
  }

  private static boolean isHeader(Entry entry) {
    return entry.source().isEmpty() && entry.context().isEmpty();
  }

  private @Nullable Entry read() {
    skipComments();
    if (line == null) {
      return null;
    }
    boolean doubtful = fuzzy;
    fuzzy = false;
    String context = keyword().equals("msgctxt") ? value("msgctxt") : "";
    int number = lines.place().line();
    String singular = value("msgid");
    String plural = keyword().equals("msgid_plural") ? value("msgid_plural") : "";
    List<String> translations = new ArrayList<>();
    do {
      translations.add(value(plural.isEmpty() ? "msgstr" : "msgstr[" + translations.size() + "]"));
    } while (!plural.isEmpty() && keyword().startsWith("msgstr["));
    return new Entry(number, context, singular, plural, translations, doubtful);
  }

  private void skipComments() {
    for (; line != null; line = lines.next()) {
      String text = Spaces.strip(line);
      if (!text.isEmpty() && !text.startsWith("#")) {
        return;
      }
      if (OBSOLETE.matcher(text).lookingAt()) {
        obsolete++;
        fuzzy = false;
      }
      fuzzy |= text.startsWith("#,") && text.contains("fuzzy");
    }
  }

  private String keyword() {
    Matcher keyword = KEYWORD.matcher(line == null ? "" : line);
    return keyword.lookingAt() ? keyword.group(1) : "";
  }

  /** Reads a keyword and its strings, and goes on to the next keyword. */
  private String value(String expected) {
    if (line == null || !keyword().equals(expected)) {
      throw lines.place().error(expected + " and a string in quotes are expected here");
    }
    StringBuilder text = new StringBuilder();
    do {
      for (int at = line.indexOf('"'); at < line.length() && line.charAt(at) != '#'; ) {
        at = Spaces.isSpace(line.charAt(at)) ? at + 1 : string(line, at, text);
      }
      if (text.length() > Limit.LINE_LENGTH.value()) {
        throw lines.place().error(Limit.LINE_LENGTH.exceeded("the length of this message"));
      }
      line = lines.next();
      skipComments();
    } while (line != null && Spaces.strip(line).startsWith("\""));
    return text.toString();
  }

  /** Appends the string that opens at an offset, and returns the offset after it. */
  private int string(String quoted, int open, StringBuilder text) {
    if (quoted.charAt(open) != '"') {
      throw lines
          .place()
          .atColumn(open + 1)
          .error("text follows the string; write a quote in it as \\\"");
    }
    int at = open + 1;
    while (at < quoted.length() && quoted.charAt(at) != '"') {
      if (quoted.charAt(at) == '\\' && at + 1 < quoted.length()) {
        at = escape(quoted, at, text);
      } else {
        text.append(quoted.charAt(at++));
      }
    }
    if (at == quoted.length()) {
      throw lines.place().atColumn(open + 1).error("this string lacks its closing quote");
    }
    return at + 1;
  }

  private static int escape(String quoted, int backslash, StringBuilder text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = backslash;
    for (Matcher code = BYTE.matcher(quoted); code.region(at, quoted.length()).lookingAt(); ) {
      bytes.write(
          code.group(1) != null
              ? Integer.parseInt(code.group(1), 8)
              : Integer.parseInt(code.group(2), 16));
      at = code.end();
    }
    if (at > backslash) {
      text.append(bytes.toString(UTF_8));
      return at;
    }
    char letter = quoted.charAt(backslash + 1);
    int control = "ntrabfv".indexOf(letter);
    text.append(control < 0 ? letter : "\n\t\r\7\b\f\13".charAt(control));
    return backslash + 2;
  }
}
