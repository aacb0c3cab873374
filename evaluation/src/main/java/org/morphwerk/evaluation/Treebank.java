package org.morphwerk.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.UserModels;
import org.morphwerk.support.languages.Languages;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/** A treebank of Universal Dependencies from which {@link LanguageInstaller} can learn. */
public final class Treebank {
  private static final List<String> COLUMNS =
      List.of("treebank", "repository", "commit", "licence", "train", "dev");
  private static final List<String> PATTERNS =
      List.of(
          "[a-z]{2,3}_[a-z]+",
          "\\w[\\w.-]*/\\w[\\w.-]*",
          "\\w[\\w.-]*",
          "[^\\p{Cc}]+",
          "[0-9a-f]{40}",
          "[0-9a-f]{40}");
  private static final List<String> EXAMPLES =
      List.of(
          "a name such as de_gsd",
          "a repository such as UniversalDependencies/UD_German-GSD",
          "a commit",
          "a licence",
          "a git blob id",
          "a git blob id");

  private final List<String> cells;

  private Treebank(List<String> cells) {
    this.cells = List.copyOf(cells);
  }

  /** Returns those that Morphwerk knows. */
  public static List<Treebank> bundled() {
    return read(
        ModelLocation.ofText("classpath:org/morphwerk/evaluation/internal/catalog/treebanks.tsv"));
  }

  /**
   * Reads a table with the columns treebank, repository, commit, licence, train and dev.
   *
   * @throws InputException if it is faulty
   */
  public static List<Treebank> read(Source catalog) {
    List<Treebank> all = new ArrayList<>();
    try (Table table = new Table(TextSource.of(catalog, Messages::log), Set.copyOf(COLUMNS))) {
      List<Integer> order = COLUMNS.stream().map(name -> table.column(Set.of(name))).toList();
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < COLUMNS.size(); i++) {
          int column = order.contains(-1) ? i : order.get(i);
          cells.add(column < row.cells().size() ? row.cells().get(column) : "");
          if (!cells.get(i).matches(PATTERNS.get(i))) {
            throw row.place()
                .error(
                    "the column '%s' takes %s, not '%s'"
                        .formatted(COLUMNS.get(i), EXAMPLES.get(i), cells.get(i)));
          }
        }
        all.add(new Treebank(cells));
      }
    }
    if (all.isEmpty()) {
      throw SourceLocation.of(catalog.name()).error("this catalogue lists no treebank");
    }
    return List.copyOf(all);
  }

  /**
   * Returns the first of some treebanks that has a code such as {@code de}, or a name such as
   * {@code de_gsd} or {@code de-gsd}.
   *
   * @throws InputException if none has
   */
  public static Treebank find(List<Treebank> treebanks, String wanted) {
    String name = wanted.toLowerCase(Locale.ROOT).replace('-', '_');
    String code =
        Languages.base(
            Languages.named(wanted).isEmpty() ? Languages.tag(wanted) : Languages.named(wanted));
    return treebanks.stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .or(() -> treebanks.stream().filter(one -> one.language().equals(code)).findFirst())
        .orElseThrow(
            () ->
                SourceLocation.NOWHERE.error(
                    "the catalogue has no treebank for '%s', but for %s; with a treebank of your own, use 'morphwerk train tagger'"
                        .formatted(
                            wanted,
                            treebanks.stream()
                                .map(Treebank::language)
                                .distinct()
                                .collect(Collectors.joining(", ")))));
  }

  /** Returns its name, such as {@code de_gsd}. */
  public String name() {
    return cells.get(0);
  }

  /** Returns the code of its language. */
  public String language() {
    return name().substring(0, name().indexOf('_'));
  }

  /** Returns its repository on GitHub, as {@code owner/name}. */
  public String repository() {
    return cells.get(1);
  }

  /** Returns the commit that is fetched. */
  String commit() {
    return cells.get(2);
  }

  /** Returns the name of its licence. */
  public String licence() {
    return cells.get(3);
  }

  /** Returns the git blob id of the file of a part, which is {@code train} or {@code dev}. */
  String blob(String part) {
    return cells.get(COLUMNS.indexOf(part));
  }

  /**
   * Returns the name by which its model is found: the code of its language, or where that is a
   * bundled name, one such as {@code en-ewt}.
   */
  public String modelName() {
    return ModelLocation.isShipped(language()) ? name().replace('_', '-') : language();
  }

  /** Returns the file in the user's data folder where its model is kept, if it has been added. */
  public Path modelFile() {
    return UserModels.file(modelName());
  }

  @Override
  public String toString() {
    return name();
  }
}
