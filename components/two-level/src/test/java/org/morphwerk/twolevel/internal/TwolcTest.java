package org.morphwerk.twolevel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;

class TwolcTest {
  private static final String ABC = "Alphabet a b c ;\n";

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void theCompilerAgreesWithANaiveChecker(@ForAll long seed) {
    String twolc = new RandomGrammar(seed).twolc();
    Compiled compiled = Compiled.of(Compiled.words(String.join(" ", RandomGrammar.WORDS)), twolc);

    new NaiveRules(twolc)
        .analyses(RandomGrammar.WORDS)
        .forEach(
            (surface, words) -> {
              List<Reading> readings = compiled.model().analyze(surface);
              assertThat(readings)
                  .extracting(Reading::notation)
                  .as("%s by%n%s", surface, twolc)
                  .containsExactlyInAnyOrderElementsOf(words);
              readings.forEach(
                  reading ->
                      assertThat(
                              reading.morphs().stream()
                                  .map(Morph::surface)
                                  .collect(Collectors.joining()))
                          .isEqualTo(surface));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "c:x => a _ ;¦ac bc¦ac,ax bc",
        "c:x <= a _ ;¦ac bc¦ax bc,bx",
        "c:x <=> a _ ; _ b ;¦ac cb bc¦ax xb bc",
        "c:x /<= a _ ;¦ac bc¦ac bc,bx",
        "c:x <=> a _ ; except _ .#. ;¦ac aca¦ac axa",
        "c:x <=> a _ ; except ! b _ ;¦ac¦ax",
        "c:x <=> .#.: _ ;¦c ac¦c ax",
        "0:x <=> a _ b ;¦ab ac¦axb ac",
        "c:x <=> # _ ;¦c a#c ac¦x a#x ac",
        "c:V <=> W _ ; where V in (x y) W in (a b) matched ;¦ac bc¦ax by",
        "c:V <=> W _ ; where V in (x y) W in (a b) mixed ;¦ac bc¦ay bx",
        "<[ a:x b:y ]> <== _ c ;¦abc¦xyc",
        "c:%0 <=> %  _ ; ! an escaped zero, after an escaped space¦c¦c"
      })
  void eachKindOfRuleDoesWhatItSays(String rule, String words, String forms) {
    assertThat(Compiled.of(Compiled.words(words), ABC + "Rules \"r\" " + rule).forms(words))
        .isEqualTo(forms);
  }

  @Test
  void aDiacriticIsSeenOnlyByTheRulesThatNameIt() {
    String rules =
        ABC + "Diacritics D ; Rule-variables V ; Rules \"r\" c:x <=> a _ ; \"s\" b:y <=> _ D ;";

    assertThat(Compiled.of(Compiled.words("aDc bDc bc"), rules).forms("aDc bDc bc"))
        .isEqualTo("ax yc bc");
  }

  @Test
  void rulesDoNotSeeFlags() {
    String lexc = "Multichar_Symbols @P.F.on@\n" + Compiled.words("a@P.F.on@c");

    assertThat(Compiled.of(lexc, ABC + "Rules \"r\" c:x <=> a _ ;").forms("ac")).isEqualTo("ax");
  }

  @Test
  void ruleFilesApplyOneAfterTheOtherAndThenBoundariesGo() {
    Compiled compiled =
        Compiled.of(
            ConflictResolution.USUAL,
            List.of("%>"),
            Compiled.words("ac:a>c"),
            "Alphabet a c ; Rules \"r\" a:b <=> _ ? c ;",
            "Alphabet b c ; Rules \"r\" c:x <=> b ? _ ;");

    assertThat(compiled.forms("ac")).isEqualTo("bx");
    assertThat(compiled.model().analyze("bx").get(0).morphs()).hasToString("[b (a), x (c)]");
  }

  @Test
  void conflictsAreSettledAsAskedAndShownWithAnExample() {
    String words = Compiled.words("ac bc");
    String left = ABC + "Rules\n\"wide\" c:x <=> [ a | b ] _ ;\n\"narrow\" c:y <=> a _ ;";
    String right = ABC + "Rules\n\"one\" c:x => a _ ;\n\"two\" c:x => b _ ;";

    assertThat(Compiled.of(words, left).forms("ac bc")).isEqualTo("- bx");
    assertThat(Compiled.of(words, left).warnings())
        .contains(
            "a.twol:4:1: warning: <= conflict: this rule demands c:y, and \"wide\" on line 3"
                + " demands c:x, in '.#. a _ .#.'; no word can have that; add an 'except', or use"
                + " --resolve");
    assertThat(
            Compiled.of(new ConflictResolution(true, true), List.of(), words, left).forms("ac bc"))
        .isEqualTo("ay bx");
    assertThat(Compiled.of(words, right).forms("ac bc")).isEqualTo("ac,ax bc,bx");
    assertThat(
            Compiled.of(new ConflictResolution(false, false), List.of(), words, right)
                .forms("ac bc"))
        .isEqualTo("ac bc");
  }

  @Test
  void undeclaredPairsAndSetsAreWarnedOf() {
    String rules =
        "Alphabet a b c c:x ;\n"
            + "Sets Vowel = a ;\n"
            + "Rules\n"
            + "\"r\" c:y <=> Vowl _ ;\n"
            + "\"s\" c:x => Vowel:0 _ ;";

    assertThat(Compiled.of(Compiled.words("ac"), rules).warnings())
        .satisfiesExactly(
            set ->
                assertThat(set)
                    .startsWith("a.twol:4:13: warning")
                    .endsWith("did you mean 'Vowel'?"),
            pair ->
                assertThat(pair)
                    .startsWith("a.twol:4:5: warning: the pair c:y is not in the Alphabet")
                    .endsWith("declared are c c:x"),
            empty ->
                assertThat(empty)
                    .startsWith("a.twol:5:12: warning")
                    .contains("Vowel:0", "matches nothing"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "Alphabet a b¶Rules¦1:13¦';' is missing",
        "Sets A = a¶B = b ;¦1:11¦';' is missing",
        "Definitions A = a¶B = b ;¦1:18¦';' is missing",
        "Rules \"r\" a:b => _ c ! why¶  b _ ;¦1:21¦';' is missing",
        "Rules \"r\" a:b => _ c¶¶\"s\" a:c => _ ;¦1:21¦';' is missing",
        "Rules \"r\" a:b => _ c¶except _ b ;¦1:21¦';' is missing",
        "Rules¶\"r a:b => _ ;¶\"s\" a:c => _ ;¦2:1¦quote is not closed",
        "Rules \"r\"¶a:b => \" _ ;¦2:8¦quote is not closed",
        "Rules \"r\"¶a:b => [ a _ ;¦2:8¦has no ']'",
        "Rules \"r\"¶a:b a _ ;¦2:1¦centre of this rule",
        "Rules \"r\" a:V => W _ ;¶where V in (a) W in (a b) matched ;¦2:1¦as many values",
        "Sets Vowel = a ; Rules \"r\" V:b => _ ;¶where V in Vowl ;¦2:12¦did you mean 'Vowel'",
        "Alfabet a ;¦1:1¦did you mean 'Alphabet'",
        "Definitions A = b A ; Rules \"r\" a:b => A _ ;¦1:19¦uses itself"
      })
  void aFaultIsOneErrorAtItsPlace(String twolc, String place, String cause) {
    assertThatThrownBy(() -> Compiled.of(Compiled.words("a"), twolc.replace('¶', '\n')))
        .hasMessageStartingWith("a.twol:" + place + ": error")
        .hasMessageContaining(cause)
        .message()
        .containsOnlyOnce("error:");
  }

  @Test
  void allFaultsOfAllFilesComeInOneRun() {
    assertThatThrownBy(
            () ->
                Compiled.of(
                    "LEXICON Root\na b c ;\n", "Rules\n\"r\" a:b => ( _ ;\n\"s\" a:b => _ ] ;"))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.diagnostics())
                    .extracting(one -> one.source() + one.line())
                    .containsExactly("a.lexc2", "a.twol2", "a.twol3"));
  }

  @Test
  void aRuleThatExplodesIsNamed() {
    assertThatThrownBy(
            () ->
                Compiled.of(
                    Compiled.words("a"),
                    ABC + "Rules\n\"fine\" a:b => b _ ;\n\"far\" a:c => b ?^40 _ ;"))
        .hasMessageStartingWith(
            "a.twol:4:1: error: the number of states for the rule \"far\" is over the limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "~", "a*+", "a|b&"})
  void deepNestingIsRefused(String unit) {
    String deep = unit.equals("a*+") ? "a" + "*+".repeat(50_000) : unit.repeat(100_000) + "a";

    assertThatThrownBy(
            () -> Compiled.of(Compiled.words("a"), "Rules \"r\" a:b => " + deep + " _ ;"))
        .hasMessageContaining("nesting-depth");
  }

  @Test
  void anEmptyFileIsNotTakenForNoRules() {
    assertThatThrownBy(() -> Compiled.of(Compiled.words("a"), "! nothing yet"))
        .hasMessage("a.twol: error: this file has no Alphabet and no rules");
  }
}
