package org.morphwerk.twolevel.internal.guess;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.text.Letters;
import org.morphwerk.twolevel.support.SegmentedPair;
import org.morphwerk.twolevel.support.StemChange;

/** The transformation from a source to its form, in parts that can be applied to other words. */
record Recipe(Particle particle, Front front, StemChange change, Back back) {
  /** What becomes of a first part that is a word of its own. */
  enum Role {
    NONE,
    /** It stays before the prefix: aufgemacht. */
    KEPT,
    /** It follows the word: machte auf. */
    MOVED
  }

  /** The first part of a source, and what becomes of it. */
  record Particle(Role role, String text) {
    static final Particle NONE = new Particle(Role.NONE, "");

    String around(String form) {
      return role == Role.MOVED ? form + " " + text : text + form;
    }
  }

  /**
   * The start of a word.
   *
   * @param cut what the source has before its stem
   * @param from that, and any letters of the stem that change with it
   * @param to what is written for them, with the prefixes
   */
  record Front(String cut, List<String> prefixes, String from, String to) {}

  /**
   * The end of a word.
   *
   * @param cut what the source has after its stem
   * @param written how the suffixes are written
   */
  record Back(String cut, List<String> suffixes, String written) {}

  static Recipe of(SegmentedPair one) {
    String source = one.pair().source();
    LexicalForm morphs = one.morphs();
    List<String> prefixes = morphs.prefixes();
    List<String> suffixes = morphs.suffixes();
    List<String> pieces = one.pieces();
    Particle particle = Particle.NONE;
    String last = suffixes.isEmpty() ? "" : suffixes.get(suffixes.size() - 1);
    if (last.length() > 1
        && last.startsWith(" ")
        && isBefore(last.substring(1), morphs.stem(), source)) {
      particle = new Particle(Role.MOVED, last.substring(1));
      suffixes = suffixes.subList(0, suffixes.size() - 1);
      pieces = pieces.subList(0, pieces.size() - 1);
    } else if (prefixes.size() > 1 && isBefore(prefixes.get(0), morphs.stem(), source)) {
      particle = new Particle(Role.KEPT, prefixes.get(0));
      prefixes = prefixes.subList(1, prefixes.size());
      pieces = pieces.subList(1, pieces.size());
    }
    String rest = source.substring(particle.text.length());
    int at = rest.indexOf(morphs.stem());
    String cut = at < 0 ? "" : rest.substring(0, at);
    String stem = at < 0 ? rest : morphs.stem();
    String written = pieces.get(prefixes.size());
    String from = "";
    String to = "";
    if (Letters.sharedStart(stem, written) == 0) {
      EditSequence edits = EditSequence.between(stem, written);
      if (edits.copied() > 0 && !edits.isSuppletive()) {
        from = edits.differences().get(0).from();
        to = edits.differences().get(0).to();
      }
    }
    return new Recipe(
        particle,
        new Front(
            cut, prefixes, cut + from, String.join("", pieces.subList(0, prefixes.size())) + to),
        StemChange.between(stem.substring(from.length()), written.substring(to.length())),
        new Back(
            rest.substring(cut.length() + stem.length()),
            suffixes,
            String.join("", pieces.subList(prefixes.size() + 1, pieces.size()))));
  }

  private static boolean isBefore(String particle, String stem, String source) {
    return source.startsWith(particle) && source.indexOf(stem, particle.length()) >= 0;
  }

  /** Returns the part of a source that the change works on, or null if the recipe does not fit. */
  @Nullable String core(String source) {
    int from = particle.text.length() + front.from.length();
    int to = source.length() - back.cut.length();
    return from < to
            && source.startsWith(particle.text)
            && source.startsWith(front.from, particle.text.length())
            && source.endsWith(back.cut)
        ? source.substring(from, to)
        : null;
  }

  /** Returns the form, or null if the recipe does not fit. */
  @Nullable String apply(String source) {
    String core = core(source);
    String written = core == null ? null : change.apply(core);
    return written == null || written.isEmpty()
        ? null
        : particle.around(front.to + written + back.written);
  }

  /** Returns the morphs of a source that the recipe fits. */
  LexicalForm morphs(String source) {
    List<String> prefixes = new ArrayList<>(front.prefixes);
    List<String> suffixes = new ArrayList<>(back.suffixes);
    if (particle.role == Role.KEPT) {
      prefixes.add(0, particle.text);
    } else if (particle.role == Role.MOVED) {
      suffixes.add(" " + particle.text);
    }
    return new LexicalForm(
        prefixes,
        source.substring(
            particle.text.length() + front.cut.length(), source.length() - back.cut.length()),
        suffixes);
  }

  Recipe with(StemChange other) {
    return new Recipe(particle, front, other, back);
  }

  /** Returns only its affixes, without the spelling changes, which the rules make. */
  Recipe affixes() {
    return new Recipe(
        particle,
        new Front(front.cut, front.prefixes, front.cut, String.join("", front.prefixes)),
        StemChange.NONE,
        new Back(back.cut, back.suffixes, String.join("", back.suffixes)));
  }
}
