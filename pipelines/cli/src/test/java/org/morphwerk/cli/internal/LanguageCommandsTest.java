package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.annotators.TaggerAnnotator;
import org.morphwerk.annotators.TokenizerAnnotator;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.Tagger;
import org.morphwerk.evaluation.LanguageInstaller;
import org.morphwerk.evaluation.Treebank;

/** Every fetch here goes to a server of the test's own, on the loopback interface. */
class LanguageCommandsTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");
  private static final String HOME = "morphwerk.home";

  /** What {@code git hash-object} prints for the two example files. */
  private static final String BLOBS =
      "fc3345f2f362fa7682bd7f7fea4baf2bc5237517\t3e7dfaa65ac92439523fab5ea6c0cd79bdb33d4c";

  private static final String CATALOG =
      Stream.of("xx_toy", "en_toy", "syc_toy")
          .map(name -> name + "\towner/UD_Toy\tabc123\tCC BY-NC 4.0\t" + BLOBS + "\n")
          .collect(
              Collectors.joining("", "treebank\trepository\tcommit\tlicence\ttrain\tdev\n", ""));

  @TempDir Path folder;
  private HttpServer server;
  private String earlierHome;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @BeforeEach
  void serve() throws IOException {
    earlierHome = System.getProperty(HOME, "");
    System.setProperty(HOME, folder.resolve("home").toString());
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          byte[] body =
              Files.readAllBytes(
                  EXAMPLES.resolve("tagger/german" + path.substring(path.lastIndexOf('-'))));
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
    System.setProperty(HOME, earlierHome);
  }

  private String mirror() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private Run add(String catalog, Object... more) {
    return Run.withInput(
        catalog,
        Stream.concat(
                Stream.of("language", "add", "--catalog", "-", "--mirror", mirror()),
                Stream.of(more))
            .toArray());
  }

  private static String analyze(String model) {
    return Run.withInput("zum Haus", "analyze", "--model", model, "--to", "conllu").done();
  }

  @Test
  void anAddedLanguageIsFoundByItsCode() throws Exception {
    assertThat(Run.withInput("Haus", "analyze", "--model", "xx").err())
        .contains("'morphwerk language add xx'");

    assertThat(add(CATALOG, "xx").done())
        .contains("Licence: CC BY-NC 4.0, which forbids commercial use", "ud/lemmas", "--model xx");

    assertThat(requests)
        .containsExactly(
            "/owner/UD_Toy/abc123/xx_toy-ud-train.conllu",
            "/owner/UD_Toy/abc123/xx_toy-ud-dev.conllu");
    assertThat(analyze("xx")).contains("\tdem\tder\tDET\t");
    assertThat(Models.load("xx", Analyzer.class).stems("Kinder")).containsExactly("Kind");
    assertThat(Run.withInput(CATALOG, "language", "list", "--catalog", "-").done())
        .containsPattern("xx +UD_Toy +CC BY-NC 4.0 +.*xx.mwm\nen .* -\n");
    JCas cas = JCasFactory.createText("zum Haus", "xx-CH");
    createEngine(TokenizerAnnotator.class).process(cas);
    createEngine(TaggerAnnotator.class).process(cas);
    assertThat(JCasUtil.select(cas, Token.class))
        .map(Token::getLemmaValue)
        .containsExactly("zu", "der", "Haus");
  }

  @Test
  void anInstalledDictionaryIsUsed() throws IOException {
    Files.copy(EXAMPLES.resolve("hunspell/de.dic"), folder.resolve("xx_XX.dic"));
    Files.copy(EXAMPLES.resolve("hunspell/de.aff"), folder.resolve("xx_XX.aff"));
    new LanguageInstaller()
        .mirror(mirror())
        .environment(Map.of("DICPATH", folder.toString()))
        .listener(message -> {})
        .add(Treebank.read(Source.of("catalog", CATALOG)).get(0));
    assertThat(analyze("xx")).contains("MSeg=Haus");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "syc"})
  void aBundledNameKeepsItsMeaning(String code) throws IOException {
    String before = analyze(code);
    assertThat(add(CATALOG, code, "--no-dictionary").done())
        .contains("--model " + code + "-toy, since");
    Files.copy(
        folder.resolve("home/models/" + code + "-toy.mwm"),
        folder.resolve("home/models/" + code + ".mwm"));
    assertThat(analyze(code)).isEqualTo(before);
    assertThat(analyze(code + "-toy")).contains("\tdem\t");
  }

  @Test
  void theJarHasTheModelFoundOnAClassPath() throws IOException {
    Path jar = folder.resolve("xx.jar");
    add(CATALOG, "xx", "--jar", jar).done();
    System.setProperty(HOME, folder.resolve("elsewhere").toString());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(Models.load("xx", Tagger.class).tokenizer().tokenize("zum").get(0).words())
          .hasSize(2);
      assertThat(loader.findResource("META-INF/NOTICE").openStream())
          .asString(UTF_8)
          .contains("CC BY-NC 4.0");
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void aChangedFileIsRefusedAndNothingIsStored() {
    Run run = add(CATALOG.replace(BLOBS.substring(41), "0".repeat(40)), "xx");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("its git blob id is " + BLOBS.substring(41));
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void aWrongCodeOrCatalogueFetchesNothing() {
    assertThat(add(CATALOG, "fr").err()).contains("no treebank for 'fr', but for xx, en, syc");
    assertThat(add(CATALOG.replace("xx_toy", "../x_y"), "xx").err())
        .contains("stdin:2: error: the column 'treebank' takes a name");
    assertThat(requests).isEmpty();
  }

  @Test
  void theColumnsOfACatalogueGoByTheirNames() {
    String moved = CATALOG.replaceAll("(?m)^([^\t]+)\t(.*)$", "$2\tnote\t$1");
    assertThat(Treebank.read(Source.of("catalog", moved)))
        .map(Treebank::name)
        .containsExactly("xx_toy", "en_toy", "syc_toy");
  }

  @Test
  void theBundledCatalogueHasEighteenLanguages() {
    assertThat(Treebank.bundled()).map(Treebank::language).hasSize(18).doesNotHaveDuplicates();
    assertThat(Treebank.find(Treebank.bundled(), "de_DE").name()).isEqualTo("de_gsd");
  }
}
