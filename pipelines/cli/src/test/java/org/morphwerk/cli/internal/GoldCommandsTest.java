package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.evaluation.GoldCatalog;
import org.morphwerk.evaluation.GoldSet;

/** Every fetch here goes to a server of the test's own, on the loopback interface. */
class GoldCommandsTest {
  private static final String COMMIT = "0123456789".repeat(4);
  private static final String WORDS = "cats\tcat s\n";

  @TempDir Path folder;
  private Path data;
  private HttpServer server;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @BeforeEach
  void serve() throws IOException {
    data = folder.resolve("data");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(path);
    String name = path.substring(path.lastIndexOf('/') + 1);
    byte[] body =
        switch (name) {
          case "changed" -> WORDS.replace('c', 'r').getBytes(UTF_8);
          case "long" -> WORDS.repeat(2).getBytes(UTF_8);
          default -> WORDS.getBytes(UTF_8);
        };
    exchange.sendResponseHeaders(name.equals("gone") ? 404 : 200, body.length);
    exchange.getResponseBody().write(body, 0, name.equals("cut") ? 4 : body.length);
    exchange.getResponseBody().flush();
    exchange.close();
  }

  private static String catalog(String second) {
    return """
    open:
      about: Two files
      repository: owner/name
      commit: COMMIT
      credit: Somebody
      licence: CC0
      format: Words
      files:
        words/a.tsv: {from: data/good, FACTS}
        words/b.tsv: {from: data/SECOND, FACTS}
    closed:
      {about: One file, source: A shelf, credit: Somebody, licence: none given, format: Words,
       by-hand: Ask for it., files: {closed/c.tsv: {FACTS}}}
    """
        .replace("COMMIT", COMMIT)
        .replace("SECOND", second)
        .replace("FACTS", "bytes: 11, sha256: " + ModelFile.sha256(WORDS.getBytes(UTF_8)));
  }

  private String mirror() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  private Run fetch(String catalog, String name) {
    return Run.withInput(
        catalog, "gold", "fetch", name, "--catalog", "-", "--data", data, "--mirror", mirror());
  }

  private String list() {
    return Run.withInput(catalog("good"), "gold", "list", "--catalog", "-", "--data", data).done();
  }

  private Path put(String name, String text) throws IOException {
    Files.createDirectories(data.resolve(name).getParent());
    return Files.writeString(data.resolve(name), text);
  }

  @Test
  void fetchesWhatIsMissingFromThePinnedCommit() throws IOException {
    assertThat(list()).containsPattern("open +fetch +missing +CC0");
    put("words/a.tsv", WORDS);
    assertThat(list()).containsPattern("open +fetch +in part");

    assertThat(fetch(catalog("fine"), "open").done()).contains("open: fetched", "Somebody", "CC0");
    assertThat(fetch(catalog("fine"), "open").done()).contains("here already");

    assertThat(requests).containsExactly("/owner/name/" + COMMIT + "/data/fine");
    assertThat(data.resolve("words/b.tsv")).hasContent(WORDS);
    assertThat(list()).containsPattern("open +fetch +ok");
  }

  @ParameterizedTest
  @CsvSource({
    "changed,its SHA-256 is",
    "cut,ended after 4 of its 11 bytes",
    "long,longer than the 11 bytes",
    "gone,status 404"
  })
  void aFailedDownloadLeavesNothingOfTheSet(String second, String cause) {
    Run run = fetch(catalog(second), "open");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("/data/" + second, cause).hasLineCount(1);
    assertThat(data).doesNotExist();
  }

  @Test
  void aFileOfTheUsersIsNeverReplaced() throws IOException {
    Path mine = put("words/b.tsv", "mine");

    assertThat(fetch(catalog("good"), "open").err()).contains(mine + ": error:", "move it away");
    assertThat(mine).hasContent("mine");
    assertThat(requests).isEmpty();
    assertThat(list()).containsPattern("open +fetch +different");
  }

  @Test
  void aSetThatMayNotBeFetchedIsToldItsPlaceAndThenChecked() throws IOException {
    Run run = fetch(catalog("good"), "closed");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("Ask for it.", "A shelf", data.resolve("closed/c.tsv") + "  missing");
    put("closed/c.tsv", WORDS);
    assertThat(fetch(catalog("good"), "closed").done()).contains("here already");
    assertThat(requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "words/a.tsv,../a.tsv,stdin:9:.*relative",
    "words/a.tsv,/a.tsv,stdin:9:.*relative",
    "data/good,../good,stdin:9:.*relative",
    "commit: 0123456789,'commit: ',stdin:4:.*40 hex digits",
    "licence: CC0,license: CC0,stdin:6:.*did you mean 'licence'",
    "format: Words,by-hand: No,stdin:1:.*either",
    "open:,opened:,did you mean 'opened'"
  })
  void aFaultInACatalogueHasItsLine(String right, String wrong, String message) {
    assertThat(fetch(catalog("good").replace(right, wrong), "open").err()).containsPattern(message);
    assertThat(requests).isEmpty();
  }

  @Test
  void theBundledCatalogueNamesTheLicenceAndFilesOfEachSet() {
    assertThat(Run.of("gold", "list", "unimorph-syc", "--data", data).done())
        .contains(
            "CC BY-SA 3.0",
            "unimorph/syc at 2e94e69b",
            data.resolve("syriac/unimorph-syc.tsv").toString());
    assertThat(GoldCatalog.bundled().sets())
        .filteredOn(GoldSet::canBeFetched)
        .isNotEmpty()
        .allMatch(set -> set.licence().startsWith("CC BY"));
  }

  @Test
  void theOutsideDataAreWhatTheCatalogueSays() {
    Path outside = Run.outsideData();
    for (GoldSet set : GoldCatalog.bundled().sets()) {
      for (GoldSet.Member file : set.files()) {
        if (Files.exists(outside.resolve(file.path()))) {
          assertThat(file.state(outside)).as(file.path()).isEqualTo(GoldSet.State.OK);
          assertThat(outside.resolve(file.path())).hasSize(file.bytes());
        }
      }
    }
  }

  @Test
  void theCatalogueHasEveryFileThatTheExperimentsName() throws IOException {
    Set<String> named = new TreeSet<>();
    for (File file :
        Run.ROOT
            .resolve("gold-standards")
            .toFile()
            .listFiles(one -> one.getName().endsWith(".yaml"))) {
      Pattern.compile("\\$\\{MORPHWERK_DATA}/([\\w./-]+)")
          .matcher(Files.readString(file.toPath()))
          .results()
          .forEach(path -> named.add(path.group(1)));
    }

    assertThat(
            GoldCatalog.bundled().sets().stream()
                .flatMap(set -> set.files().stream())
                .map(GoldSet.Member::path))
        .containsAll(named);
  }
}
