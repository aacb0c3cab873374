package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.Lazy;

/**
 * Parses a word without breaking it at hyphens: under each of its spellings, or else as a compound.
 */
final class WordParser {
  private final Dictionary dictionary;
  private final Directives options;
  private final Casing casing;
  private final Conversion input;
  private final Conversion ignore;
  private final Supplier<Optional<FlagCompounds>> byFlags;
  private final RuleCompounds byRules;

  /** The parts of a spelling, from left to right. */
  record Parse(LookupText spelling, List<CompoundPart> parts) {
    AffixedWord last() {
      return parts.get(parts.size() - 1).form();
    }
  }

  /** A form that was found and may not stand. */
  record Refusal(AffixedWord form, String reason) {}

  /** What was found for a word. */
  record Result(List<Parse> parses, boolean forbidden, List<Refusal> refused) {}

  WordParser(Dictionary dictionary) {
    this.dictionary = dictionary;
    options = dictionary.options;
    casing = new Casing(options);
    input = Conversion.of(options.lines("ICONV"));
    ignore = Conversion.ignoring(options);
    byFlags = new Lazy<>(() -> Optional.ofNullable(FlagCompounds.of(dictionary)));
    byRules = new RuleCompounds(dictionary);
  }

  Result parse(String word) {
    LookupText whole = ignore.apply(input.apply(LookupText.of(word)));
    int length = whole.text().length();
    while (length > 0 && whole.text().charAt(length - 1) == '.') {
      length--;
    }
    LookupText plain = whole.as(whole.text().substring(0, length));
    Casing.Shape shape = Casing.shape(plain.text());
    List<Casing.Variant> variants = casing.variants(plain, shape, length < whole.text().length());
    List<Parse> parses = new ArrayList<>(2);
    List<Refusal> refused = new ArrayList<>(0);
    for (int i = 0; i < variants.size(); i++) {
      if (!addForms(variants.get(i), shape, parses, refused)) {
        // A forbidden spelling rules out those after it, but the earlier ones may be compounds.
        addCompounds(variants.subList(0, i), shape, parses);
        return new Result(parses, parses.isEmpty(), refused);
      }
    }
    addCompounds(variants, shape, parses);
    return new Result(parses, false, refused);
  }

  /** Adds the forms of a spelling, or tells that it is forbidden. */
  private boolean addForms(
      Casing.Variant variant, Casing.Shape shape, List<Parse> parses, List<Refusal> refused) {
    String text = options.held(variant.spelling().text());
    List<AffixedWord> forms = AffixStripper.forms(dictionary, text, AffixStripper.Position.ALONE);
    int before = parses.size();
    boolean listed = false;
    for (int i = 0; i < forms.size(); i++) {
      AffixedWord form = forms.get(i);
      String reason = reasonAgainst(form, variant, shape);
      if (reason == null) {
        listed |= form.isBare();
        parses.add(parse(variant, List.of(new CompoundPart(form, text, text.length()))));
      } else {
        refused.add(new Refusal(form, reason));
        if (form.rootHas(options.forbidden) && (form.isBare() ? i == 0 : !listed)) {
          parses.subList(before, parses.size()).clear();
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable String reasonAgainst(
      AffixedWord form, Casing.Variant variant, Casing.Shape shape) {
    if (form.rootHas(options.forbidden) || form.rootHas(options.forbiddenWarning)) {
      return "it is forbidden";
    }
    if (form.isBare() && form.rootHas(options.needAffix)) {
      return "it needs an affix";
    }
    if (form.rootHas(options.onlyInCompound)) {
      return "it stands only in compounds";
    }
    return (form.rootHas(Flags.HIDDEN) && shape == Casing.Shape.TITLE)
            || (variant.recased() && form.rootHas(options.keepCase))
        ? "it has other capitals"
        : null;
  }

  private void addCompounds(List<Casing.Variant> variants, Casing.Shape shape, List<Parse> parses) {
    if (!parses.isEmpty()) {
      return;
    }
    for (Casing.Variant variant : variants) {
      String text = options.held(variant.spelling().text());
      List<List<CompoundPart>> splits =
          byFlags
              .get()
              .map(search -> search.split(text, shape != Casing.Shape.LOWER))
              .orElse(List.of());
      for (List<CompoundPart> parts : splits.isEmpty() ? byRules.split(text) : splits) {
        if (!(variant.recased() && parts.get(0).form().rootHas(options.keepCase))) {
          parses.add(parse(variant, parts));
        }
      }
    }
    int fewest = parses.stream().mapToInt(parse -> parse.parts.size()).min().orElse(0);
    parses.removeIf(parse -> parse.parts.size() > fewest);
  }

  private Parse parse(Casing.Variant variant, List<CompoundPart> held) {
    if (!options.mirrored) {
      return new Parse(variant.spelling(), held);
    }
    List<CompoundPart> parts = new ArrayList<>();
    for (int i = held.size() - 1; i >= 0; i--) {
      CompoundPart part = held.get(i);
      int after = i + 1 < held.size() ? held.get(i + 1).fromEnd() : 0;
      parts.add(
          new CompoundPart(
              part.form().mirrored(),
              AffixRule.reverse(part.text()),
              variant.spelling().text().length() - after));
    }
    return new Parse(variant.spelling(), parts);
  }
}
