package org.morphwerk.allomorph.internal;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.inflection.support.GenerationRequest;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.support.Limit;

/**
 * Finds the forms of a lemma. It searches through the lemma as analysis does through a word, treats
 * the remainder at each step as the base form of the head, and tries the inflections after it.
 */
final class GenerationSearch extends AllomorphSearch {
  private final GenerationRequest request;
  private final Function<String, List<Lexeme>> lexemes;

  /** The inflections before the lemma. */
  private final String lead;

  private final int idleLead;
  private boolean found;

  /** What stays the same for all walks of one request. */
  record Task(
      AllomorphGrammar grammar,
      List<AllomorphStore> stems,
      MorphOrder order,
      GenerationRequest request,
      Function<String, List<Lexeme>> lexemes) {
    /** Offers the forms, and tells whether the lemma was found in the part of speech asked for. */
    boolean run() {
      return new GenerationSearch(this, "", 0).lead(this, grammar.start());
    }
  }

  private GenerationSearch(Task task, String lead, int idleLead) {
    super(
        task.grammar,
        task.stems,
        task.order,
        lead + task.request.lemma(),
        task.request.budget(),
        null);
    request = task.request;
    lexemes = task.lexemes;

    this.lead = lead;
    this.idleLead = idleLead;
  }

  private boolean lead(Task task, PartialWord last) {
    from(last);
    for (Allomorph.Spelt affix : grammar.affixes()) {
      PartialWord step = inflection(last, affix, lead.length());
      if (step != null && !affix.text().isEmpty()) {
        found |=
            new GenerationSearch(task, lead + affix.text(), idleLead + idle(affix))
                .lead(task, step);
      }
    }
    return found;
  }

  @Override
  boolean arrive(PartialWord last) {
    // An inflection that the walk took from the lemma's first letters would not be part of it.
    if (last.end() == text.length()
        || (last.end() > lead.length() && last.lemmaBegin() != lead.length())) {
      return false;
    }
    String rest = text.substring(last.end());
    boolean any = false;
    for (Lexeme word : lexemes.apply(rest)) {
      for (Allomorph.Spelt stem :
          word.pos().equals(request.pos())
              ? grammar.allomorphs(word)
              : List.<Allomorph.Spelt>of()) {
        any |= head(last, stem);
      }
    }
    for (Allomorph.Spelt affix : grammar.affixes()) {
      if (affix.allomorph().category().isHead()
          && affix.allomorph().lemma().apply(affix.text()).equals(rest)) {
        any |= head(last, affix);
      }
    }
    found |= any;
    // One way to put the lemma together is enough for the forms that go on from here.
    return false;
  }

  private boolean head(PartialWord last, Allomorph.Spelt head) {
    int state = joint(last, head.allomorph());
    boolean any = false;
    for (Ending ending : state < 0 ? List.<Ending>of() : head.allomorph().endings()) {
      PartialWord step =
          last.then(head.allomorph(), ending, state, last.end() + head.text().length());
      if (step != null && request.pos().equals(step.pos())) {
        any = true;
        inflect(
            step,
            text.substring(0, last.end()) + head.text() + ending.text(),
            step.end(),
            idleLead);
      }
    }
    return any;
  }

  private void inflect(PartialWord last, String form, int headEnd, int idle) {
    if (!request.allows(last.features())
        || form.length() > Limit.WORD_LENGTH.value()
        || !budget.spend(form.length())) {
      return;
    }
    if (mayEnd(last)) {
      request.offer(form, last.features(), idle, last.score());
    }
    for (Allomorph.Spelt affix : grammar.affixes()) {
      PartialWord step =
          last.has(affix.allomorph(), headEnd) ? null : inflection(last, affix, form.length());
      if (step != null) {
        inflect(step, form + affix.text(), headEnd, idle + idle(affix));
      }
    }
  }

  private @Nullable PartialWord inflection(PartialWord last, Allomorph.Spelt affix, int offset) {
    Allomorph allomorph = affix.allomorph();
    int state = allomorph.category().isInflection() ? joint(last, allomorph) : -1;
    return state < 0 || (last.lemmaBegin() < 0 && last.has(allomorph, 0)) || !budget.spend(0)
        ? null
        : last.then(allomorph, allomorph.endings().get(0), state, offset + affix.text().length());
  }

  private int idle(Allomorph.Spelt affix) {
    return request.stated(affix.allomorph().endings().get(0).features()) == 0 ? 1 : 0;
  }
}
