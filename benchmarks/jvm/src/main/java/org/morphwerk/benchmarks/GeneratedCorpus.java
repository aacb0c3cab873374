package org.morphwerk.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Writes English-like text of any size that does not repeat, so that caches miss as they do on a
 * corpus: real sentences, in which half of the longer words are drawn anew from a frequency list.
 */
public final class GeneratedCorpus {
  private static final Pattern WORD = Pattern.compile("\\p{Ll}{4,}");
  private static final int SENTENCES_IN_PARAGRAPH = 5;

  private GeneratedCorpus() {}

  /** Takes a file of sentences, a list of counts and words, and the number of megabytes. */
  public static void main(String[] arguments) throws IOException {
    List<String[]> sentences =
        Files.readAllLines(Path.of(arguments[0])).stream()
            .map(line -> line.split(" ", -1))
            .toList();
    List<String[]> list =
        Files.readAllLines(Path.of(arguments[1]), ISO_8859_1).stream()
            .map(line -> line.split(" ", -1))
            .filter(row -> WORD.matcher(row[1]).matches())
            .toList();
    long[] upTo = list.stream().mapToLong(row -> Long.parseLong(row[0])).toArray();
    Arrays.parallelPrefix(upTo, Long::sum);
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16)) {
      for (long left = Long.parseLong(arguments[2]) * 1_000_000, count = 1; left > 0; count++) {
        StringJoiner sentence =
            new StringJoiner(" ", "", count % SENTENCES_IN_PARAGRAPH == 0 ? "\n\n" : " ");
        for (String word : sentences.get(random.nextInt(sentences.size()))) {
          if (word.length() > 3 && random.nextBoolean() && WORD.matcher(word).matches()) {
            int found = Arrays.binarySearch(upTo, 1 + random.nextLong(upTo[upTo.length - 1]));
            sentence.add(list.get(found < 0 ? -found - 1 : found)[1]);
          } else {
            sentence.add(word);
          }
        }
        out.write(sentence.toString());
        left -= sentence.length();
      }
    }
  }
}
