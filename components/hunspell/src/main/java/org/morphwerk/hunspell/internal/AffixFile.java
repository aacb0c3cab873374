package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.Choices;

/**
 * Reads an affix file. Published files have many mistakes that Hunspell ignores, so a bad line only
 * gets a warning and line counts are not relied on.
 */
final class AffixFile {
  /** Those whose first line only counts the others. */
  private static final Set<String> TABLES =
      Set.of("AF", "AM", "REP", "BREAK", "ICONV", "OCONV", "COMPOUNDRULE", "CHECKCOMPOUNDPATTERN");

  private static final Pattern RULE_STEP = Pattern.compile("[*?]|[^*?()]+");

  final FlagParser codes;
  final Map<String, List<List<String>>> directives = new HashMap<>();

  private final RawText text;
  private final Consumer<Diagnostic> warnings;
  private final List<AffixRule> affixes = new ArrayList<>();
  private final Set<String> started = new HashSet<>();
  private final Map<String, Condition> conditions = new HashMap<>();

  /** By PFX or SFX and the flag as it is written, what the latest head of a class says. */
  private final Map<String, Head> heads = new HashMap<>();

  private record Head(int flag, boolean crosses) {}

  AffixFile(RawText text, Consumer<Diagnostic> warnings) {
    this.text = text;
    this.warnings = warnings;
    codes = new FlagParser(warnings);
    List<Runnable> flagged = new ArrayList<>();
    for (String line = text.next(); line != null; line = text.next()) {
      List<String> fields = RawText.fields(line);
      if (!fields.isEmpty()) {
        String name = fields.get(0).equals("PSEUDOROOT") ? "NEEDAFFIX" : fields.get(0);
        List<String> arguments = fields.subList(1, fields.size());
        if (Directives.OF_FLAGS.contains(name) && hasArguments(name, arguments, 1)) {
          // These may stand before the line that says how flags are written.
          flagged.add(() -> add(name, List.of(flag(arguments.get(0)))));
        } else {
          read(name, arguments);
        }
      }
    }
    flagged.forEach(Runnable::run);
    // Hunspell counts the syllables of Hungarian compounds by these three flags.
    if (directives.containsKey("COMPOUNDSYLLABLE")) {
      add("SYLLABLEFLAGS", List.of(flag("c"), flag("I"), flag("J")));
    }
  }

  private void read(String name, List<String> arguments) {
    if (TABLES.contains(name) && started.add(name) && isCount(Directives.cell(arguments, 0))) {
      directives.put(name, new ArrayList<>());
      return;
    }
    switch (name) {
      case "FLAG" -> readNotation(Directives.cell(arguments, 0));
      case "AF" -> codes.addFlagAlias(Directives.cell(arguments, 0), text);
      case "AM" -> codes.addFieldAlias(String.join(" ", arguments), text);
      case "PFX", "SFX" -> readAffix(name, arguments);
      case "COMPOUNDRULE" -> readRule(Directives.cell(arguments, 0));
      case "CHECKCOMPOUNDPATTERN" -> readPattern(arguments);
      default -> {
        if (Directives.PLAIN.contains(name)
            || (TABLES.contains(name)
                && hasArguments(name, arguments, name.equals("BREAK") ? 1 : 2))) {
          add(name, arguments.stream().limit(2).map(text::decode).toList());
        }
      }
    }
  }

  private static boolean isCount(String field) {
    return !field.isEmpty() && field.chars().allMatch(FlagParser::isDigit);
  }

  private boolean hasArguments(String name, List<String> arguments, int least) {
    if (arguments.size() < least) {
      warn("this line is left out: " + name + " needs " + least + " or more fields after it");
    }
    return arguments.size() >= least;
  }

  private void warn(String message) {
    warnings.accept(text.place().warning(message));
  }

  private void add(String name, List<String> arguments) {
    directives.computeIfAbsent(name, key -> new ArrayList<>()).add(arguments);
  }

  private String flag(String raw) {
    return String.valueOf(codes.number(raw, text));
  }

