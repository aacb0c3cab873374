package org.morphwerk.terms.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.LanguagePair;

/** Reads files of other tools. The counts are those of Python's ElementTree and of msgfmt. */
class OutsideFilesTest {
  private static TextSource file(String name) {
    String folder = System.getenv().getOrDefault("MORPHWERK_DATA", "");
    assumeTrue(!folder.isEmpty(), "MORPHWERK_DATA is not set; see gold-standards/README.md");
    return TextSource.of(Path.of(folder, "translation/formats", name), null, message -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "mozilla/szl_pontoon.tmx, 10927, 10927",
    "omegat/ImportTest2A.tmx, 7, 7",
    "omegat/file-XLIFFFilter-tags.xlf, 10, 10",
    "omegat/file-xliff-BUGS1221.xlf, 7, 7",
    "omegat/test-match-stat-en-ca.tmx, 259, 259",
    "xliff2-oasis/allExtensions.xlf, 3, 1",
    "xliff2-oasis/almostEmpty.xlf, 0, 0",
    "xliff2-oasis/emptySkeletonWithHref.xlf, 1, 1",
    "xliff2-oasis/everything-core.xlf, 5, 2",
    "xliff2-oasis/nonEmptySkeletonWithoutHref.xlf, 1, 1",
    "xliff2-oasis/sample1.xlf, 1, 1",
    "xliff2-oasis/sourceOnly.xlf, 1, 0",
    "xliff2-oasis/testTranslateWithTarget.xlf, 3, 3",
    "xliff2-oasis/toJoin.xlf, 5, 5",
    "xliff2-oasis/toSegment.xlf, 4, 1",
    "xliff2-oasis/toSegmentAndOrder.xlf, 4, 3",
    "xliff2-oasis/typeSubTypeValues.xlf, 1, 0",
    "xliff2-oasis/withCDataSections.xlf, 1, 1",
    "xliff2-oasis/withCommentAnnotations.xlf, 1, 0",
    "xliff2-oasis/withGlossary.xlf, 2, 2",
    "xliff2-oasis/withMatches.xlf, 1, 1",
    "xliff2-oasis/withModulesAttributesInEc.xlf, 2, 0",
    "xliff2-oasis/withNotes.xlf, 1, 1",
    "xliff2-oasis/withNotes_complex.xlf, 2, 2",
    "xliff2-oasis/withReferences.xlf, 3, 2",
    "xliff2-oasis/withReorderedCodes.xlf, 9, 9",
    "xliff2-oasis/withTBXExtension.xlf, 1, 0",
    "xliff2-oasis/withValidation.xlf, 2, 2",
    "xliff2-oasis/withXmlLang.xlf, 1, 1",
    "xliff2-oasis/withXmlSpace.xlf, 1, 1",
    "gnome/de.po, 890, 890",
    "gnome/hu.po, 901, 803",
    "omegat/file-POFilter-be-utf8.po, 993, 938",
  })
  void everySegmentIsRead(String name, int all, int translated) {
    List<Segment> segments = Samples.segments(file(name), LanguagePair.UNKNOWN);

    assertThat(segments).hasSize(all);
    assertThat(segments).filteredOn(segment -> !segment.target().isEmpty()).hasSize(translated);
  }

  @ParameterizedTest
  @CsvSource({
    "omegat/sampleTBXfile.tbx, hu, 1, 1, 1",
    "tbx2-okapi/ibm_tbx.tbx, fr, 5, 6, 6",
    "tbx2-okapi/maryland.tbx, it, 1, 2, 8",
    "tbx2-okapi/medtronic_TBX.tbx, hu, 3, 6, 9",
    "tbx2-okapi/oracle_TBX.tbx, pt, 2, 3, 5",
    "tbx2-okapi/sdl_tbx.tbx, de, 223, 239, 255",
    "tbx3-ltac/Example_Astronomy_DCA_VALID.tbx, es, 45, 55, 80",
    "tbx3-ltac/Example_Astronomy_DCT_VALID.tbx, es, 45, 55, 80",
    "omegat/test.csv, , 7, 7, 7",
    "omegat/test.tab, , 4, 4, 4",
  })
  void everyEntryIsRead(String name, String target, int records, int sources, int pairs) {
    Glossary glossary =
        Glossary.read(file(name), new LanguagePair("en", target == null ? "" : target));

    assertThat(glossary.records()).isEqualTo(records);
    assertThat(glossary.entries()).hasSize(sources);
    assertThat(glossary.entries()).flatExtracting(Glossary.Entry::targets).hasSize(pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "gnome/de.po, de, 890, access, zugreifen|Zugang|Zugriff",
    "gnome/de.po, de, 890, Accept, übernehmen",
    "gnome/de.po, de, 890, Account, Benutzerkonto|Account",
    "gnome/hu.po, hu, 901, Abstract, Elvont|elvonatkoztatott|Kivonat|kivonatolt",
    "omegat/file-POFilter-be-utf8.po, be, 992, Error, Памылка"
  })
  void aCatalogueIsAGlossaryToo(
      String name, String language, int records, String term, String targets) {
    Glossary glossary = Glossary.read(file(name), LanguagePair.UNKNOWN);

    assertThat(glossary.records()).isEqualTo(records);
    assertThat(glossary.languages().target()).isEqualTo(language);
    assertThat(glossary.entries())
        .contains(new Glossary.Entry(term, List.of(targets.split("[|]"))));
  }
}
