package org.morphwerk.tagger.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import opennlp.tools.postag.POSModel;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.tokenize.TokenizerModel;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Lazy;

/** The models, each read once for all engines, when it is first needed. */
final class OpenNlpModels {
  static final Supplier<SentenceModel> SENTENCES = model("sentence", SentenceModel::new);
  static final Supplier<TokenizerModel> TOKENS = model("tokens", TokenizerModel::new);
  static final Supplier<POSModel> TAGS = model("pos", POSModel::new);

  private OpenNlpModels() {}

  /** Reads a model. */
  @FunctionalInterface
  private interface Parser<T> {
    T read(InputStream in) throws IOException;
  }

  private static <T> Supplier<T> model(String kind, Parser<T> parser) {
    String name = "/opennlp-en-ud-ewt-" + kind + "-1.3-2.5.4.bin";
    return new Lazy<>(
        () -> {
          try (InputStream in = OpenNlpModels.class.getResourceAsStream(name)) {
            if (in == null) {
              throw SourceLocation.NOWHERE.error(
                  "OpenNLP's English models are not on the class path: " + name + " is missing");
            }
            return parser.read(new BufferedInputStream(in));
          } catch (IOException e) {
            throw SourceLocation.of(name).error("read the model", e);
          }
        });
  }
}
