package org.morphwerk.segmentation.internal.mdl;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.CliticSplitter;
import org.morphwerk.segmentation.internal.CutLog;
import org.morphwerk.segmentation.internal.Cuts;
import org.morphwerk.segmentation.internal.LanguageProfile;
import org.morphwerk.segmentation.internal.LetterTree;
import org.morphwerk.segmentation.internal.Method;

/** Cuts a word by following its best description down to roots and affixes. */
public final class MdlMethod implements Method {
  public static final String NAME = "mdl";

  private final MdlGrammar grammar;
  private final Stems stems;
  private final LanguageProfile profile;
  private final CliticSplitter clitics;

  MdlMethod(MdlGrammar grammar, Stems stems, LanguageProfile profile) {
    this.grammar = grammar;
    this.stems = stems;
    this.profile = profile;
    clitics = new CliticSplitter(profile);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void cut(String word, Cuts cuts, @Nullable CutLog explanation) {
    clitics.cut(
        word, cuts, explanation, (part, begin) -> undo(part, begin, null, cuts, explanation));
  }

  /**
   * Adds the morphs of an entry, which may be the beginning of a new word that has been weighed.
   */
  private void undo(
      String entry, int begin, @Nullable NewWord longer, Cuts cuts, @Nullable CutLog explanation) {
    int end = begin + entry.length();
    if (entry.length() > Descriptions.LONGEST_WORD) {
      cuts.add(end, entry, MorphKind.ROOT);
      return;
    }
    int node = longer == null ? stems.tree.find(entry) : LetterTree.NONE;
    NewWord word =
        longer == null && node == LetterTree.NONE ? new NewWord(grammar, stems, entry) : longer;
    int step = word == null ? stems.step(node) : word.step(entry.length());
    double certainty = word == null ? stems.certainty(node) : word.certainty(entry.length());
    cuts.decided(certainty);
    Formation formation = Formation.of(step);
    String left = entry.substring(0, Formation.cut(step));
    String right = entry.substring(left.length());
    if (explanation != null) {
      explanation.step(
          seen(entry),
          describe(formation, left, right) + ", with probability " + CutLog.number(certainty));
    }
    if (formation == Formation.PREFIXED) {
      cuts.add(begin + left.length(), left, MorphKind.PREFIX);
    } else if (formation != Formation.ROOT) {
      undo(left, begin, word, cuts, explanation);
    }
    switch (formation) {
      case ROOT -> cuts.add(end, entry, MorphKind.ROOT);
      case SUFFIXED -> cuts.add(end, right, profile.kindOf(right));
      case PREFIXED, COMPOUND -> undo(right, begin + left.length(), null, cuts, explanation);
    }
  }

  private String seen(String entry) {
    return CutLog.seen(entry, stems.tree.count(stems.tree.find(entry)));
  }

  private static String describe(Formation formation, String left, String right) {
    return switch (formation) {
      case ROOT -> "a root";
      case SUFFIXED -> left + " with the suffix -" + right;
      case PREFIXED -> right + " with the prefix " + left + "-";
      case COMPOUND -> "a compound of " + left + " and " + right;
    };
  }

  @Override
  public boolean knows(String word) {
    return clitics.allWords(word, part -> stems.tree.count(stems.tree.find(part)) > 0);
  }

  @Override
  public String summary() {
    return grammar.prefixes().size() + " prefixes and " + grammar.suffixes().size() + " suffixes";
  }

  @Override
  public void write(ModelOutput out) {
    grammar.write(out);
    stems.write(out);
    profile.write(out);
  }

  public static Method read(ModelInput in) {
    return new MdlMethod(MdlGrammar.read(in), Stems.read(in), LanguageProfile.read(in));
  }
}
