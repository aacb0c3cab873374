package org.morphwerk.core.spi;

import java.io.IOException;
import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;

/**
 * A kind of model: how it is built and read, and what it can do. Each kind also has a pipeline step
 * of its name. The models must be immutable, since all threads share them.
 */
public interface ModelKind {
  /**
   * Returns the name that stands in its model files. A variety follows a slash, as in {@code
   * two-level/learned}; the step has the name before the slash.
   */
  String name();

  /**
   * Returns the interfaces that its models implement. The first decides what they do in a pipeline:
   * {@link Analyzer}, {@link Segmenter}, or a {@link Step} such as {@link PhraseParser}.
   */
  default List<Class<?>> roles() {
    return List.of(Analyzer.class);
  }

  /**
   * Returns its place among the analysers of a default pipeline, where the lowest is asked first.
   * Morphwerk's own kinds are above 0.
   */
  default int precedence() {
    return 0;
  }

  /**
   * Reads a model from the payload that a {@link BuiltModel} was given. The file's checksum has
   * been verified.
   *
   * @throws IOException if the payload is damaged
   */
  Object read(Source payload) throws IOException;

  /**
   * Returns the extensions, without dots, of the grammar files that it is compiled from. One such
   * file among the sources selects this kind.
   */
  default List<String> sourceExtensions() {
    return List.of();
  }

  /**
   * Returns the extensions of the other files that {@link #compile} reads, such as word lists or
   * another tool's models. They select this kind only if no source is a grammar file.
   */
  default List<String> otherExtensions() {
    return List.of();
  }

  /** Returns the names of the options that {@link #compile} takes. Any other is refused. */
  default List<String> compileOptions() {
    return List.of();
  }

  /**
   * Compiles a model from {@linkplain BuildContext#SOURCES sources}.
   *
   * @throws InputException if a source or an option is faulty
   */
  default BuiltModel compile(BuildContext context) throws IOException {
    throw SourceLocation.NOWHERE.error(name() + " models are not compiled from sources");
  }

  /**
   * Learns a model from data.
   *
   * @throws InputException if the data or an option is faulty
   */
  default BuiltModel train(BuildContext context) throws IOException {
    throw SourceLocation.NOWHERE.error(name() + " models are not trained");
  }

  /**
   * Recognises another tool's file that this kind reads without compiling. Returns the names of all
   * files that make up that model, or none if it does not recognise the file.
   */
  default List<String> foreignFiles(Source file) throws IOException {
    return List.of();
  }

  /** Reads a model from the files that {@link #foreignFiles} named. */
  default Object readForeign(List<Source> files) throws IOException {
    throw new UnsupportedOperationException(name() + " models have no foreign files");
  }
}
