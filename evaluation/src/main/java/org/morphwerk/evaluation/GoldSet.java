package org.morphwerk.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.evaluation.internal.Checksum;

/**
 * A public data set, as a {@link GoldCatalog} describes it.
 *
 * @param name its name in the catalogue
 * @param about what it contains
 * @param source where it comes from
 * @param credit who made it
 * @param licence the terms of its use
 * @param format the format of its files
 * @param byHand why it cannot be fetched, and how to obtain it; empty if it can be fetched
 * @param files its files
 */
public record GoldSet(
    String name,
    String about,
    String source,
    String credit,
    String licence,
    String format,
    String byHand,
    List<Member> files) {
  /** Copies the list. */
  public GoldSet {
    files = List.copyOf(files);
  }

  /** How the content of a data folder compares with the catalogue. */
  public enum State {
    /** The files have the right checksums. */
    OK,
    /** Some files of the set are there and right, and the others are missing. */
    IN_PART,
    /** No file is there. */
    MISSING,
    /** A file has another checksum. */
    DIFFERENT;

    /** Returns the name in lower case, as {@code gold list} prints it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One file of a set.
   *
   * @param path its path below the data folder
   * @param upstream {@code owner/name/commit/path} on GitHub, or empty if it cannot be fetched
   * @param bytes its size
   * @param sha256 its checksum, in lower-case hexadecimal
   */
  public record Member(String path, String upstream, int bytes, String sha256) {
    /** Checks this file in a data folder. */
    public State state(Path folder) {
      Path file = folder.resolve(path);
      if (!Files.exists(file)) {
        return State.MISSING;
      }
      return Files.isRegularFile(file) && Checksum.sha256(file).equals(sha256)
          ? State.OK
          : State.DIFFERENT;
    }
  }

  /** Tells whether a {@link GoldFetcher} can download it. */
  public boolean canBeFetched() {
    return files.stream().noneMatch(file -> file.upstream.isEmpty());
  }

  /** Checks its files in a data folder. */
  public State state(Path folder) {
    Set<State> states = files.stream().map(file -> file.state(folder)).collect(Collectors.toSet());
    return states.size() > 1 && !states.contains(State.DIFFERENT)
        ? State.IN_PART
        : Collections.max(states);
  }
}
