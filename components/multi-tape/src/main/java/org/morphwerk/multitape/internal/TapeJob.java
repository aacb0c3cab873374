package org.morphwerk.multitape.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.multitape.internal.compiler.CompiledMapping;
import org.morphwerk.multitape.internal.grammar.Entry;
import org.morphwerk.multitape.internal.grammar.Grammar;
import org.morphwerk.multitape.internal.notation.GrammarReader;
import org.morphwerk.support.notation.GrammarText;
import org.morphwerk.support.text.TextSource;

/** A model that was compiled from {@code .tapes} files, and its file. */
public record TapeJob(MultiTapeModel model, Supplier<byte[]> file, String summary) {
  private static final int FEW_WARNINGS = 10;

  public static boolean takes(String name) {
    return TextSource.hasExtension(name, "tapes");
  }

  public static TapeJob run(List<TextSource> files, boolean strict, Consumer<Diagnostic> listener) {
    Map<String, String> provenance = new HashMap<>();
    List<GrammarText> sources = new ArrayList<>();
    for (TextSource file : files) {
      if (!takes(file.name())) {
        throw SourceLocation.of(file.name())
            .error("all sources of a multi-tape grammar end in .tapes");
      }
      String text = file.read().lines().collect(Collectors.joining("\n"));
      sources.add(new GrammarText(file.name(), text));
      ModelFile.recordInput(provenance, file.name(), text.getBytes(UTF_8));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    GrammarReader reader = new GrammarReader(sources, warnings::add);
    Grammar grammar = reader.read();
    CompiledMapping compiled = CompiledMapping.of(grammar, reader.surfaces());
    Set<Entry> used = compiled.usedEntries();
    grammar.lexicon().entries.stream()
        .filter(entry -> !used.contains(entry))
        .limit(FEW_WARNINGS)
        .forEach(
            entry ->
                warnings.add(
                    reader.place(entry).warning("the rules allow no word with this morpheme")));
    Messages.report(warnings, strict, listener);
    MultiTapeModel model = new MultiTapeModel(grammar, compiled);
    return new TapeJob(
        model,
        () -> MultiTapeModel.encode(sources, compiled, provenance),
        grammar.lexicon().entries.size()
            + " morphemes into "
            + compiled.automaton().states()
            + " states");
  }
}
