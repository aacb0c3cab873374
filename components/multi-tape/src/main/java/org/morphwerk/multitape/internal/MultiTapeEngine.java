package org.morphwerk.multitape.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.multitape.internal.compiler.CompiledMapping;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.notation.TapeGrammarReader;
import org.morphwerk.support.WordModelKind;
import org.morphwerk.support.notation.GrammarText;
import org.morphwerk.support.text.TextSource;

/**
 * Compiles and reads multi-tape models. The file keeps the sources beside the automaton, since the
 * interpreter and the word grammar are made from them.
 */
public final class MultiTapeEngine extends WordModelKind {
  private static final int VERSION = 1;
  private static final int FEW_WARNINGS = 10;

  public MultiTapeEngine() {
    super("multi-tape", 20);
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("tapes");
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    Map<String, String> provenance = new HashMap<>();
    List<GrammarText> sources = new ArrayList<>();
    for (Source file : context.inputs(BuildContext.SOURCES)) {
      String text =
          TextSource.of(file, context::report).read().lines().collect(Collectors.joining("\n"));
      sources.add(new GrammarText(file.name(), text));
      ModelFile.recordInput(provenance, file.name(), text.getBytes(UTF_8));
    }
    TapeGrammarReader reader = new TapeGrammarReader(sources, context::report);
    TapeGrammar grammar = reader.read();
    CompiledMapping compiled = CompiledMapping.of(grammar, reader.surfaces());
    Set<LexicalEntry> used = compiled.usedEntries();
    grammar.lexicon().entries.stream()
        .filter(entry -> !used.contains(entry))
        .limit(context.flag(Messages.ALL_WARNINGS) ? Long.MAX_VALUE : FEW_WARNINGS)
        .forEach(
            entry ->
                context.report(
                    reader.place(entry).warning("the rules allow no word with this morpheme")));
    return new BuiltModel(
        name(),
        provenance,
        ModelOutput.bytes(out -> write(sources, compiled, out)),
        grammar.lexicon().entries.size()
            + " morphemes into "
            + compiled.automaton().states()
            + " states");
  }

  private static void write(List<GrammarText> sources, CompiledMapping compiled, ModelOutput out) {
    out.writeInt(VERSION);
    out.writeList(
        sources,
        source -> {
          out.writeString(new File(source.name()).getName());
          out.writeString(source.text());
        });
    compiled.write(out);
  }

  @Override
  public MultiTapeModel read(ModelInput in) {
    in.readVersion(VERSION);
    List<GrammarText> sources =
        in.readList(() -> new GrammarText(in.readString(), in.readString()));
    in.require(!sources.isEmpty(), "its sources are missing");
    TapeGrammar grammar = new TapeGrammarReader(sources, warning -> {}).read();
    return new MultiTapeModel(grammar, CompiledMapping.read(in, grammar));
  }
}
