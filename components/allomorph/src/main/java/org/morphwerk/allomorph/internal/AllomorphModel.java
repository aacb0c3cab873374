package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.inflection.support.GenerationRequest;
import org.morphwerk.inflection.support.LemmaEndingModel;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.ReadingCollector;
import org.morphwerk.inflection.support.rules.Lexeme;

/**
 * A grammar and its stems. Words that are added later get small stores of their own, which are
 * merged like the digits of a binary counter, so that adding one costs little and there are few.
 */
final class AllomorphModel extends LexiconModel {

  private static final int VERSION = 1;

  private final AllomorphGrammar grammar;

  /** The compiled store, then those of added words. */
  private final List<AllomorphStore> stems;

  private final List<List<Lexeme>> added;

  private AllomorphModel(
      AllomorphGrammar grammar,
      LemmaEndingModel shapes,
      List<AllomorphStore> stems,
      List<List<Lexeme>> added) {
    super(grammar.rules(), shapes);
    this.grammar = grammar;
    this.stems = stems;
    this.added = added;
  }

  static AllomorphModel of(AllomorphGrammar grammar, List<Lexeme> words) {
    return new AllomorphModel(
        grammar, LemmaEndingModel.of(words), List.of(grammar.store(words)), List.of());
  }

  @Override
  protected void findListed(String word, ReadingCollector collector) {
    new AnalysisSearch(grammar, stems, grammar.order(), word, collector, false)
        .from(grammar.start());
  }

  @Override
  protected void findGuessed(String word, List<String> tagged, ReadingCollector collector) {
    if (grammar.fallback().admitsStem(0)
        || grammar.affixStore().ending(0) >= 0
        || grammar.affixStore().next(0, word.charAt(0)) >= 0) {
      new AnalysisSearch(grammar, stems, grammar.fallback(), word, collector, true)
          .from(grammar.start());
    }
    AnalysisSearch analysis =
        new AnalysisSearch(grammar, stems, grammar.order(), word, collector, true);
    for (int end = 0; end < word.length() && !collector.budget().exhausted(); ) {
      end = grammar.order().nextAffix(word, end + 1, grammar.affixStore());
      guess(word.substring(0, end), tagged, collector, analysis::takeGuess);
    }
  }

  @Override
  protected void offerForms(GenerationRequest request) {
    if (new GenerationSearch.Task(grammar, stems, grammar.order(), request, this::lexemes).run()) {
      return;
    }
    new GenerationSearch.Task(grammar, stems, grammar.fallback(), request, this::lexemes).run();
    Lexeme guess =
        lists(request.lemma(), request.pos())
            ? null
            : rules().guesses().lexeme(request.lemma(), request.pos());
    if (guess != null) {
      // As rare as can be, so that forms built on a listed stem go first.
      Lexeme rare =
          new Lexeme(
              guess.lemma(),
              guess.pos(),
              guess.features(),
              guess.irregular(),
              List.of(),
              Float.MIN_NORMAL);
      new GenerationSearch.Task(
              grammar,
              List.of(),
              grammar.order(),
              request,
              lemma -> lemma.equals(rare.lemma()) ? List.of(rare) : List.of())
          .run();
    }
  }

  @Override
  public List<Lexeme> lexemes(String lemma) {
    List<Lexeme> found = List.of();
    for (int i = 0; i < stems.size(); i++) {
      found = stems.get(i).words(lemma, rules().space(), found);
    }
    return found;
  }

  @Override
  protected AllomorphModel with(List<Lexeme> words) {
    Set<String> replaced = new HashSet<>();
    words.forEach(word -> lexemes(word.lemma()).forEach(old -> replaced.add(old.key())));
    replaced.retainAll(Lexeme.replacedBy(words));
    List<List<Lexeme>> layers = new ArrayList<>(added);
    List<Lexeme> layer = new ArrayList<>(words);
    while (!layers.isEmpty() && layers.get(layers.size() - 1).size() <= layer.size()) {
      AllomorphStore store = stems.get(layers.size());
      layer.addAll(
          0,
          layers.remove(layers.size() - 1).stream()
              .filter(word -> !replaced.contains(word.key()) && !store.hides(word.key()))
              .toList());
    }
    layers.add(layer);
    List<AllomorphStore> stores =
        Stream.concat(
                stems.stream().limit(layers.size()).map(store -> store.without(replaced)),
                Stream.of(grammar.store(layer)))
            .toList();
    return new AllomorphModel(grammar, shapes(), stores, layers);
  }

  @Override
  public void write(ModelOutput out) {
    if (!added.isEmpty()) {
      throw new IllegalStateException("added words are not stored");
    }
    out.writeInt(VERSION);
    shapes().write(out);
    AllomorphFile.write(grammar, stems.get(0), out);
  }

  static AllomorphModel read(ModelInput in) {
    in.readVersion(VERSION);
    LemmaEndingModel shapes = LemmaEndingModel.read(in);
    AllomorphGrammar grammar = AllomorphFile.readGrammar(in);
    return new AllomorphModel(
        grammar, shapes, List.of(AllomorphFile.readStems(in, grammar)), List.of());
  }
}
