package org.morphwerk.twolevel.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Turns a grammar's tags into the lemma, part of speech and features of Universal Dependencies. */
public final class TagMap {
  public static final List<String> BUNDLED = List.of("apertium", "giellalt", "unimorph");
  public static final TagMap NONE = new TagMap(Map.of(), Map.of());

  private static final Pattern SPELT_TAG = Pattern.compile("<[\\w-]+>|\\+\\w[\\w/=|,-]*");
  private static final int MOST_UNUSED = 10;
  private static final String DERIVATION = "derivation";
  private static final String CLITIC = "clitic";
  private static final String JOINS_CLITIC = "joins-clitic";
  private static final String JOINS_COMPOUND = "joins-compound";
  private static final Set<String> ROLES = Set.of(DERIVATION, CLITIC, JOINS_CLITIC, JOINS_COMPOUND);
  private static final Pattern FEATURE =
      Pattern.compile("(?:[A-Z][\\w\\[\\]]*+=\\w++(?:,\\w++)*+(?:\\|(?!$)|$))++");

  /**
   * For each symbol as the grammar writes it, words that are a part of speech, features or a role.
   */
  private final Map<String, List<String>> meanings;

  private final List<String> wildcards;

  /** The meanings of the tags seen lately. A grammar that copies its input can spell any tag. */
  private final Function<String, List<String>> resolved =
      BoundedCache.<String, List<String>>ofEntries(20_000).around(this::resolve);

  /** The keys that a user wrote, and where. */
  private final Map<String, SourceLocation> written;

  private TagMap(Map<String, List<String>> meanings, Map<String, SourceLocation> written) {
    this.written = written;
    this.meanings = new TreeMap<>(meanings);
    wildcards =
        this.meanings.keySet().stream()
            .filter(key -> key.length() > 1 && key.endsWith("*"))
            .toList();
  }

  /** Reads a map from a YAML file of lines such as {@code "<pl>": Number=Plur}. */
  public static TagMap read(TextSource source) {
    Map<String, List<String>> meanings = new HashMap<>();
    Map<String, SourceLocation> written = new LinkedHashMap<>();
    ErrorCollector errors = new ErrorCollector();
    for (YamlMap.Entry entry : YamlValue.read(source).map().entries()) {
      List<String> words =
          entry.value().texts().stream().flatMap(text -> Spaces.split(text).stream()).toList();
      if (entry.key().equals("extends")) {
        if (!BUNDLED.containsAll(words)) {
          throw entry
              .value()
              .place()
              .error(Choices.unknown("tag map", String.join(" ", words), BUNDLED));
        }
        words.forEach(name -> bundled(name).meanings.forEach(meanings::putIfAbsent));
        continue;
      }
      words.stream()
          .filter(word -> !isMeaning(word))
          .forEach(
              word ->
                  errors.add(
                      entry.value().place(),
                      "'"
                          + word
                          + "' is no UD part of speech, no Feature=Value, and none of "
                          + new TreeSet<>(ROLES)));
      meanings.put(entry.key(), words);
      written.put(entry.key(), entry.value().place().atColumn(0));
    }
    errors.throwIfAny();
    return new TagMap(meanings, written);
  }

  private static boolean isMeaning(String word) {
    return Declarations.PARTS_OF_SPEECH.contains(word)
        || ROLES.contains(word)
        || FEATURE.matcher(word).matches();
  }

  /** Returns the map that an option names: none, a bundled one, or the one in a file. */
  public static TagMap named(String name, Consumer<Diagnostic> listener) {
    if (name.equals("none")) {
      return NONE;
    }
    return BUNDLED.contains(name) ? bundled(name) : read(TextSource.at(name, listener));
  }

  public static TagMap bundled(String name) {
    TextSource file =
        new TextSource(
            name,
            () -> requireNonNull(TagMap.class.getResourceAsStream(name + ".yaml")),
            UTF_8,
            warning -> {});
    return new TagMap(read(file).meanings, Map.of());
  }

