package org.morphwerk.segmentation.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.crf.CrfMethod;
import org.morphwerk.segmentation.internal.mdl.MdlMethod;

/** A segmentation method. It sees only the normal form of a word, and no spaces. */
public interface Method {
  /** Returns the name that {@code --method} has for it. */
  String name();

  /** Adds the morphs of a word from left to right, and logs its reasons if there is a log. */
  void cut(String word, Cuts cuts, @Nullable CutLog explanation);

  /**
   * Fills a new {@link Cuts} for each of the most probable analyses. Most methods have only one.
   */
  default void rank(String word, int most, double least, Supplier<Cuts> fresh) {
    cut(word, fresh.get(), null);
  }

  /** Tells whether it was trained on a word. */
  boolean knows(String word);

  /** Says in a few words what it has learned. */
  String summary();

  void write(ModelOutput out);

  static Method read(String name, ModelInput in) {
    in.require(Settings.METHODS.contains(name), "it names no known method");
    return switch (name) {
      case Settings.TANG -> TangMethod.read(in);
      case MdlMethod.NAME -> MdlMethod.read(in);
      case CrfMethod.NAME -> CrfMethod.read(in);
      default -> TransitionalMethod.read(in);
    };
  }
}
