package org.morphwerk.support;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The readings or forms that a model found for one input, as text, best first. */
public interface Answers {
  int size();

  String text(int rank);

  /** Writes an answer in UTF-8. */
  default void write(int rank, ByteSink out) {
    out.write(text(rank));
  }

  /** Tells whether the search was cut short, by a loop in the model or by a limit. */
  default boolean capped() {
    return false;
  }

  /** Returns how many of the answers are no guesses. They stand first. */
  default int known() {
    return size();
  }

  /** Says why the input is none that the model could have answered, or returns null. */
  default @Nullable String fault() {
    return null;
  }

  /** Returns no answers, for an input that has a fault. */
  static Answers none(String fault) {
    return new Answers() {
      @Override
      public int size() {
        return 0;
      }

      @Override
      public String text(int rank) {
        throw new IndexOutOfBoundsException(rank);
      }

      @Override
      public String fault() {
        return fault;
      }
    };
  }

  static Answers of(List<String> texts) {
    return of(texts, false, texts.size());
  }

  static Answers of(List<String> texts, boolean capped, int known) {
    return new Answers() {
      @Override
      public int size() {
        return texts.size();
      }

      @Override
      public String text(int rank) {
        return texts.get(rank);
      }

      @Override
      public boolean capped() {
        return capped;
      }

      @Override
      public int known() {
        return known;
      }
    };
  }

  default List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** Says why the answers for an input are not all that there are. */
  static String cappedMessage(String input) {
    return "the results for '"
        + input
        + "' are cut short: the model has a loop that reads nothing, or a limit (readings,"
        + " lookup-steps) was reached";
  }
}