  /** Returns messages about the first keys of the user's that can stand for no tag of a grammar. */
  public List<Diagnostic> unused(Transducer grammar) {
    List<String> symbols =
        grammar.readingSymbols().stream().mapToObj(grammar.symbols()::text).toList();
    List<String> parts =
        symbols.stream()
            .flatMap(symbol -> Stream.concat(Stream.of(symbol), parts(symbol)))
            .toList();
    List<String> declared = symbols.stream().filter(symbol -> symbol.length() > 1).toList();
    // A tag that is not declared is spelt letter by letter.
    List<String> unused =
        written.keySet().stream()
            .filter(key -> !wildcards.contains(key) && !parts.contains(key))
            .filter(
                key -> !(SPELT_TAG.matcher(key).matches() && symbols.contains(key.substring(0, 1))))
            .toList();
    // One map may serve several grammars.
    Diagnostic.Severity severity =
        unused.size() == written.size() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE;
    return unused.stream()
        .limit(MOST_UNUSED)
        .map(
            key ->
                requireNonNull(written.get(key))
                    .diagnostic(
                        severity,
                        "the grammar lacks this: " + Choices.unknown("tag", key, declared)))
        .toList();
  }

  /** UniMorph has all tags in one symbol, as in {@code +N;PL}. */
  private static Stream<String> parts(String symbol) {
    return symbol.startsWith("+") && symbol.contains(";")
        ? Stream.of(symbol.substring(1).split(";")).map(tag -> "+" + tag)
        : Stream.empty();
  }

  /** Returns the bundled map for the style of most tags: {@code <n>} or {@code +N}. */
  public static TagMap detect(List<String> symbols) {
    long angled = symbols.stream().filter(text -> text.matches("<.+>|<")).count();
    long plussed =
        symbols.stream()
            .filter(text -> text.matches("\\+.+") && !isMeaning(text.substring(1)))
            .count();
    if (symbols.stream().filter(text -> parts(text).findAny().isPresent()).count() * 2
        > angled + plussed) {
      return bundled("unimorph");
    }
    return angled + plussed == 0 ? NONE : bundled(angled >= plussed ? "apertium" : "giellalt");
  }

  private List<String> meaning(String symbol) {
    return symbol.length() < 2 ? meanings.getOrDefault(symbol, List.of()) : resolved.apply(symbol);
  }

  /** A key with * stands for all tags that start so, and a tag in UD's own terms needs no key. */
  private List<String> resolve(String symbol) {
    List<String> meaning = meanings.get(symbol);
    for (String wildcard : wildcards) {
      if (meaning == null && symbol.startsWith(wildcard.substring(0, wildcard.length() - 1))) {
        meaning = meanings.get(wildcard);
      }
    }
    if (meaning != null) {
      return meaning;
    }
    return isTag(symbol) && isMeaning(bare(symbol))
        ? List.of(bare(symbol))
        : parts(symbol).flatMap(part -> resolve(part).stream()).toList();
  }

  /**
   * Joins the characters of each tag that the grammar did not declare as one symbol. The tag takes
   * the place of its first character, and the others become empty.
   */
  List<String> group(List<String> symbols) {
    List<String> grouped = new ArrayList<>(symbols);
    for (int first = 0; first < grouped.size(); first++) {
      if (!grouped.get(first).equals("<")
          && !(grouped.get(first).equals("+") && !startsClitic("+"))) {
        continue;
      }
      StringBuilder run = new StringBuilder();
      for (int i = first; i < grouped.size() && grouped.get(i).length() < 2; i++) {
        run.append(grouped.get(i));
      }
      Matcher tag = SPELT_TAG.matcher(run);
      if (tag.lookingAt()) {
        for (int i = first, left = tag.end(); left > 0; i++) {
          left -= grouped.set(i, "").length();
        }
        grouped.set(first, tag.group());
      }
    }
    return grouped;
  }

