package org.morphwerk.phrases.internal;

import java.util.Map;
import org.morphwerk.core.internal.PhraseParser;
import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelFile;
import org.morphwerk.core.internal.model.ModelInput;
import org.morphwerk.phrases.internal.collected.CollectedPatterns;
import org.morphwerk.phrases.internal.written.PhraseGrammar;

/** Reads models of phrase patterns. */
public final class PhraseEngine implements Engine {
  public static final String KIND = "phrases";
  private static final int VERSION = 1;

  /** Returns the bytes of a model's file. */
  public static byte[] modelFile(PhraseParser model, Map<String, String> provenance) {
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

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Object read(ModelInput payload) {
    payload.readVersion(VERSION);
    return payload.readBoolean() ? PhraseGrammar.read(payload) : CollectedPatterns.read(payload);
  }
}
