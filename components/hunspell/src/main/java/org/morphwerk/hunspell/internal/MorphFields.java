package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The morphological fields of a word or an affix, such as {@code st:drink po:verb is:past}. */
final class MorphFields {
  static final MorphFields NONE = new MorphFields("");

  private static final Set<String> TAGS = Set.of("", "po", "is", "ds", "ts", "ip", "dp", "tp");

  final String text;

  /** Null until it is asked for. Threads may race to make it. */
  private @Nullable Parsed parsed;

  /**
   * The fields, and what is asked of them for every word.
   *
   * @param names a bit for the hash of each, which spares most look-ups
   */
  private record Parsed(
      List<Field> all,
      Map<String, String> firsts,
      long names,
      List<String> tags,
      List<String> innerTags,
      boolean endsDerived) {}

  /** A field without a colon has an empty name. */
  record Field(String name, String value) {
    boolean isTag() {
      return TAGS.contains(name);
    }
  }

  MorphFields(String text) {
    this.text = text;
  }

  private Parsed parsed() {
    Parsed made = parsed;
    if (made == null) {
      made = parse(text);
      parsed = made;
    }
    return made;
  }

  private static Parsed parse(String text) {
    List<Field> all = new ArrayList<>();
    Map<String, String> firsts = new HashMap<>(8);
    List<String> tags = new ArrayList<>(4);
    List<String> innerTags = new ArrayList<>(4);
    boolean derived = false;
    long names = 0;
    for (String piece : RawText.fields(text)) {
      if (piece.startsWith("#")) {
        break;
      }
      Field field =
          piece.indexOf(':') == 2
              ? new Field(piece.substring(0, 2), piece.substring(3))
              : new Field("", piece);
      all.add(field);
      if (!field.value.isEmpty()) {
        firsts.putIfAbsent(field.name, field.value);
        names |= 1L << field.name.hashCode();
      }
      if (field.isTag()) {
        tags.add(field.value);
        innerTags.addAll(field.name.equals("ts") ? List.of() : List.of(field.value));
      }
      derived = field.name.equals("ds") || (derived && !field.name.equals("is"));
    }
    return new Parsed(
        List.copyOf(all), firsts, names, List.copyOf(tags), List.copyOf(innerTags), derived);
  }

  List<Field> all() {
    return parsed().all;
  }

  /** Returns the first value with a name, or null. */
  @Nullable String first(String name) {
    Parsed own = parsed();
    return (own.names & (1L << name.hashCode())) == 0 ? null : own.firsts.get(name);
  }

  boolean has(String name) {
    return first(name) != null;
  }

  List<String> values(String name) {
    List<String> values = new ArrayList<>(2);
    for (Field field : all()) {
      if (field.name.equals(name)) {
        values.add(field.value);
      }
    }
    return values;
  }

  /** Returns the tags. Those of terminal suffixes hold only if no other suffix follows. */
  List<String> tags(boolean terminal) {
    return terminal ? parsed().tags : parsed().innerTags;
  }

  /** Tells whether it has a derivation that no inflection follows. */
  boolean endsDerived() {
    return parsed().endsDerived;
  }
}
