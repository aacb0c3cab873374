package org.morphwerk.support.features;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/**
 * The statements {@code feature}, {@code lexical}, {@code paradigm} and {@code tag} of a grammar,
 * and the lists of features that use them.
 */
public final class Declarations {

  /** The feature that holds the part of speech, which every grammar has. */
  public static final String POS = "pos";

  /** The parts of speech of Universal Dependencies. */
  public static final List<String> PARTS_OF_SPEECH =
      List.of(
          "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X");

  private static final Map<String, Integer> NUMBERS = new HashMap<>();

  static {
    for (String pos : PARTS_OF_SPEECH) {
      NUMBERS.put(pos, NUMBERS.size());
    }
  }

  private final FeatureSpace space;
  private final List<String> lexical;
  private final Map<String, FeatureSet> paradigms = new LinkedHashMap<>();

  private final Map<String, Tag> tags = new LinkedHashMap<>();

  /**
   * What a tagger's tag says of a token.
   *
   * @param alias its name in phrase patterns
   * @param name whether the token is part of a name, and so keeps its capital
   */
  public record Tag(String alias, FeatureSet features, boolean name) {}

  private Declarations(Map<String, List<String>> features, List<String> lexical) {
    space = new FeatureSpace(features);
    this.lexical = lexical;
  }

