package org.morphwerk.twolevel.internal.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.support.Limit;

/** The choices of values that a rule's {@code where} clause allows. */
final class RuleVariables {
  private List<Map<String, Regex.Atom>> choices = List.of(Map.of());

  /**
   * Adds a block of variables, whose choices combine freely with those so far.
   *
   * @param manner matched (the same place in each list), mixed (all different places) or freely
   */
  void add(Map<String, List<Regex.Atom>> block, String manner, int offset) {
    List<Integer> sizes = block.values().stream().map(List::size).toList();
    if (manner.equals("matched") && Set.copyOf(sizes).size() > 1) {
      throw new SyntaxError(
          offset, "matched variables need as many values each, and these have " + sizes);
    }
    List<List<Integer>> places = List.of(List.of());
    for (int size : sizes) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> earlier : places) {
        for (int place = 0; place < size; place++) {
          if (earlier.isEmpty()
              || manner.equals("freely")
              || earlier.contains(place) == manner.equals("matched")) {
            longer.add(Stream.concat(earlier.stream(), Stream.of(place)).toList());
          }
        }
        if ((long) longer.size() * choices.size() > Limit.SUBRULES.value()) {
          throw new SyntaxError(
              offset, Limit.SUBRULES.exceeded("the number of choices for these variables"));
        }
      }
      places = longer;
    }
    List<Map<String, Regex.Atom>> combined = new ArrayList<>();
    for (Map<String, Regex.Atom> choice : choices) {
      for (List<Integer> chosen : places) {
        Map<String, Regex.Atom> values = new LinkedHashMap<>(choice);
        Iterator<Integer> place = chosen.iterator();
        block.forEach((name, list) -> values.put(name, list.get(place.next())));
        combined.add(values);
      }
    }
    choices = combined;
  }

  List<Map<String, Regex.Atom>> choices() {
    return choices;
  }
}
