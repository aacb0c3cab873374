package org.morphwerk.support.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Refuses YAML whose aliases form a cycle, or would expand it to a huge size. */
final class AliasCheck {
  private AliasCheck() {}

  /** A list or map that has not ended, and how many values came before it. */
  private record Open(@Nullable String anchor, long before) {}

  static void check(Iterable<Event> events, Function<Mark, SourceLocation> places) {
    Deque<Open> open = new ArrayDeque<>();
    // By anchor, how many values it stands for: -1 while it is open.
    Map<String, Long> sizes = new HashMap<>();
    long values = 0;
    for (Event event : events) {
      if (event instanceof AliasEvent alias) {
        long size = sizes.getOrDefault(alias.getAnchor(), 1L);
        if (size < 0) {
          throw places.apply(event.getStartMark()).error("this alias stands inside what it names");
        }
        values += size;
      } else if (event instanceof CollectionStartEvent start) {
        open.push(new Open(start.getAnchor(), values++));
        sizes.put(start.getAnchor(), -1L);
      } else if (event instanceof CollectionEndEvent) {
        Open ended = open.pop();
        sizes.put(ended.anchor, values - ended.before);
      } else if (event instanceof ScalarEvent scalar) {
        sizes.remove(scalar.getAnchor());
        values++;
      }
      if (values > Limit.YAML_SIZE.value()) {
        throw places
            .apply(event.getStartMark())
            .error(Limit.YAML_SIZE.exceeded("the number of values, with the aliases written out,"));
      }
      if (open.size() > Limit.NESTING_DEPTH.value()) {
        throw places
            .apply(event.getStartMark())
            .error(Limit.NESTING_DEPTH.exceeded("the depth of nesting"));
      }
    }
  }
}
