package org.morphwerk.annotators;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.morphwerk.core.Models;
import org.morphwerk.core.internal.model.ModelLocation;

/** A model that all engines in this JVM share for as long as one of them holds it. */
final class SharedModel<T> {
  private static final Map<String, WeakReference<Object>> LOADED = new HashMap<>();

  private final T model;
  private final String name;

  private SharedModel(T model, String name) {
    this.model = model;
    this.name = name;
  }

  /** Loads under a lock, so that engines which start together wait for one copy. */
  static synchronized <T> SharedModel<T> load(String location, Class<T> role) {
    ModelLocation found = ModelLocation.of(location, role);
    String identity = found.identity();
    LOADED.values().removeIf(reference -> reference.get() == null);
    WeakReference<Object> earlier = LOADED.get(identity);
    Object model = earlier == null ? null : earlier.get();
    if (!role.isInstance(model)) {
      model = Models.load(location, role);
      LOADED.put(identity, new WeakReference<>(model));
    }
    return new SharedModel<>(role.cast(model), found.shortName());
  }

  T get() {
    return model;
  }

  String name() {
    return name;
  }
}