  /**
   * Tells a tag from a letter of a lemma. A symbol of several characters that starts with no letter
   * is one.
   */
  boolean isTag(String symbol) {
    if (meanings.containsKey(symbol)) {
      return !startsClitic(symbol) && !meaning(symbol).contains(JOINS_COMPOUND);
    }
    return symbol.length() > 1 && "<+[@{^".indexOf(symbol.charAt(0)) >= 0;
  }

  boolean startsClitic(String symbol) {
    return meaning(symbol).contains(JOINS_CLITIC);
  }

  /** Returns a tag without its brackets or its plus. */
  static String bare(String tag) {
    boolean bracketed =
        tag.length() > 2
            && "<[{".indexOf(tag.charAt(0)) >= 0
            && ">]}".indexOf(tag.charAt(tag.length() - 1)) >= 0;
    return bracketed
        ? tag.substring(1, tag.length() - 1)
        : tag.length() > 1 && tag.startsWith("+") ? tag.substring(1) : tag;
  }

  /** Tells from a suffix's tags what kind it is. */
  MorphKind kindOfSuffix(List<String> tags) {
    List<String> words = tags.stream().flatMap(tag -> meaning(tag).stream()).toList();
    if (words.contains(DERIVATION) || words.contains(CLITIC)) {
      return words.contains(DERIVATION) ? MorphKind.DERIVATIONAL : MorphKind.CLITIC;
    }
    return words.stream().anyMatch(word -> word.contains("="))
        ? MorphKind.INFLECTIONAL
        : MorphKind.SUFFIX;
  }

  /**
   * Starts the reading that some symbols spell. In a compound the lemmas keep their joint, as in
   * the Finnish treebanks, and the last member's tags count; what follows the first clitic does
   * not.
   */
  Reading.Builder reading(String notation, List<String> symbols) {
    StringBuilder lemma = new StringBuilder();
    String pos = null;
    Map<String, String> features = new TreeMap<>();
    boolean tagged = false;
    for (String symbol : group(symbols)) {
      List<String> meaning = meaning(symbol);
      if (tagged && meaning.contains(JOINS_CLITIC)) {
        break;
      }
      if (meaning.contains(DERIVATION) || (tagged && meaning.contains(JOINS_COMPOUND))) {
        features.clear();
      }
      if (isTag(symbol)) {
        tagged |= !lemma.isEmpty();
      } else {
        lemma.append(symbol);
      }
      for (String word : meaning) {
        pos = Declarations.PARTS_OF_SPEECH.contains(word) ? word : pos;
        for (String part : word.split("\\|", -1)) {
          if (part.contains("=")) {
            features.put(part.substring(0, part.indexOf('=')), part);
          }
        }
      }
    }
    return Reading.builder(notation)
        .lemma(lemma.isEmpty() ? null : lemma.toString())
        .pos(pos)
        .features(Features.parse(String.join("|", features.values())));
  }

  /** Starts a reading whose lemma is known. Its tags have no plus, and may be in small letters. */
  public Reading.Builder reading(String notation, String lemma, List<String> tags) {
    return reading(
            notation,
            tags.stream()
                .map(tag -> "+" + (tag.contains("=") ? tag : tag.toUpperCase(Locale.ROOT)))
                .toList())
        .lemma(lemma);
  }

  void write(ModelOutput out) {
    out.writeStrings(meanings.keySet());
    meanings.values().forEach(out::writeStrings);
  }

  static TagMap read(ModelInput in) {
    Map<String, List<String>> meanings = new HashMap<>();
    in.readStrings().forEach(tag -> meanings.put(tag, in.readStrings()));
    in.require(
        meanings.values().stream().flatMap(List::stream).allMatch(TagMap::isMeaning),
        "its tag map is malformed");
    return new TagMap(meanings, Map.of());
  }
}
