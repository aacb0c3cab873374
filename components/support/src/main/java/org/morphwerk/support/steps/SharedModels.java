package org.morphwerk.support.steps;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.morphwerk.core.Models;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;

/** Keeps one copy of each model in the JVM, for as long as something else holds it. */
public final class SharedModels {
  private static final Map<Object, WeakReference<Object>> LOADED = new HashMap<>();

  private SharedModels() {}

  public static <T> T load(String location, Class<T> role) {
    ModelLocation found = ModelLocation.of(location, role);
    return share(identity(found), role, () -> Models.load(found, role));
  }

  /** Returns a key that is the same for the same model, and changes when one of its files does. */
  public static List<String> identity(ModelLocation location) {
    return ModelKinds.files(location).stream()
        .map(name -> name.equals(location.name()) ? location : location.sibling(name))
        .map(ModelLocation::identity)
        .toList();
  }

  /**
   * Returns the object of a key, and makes it if there is none. It is made under a lock, so that
   * threads which start together wait for one copy.
   */
  public static synchronized <T> T share(Object key, Class<T> type, Supplier<T> maker) {
    LOADED.values().removeIf(reference -> reference.get() == null);
    WeakReference<Object> earlier = LOADED.get(key);
    Object shared = earlier == null ? null : earlier.get();
    if (!type.isInstance(shared)) {
      shared = maker.get();
      LOADED.put(key, new WeakReference<>(shared));
    }
    return type.cast(requireNonNull(shared));
  }
}
