package org.morphwerk.twolevel.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.internal.compiler.Compilation;
import org.morphwerk.twolevel.internal.compiler.Conflicts;
import org.morphwerk.twolevel.internal.compiler.Warnings;
import org.morphwerk.twolevel.internal.guess.LearnedModel;
import org.morphwerk.twolevel.internal.model.TagMap;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/** The options of {@code compile}, and its work from files to a model. */
public final class CompileJob {
  private final List<String> boundaries = new ArrayList<>();
  private Conflicts conflicts = Conflicts.USUAL;
  private boolean strict;
  private boolean allWarnings;
  private @Nullable TagMap tags;
  private @Nullable Boolean readingsIn;

  /** A model, and what it was made from. */
  public record Product(TwoLevelModel model, Map<String, String> provenance) {
    public byte[] modelFile() {
      return model.modelFile(provenance);
    }
  }

  public void boundary(String symbol) {
    boundaries.add(symbol);
  }

  public void conflicts(Conflicts value) {
    conflicts = value;
  }

  public void strict(boolean value) {
    strict = value;
  }

  public void allWarnings(boolean value) {
    allWarnings = value;
  }

  public void tags(TagMap value) {
    tags = value;
  }

  /** Says on which side another tool's transducer has its readings. */
  public void readingsOnInputSide(boolean value) {
    readingsIn = value;
  }

  public Product run(
      List<Path> files,
      @Nullable Charset encoding,
      Consumer<Diagnostic> listener,
      Progress progress) {
    Map<SourceKind, List<Path>> byKind = new EnumMap<>(SourceKind.class);
    for (Path file : files) {
      SourceKind kind =
          SourceKind.of(file.toString())
              .orElseThrow(
                  () ->
                      SourceLocation.of(file)
                          .error(
                              "a source must end in .lexc, .twol, .twolc, .att, .hfstol or .mwm; or"
                                  + " in .infl, .morphs, .tsv, .tapes or .phrases"));
      byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(file);
    }
    Map<String, String> provenance = new HashMap<>();
    provenance.put("boundaries", String.join(" ", boundaries));
    if (byKind.keySet().stream()
        .anyMatch(kind -> kind != SourceKind.LEXC && kind != SourceKind.TWOLC)) {
      if (files.size() > 1) {
        throw SourceLocation.NOWHERE.error(
            "a transducer or a model is compiled on its own, with no other source");
      }
      return new Product(convert(files.get(0), encoding, listener, provenance), provenance);
    }
    if (!byKind.containsKey(SourceKind.LEXC)) {
      throw SourceLocation.NOWHERE.error("a grammar needs a lexicon, in a file that ends in .lexc");
    }
    Function<SourceKind, List<SourceFile>> read =
        kind ->
            byKind.getOrDefault(kind, List.of()).stream()
                .map(file -> SourceFile.read(TextSource.of(file, encoding, listener)))
                .toList();
    List<SourceFile> lexcs = read.apply(SourceKind.LEXC);
    List<SourceFile> twolcs = read.apply(SourceKind.TWOLC);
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
    provenance.put(
        "resolve",
        (conflicts.resolveLeft() ? "left " : "") + (conflicts.resolveRight() ? "right" : ""));
    Warnings warnings = new Warnings();
    Compilation.Result result;
    try {
      result = new Compilation(conflicts, warnings, progress).run(lexcs, twolcs, boundaries);
    } catch (InputException e) {
      // What was doubtful may well be the cause.
      warnings.drain(allWarnings).forEach(listener);
      throw e;
    }
    Messages.report(warnings.drain(allWarnings), strict, listener);
    if (result.transducer().automaton().arcs() == 0) {
      throw SourceLocation.of(twolcs.isEmpty() ? lexcs.get(0).name() : twolcs.get(0).name())
          .error("the rules allow no word of the lexicon");
    }
    if (tags != null) {
      Messages.report(tags.unused(result.transducer()), strict, listener);
    }
    return new Product(TwoLevelModel.of(result.transducer(), result.grammar(), tags), provenance);
  }

  private TwoLevelModel convert(
      Path file,
      @Nullable Charset encoding,
      Consumer<Diagnostic> listener,
      Map<String, String> provenance) {
    String name = file.toAbsolutePath().toString();
    byte[] bytes =
        ModelLocation.of(file.getParent() == null ? "./" + file : file.toString(), Analyzer.class)
            .read();
    ModelFile.recordInput(provenance, name, bytes);
    Optional<Transducer> foreign =
        ForeignTransducers.read(file.toString(), bytes, readingsIn, encoding, listener);
    if (foreign.isEmpty()) {
      if (!boundaries.isEmpty() || tags != null) {
        throw SourceLocation.of(file)
            .error("the boundaries and tags of a model are settled; compile its sources again");
      }
      Analyzer loaded = Models.load(name, Analyzer.class);
      if (loaded instanceof LearnedModel learned) {
        listener.accept(
            SourceLocation.of(file).note("only the words of its pairs carry over, and no guesses"));
        return learned.grammar();
      }
      if (loaded instanceof TwoLevelModel model) {
        return model;
      }
      throw SourceLocation.of(file).error("this is not a two-level model");
    }
    Symbols symbols = foreign.get().symbols();
    return TwoLevelModel.of(
        foreign.get().deleteLower(symbol -> boundaries.contains(symbols.text(symbol))), null, tags);
  }
}
