package org.morphwerk.pipelines.support;

import java.io.IOException;
import java.util.List;
import org.morphwerk.core.support.OutputFile;

/** Writes the named fields of nested objects, as JSON or as a Parquet row. */
public interface FieldWriter {
  void string(String name, String value) throws IOException;

  void integer(String name, long value) throws IOException;

  void decimal(String name, double value) throws IOException;

  void flag(String name, boolean value) throws IOException;

  void strings(String name, List<String> values) throws IOException;

  /** Writes an object, whose fields a function writes to this writer. */
  <T> void object(String name, T item, OutputFile.Content<T> fields) throws IOException;

  /** Writes a list of such objects. */
  <T> void objects(String name, List<T> items, OutputFile.Content<T> fields) throws IOException;
}
