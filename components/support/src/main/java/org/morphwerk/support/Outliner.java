package org.morphwerk.support;

import java.util.List;
import org.morphwerk.core.Reading;

/** An analyser that is faster when it need not find morphs. */
public interface Outliner {
  /** Returns the readings that {@code analyze} gives, but they may lack their morphs. */
  List<Reading> outline(String word);
}
