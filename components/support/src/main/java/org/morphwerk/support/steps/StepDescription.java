package org.morphwerk.support.steps;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A step as a pipeline file or an annotator asks for it: its name and its parameters. */
public record StepDescription(String name, Map<String, List<String>> parameters)
    implements Serializable {
  public static final String LANGUAGE = "language";
  public static final String MODEL = "modelLocation";
  public static final String USER_DICTIONARY = "userDictionaryLocation";

  /** UIMA's name for a language that is not known. */
  public static final String NO_LANGUAGE = "x-unspecified";

  public StepDescription {
    parameters = Map.copyOf(parameters);
  }

  public static StepDescription of(String name) {
    return new StepDescription(name, Map.of());
  }

  /** Tells whether a parameter names files, by DKPro's convention. */
  public static boolean isLocation(String parameter) {
    return parameter.endsWith("Location");
  }

  public List<String> values(String parameter) {
    return parameters.getOrDefault(parameter, List.of());
  }

  public StepDescription with(String parameter, List<String> values) {
    Map<String, List<String>> changed = new HashMap<>(parameters);
    changed.put(parameter, List.copyOf(values));
    return new StepDescription(name, changed);
  }
}
