package org.morphwerk.inflection.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.inflection.support.GenerationRequest;
import org.morphwerk.inflection.support.LemmaEndingModel;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.ReadingCollector;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesFile;

/**
 * Analyses words by running the inflection rules in reverse. Each candidate lemma or stem is looked
 * up, and is accepted only if generating from it gives the word back.
 */
final class InflectionModel extends LexiconModel {

  private static final int VERSION = 1;

  private final List<Lexeme> words;

  /** The words by their lemma, and by each of their irregular forms and stems. */
  private final Map<String, List<Lexeme>> index = new HashMap<>();

  private InflectionModel(Rules rules, LemmaEndingModel shapes, List<Lexeme> words) {
    super(rules, shapes);

    this.words = words;
    for (Lexeme word : words) {
      Set<String> keys = new HashSet<>(word.irregularTexts());
      keys.add(word.lemma());
      keys.forEach(key -> index.computeIfAbsent(key, none -> new ArrayList<>(1)).add(word));
    }
  }

  static InflectionModel of(Rules rules, List<Lexeme> words) {
    return new InflectionModel(rules, LemmaEndingModel.of(words), List.copyOf(words));
  }

  @Override
  protected void findListed(String word, ReadingCollector collector) {
    for (String stem : rules().network().undo(word, collector.budget())) {
      for (Lexeme lexeme : index.getOrDefault(stem, List.of())) {
        List<InflectedForm> forms = rules().network().inflect(lexeme);
        boolean found = false;
        for (InflectedForm form : forms) {
          if (form.text().equals(word)) {
            collector.add(form, lexeme.score(), false);
            found = true;
          }
        }
        Set<String> obstacles = collector.obstacles();
        if (obstacles != null && !found) {
          obstacles.add(otherForms(lexeme, forms));
        }
      }
    }
  }

  @Override
  protected void findGuessed(String word, List<String> tagged, ReadingCollector collector) {
    guess(word, tagged, collector, (form, score) -> collector.add(form, score, true));
  }

  @Override
  protected void offerForms(GenerationRequest request) {
    boolean guessed = !lists(request.lemma(), request.pos());
    List<Lexeme> lexemes =
        guessed
            ? Stream.ofNullable(rules().guesses().lexeme(request.lemma(), request.pos())).toList()
            : lexemes(request.lemma());
    for (Lexeme lexeme : lexemes) {
      for (InflectedForm form :
          lexeme.pos().equals(request.pos())
              ? rules().network().inflect(lexeme)
              : List.<InflectedForm>of()) {
        request.offer(
            form.text(), form.features(), 0, form.share() + (guessed ? 0 : lexeme.score()));
      }
    }
  }

  @Override
  public List<Lexeme> lexemes(String lemma) {
    return index.getOrDefault(lemma, List.of()).stream()
        .filter(word -> word.lemma().equals(lemma))
        .toList();
  }

  @Override
  protected InflectionModel with(List<Lexeme> more) {
    Set<String> replaced = Lexeme.replacedBy(more);
    return new InflectionModel(
        rules(),
        shapes(),
        Stream.concat(words.stream().filter(word -> !replaced.contains(word.key())), more.stream())
            .toList());
  }

  @Override
  public void write(ModelOutput out) {
    out.writeInt(VERSION);
    RulesFile.write(rules(), out);
    out.writeList(
        words,
        word -> {
          out.writeString(word.lemma());
          out.writeStrings(word.template());
          out.writeList(
              word.morphs(),
              morph -> {
                out.writeCount(morph.end());
                out.writeString(morph.lexicalForm());
                out.writeString(morph.kind().name());
              });
        });
  }

  static InflectionModel read(ModelInput in) {
    in.readVersion(VERSION);
    Rules rules = RulesFile.read(in);
    return of(rules, in.readList(() -> readWord(in, rules)));
  }

  private static Lexeme readWord(ModelInput in, Rules rules) {
    String lemma = in.readString();
    Lexeme word = Lexeme.of(lemma, in.readStrings(), rules.space());
    List<Morph> morphs = new ArrayList<>();
    int begin = 0;
    for (int left = in.readSize(1); left > 0; left--) {
      int end = in.readIndex(lemma.length() + 1);
      in.require(
          end > begin && (left > 1 || end == lemma.length()),
          "the morphs of a word do not spell it");
      morphs.add(Morph.of(lemma, begin, end, in.readString(), in.readEnum(MorphKind.values())));
      begin = end;
    }
    in.require(word != null && !lemma.isEmpty(), "a word does not fit the rules");
    return requireNonNull(word).as(lemma, List.copyOf(morphs));
  }
}
