package org.morphwerk.inflection.support.rules;

import java.util.List;
import java.util.Map;

/** One operation of a clause. It refers to the parts of the clause's pattern by their numbers. */
sealed interface Operation {
  /** Applies the step, and tells whether it found what it is to change. */
  boolean apply(FormEditor draft, char affix);

  /** Where an edit works. */
  enum Site {
    PREFIX,
    SUFFIX,
    BEFORE,
    AFTER,
    /** On a stretch itself. */
    AT
  }

  /** A piece of the text that an edit writes or removes: a literal, or else a stretch's value. */
  record Piece(String literal, int stretch) {
    static String text(List<Piece> pieces, FormEditor draft) {
      String text = "";
      for (Piece piece : pieces) {
        String value = piece.stretch < 0 ? piece.literal : draft.value(piece.stretch);
        text = text.isEmpty() ? value : text + value;
      }
      return text;
    }
  }

  /** Adds, deletes or replaces. What is added is an affix; the other two respell what is there. */
  record Edit(Site site, int anchor, List<Piece> removed, List<Piece> written)
      implements Operation {
    @Override
    public boolean apply(FormEditor draft, char affix) {
      String old = Piece.text(removed, draft);
      String word = draft.spelling().text();
      int begin =
          switch (site) {
            case PREFIX -> 0;
            case SUFFIX -> word.length() - old.length();
            case BEFORE -> draft.begin(anchor) - old.length();
            case AFTER -> draft.end(anchor);
            case AT -> draft.begin(anchor);
          };
      if (!word.startsWith(old, begin)) {
        return false;
      }
      draft.replace(
          begin,
          begin + old.length(),
          Piece.text(written, draft),
          removed.isEmpty() ? affix : MarkedForm.STEM,
          site == Site.AT ? anchor : -1);
      return true;
    }
  }

  /** Looks a stretch up in a map of strings. One that the map lacks stays. */
  record Mapping(int anchor, Map<String, String> map) implements Operation {
    @Override
    public boolean apply(FormEditor draft, char affix) {
      if (draft.begin(anchor) < 0) {
        return false;
      }
      String value = draft.value(anchor);
      draft.replace(
          draft.begin(anchor),
          draft.end(anchor),
          map.getOrDefault(value, value),
          MarkedForm.STEM,
          anchor);
      return true;
    }
  }
}
