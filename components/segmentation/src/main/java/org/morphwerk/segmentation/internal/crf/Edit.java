package org.morphwerk.segmentation.internal.crf;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.text.Letters;

/** What turns the end of a morph as it is written into the end of its lexical form. */
record Edit(String written, String lexical) {
  static final Edit NONE = new Edit("", "");

  /** Drops the second of two like letters, whichever they are. */
  static final Edit SINGLE = new Edit(" ", "");

  static final Comparator<Edit> ORDER =
      Comparator.comparing(Edit::written).thenComparing(Edit::lexical);

  static Edit between(String surface, String form) {
    int same = Letters.sharedStart(surface, form);
    return same == form.length() && same == surface.length() - 1 && SINGLE.fits(surface)
        ? SINGLE
        : new Edit(surface.substring(same), form.substring(same));
  }

  private boolean isSingle() {
    return written.equals(SINGLE.written);
  }

  boolean changes() {
    return !written.isEmpty() || !lexical.isEmpty();
  }

  // Those that records generate are slow, and these are in the inner loop.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edit edit
        && written.equals(edit.written)
        && lexical.equals(edit.lexical);
  }

  @Override
  public int hashCode() {
    return written.hashCode() * 0x10001 + lexical.hashCode();
  }

  boolean fits(String surface) {
    int length = surface.length();
    return isSingle()
        ? length > 1 && surface.charAt(length - 1) == surface.charAt(length - 2)
        : surface.endsWith(written);
  }

  String apply(String surface) {
    return surface.substring(0, surface.length() - written.length()).concat(lexical);
  }

  /** Returns how a lexical form is written after this edit, or null if it cannot have it. */
  @Nullable String undo(String form) {
    if (form.length() <= lexical.length() || !form.endsWith(lexical)) {
      return null;
    }
    return isSingle()
        ? form + form.charAt(form.length() - 1)
        : form.substring(0, form.length() - lexical.length()) + written;
  }

  void write(ModelOutput out) {
    out.writeString(written);
    out.writeString(lexical);
  }

  static Edit read(ModelInput in) {
    return new Edit(in.readString(), in.readString());
  }
}
