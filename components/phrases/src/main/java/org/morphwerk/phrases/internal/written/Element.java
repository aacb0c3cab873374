package org.morphwerk.phrases.internal.written;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * A place in a pattern: what may stand there, and its three feature structures.
 *
 * @param tests all must hold
 * @param filter features that what stands here must state
 */
record Element(
    Role role,
    List<Test> tests,
    FeatureSet filter,
    Structure left,
    Structure right,
    Structure phrase,
    double cost) {
  /** What the element is to its pattern. */
  enum Role {
    PLAIN,
    HEAD,
    /** It looks at the neighbour on the left, and takes nothing. */
    AFTER,
    BEFORE,
    /** It holds where no neighbour is on the left. */
    START,
    END;

    boolean takes() {
      return this == PLAIN || this == HEAD;
    }
  }

  /** What a test looks at. */
  enum Subject {
    CATEGORY,
    TAG,
    WORD,
    LEMMA,
    WORD_OR_LEMMA
  }

  /**
   * Holds if the subject is among some values, or if it is negated, if it is not.
   *
   * @param meaning of a tag, for the words that have none
   */
  record Test(Subject subject, Set<String> values, boolean negated, @Nullable FeatureSet meaning) {
    boolean needsTags() {
      return subject == Subject.TAG
          || (subject == Subject.CATEGORY && Declarations.PARTS_OF_SPEECH.containsAll(values));
    }

    boolean holds(Option option) {
      boolean among =
          switch (subject) {
            case CATEGORY -> values.contains(option.category());
            case TAG ->
                option.tag() != null
                    ? values.contains(option.tag())
                    : meaning != null
                        && option.match() == null
                        && meaning.unifiable(option.features());
            case WORD -> values.contains(option.word());
            case LEMMA -> values.contains(option.lemma());
            case WORD_OR_LEMMA -> values.contains(option.word()) || values.contains(option.lemma());
          };
      return among != negated;
    }
  }

  /**
   * A feature structure: fixed values, and features whose values come from what was matched.
   *
   * @param taken a set that states just those features
   */
  record Structure(FeatureSet fixed, FeatureSet taken) {
    /** Returns it for an option, or null if that has other values than the fixed ones. */
    @Nullable FeatureSet of(Option option) {
      return taken.isAny() ? fixed : fixed.unify(option.features().only(taken));
    }
  }

  static Element of(Role role, List<Test> tests, FeatureSet any) {
    Structure none = new Structure(any, any);
    return new Element(role, tests, any, none, none, none, 0);
  }

  Element as(Role other) {
    return new Element(other, tests, filter, left, right, phrase, cost);
  }

  boolean admits(Option option) {
    return passesTests(option) && filter.unifiable(option.stated());
  }

  boolean passesTests(Option option) {
    for (int i = 0; i < tests.size(); i++) {
      if (!tests.get(i).holds(option)) {
        return false;
      }
    }
    return true;
  }

  void write(ModelOutput out) {
    out.writeString(role.name());
    out.writeList(
        tests,
        test -> {
          out.writeString(test.subject.name());
          out.writeStrings(new TreeSet<>(test.values));
          out.writeBoolean(test.negated);
          out.writeBoolean(test.meaning != null);
          if (test.meaning != null) {
            test.meaning.write(out);
          }
        });
    filter.write(out);
    for (Structure structure : List.of(left, right, phrase)) {
      structure.fixed.write(out);
      structure.taken.write(out);
    }
    out.writeDouble(cost);
  }

  static Element read(ModelInput in, FeatureSpace space) {
    Supplier<Structure> structure = () -> new Structure(space.read(in), space.read(in));
    return new Element(
        in.readEnum(Role.values()),
        in.readList(
            () ->
                new Test(
                    in.readEnum(Subject.values()),
                    Set.copyOf(in.readStrings()),
                    in.readBoolean(),
                    in.readBoolean() ? space.read(in) : null)),
        space.read(in),
        structure.get(),
        structure.get(),
        structure.get(),
        in.readDouble());
  }
}
