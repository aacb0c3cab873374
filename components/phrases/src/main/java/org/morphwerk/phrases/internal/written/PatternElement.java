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
 * An element of a pattern: the tests on what it matches, and its three feature structures.
 *
 * @param tests all must hold
 * @param filter features that what stands here must state
 */
record PatternElement(
    Role role,
    List<Test> tests,
    FeatureSet filter,
    Structure left,
    Structure right,
    Structure phrase,
    double cost) {
  /** The role of the element in its pattern. */
  enum Role {
    PLAIN,
    HEAD,
    /** It tests the neighbour on the left, and consumes nothing. */
    AFTER,
    BEFORE,
    /** It matches at the start of the sentence. */
    START,
    END;

    boolean consumes() {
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
   * Tests whether the subject is among some values, or with {@code negated}, whether it is not.
   *
   * @param meaning the features that a tag stands for, by which words without a tag are tested
   */
  record Test(Subject subject, Set<String> values, boolean negated, @Nullable FeatureSet meaning) {
    boolean needsTags() {
      return subject == Subject.TAG
          || (subject == Subject.CATEGORY && Declarations.PARTS_OF_SPEECH.containsAll(values));
    }

    boolean holds(Alternative option) {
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
    @Nullable FeatureSet of(Alternative option) {
      return taken.isAny() ? fixed : fixed.unify(option.features().only(taken));
    }
  }

  static PatternElement of(Role role, List<Test> tests, FeatureSet any) {
    Structure none = new Structure(any, any);
    return new PatternElement(role, tests, any, none, none, none, 0);
  }

  PatternElement as(Role other) {
    return new PatternElement(other, tests, filter, left, right, phrase, cost);
  }

  boolean admits(Alternative option) {
    return passesTests(option) && filter.unifiable(option.stated());
  }

  boolean passesTests(Alternative option) {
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

  static PatternElement read(ModelInput in, FeatureSpace space) {
    Supplier<Structure> structure = () -> new Structure(space.read(in), space.read(in));
    return new PatternElement(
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
