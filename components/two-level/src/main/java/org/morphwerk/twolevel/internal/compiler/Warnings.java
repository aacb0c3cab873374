package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.twolevel.internal.syntax.SourceOffset;

/** Collects warnings by kind, and passes on the first few of each, or all of them. */
public final class Warnings {
  private static final int FEW = 10;

  private final Map<Kind, List<Supplier<Diagnostic>>> found = new EnumMap<>(Kind.class);

  /** What a warning is about. */
  enum Kind {
    OPTION("options without effect"),
    MULTICHAR_SYMBOL("undeclared multi-character symbols"),
    UNDEFINED_LEXICON("undefined lexicons"),
    UNREACHABLE_LEXICON("unreachable lexicons"),
    DOUBTFUL("doubtful entries and rules"),
    SET("undeclared sets and symbols"),
    PAIR("undeclared pairs"),
    CONFLICT("rule conflicts"),
    RESOLVED_CONFLICT("resolved conflicts"),
    KILLED_ENTRY("entries that the rules kill");

    private final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  /** Adds a warning, whose message is only made if it is shown. */
  void add(Kind kind, SourceOffset spot, Supplier<String> message) {
    found
        .computeIfAbsent(kind, key -> new ArrayList<>())
        .add(
            () ->
                kind == Kind.RESOLVED_CONFLICT
                    ? spot.place().note(message.get())
                    : spot.place().warning(message.get()));
  }

  void add(Diagnostic warning) {
    found.computeIfAbsent(Kind.OPTION, key -> new ArrayList<>()).add(() -> warning);
  }

  void addAll(Warnings others) {
    others.found.forEach(
        (kind, more) -> found.computeIfAbsent(kind, key -> new ArrayList<>()).addAll(more));
  }

  /** Returns the warnings and forgets them. */
  public List<Diagnostic> drain(boolean all) {
    List<Diagnostic> shown = new ArrayList<>();
    found.forEach(
        (kind, messages) -> {
          messages.stream()
              .limit(all ? Long.MAX_VALUE : FEW)
              .forEach(message -> shown.add(message.get()));
          if (!all && messages.size() > FEW) {
            shown.add(
                SourceLocation.NOWHERE.note(
                    "there are "
                        + (messages.size() - FEW)
                        + " more "
                        + kind.plural
                        + "; --all-warnings shows them"));
          }
        });
    found.clear();
    return shown;
  }
}
