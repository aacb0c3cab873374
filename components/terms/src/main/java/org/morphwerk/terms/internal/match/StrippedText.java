package org.morphwerk.terms.internal.match;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.terms.TermMatch;
import org.morphwerk.terms.internal.files.InlineText;

/**
 * A text without its markup, placeholders and mnemonics, with a map back to the original offsets.
 * Formatting tags are removed, so that they do not split a word. A placeholder becomes U+FFFC, so
 * that the words around it stay apart.
 */
final class StrippedText {
  private static final String PLACEHOLDER = String.valueOf(InlineText.PLACEHOLDER);
  private static final String SIGNS = "<%{}$&_~\\:(";
  private static final Pattern TAG =
      Pattern.compile("</?([A-Za-z0-9][\\w:.-]*+)(?:\\s[^<>=]{0,200}+=[^<>]{0,2000}+|\\s*+/?)>");
  private static final Pattern FORMATTING =
      Pattern.compile("(?i)[biuas]|em|strong|span|font|su[bp]|small|big|tt|code|mark|wbr");
  private static final Pattern BLOCK =
      Pattern.compile("(?i)p|div|li|[uod]l|d[dt]|t[dhr]|table|h\\d|br|title|option|button|para");
  // After a digit, as in "5%ig", the sign means per cent.
  private static final Pattern PERCENT =
      Pattern.compile(
          "%%|%[A-Z_]{2,}+%|%(?:\\d++\\$)?#@\\w++@|(?<!\\d)%(?:\\d++\\$|\\(\\w++\\)|<\\w++>)?[-+#0]*+(?:\\d++|\\*)?"
              + "(?:\\.(?:\\d++|\\*))?(?:hh|ll|[hlLqjzt])?[diouxXeEfFgGcspSrm@]|%L?\\d++");
  private static final Pattern BRACES =
      Pattern.compile(
          "[%$]?(?:\\{\\{[^{}]{0,200}+\\}\\}|\\{\\s*+[-$/]?[\\p{L}\\w.\\[\\]-]*+(?:[,:!(][^{}]{0,200}+)?\\s*+\\})"
              + "|\\$[A-Za-z_]\\w*+\\$?");
  private static final Pattern CHOICE =
      Pattern.compile(
          "\\{\\s*+\\w++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,(?:\\s*+offset:\\d++)?");
  private static final Pattern BRANCH = Pattern.compile("\\s*+=?\\w++\\s*+\\{");
  private static final Pattern END_OF_CHOICE = Pattern.compile("\\s*+\\}");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[A-Za-z][\\w.]*+);");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ", "shy", "",
          "rsquo", "’");
  private static final Pattern ADDRESS = Pattern.compile("(?:https?|ftp)://[^\\s<>\"\uFFFC]*+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\[nrt]");
  private static final Pattern ADDED_MNEMONIC = Pattern.compile("\\([&_~][A-Za-z0-9]\\)");

  private final String original;
  private final StringBuilder words = new StringBuilder();

  /** For each character of the words, where it begins and ends in the original. */
  private final int[] begins;

  private final int[] ends;
  private int at;

  /** How many branches of ICU's plural and select messages are open. */
  private int branches;

  private @Nullable Set<String> paired;

  StrippedText(String original) {
    this.original = original;
    boolean plain = original.chars().noneMatch(c -> SIGNS.indexOf(c) >= 0);
    begins = new int[plain ? 0 : original.length()];
    ends = new int[begins.length];
    while (at < begins.length) {
      if (!code(original.charAt(at))) {
        begins[words.length()] = at;
        ends[words.length()] = at + 1;
        words.append(original.charAt(at++));
      }
    }
  }

  String words() {
    return begins.length == 0 ? original : words.toString();
  }

  /** Converts a span of the stripped text to one of the original. */
  TermMatch original(int begin, int end, boolean cautious) {
    return begins.length == 0
        ? new TermMatch(begin, end, cautious)
        : new TermMatch(begins[begin], ends[end - 1], cautious);
  }

  /** Consumes the markup or placeholder that starts here, if there is one. */
  private boolean code(char first) {
    return switch (first) {
      case '<' -> tag();
      case '%' -> take(BRACES, PLACEHOLDER) || take(PERCENT, PLACEHOLDER);
      case '$' -> take(BRACES, PLACEHOLDER);
      case '{' -> take(CHOICE, PLACEHOLDER) ? branch() : take(BRACES, PLACEHOLDER);
      case '}' -> branches > 0 && endOfBranch();
      case '&' -> entity() || mnemonic();
      case '_', '~' -> mnemonic();
      case '(' -> take(ADDED_MNEMONIC, "");
      case '\\' -> take(ESCAPE, PLACEHOLDER);
      case 'h', 'f' ->
          (original.startsWith("http", at) || original.startsWith("ftp", at))
              && take(ADDRESS, PLACEHOLDER);
      default -> false;
    };
  }

  private Matcher here(Pattern pattern) {
    return pattern.matcher(original).region(at, original.length()).useTransparentBounds(true);
  }

  private boolean take(Pattern pattern, String replacement) {
    Matcher code = here(pattern);
    return code.lookingAt() && replace(code.end(), replacement);
  }

  private boolean replace(int end, String replacement) {
    Arrays.fill(begins, words.length(), words.length() + replacement.length(), at);
    Arrays.fill(ends, words.length(), words.length() + replacement.length(), end);
    words.append(replacement);
    at = end;
    return true;
  }

  private boolean tag() {
    Matcher tag = here(TAG);
    if (!tag.lookingAt()) {
      return false;
    }
    String name = tag.group(1);
    boolean formats =
        name.equalsIgnoreCase("wbr")
            || (!tag.group().endsWith("/>")
                && !original.startsWith("</" + name + ">", tag.end())
                && (FORMATTING.matcher(name).matches()
                    || (paired().contains(name) && !BLOCK.matcher(name).matches())));
    return replace(tag.end(), formats ? "" : PLACEHOLDER);
  }

  private Set<String> paired() {
    if (paired == null) {
      paired =
          TAG.matcher(original)
              .results()
              .filter(tag -> tag.group().startsWith("</"))
              .map(tag -> tag.group(1))
              .collect(Collectors.toSet());
    }
    return paired;
  }

  private boolean branch() {
    branches += take(BRANCH, PLACEHOLDER) ? 1 : 0;
    return true;
  }

  private boolean endOfBranch() {
    branches--;
    replace(at + 1, PLACEHOLDER);
    if (here(BRANCH).lookingAt()) {
      return branch();
    }
    take(END_OF_CHOICE, "");
    return true;
  }

  private boolean entity() {
    Matcher entity = here(ENTITY);
    if (!entity.lookingAt()) {
      return false;
    }
    String name = entity.group(1);
    if (!name.startsWith("#")) {
      return replace(entity.end(), ENTITIES.getOrDefault(name, PLACEHOLDER));
    }
    boolean hex = !Character.isDigit(name.charAt(1));
    return replace(
        entity.end(),
        Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10)));
  }

  /** Consumes the sign in "&File" and "Sa_ve", but not those in "R&D" and "max_line_length". */
  private boolean mnemonic() {
    char sign = original.charAt(at);
    if (at + 1 == original.length() || !Character.isLetter(original.charAt(at + 1))) {
      return false;
    }
    if (at > 0
        && Character.isUpperCase(original.charAt(at - 1))
        && Character.isUpperCase(original.charAt(at + 1))) {
      return false;
    }
    int before = at - 1;
    while (before >= 0 && Character.isLetterOrDigit(original.charAt(before))) {
      before--;
    }
    int after = at + 1;
    while (after < original.length() && Character.isLetterOrDigit(original.charAt(after))) {
      after++;
    }
    return (before < 0 || original.charAt(before) != sign)
        && (after == original.length() || original.charAt(after) != sign)
        && replace(at + 1, "");
  }
}
