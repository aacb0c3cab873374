package org.morphwerk.spark.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.morphwerk.core.InputException;
import org.morphwerk.support.text.TextSource;

/**
 * The result of reading a text once, to measure and check it.
 *
 * @param length in UTF-16 units
 * @param messages the warnings, and the error if it cannot be read
 */
record TextScan(TextFile file, boolean readable, long length, List<String> messages)
    implements Serializable {
  static TextScan of(TextFile file, Configuration hadoop) {
    List<String> messages = new ArrayList<>();
    long length = 0;
    try (TextSource.Characters text =
        file.source(hadoop, warning -> messages.add(warning.toString())).streamed().characters()) {
      for (StringBuilder read = new StringBuilder(); text.appendTo(read); read.setLength(0)) {
        length += read.length();
      }
      return new TextScan(file, true, length, messages);
    } catch (InputException e) {
      messages.add(String.valueOf(e.getMessage()));
      return new TextScan(file, false, 0, messages);
    }
  }
}
