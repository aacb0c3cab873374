package org.morphwerk.spark.internal;

import java.util.List;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.StreamSource;

/** Is asked first whenever a Hunspell dictionary is loaded, and notes which. */
public final class LoadWitness implements BinaryModelKind {
  @Override
  public String name() {
    return "a-witness";
  }

  @Override
  public Object read(ModelInput payload) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<String> foreignFiles(Source file) {
    // Only the loader asks about bytes that it has read.
    if (file instanceof StreamSource) {
      Journal.add("load", file.name());
    }
    return List.of();
  }
}
