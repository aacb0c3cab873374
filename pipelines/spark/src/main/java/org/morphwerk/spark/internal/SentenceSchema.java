package org.morphwerk.spark.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/** The Parquet schema of a sentence. Its fields are named as in the JSONL. */
final class SentenceSchema {
  /** The field by which a node of a flattened tree gives the index of the one above it. */
  static final String PARENT = "parent";

  private static final String SPAN = "required int64 begin; required int64 end;";
  private static final String PARENT_INDEX = "optional int32 " + PARENT + ";";

  private static final String MORPH =
      strings("surface")
          + SPAN
          + strings("tags", "lexicalForm", "kind")
          + objects("furtherSpans", SPAN);
  private static final String NODE =
      PARENT_INDEX + strings("category", "features", "lexicalForm") + "optional int32 morph;";
  private static final String READING =
      strings("notation", "lemma", "pos", "features")
          + "required double score; required boolean guessed;"
          + strings("model")
          + objects("morphs", MORPH)
          + objects("tree", NODE);
  private static final String TOKEN =
      strings("form")
          + SPAN
          + strings("lemma", "pos", "upos", "features")
          + "optional double confidence; required boolean unknown;"
          + objects("readings", READING)
          + objects("morphs", MORPH);
  private static final String PHRASE =
      PARENT_INDEX
          + strings("type")
          + SPAN
          + strings("pattern", "features")
          + "optional group head {"
          + SPAN
          + "}";
  private static final String TERM =
      strings("entry")
          + SPAN
          + "required boolean cautious;"
          + list("translations", strings("element"));

  static final MessageType SENTENCE =
      MessageTypeParser.parseMessageType(
          "message sentence {"
              + strings("document", "text")
              + SPAN
              + objects("tokens", TOKEN)
              + objects("phrases", PHRASE)
              + objects("terms", TERM)
              + "}");

  private SentenceSchema() {}

  private static String strings(String... names) {
    return Arrays.stream(names)
        .map(name -> "optional binary " + name + " (STRING);")
        .collect(Collectors.joining());
  }

  private static String objects(String name, String fields) {
    return list(name, "required group element {" + fields + "}");
  }

  private static String list(String name, String element) {
    return "required group " + name + " (LIST) { repeated group list {" + element + "}}";
  }
}
