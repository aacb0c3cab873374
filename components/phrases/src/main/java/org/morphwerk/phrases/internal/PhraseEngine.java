package org.morphwerk.phrases.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.phrases.PhraseTrainer;
import org.morphwerk.phrases.internal.collected.CollectedPatterns;
import org.morphwerk.phrases.internal.written.PhraseCompiler;
import org.morphwerk.phrases.internal.written.PhraseGrammar;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.text.TreeParser;

/** Reads models of phrase patterns. */
public final class PhraseEngine implements BinaryModelKind {
  public static final String KIND = "phrases";
  private static final int VERSION = 1;

  /** Returns the bytes of a model's file. */
  public static byte[] modelFile(TreeParser model, Map<String, String> provenance) {
    return ModelFile.encode(
        KIND,
        provenance,
        out -> {
          out.writeInt(VERSION);
          out.writeBoolean(model instanceof PhraseGrammar);
          if (model instanceof PhraseGrammar written) {
            written.write(out);
          } else {
            ((CollectedPatterns) model).write(out);
          }
        });
  }

  /** Returns the file of a written or a collected model. */
  public static BuiltModel built(
      Consumer<ModelOutput> model,
      boolean written,
      Map<String, String> provenance,
      String summary) {
    byte[] payload =
        ModelOutput.bytes(
            out -> {
              out.writeInt(VERSION);
              out.writeBoolean(written);
              model.accept(out);
            });
    return new BuiltModel(KIND, provenance, payload, summary);
  }

  @Override
  public String name() {
    return KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(PhraseParser.class);
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("phrases");
  }

  @Override
  public List<String> otherExtensions() {
    return List.of("infl", "morphs");
  }

  @Override
  public BuiltModel compile(BuildContext context) {
    List<TextSource> sources =
        context.inputs(BuildContext.SOURCES).stream()
            .map(source -> TextSource.of(source, context::report))
            .toList();
    boolean strict = context.value("strict").map(Boolean::parseBoolean).orElse(false);
    PhraseCompiler compiler = new PhraseCompiler();
    PhraseGrammar grammar = compiler.compile(sources, strict, context::report);
    return built(grammar::write, true, compiler.provenance(), grammar.summary());
  }

  @Override
  public BuiltModel train(BuildContext context) {
    PhraseTrainer trainer =
        new PhraseTrainer().listener(context::report).progress(context.progress());
    context.inputs("gold").forEach(trainer::gold);
    return trainer.train();
  }

  @Override
  public Object read(ModelInput payload) {
    payload.readVersion(VERSION);
    return payload.readBoolean() ? PhraseGrammar.read(payload) : CollectedPatterns.read(payload);
  }
}