  /**
   * Reads the declarations among some statements.
   *
   * @param builtIn features that the engine declares
   */
  public static Declarations read(
      List<Statement> statements,
      Map<String, List<String>> builtIn,
      ErrorCollector errors,
      Consumer<Diagnostic> warnings) {
    Map<String, List<String>> features = new LinkedHashMap<>();
    features.put(POS, PARTS_OF_SPEECH);
    features.putAll(builtIn);
    List<String> lexical = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement.keyword().equals("feature") || statement.keyword().equals("lexical")) {
        errors.attempt(() -> declare(statement, features, lexical));
      }
    }
    Declarations declared = new Declarations(features, lexical);
    for (Statement statement : statements) {
      if (statement.keyword().equals("paradigm")) {
        errors.attempt(
            () -> {
              Cursor cursor = statement.line();
              String name = cursor.definition(declared.bareNames());
              try {
                declared.paradigms.put(name, declared.read(cursor, Set.of(), warnings));
              } finally {
                // If it is faulty, its uses are no further errors.
                declared.paradigms.putIfAbsent(name, declared.space.any());
              }
              cursor.expectEnd();
            });
      }
    }
    statements.stream()
        .filter(statement -> statement.keyword().equals("tag"))
        .forEach(statement -> errors.attempt(() -> declared.readTag(statement, warnings)));
    return declared;
  }

  /**
   * Reads {@code tag "PRP$" as ALIAS = features name}, of which all but the tag may be left out.
   */
  private void readTag(Statement statement, Consumer<Diagnostic> warnings) {
    Cursor cursor = statement.line();
    String text = cursor.text("a tag");
    String alias = cursor.takeIf("as") ? cursor.word("a name") : text;
    Tag tag =
        new Tag(
            alias,
            cursor.takeIf("=") ? read(cursor, Set.of("name"), warnings) : space.any(),
            cursor.takeIf("name"));
    cursor.expectEnd();
    if (tags.put(text, tag) != null) {
      throw statement.place().error("the tag " + text + " is defined twice");
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Declarations read(ModelInput in) {
    Map<String, List<String>> features = new LinkedHashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      features.put(in.readString(), in.readStrings());
    }
    in.require(features.size() <= 20 * Limit.FEATURES.value(), "it has too many features");
    // The constant takes their place, since the same string is the quickest to compare.
    boolean universal = PARTS_OF_SPEECH.equals(features.put(POS, PARTS_OF_SPEECH));
    Declarations declared = new Declarations(features, in.readStrings());
    in.require(
        universal
            && features.keySet().containsAll(declared.lexical)
            && !features.containsKey("")
            && !features.containsValue(List.of()),
        "features are missing");
    for (int left = in.readSize(2); left > 0; left--) {
      declared.paradigms.put(in.readString(), declared.space.read(in));
    }
    for (int left = in.readSize(2); left > 0; left--) {
      declared.tags.put(
          in.readString(), new Tag(in.readString(), declared.space.read(in), in.readBoolean()));
    }
    return declared;
  }

  private static void declare(
      Statement statement, Map<String, List<String>> features, List<String> lexical) {
    Cursor cursor = statement.line();
    String name = cursor.definition(features.keySet());
    if (features.size() > Limit.FEATURES.value()) {
      throw statement.place().error(Limit.FEATURES.exceeded("the number of features"));
    }
    Set<String> values = new LinkedHashSet<>();
    do {
      values.add(cursor.word("a value"));
      cursor.takeIf(",");
    } while (!cursor.atEnd());
    if (values.contains(FeatureSpace.ABSENT)) {
      throw statement
          .place()
          .error("the value _ means that a feature is absent, and needs no declaration");
    }
    features.put(name, List.copyOf(values));
    if (statement.keyword().equals("lexical")) {
      lexical.add(name);
    }
  }

  /** Returns the index of a part of speech, or -1. */
  public static int numberOf(String pos) {
    return NUMBERS.getOrDefault(pos, -1);
  }

  public void write(ModelOutput out) {
    out.writeList(
        space.names(),
        name -> {
          out.writeString(name);
          out.writeStrings(space.values(name));
        });
    out.writeStrings(lexical);
    out.writeList(
        paradigms.entrySet(),
        paradigm -> {
          out.writeString(paradigm.getKey());
          paradigm.getValue().write(out);
        });
    out.writeList(
        tags.entrySet(),
        tag -> {
          out.writeString(tag.getKey());
          out.writeString(tag.getValue().alias());
          tag.getValue().features().write(out);
          out.writeBoolean(tag.getValue().name());
        });
  }

  public Map<String, Tag> tags() {
    return Collections.unmodifiableMap(tags);
  }

  public FeatureSpace space() {
    return space;
  }

  /** Returns the names that stand for features by themselves: parts of speech and paradigms. */
  public List<String> bareNames() {
    List<String> names = new ArrayList<>(PARTS_OF_SPEECH);
    names.addAll(paradigms.keySet());
    return names;
  }

  /** Returns the features of a word: a lexical one that it does not state has its first value. */
  public FeatureSet ofWord(FeatureSet stated) {
    FeatureSet all = stated;
    for (String name : lexical) {
      if (!all.states(name)) {
        all = all.and(requireNonNull(space.of(name, space.values(name).subList(0, 1))));
      }
    }
    return all;
  }

  public FeatureSet partOfSpeech(String name) {
    return requireNonNull(space.of(POS, List.of(name)));
  }

  /** Reads features, parts of speech and paradigms, up to a sign or one of some keywords. */
  public FeatureSet read(Cursor cursor, Set<String> keywords, Consumer<Diagnostic> warnings) {
    FeatureSet all = space.any();
    while (cursor.atWordBefore("=") || cursor.atWordOutside(keywords)) {
      all = readItem(cursor, all, warnings);
      cursor.takeIf("|");
    }
    return all;
  }

  /** Reads one item of such a list, and adds it to those before. */
  public FeatureSet readItem(Cursor cursor, FeatureSet before, Consumer<Diagnostic> warnings) {
    SourceLocation place = cursor.place();
    String name = null;
    if (cursor.atWordBefore("=")) {
      name = cursor.word("a feature");
      cursor.expect("=");
    }
    List<String> values = new ArrayList<>();
    do {
      values.add(cursor.word("a value"));
    } while (cursor.takeIf(","));
    return add(before, name, values, place, warnings);
  }

  /**
   * Adds one item of a list of features. What nothing declares is left out, with a warning.
   *
   * @param name null if the values stand alone: parts of speech, or a paradigm
   */
  public FeatureSet add(
      FeatureSet before,
      @Nullable String name,
      List<String> values,
      SourceLocation place,
      Consumer<Diagnostic> warnings) {
    FeatureSet item = name == null ? bare(values, place) : feature(name, values, place, warnings);
    if (!before.unifiable(item)) {
      throw place.error("this contradicts what stands before it: " + before.clashes(item));
    }
    return before.and(item);
  }

  private FeatureSet bare(List<String> names, SourceLocation place) {
    FeatureSet paradigm = paradigms.get(String.join(",", names));
    if (paradigm != null) {
      return paradigm;
    }
    for (String name : names) {
      if (!PARTS_OF_SPEECH.contains(name)) {
        throw place.error(
            Choices.unknown(
                "part of speech or paradigm",
                name,
                names.size() > 1 ? PARTS_OF_SPEECH : bareNames()));
      }
    }
    return requireNonNull(space.of(POS, names));
  }

  private FeatureSet feature(
      String name, List<String> values, SourceLocation place, Consumer<Diagnostic> warnings) {
    values.stream()
        .map(value -> space.undeclared(name, value))
        .filter(Objects::nonNull)
        .distinct()
        .forEach(
            fault ->
                warnings.accept(
                    place.warning("nothing defines this, so it is left out: " + fault)));
    List<String> known =
        values.stream().filter(value -> space.undeclared(name, value) == null).toList();
    return Objects.requireNonNullElse(space.of(name, known), space.any());
  }
}
