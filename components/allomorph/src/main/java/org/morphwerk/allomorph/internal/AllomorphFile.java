package org.morphwerk.allomorph.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Automaton;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesFile;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.text.SuffixEdit;

/**
 * An allomorph model's grammar and stems in its file. Allomorphs are stored as tables of rewrites,
 * pieces, rows of pieces, endings and paradigms, each of which refers to the earlier ones by
 * number.
 *
 * <p>Reading is done in loops, since each lambda costs a millisecond while the JVM is starting.
 */
final class AllomorphFile {
  /** The scores of stems are negative, and multiples of a quarter. */
  private static final double SCORE_UNIT = -0.25;

  private AllomorphFile() {}

  static void write(AllomorphGrammar grammar, AllomorphStore stems, ModelOutput out) {
    RulesFile.write(grammar.rules(), out);
    out.writeList(
        grammar.categories(),
        category -> {
          out.writeString(category.name());
          out.writeString(category.kind().name());
        });
    grammar.order().automaton().write(out);
    grammar.fallback().automaton().write(out);
    writeAllomorphs(grammar.affixes().stream().map(Allomorph.Spelt::allomorph).toList(), out);
    grammar.affixes().forEach(affix -> out.writeString(affix.text()));
    writeAllomorphs(stems.allomorphs(), out);
    out.writeCount(stems.templates().size());
    out.writeSection(section -> section.writeList(stems.templates(), section::writeStrings));
    stems.automaton().write(out);
    stems.endings().write(out);
  }

  private static void writeAllomorphs(List<Allomorph> allomorphs, ModelOutput out) {
    Numbering<SuffixEdit> rewrites = new Numbering<>();
    Numbering<MorphTemplate> pieces = new Numbering<>();
    Numbering<List<MorphTemplate>> rows = new Numbering<>();
    Numbering<Ending> endings = new Numbering<>();
    Numbering<List<Ending>> paradigms = new Numbering<>();
    for (Allomorph allomorph : allomorphs) {
      rewrites.of(allomorph.lemma());
      rows.of(allomorph.pieces());
      paradigms.of(allomorph.endings());
    }
    paradigms.values().forEach(paradigm -> paradigm.forEach(endings::of));
    endings.values().forEach(ending -> rows.of(ending.pieces()));
    rows.values().forEach(row -> row.forEach(pieces::of));
    pieces.values().forEach(piece -> rewrites.of(piece.lexical()));
    out.writeList(
        rewrites.values(),
        rewrite -> {
          out.writeCount(rewrite.length());
          out.writeString(rewrite.added());
        });
    out.writeList(
        pieces.values(),
        piece -> {
          out.writeInt(piece.begin());
          out.writeInt(piece.end());
          out.writeList(piece.inner(), out::writeInt);
          out.writeString(piece.kind().name());
          out.writeCount(rewrites.of(piece.lexical()));
          out.writeStrings(piece.tags());
        });
    out.writeList(
        rows.values(), row -> out.writeList(row, piece -> out.writeCount(pieces.of(piece))));
    out.writeList(
        endings.values(),
        ending -> {
          out.writeString(ending.text());
          out.writeCount(rows.of(ending.pieces()));
          ending.features().write(out);
          ending.right().write(out);
          out.writeDouble(ending.score());
        });
    out.writeList(
        paradigms.values(),
        paradigm -> out.writeList(paradigm, ending -> out.writeCount(endings.of(ending))));
    out.writeList(
        allomorphs,
        allomorph -> {
          out.writeCount(allomorph.category().label() - 1L);
          if (allomorph.category().kind() == MorphKind.ROOT) {
            out.writeCount(Math.round(allomorph.score() / SCORE_UNIT));
          } else {
            allomorph.left().write(out);
            out.writeDouble(allomorph.score());
          }
          out.writeCount(rewrites.of(allomorph.lemma()));
          out.writeCount(rows.of(allomorph.pieces()));
          out.writeCount(paradigms.of(allomorph.endings()));
        });
  }

