package org.morphwerk.core.support;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/** Finds the implementations of an extension point. */
public final class Services {
  private Services() {}

  /**
   * Returns them by name, from our class loader and from the thread's, where a host may keep
   * plug-ins.
   *
   * @throws InputException if one cannot be made, or two have the same name
   */
  public static <T> NavigableMap<String, T> byName(Class<T> type, Function<T, String> name) {
    return new TreeMap<>(inOrder(type, name));
  }

  /** Does the same, in the order in which they are declared. */
  public static <T> Map<String, T> inOrder(Class<T> type, Function<T, String> name) {
    Map<String, T> found = new LinkedHashMap<>();
    Set<ClassLoader> loaders = new LinkedHashSet<>();
    loaders.add(type.getClassLoader());
    loaders.add(
        requireNonNullElse(Thread.currentThread().getContextClassLoader(), type.getClassLoader()));
    for (ClassLoader loader : loaders) {
      try {
        for (T service : sees(loader, type) ? ServiceLoader.load(type, loader) : List.<T>of()) {
          T other = found.putIfAbsent(name.apply(service), service);
          if (other != null && !other.getClass().getName().equals(service.getClass().getName())) {
            throw SourceLocation.NOWHERE.error(
                "%s and %s both have the name '%s'; take one of them off the class path"
                    .formatted(
                        other.getClass().getName(),
                        service.getClass().getName(),
                        name.apply(service)));
          }
        }
      } catch (ServiceConfigurationError e) {
        InputException error =
            SourceLocation.NOWHERE.error(
                "an extension on the class path cannot be loaded: " + e.getMessage());
        error.initCause(e);
        throw error;
      }
    }
    return found;
  }

  /** A loader with another copy of Morphwerk has services that do not fit this one. */
  private static boolean sees(ClassLoader loader, Class<?> type) {
    try {
      return Class.forName(type.getName(), false, loader) == type;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
