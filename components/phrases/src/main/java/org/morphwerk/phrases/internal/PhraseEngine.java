package org.morphwerk.phrases.internal;

import java.util.List;
import java.util.Map;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.phrases.internal.collected.CollectedPatterns;
import org.morphwerk.phrases.internal.written.PhraseGrammar;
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
  public Object read(ModelInput payload) {
    payload.readVersion(VERSION);
    return payload.readBoolean() ? PhraseGrammar.read(payload) : CollectedPatterns.read(payload);
  }
}
