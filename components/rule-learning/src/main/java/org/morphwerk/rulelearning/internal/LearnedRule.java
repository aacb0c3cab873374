package org.morphwerk.rulelearning.internal;

import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.support.pairs.Column;

/**
 * The rule for a special pair.
 *
 * @param contexts where it always stands, and with {@code optional} the only places
 * @param optional where it may stand
 */
record LearnedRule(
    Column centre, List<Context> contexts, List<Context> exceptions, List<Context> optional) {
  /**
   * A context, whose parts are in twolc's notation and in the order of writing.
   *
   * @param cases how often the pairs have the centre here, and in no earlier context
   */
  record Context(List<String> left, List<String> right, int length, int cases, String example) {}

  Stream<Context> allowed() {
    return Stream.concat(contexts.stream(), optional.stream());
  }
}
