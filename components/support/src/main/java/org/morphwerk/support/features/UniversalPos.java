package org.morphwerk.support.features;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of speech of Universal Dependencies. */
public final class UniversalPos {
  public static final List<String> TAGS = Declarations.PARTS_OF_SPEECH;

  private static final Map<String, String> KNOWN = new HashMap<>();

  static {
    TAGS.forEach(tag -> KNOWN.put(tag, tag));
    // DKPro keeps this name from the first version of UD.
    KNOWN.put("CONJ", "CCONJ");
  }

  private UniversalPos() {}

  /**
   * Returns the universal tag that a tag stands for, or null. Of a contraction's joined tags, such
   * as OpenNLP's AUX+PART, the first counts.
   */
  public static @Nullable String of(@Nullable String tag) {
    int plus = tag == null ? -1 : tag.indexOf('+');
    return KNOWN.get(tag == null || plus < 0 ? tag : tag.substring(0, plus));
  }
}