  static AllomorphGrammar readGrammar(ModelInput in) {
    Rules rules = RulesFile.read(in);
    List<MorphCategory> categories = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      String name = in.readString();
      FeatureSet asNext = rules.space().of(MetaDictionary.NEXT, List.of(name));
      in.require(asNext != null, "a category is not declared");
      categories.add(
          new MorphCategory(
              name,
              categories.size() + 1,
              in.readEnum(MorphKind.values()),
              requireNonNull(asNext)));
    }
    in.require(
        categories.size() >= MetaDictionary.LAST_STEM
            && rules.space().values(MetaDictionary.NEXT).contains(MetaDictionary.END),
        "categories are missing");
    Automaton order = Automaton.read(in, categories.size() + 1);
    Automaton fallback = Automaton.read(in, categories.size() + 1);
    List<Allomorph.Spelt> affixes = new ArrayList<>();
    for (Allomorph affix : readAllomorphs(in, rules.space(), categories)) {
      String text = in.readString();
      in.require(text.isEmpty() == affix.pieces().isEmpty(), "an affix has no morph");
      affixes.add(new Allomorph.Spelt(text, affix));
    }
    return AllomorphGrammar.of(rules, categories, order, fallback, affixes);
  }

  static AllomorphStore readStems(ModelInput in, AllomorphGrammar grammar) {
    List<Allomorph> allomorphs = readAllomorphs(in, grammar.rules().space(), grammar.categories());
    int count = in.readSize(1);
    Supplier<List<List<String>>> templates =
        in.readSection(
            section -> {
              List<List<String>> all = section.readList(section::readStrings);
              section.require(all.size() == count, "words are missing");
              return all;
            });
    AllomorphStore store =
        new AllomorphStore(
            Automaton.read(in, Integer.MAX_VALUE),
            Automaton.read(in, Integer.MAX_VALUE),
            allomorphs,
            count,
            templates);
    in.require(store.ending(0) < 0, "a stem is empty");
    return store;
  }

  private static List<Allomorph> readAllomorphs(
      ModelInput in, FeatureSpace space, List<MorphCategory> categories) {
    List<SuffixEdit> rewrites = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      rewrites.add(new SuffixEdit(in.readIndex(Integer.MAX_VALUE), "", in.readString()));
    }
    List<MorphTemplate> pieces = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      pieces.add(readPiece(in, rewrites));
    }
    List<List<MorphTemplate>> rows = readRows(in, pieces);
    List<Ending> endings = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      endings.add(
          Ending.of(
              in.readString(),
              in.readReference(rows),
              space.read(in),
              space.read(in),
              in.readDouble()));
    }
    List<List<Ending>> paradigms = readRows(in, endings);
    for (List<Ending> paradigm : paradigms) {
      in.require(!paradigm.isEmpty(), "a paradigm is empty");
    }
    List<Allomorph> allomorphs = new ArrayList<>();
    for (int left = in.readSize(5); left > 0; left--) {
      MorphCategory category = in.readReference(categories);
      boolean stem = category.kind() == MorphKind.ROOT;
      FeatureSet asked = stem ? category.asNext() : space.read(in);
      double score = stem ? in.readCount() * SCORE_UNIT : in.readDouble();
      allomorphs.add(
          new Allomorph(
              category,
              asked,
              in.readReference(rewrites),
              in.readReference(rows),
              in.readReference(paradigms),
              score));
    }
    return allomorphs;
  }

  private static MorphTemplate readPiece(ModelInput in, List<SuffixEdit> rewrites) {
    int begin = in.readInt();
    int end = in.readInt();
    List<Integer> inner = new ArrayList<>(0);
    for (int left = in.readSize(Integer.BYTES); left > 0; left--) {
      inner.add(in.readInt());
    }
    in.require(inner.size() % 2 == 0, "a span has no end");
    return new MorphTemplate(
        begin,
        end,
        List.copyOf(inner),
        in.readEnum(MorphKind.values()),
        in.readReference(rewrites),
        in.readStrings());
  }

  private static <T> List<List<T>> readRows(ModelInput in, List<T> table) {
    List<List<T>> rows = new ArrayList<>();
    for (int left = in.readSize(1); left > 0; left--) {
      rows.add(in.readReferences(table));
    }
    return rows;
  }
}
