package org.morphwerk.twolevel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.internal.compiler.Compilation;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.compiler.Warnings;
import org.morphwerk.twolevel.internal.guess.LearnedModel;
import org.morphwerk.twolevel.internal.model.TagMap;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/**
 * One compilation of a two-level model: from lexc and twolc files, or from a finished transducer.
 */
final class TwoLevelBuild {
  static final List<String> OPTIONS =
      List.of("boundary", "tags", "resolve", "dont-resolve-right", "readings-on");

  private final BuildContext context;
  private final List<TextSource> sources;
  private final List<String> boundaries;
  private final @Nullable TagMap tags;
  private final Map<String, String> provenance = new HashMap<>();

  TwoLevelBuild(BuildContext context) {
    this.context = context;
    sources =
        context.inputs(BuildContext.SOURCES).stream()
            .map(source -> TextSource.of(source, context::report))
            .toList();
    boundaries = context.values("boundary");
    tags = tags(context);
    provenance.put("boundaries", String.join(" ", boundaries));
  }

  private static @Nullable TagMap tags(BuildContext context) {
    List<Source> files = context.inputs("tags");
    if (!files.isEmpty()) {
      return TagMap.read(TextSource.of(files.get(files.size() - 1), context::report));
    }
    return context.value("tags").map(name -> TagMap.named(name, context::report)).orElse(null);
  }

  BuiltModel run() {
    boolean grammar =
        sources.stream()
            .allMatch(
                source ->
                    SourceKind.LEXC.matches(source.name())
                        || SourceKind.TWOLC.matches(source.name()));
    if (!grammar && sources.size() > 1) {
      throw SourceLocation.NOWHERE.error(
          "a transducer or a model is compiled on its own, with no other source");
    }
    TwoLevelModel model = grammar ? compile() : convert(sources.get(0));
    Automaton automaton = model.transducer().automaton();
    return new BuiltModel(
        TwoLevelModel.KIND,
        provenance,
        ModelOutput.bytes(model::write),
        automaton.states() + " states and " + automaton.arcs() + " arcs");
  }

  private List<SourceFile> read(SourceKind kind) {
    return sources.stream()
        .filter(source -> kind.matches(source.name()))
        .map(SourceFile::read)
        .toList();
  }

  private TwoLevelModel compile() {
    List<SourceFile> lexcs = read(SourceKind.LEXC);
    if (lexcs.isEmpty()) {
      throw SourceLocation.NOWHERE.error("a grammar needs a lexicon, in a file that ends in .lexc");
    }
    List<SourceFile> twolcs = read(SourceKind.TWOLC);
    List<SourceFile> saved = Stream.concat(lexcs.stream(), twolcs.stream()).toList();
    if (saved.stream().anyMatch(SourceFile::isDecomposed)
        && saved.stream().noneMatch(SourceFile::namesAMark)) {
      lexcs = lexcs.stream().map(SourceFile::composed).toList();
      twolcs = twolcs.stream().map(SourceFile::composed).toList();
    }
    Stream.concat(lexcs.stream(), twolcs.stream())
        .forEach(
            source ->
                ModelFile.recordInput(provenance, source.name(), source.text().getBytes(UTF_8)));
    ConflictResolution conflicts =
        new ConflictResolution(context.flag("resolve"), !context.flag("dont-resolve-right"));
    provenance.put(
        "resolve",
        (conflicts.resolveLeft() ? "left " : "") + (conflicts.resolveRight() ? "right" : ""));
    Warnings warnings = new Warnings();
    Compilation.Result result;
    try {
      result =
          new Compilation(conflicts, warnings, context.progress()).run(lexcs, twolcs, boundaries);
    } finally {
      warnings.drain(context.flag(Messages.ALL_WARNINGS)).forEach(context::report);
    }
    if (result.transducer().automaton().arcs() == 0) {
      throw SourceLocation.of(twolcs.isEmpty() ? lexcs.get(0).name() : twolcs.get(0).name())
          .error("the rules allow no word of the lexicon");
    }
    if (tags != null) {
      tags.unused(result.transducer()).forEach(context::report);
    }
    return TwoLevelModel.of(result.transducer(), result.grammar(), tags);
  }

  private TwoLevelModel convert(TextSource file) {
    byte[] bytes = StreamSource.readAll(file, "read the model");
    ModelFile.recordInput(provenance, file.name(), bytes);
    if (ForeignTransducers.recognises(file.name(), bytes)) {
      Transducer foreign = ForeignTransducers.read(file, bytes, readingsOnInputSide());
      return TwoLevelModel.of(
          foreign.deleteLower(symbol -> boundaries.contains(foreign.symbols().text(symbol))),
          null,
          tags);
    }
    SourceLocation place = SourceLocation.of(file.name());
    if (!boundaries.isEmpty() || tags != null) {
      throw place.error(
          "the boundaries and tags of a compiled model cannot be changed; compile its sources"
              + " again");
    }
    Analyzer loaded = Models.load(StreamSource.of(file.name(), bytes), Analyzer.class);
    if (loaded instanceof LearnedModel learned) {
      context.report(place.note("only the words of its pairs carry over, and no guesses"));
      return learned.grammar();
    }
    if (loaded instanceof TwoLevelModel model) {
      return model;
    }
    throw place.error("this is not a two-level model");
  }

  private @Nullable Boolean readingsOnInputSide() {
    return context
        .value("readings-on")
        .map(
            side -> {
              if (!side.equals("input") && !side.equals("output")) {
                throw SourceLocation.NOWHERE.error(
                    Choices.unknown("side", side, List.of("input", "output")));
              }
              return side.equals("input");
            })
        .orElse(null);
  }
}
