package org.morphwerk.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;

class ModelFileTest {
  private static final byte[] FILE =
      ModelFile.encode(
          "toy",
          Map.of("size", "3"),
          out -> {
            out.writeCount(1L << 40);
            out.writeStrings(List.of("ä", ""));
            out.writeInts(new int[] {-1, 7});
            out.writeFloats(new float[] {0.5f});
          });

  @Test
  void valuesAndProvenanceComeBack() {
    ModelFile file = ModelFile.parse("m", FILE);

    assertThat(file.kind()).isEqualTo("toy");
    assertThat(file.provenance())
        .containsOnly(entry("size", "3"), entry("morphwerk", Version.number()));
    List<Object> values =
        file.decode(
            in -> List.of(in.readCount(), in.readStrings(), in.readInts(), in.readFloats()));
    assertThat(values)
        .containsExactly(1L << 40, List.of("ä", ""), new int[] {-1, 7}, new float[] {0.5f});
  }

  @Test
  void everyTruncationIsNamed() {
    for (int length = 0; length < FILE.length; length++) {
      byte[] start = Arrays.copyOf(FILE, length);
      assertThatThrownBy(() -> ModelFile.parse("m", start))
          .hasMessageStartingWith("m: error: the model file is truncated");
    }
  }

  @Test
  void everyChangedByteIsNoticed() {
    for (int i = 0; i < FILE.length; i++) {
      byte[] damaged = FILE.clone();
      damaged[i] ^= 0x10;
      assertThatThrownBy(() -> ModelFile.parse("m", damaged))
          .isInstanceOf(InputException.class)
          .message()
          .hasLineCount(1);
    }
  }

  @Test
  void aLaterVersionAsksForAnUpdate() {
    byte[] later = FILE.clone();
    later[11] = 2;

    assertThatThrownBy(() -> ModelFile.parse("m", later))
        .hasMessageContaining("version 2")
        .hasMessageEndingWith("update Morphwerk");
  }

  @Test
  void aSizeThatLiesAllocatesNothing() {
    byte[] lying = ModelFile.encode("toy", Map.of(), out -> out.writeCount(Integer.MAX_VALUE - 8));

    assertThatThrownBy(() -> ModelFile.parse("m", lying).decode(ModelInput::readInts))
        .hasMessageContaining("larger than the file");
  }

  @Test
  void aKindWithoutAnEngineIsNamed(@TempDir Path folder) throws IOException {
    String file = Files.write(folder.resolve("toy.mwm"), FILE).toString();

    assertThatThrownBy(() -> Models.load(file, Analyzer.class))
        .hasMessageContaining("no engine for toy models");
  }

  @Test
  void aMissingLanguageNamesItsDependency() {
    assertThatThrownBy(() -> Models.bundled("en"))
        .hasMessageContaining("org.morphwerk:morphwerk-language-en");
  }
}
