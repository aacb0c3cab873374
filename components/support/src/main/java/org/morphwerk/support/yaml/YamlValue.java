package org.morphwerk.support.yaml;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.TextSource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A value in a YAML file. The file is parsed and never turned into objects, so it can name no
 * class, and {@code no} stays the language code that it is.
 */
public final class YamlValue {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)(?::-([^}]*))?}");

  private final String source;
  private final List<String> lines;
  private final Node node;

  private YamlValue(String source, List<String> lines, Node node) {
    this.source = source;
    this.lines = lines;
    this.node = node;
  }

  /** Parses a file of one document. */
  public static YamlValue read(TextSource file) {
    // Text pasted from a web page is indented with no-break spaces.
    String text =
        file.read()
            .replace('\u00A0', ' ')
            .replaceAll("\r\n?", "\n")
            .replaceAll("(?m)(?<![ \t])[ \t]++$", "");
    if (text.length() > Limit.YAML_SIZE.value()) {
      throw SourceLocation.of(file.name())
          .error(Limit.YAML_SIZE.exceeded("the length of this file"));
    }
    List<String> lines = text.lines().toList();
    LoaderOptions options = new LoaderOptions();
    // Our own limits take the place of these.
    options.setNestingDepthLimit(Integer.MAX_VALUE);
    options.setMaxAliasesForCollections(Integer.MAX_VALUE);
    options.setCodePointLimit(Integer.MAX_VALUE);
    options.setMergeOnCompose(true);
    Node root;
    try {
      AliasCheck.check(
          new Yaml(options).parse(new StringReader(text)), mark -> place(file.name(), lines, mark));
      root = new Yaml(options).compose(new StringReader(text));
    } catch (MarkedYAMLException e) {
      Mark start = e.getContextMark();
      String context =
          start == null || e.getContext() == null
              ? ""
              : ", " + e.getContext() + " from line " + (start.getLine() + 1);
      throw place(file.name(), lines, e.getProblemMark())
          .error("this is not YAML: " + e.getProblem() + context);
    } catch (ReaderException e) {
      int line = (int) text.substring(0, text.indexOf(e.getCodePoint()) + 1).lines().count();
      throw new SourceLocation(file.name(), line, 0, lines.get(line - 1))
          .error("YAML allows no control characters");
    } catch (YAMLException e) {
      throw SourceLocation.of(file.name()).error("this YAML is refused: " + e.getMessage());
    }
    if (root == null) {
      throw SourceLocation.of(file.name()).error("the file is empty");
    }
    return new YamlValue(file.name(), lines, root);
  }

  private static SourceLocation place(String source, List<String> lines, Mark mark) {
    int line = Math.min(mark.getLine(), lines.size() - 1);
    return new SourceLocation(
        source, line + 1, line == mark.getLine() ? mark.getColumn() + 1 : 0, lines.get(line));
  }

  public SourceLocation place() {
    return place(source, lines, node.getStartMark());
  }

  /** Returns an error about this value, to throw. */
  public InputException error(String message) {
    return place().error(message);
  }

  public boolean isMap() {
    return node instanceof MappingNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  private boolean isAbsent() {
    return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
  }

  /** Returns a single value as it is written. */
  public String text() {
    if (isAbsent() || !(node instanceof ScalarNode scalar)) {
      throw error(
          isAbsent()
              ? "a value is missing here"
              : "a single value is expected here, not a " + (isMap() ? "map" : "list"));
    }
    return scalar.getValue();
  }

  /** Returns the text with each {@code ${NAME}} or {@code ${NAME:-default}} filled in. */
  public String expanded(Map<String, String> environment) {
    return VARIABLE
        .matcher(text())
        .replaceAll(
            variable -> {
              String value = environment.getOrDefault(variable.group(1), "");
              if (value.isEmpty() && variable.group(2) == null) {
                throw error("the environment variable " + variable.group(1) + " is not set");
              }
              return Matcher.quoteReplacement(value.isEmpty() ? variable.group(2) : value);
            });
  }

  /** Returns the folder that this file's relative paths start from. */
  public Path folder() {
    return Path.of(source).resolveSibling("");
  }

  /** Returns the text as the path of a file that exists. */
  public Path file(Map<String, String> environment) {
    try {
      Path file = folder().resolve(expanded(environment));
      if (!Files.exists(file)) {
        throw error("there is no file " + file);
      }
      return file;
    } catch (InvalidPathException e) {
      throw notAFileName(e);
    }
  }

  /** Returns the text as the location of a model that exists. */
  public String modelLocation(Map<String, String> environment, Class<?> role) {
    try {
      String location = ModelLocation.resolve(folder(), expanded(environment), role);
      return ModelLocation.of(location, role).exists() ? location : file(environment).toString();
    } catch (InputException e) {
      throw error(e.diagnostics().get(0).message());
    } catch (InvalidPathException e) {
      throw notAFileName(e);
    }
  }

  private InputException notAFileName(InvalidPathException cause) {
    return place().error("this is not the name of a file: " + cause.getReason());
  }

  public double number() {
    try {
      double number = new BigDecimal(text()).doubleValue();
      if (Double.isInfinite(number)) {
        throw error("this number is too large");
      }
      return number;
    } catch (NumberFormatException e) {
      throw error("a number is expected here, not '" + text() + "'");
    }
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("true or false is expected here, not '" + text() + "'");
    };
  }

  /** Returns the items of a list. Any other value counts as a list of one. */
  public List<YamlValue> list() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(item -> new YamlValue(source, lines, item)).toList();
    }
    return isAbsent() ? List.of() : List.of(this);
  }

  public List<String> texts() {
    return list().stream().map(YamlValue::text).toList();
  }

  /** Returns a map whose keys the user chooses. */
  public YamlMap map() {
    Map<String, YamlMap.Entry> entries = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple tuple : mapping.getValue()) {
        YamlValue key = new YamlValue(source, lines, tuple.getKeyNode());
        YamlValue value = new YamlValue(source, lines, tuple.getValueNode());
        YamlMap.Entry earlier =
            entries.put(key.text(), new YamlMap.Entry(key.text(), key.place(), value));
        if (earlier != null) {
          throw key.place()
              .error(
                  "the key '" + key.text() + "' already stands on line " + earlier.place().line());
        }
      }
    } else if (!isAbsent()) {
      throw error("'key: value' pairs are expected here");
    }
    return new YamlMap(place(), entries);
  }

  /** Returns a map, and refuses any key but these. */
  public YamlMap map(Collection<String> keys) {
    YamlMap map = map();
    ErrorCollector errors = new ErrorCollector();
    for (YamlMap.Entry entry : map.entries()) {
      if (!keys.contains(entry.key())) {
        errors.add(entry.place(), Choices.unknown("key", entry.key(), keys));
      }
    }
    errors.throwIfAny();
    return map;
  }
}
