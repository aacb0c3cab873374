package org.morphwerk.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache of bounded size that threads may share. It has two generations: when the young one is
 * full, the old one is dropped, except for the entries that were asked for in the meantime.
 */
public final class BoundedCache<K, V> {
  /** The map's own bytes for an entry. */
  private static final int ENTRY_BYTES = 48;

  private static final long MOST_BYTES = 256L << 20;

  /** An entry that would take more than this part of a generation is not kept. */
  private static final int LARGEST_SHARE = 64;

  private final long generation;
  private final ToIntBiFunction<K, V> sizes;
  private final AtomicLong used = new AtomicLong();
  private volatile Map<K, V> young = new ConcurrentHashMap<>();
  private volatile Map<K, V> old = Map.of();

  private BoundedCache(long capacity, ToIntBiFunction<K, V> sizes) {
    generation = Math.max(1, capacity / 2);
    this.sizes = sizes;
  }

  /**
   * Makes a cache that takes at most an eighth of the heap, and at most 256 MB.
   *
   * @param bytes estimates the memory of a key with its value
   */
  public static <K, V> BoundedCache<K, V> ofBytes(ToIntBiFunction<K, V> bytes) {
    return new BoundedCache<>(
        Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8),
        (key, value) -> ENTRY_BYTES + bytes.applyAsInt(key, value));
  }

  /** Makes a cache of at most so many entries, give or take one for each thread. */
  public static <K, V> BoundedCache<K, V> ofEntries(int most) {
    return new BoundedCache<>(most, (key, value) -> 1);
  }

  /** Estimates the memory of a string. */
  public static int bytes(String text) {
    return 40 + 2 * text.length();
  }

  /** Returns a function that is asked only for the keys which this cache lacks. */
  public Function<K, V> around(Function<K, V> function) {
    return key -> {
      V value = get(key);
      if (value == null) {
        value = function.apply(key);
        put(key, value);
      }
      return value;
    };
  }

  public @Nullable V get(K key) {
    V value = young.get(key);
    if (value == null) {
      value = old.get(key);
      if (value != null) {
        put(key, value);
      }
    }
    return value;
  }

  public void put(K key, V value) {
    int size = sizes.applyAsInt(key, value);
    if (size > Math.max(1, generation / LARGEST_SHARE)) {
      return;
    }
    if (used.addAndGet(size) > generation) {
      age(size);
    }
    young.put(key, value);
  }

  private synchronized void age(int size) {
    if (used.get() > generation) {
      old = young;
      young = new ConcurrentHashMap<>(old.size());
      used.set(size);
    }
  }
}
