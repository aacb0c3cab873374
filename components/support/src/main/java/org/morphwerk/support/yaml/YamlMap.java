package org.morphwerk.support.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.SourceLocation;

/** The entries of a YAML map, in the order of the file. */
public final class YamlMap {
  private final SourceLocation place;
  private final Map<String, Entry> entries;

  /** A key, where it stands, and its value. */
  public record Entry(String key, SourceLocation place, YamlValue value) {}

  YamlMap(SourceLocation place, Map<String, Entry> entries) {
    this.place = place;
    this.entries = entries;
  }

  public List<Entry> entries() {
    return List.copyOf(entries.values());
  }

  public Optional<YamlValue> find(String key) {
    return Optional.ofNullable(entries.get(key)).map(Entry::value);
  }

  /** Returns the value of a key that must be there. */
  public YamlValue get(String key) {
    return find(key).orElseThrow(() -> place.error("the key '" + key + "' is missing here"));
  }

  /** Returns the items under a key, or none if it is left out. */
  public List<YamlValue> list(String key) {
    return find(key).map(YamlValue::list).orElse(List.of());
  }

  /** Returns the entries under a key, or none if it is left out. */
  public List<Entry> entries(String key) {
    return find(key).map(value -> value.map().entries()).orElse(List.of());
  }
}
