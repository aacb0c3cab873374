package org.morphwerk.phrases.internal;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.phrases.PhraseTrainer;
import org.morphwerk.phrases.internal.collected.CollectedPatterns;
import org.morphwerk.phrases.internal.written.PhraseCompiler;
import org.morphwerk.phrases.internal.written.PhraseGrammar;

/** Compiles, trains and reads models of phrase patterns. */
public final class PhraseKind implements BinaryModelKind {
  private static final String KIND = "phrases";
  private static final int VERSION = 1;

  /** Returns the file of a written or a collected model. */
  public static BuiltModel built(
      PatternModel model, Map<String, String> provenance, String summary) {
    byte[] payload =
        ModelOutput.bytes(
            out -> {
              out.writeInt(VERSION);
              out.writeBoolean(model instanceof PhraseGrammar);
              model.write(out);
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
    return PhraseCompiler.compile(context);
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