  private void readNotation(String name) {
    codes.use(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "long" -> FlagParser.Notation.LONG;
          case "num" -> FlagParser.Notation.NUM;
          case "utf-8" -> FlagParser.Notation.UNICODE;
          default ->
              throw text.place()
                  .error(Choices.unknown("kind of flag", name, List.of("long", "num", "UTF-8")));
        });
  }

  private void readAffix(String name, List<String> fields) {
    if (!hasArguments(name, fields, 3)) {
      return;
    }
    String key = name + fields.get(0);
    if ((fields.get(1).equals("Y") || fields.get(1).equals("N"))
        && isCount(fields.get(2))
        && (!heads.containsKey(key) || fields.size() == 3 || fields.get(3).startsWith("#"))) {
      heads.put(key, new Head(codes.number(fields.get(0), text), fields.get(1).equals("Y")));
      return;
    }
    Head head = heads.get(key);
    if (head == null || head.flag == Flags.UNUSED) {
      warn(
          "this rule is left out: a line such as '"
              + name
              + " "
              + text.decode(fields.get(0))
              + " Y 1' must start its class");
      return;
    }
    String affix = fields.get(2);
    int slash = affix.indexOf('/');
    affixes.add(
        new AffixRule(
            name.equals("SFX"),
            head.flag,
            head.crosses,
            letters(fields.get(1)),
            letters(slash < 0 ? affix : affix.substring(0, slash)),
            conditions.computeIfAbsent(fields.size() > 3 ? fields.get(3) : ".", this::condition),
            slash < 0 ? Flags.NONE : codes.flags(affix.substring(slash + 1), text),
            codes.fields(
                fields.size() > 4 ? String.join(" ", fields.subList(4, fields.size())) : "",
                text)));
  }

  private Condition condition(String raw) {
    if (raw.lastIndexOf('[') > raw.lastIndexOf(']')) {
      warn("a [ in this condition is not closed, so it stands for itself");
    }
    return new Condition(text.decode(raw), false);
  }

  private String letters(String raw) {
    return raw.equals("0") ? "" : text.decode(raw);
  }

  /** Records a rule as its flags' numbers, each perhaps followed by * or ?. */
  private void readRule(String raw) {
    List<String> steps = new ArrayList<>();
    RULE_STEP.matcher(raw).results().forEach(step -> addSteps(step.group(), steps));
    add("COMPOUNDRULE", steps);
  }

  private void addSteps(String piece, List<String> steps) {
    if ((piece.equals("*") || piece.equals("?")) && !steps.isEmpty()) {
      steps.set(steps.size() - 1, steps.get(steps.size() - 1) + piece);
    } else {
      Arrays.stream(codes.numbers(piece, text)).forEach(flag -> steps.add(String.valueOf(flag)));
    }
  }

  /** Records the letters and the flag of each side, and then the replacement. */
  private void readPattern(List<String> fields) {
    if (hasArguments("CHECKCOMPOUNDPATTERN", fields, 2)) {
      List<String> cells = new ArrayList<>();
      for (String side : fields.subList(0, 2)) {
        int slash = side.indexOf('/');
        cells.add(text.decode(slash < 0 ? side : side.substring(0, slash)));
        cells.add(slash < 0 ? "" : flag(side.substring(slash + 1)));
      }
      String replacement = Directives.cell(fields, 2);
      cells.add(replacement.startsWith("#") ? "" : text.decode(replacement));
      add("CHECKCOMPOUNDPATTERN", cells);
    }
  }

  /** Returns the rules as the dictionary holds them. */
  List<AffixRule> affixes(Directives options, Conversion ignore) {
    if (!options.mirrored && ignore.isEmpty()) {
      return affixes;
    }
    List<AffixRule> held = new ArrayList<>();
    for (AffixRule rule : affixes) {
      AffixRule plain =
          new AffixRule(
              rule.suffix(),
              rule.flag(),
              rule.crosses(),
              rule.strip(),
              ignore.apply(rule.text()),
              rule.condition(),
              rule.next(),
              rule.fields());
      held.add(
          options.mirrored ? plain.mirrored(new Condition(rule.condition().text, true)) : plain);
    }
    return held;
  }
}
