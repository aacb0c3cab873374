package org.morphwerk.annotators;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.morphwerk.core.Models;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.hunspell.internal.HunspellEngine;

/** A model that all engines in this JVM share for as long as one of them holds it. */
final class SharedModel<T> {
  private static final Map<String, WeakReference<SharedModel<?>>> LOADED = new HashMap<>();

  private final T model;
  private final String name;
  private final Map<Object, Derived> derived = new HashMap<>();

  /** Something that was made from the model, and the version of whatever else it was made from. */
  private record Derived(Object version, Object value) {}

  private SharedModel(T model, String name) {
    this.model = model;
    this.name = name;
  }

  /** Loads under a lock, so that engines which start together wait for one copy. */
  static synchronized <T> SharedModel<T> load(String location, Class<T> role) {
    ModelLocation found = ModelLocation.of(location, role);
    List<String> files =
        HunspellEngine.takes(location) ? HunspellEngine.files(location) : List.of(location);
    String identity =
        found.shortName()
            + files.stream().map(file -> ModelLocation.of(file, role).identity()).toList();
    LOADED.values().removeIf(reference -> reference.get() == null);
    WeakReference<SharedModel<?>> earlier = LOADED.get(identity);
    SharedModel<?> shared = earlier == null ? null : earlier.get();
    if (shared == null || !role.isInstance(shared.model)) {
      shared = new SharedModel<>(Models.load(location, role), found.shortName());
      LOADED.put(identity, new WeakReference<>(shared));
    }
    @SuppressWarnings("unchecked") // Its model plays the role, and never changes.
    SharedModel<T> typed = (SharedModel<T>) shared;
    return typed;
  }

  /** Returns something that is made from the model once for each key, and is shared with it. */
  synchronized <D> D derived(Object key, Class<D> type, Supplier<D> maker) {
    return derived(key, "", type, maker);
  }

  /** Does the same, but makes it anew, in place of the old one, for another version. */
  synchronized <D> D derived(Object key, Object version, Class<D> type, Supplier<D> maker) {
    Derived made = derived.get(List.of(type, key));
    if (made == null || !made.version.equals(version)) {
      made = new Derived(version, maker.get());
      derived.put(List.of(type, key), made);
    }
    return type.cast(made.value);
  }

  T get() {
    return model;
  }

  String name() {
    return name;
  }
}
