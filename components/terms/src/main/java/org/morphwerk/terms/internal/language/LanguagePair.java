package org.morphwerk.terms.internal.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.TextSource;

/** The tags of a source and a target language. One that is not known is empty. */
public record LanguagePair(String source, String target) {
  public static final LanguagePair UNKNOWN = new LanguagePair("", "");

  private static final Pattern IN_NAME =
      Pattern.compile(
          "(?<![A-Za-z])([a-z]{2}(?:[-_][A-Z]{2})?)(?:[-_2]|[-_]to[-_])"
              + "([a-z]{2}(?:[-_][A-Z]{2})?)\\.[^/\\\\]*$");

  /** Returns the pair that a user gave, by codes or names. */
  public static LanguagePair given(String source, String target) {
    return new LanguagePair(Languages.given(source), Languages.given(target));
  }

  /** Returns the languages in a name such as {@code manual.en-lv.tsv}. */
  public static LanguagePair ofFileName(String name) {
    Matcher codes = IN_NAME.matcher(name);
    if (!codes.find()) {
      return UNKNOWN;
    }
    LanguagePair pair =
        new LanguagePair(Languages.named(codes.group(1)), Languages.named(codes.group(2)));
    // A name such as de-de.tsv has a region, and no pair.
    return pair.source.isEmpty() || pair.target.isEmpty() || pair.source.equals(pair.target)
        ? UNKNOWN
        : pair;
  }

  /** Fills in what is not known from another pair. */
  public LanguagePair or(LanguagePair other) {
    return new LanguagePair(
        source.isEmpty() ? other.source : source, target.isEmpty() ? other.target : target);
  }

  public LanguagePair reversed() {
    return new LanguagePair(target, source);
  }

  /** Tells whether the two name different languages on either side. */
  public boolean differs(LanguagePair other) {
    return Languages.differ(source, other.source) || Languages.differ(target, other.target);
  }

  /**
   * Returns the tags among those of a multilingual file that stand for this pair. A side that is
   * not known takes the first that is left, with a warning if there was a choice.
   *
   * @param tags the likeliest source language first, then the likeliest target language
   */
  public LanguagePair among(Collection<String> tags, TextSource file) {
    List<String> left = new ArrayList<>(tags);
    String from = Languages.nearest(source, left, "");
    String to = Languages.nearest(target, left, from);
    String has = "it has " + (tags.isEmpty() ? "none" : String.join(", ", tags));
    boolean noSource = from.isEmpty() && !source.isEmpty();
    if (noSource || (to.isEmpty() && !target.isEmpty())) {
      throw SourceLocation.of(file.name())
          .error(
              "this file lacks the language %s; %s. Choose with --%s-language, or the annotator's parameter"
                  .formatted(noSource ? source : target, has, noSource ? "source" : "target"));
    }
    left.removeAll(List.of(from, to));
    from = from.isEmpty() && !left.isEmpty() ? left.remove(0) : from;
    if (to.isEmpty() && !left.isEmpty()) {
      String chosen = from;
      to =
          left.stream()
              .filter(tag -> Languages.differ(tag, chosen))
              .findFirst()
              .orElse(left.get(0));
      if (left.size() > 1) {
        file.warn(
            SourceLocation.of(file.name())
                .warning(
                    "read as %s; %s. Choose with --source-language and --target-language, or the annotator's parameters"
                        .formatted(new LanguagePair(from, to), has)));
      }
    }
    return new LanguagePair(from, to);
  }

  /** Returns the tags of one unit that are nearest to this pair; empty for a side that it lacks. */
  public LanguagePair nearest(Collection<String> tags) {
    String from = Languages.nearest(source, tags, target);
    return new LanguagePair(from, Languages.nearest(target, tags, from));
  }

  @Override
  public String toString() {
    return (source.isEmpty() ? "?" : source) + " → " + (target.isEmpty() ? "?" : target);
  }
}
