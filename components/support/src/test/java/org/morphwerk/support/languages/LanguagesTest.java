package org.morphwerk.support.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource({"PT_br.UTF-8,pt-BR", "sr@latin,sr-Latn", "deu,de", "szl,szl", "x-unspecified,''"})
  void tagsGetTheirUsualSpelling(String written, String tag) {
    assertThat(Languages.tag(written)).isEqualTo(tag);
  }

  @ParameterizedTest
  @CsvSource({
    "de-AT,de-DE,false",
    "no,nb-NO,false",
    "zh-CN,zh-TW,true",
    "zh-CN,zh-Hans,false",
    "de,nl,true",
    "de,'',false"
  })
  void regionsAreOneLanguageAndScriptsAreNot(String one, String other, boolean differ) {
    assertThat(Languages.differ(one, other)).isEqualTo(differ);
  }

  @ParameterizedTest
  @CsvSource({"de,de_DE", "de-AT,de_AT", "de-LU,de_DE", "sv,sv_SE", "no,nb_NO", "fi,", "'',"})
  void theNearestDictionaryIsFound(String language, String name, @TempDir Path folder)
      throws IOException {
    for (String installed : List.of("de_AT", "de_DE", "sv_FI", "sv_SE", "nb_NO", "hyph_de_DE")) {
      Files.createFile(folder.resolve(installed + ".dic"));
      Files.createFile(folder.resolve(installed + ".aff"));
    }
    Files.createFile(folder.resolve("fi_FI.dic"));

    assertThat(new InstalledModels(List.of(new File("nowhere"), folder.toFile())).find(language))
        .isEqualTo(
            Optional.ofNullable(name).map(found -> folder.resolve(found + ".dic").toString()));
  }
}
