package org.morphwerk.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.evaluation.internal.Mirror;

/**
 * Downloads public data sets, as the command {@code gold fetch} does. It stores nothing of a set
 * until all its files have the right checksums.
 */
public final class GoldFetcher {
  /** The server that the catalogue refers to. */
  public static final String GITHUB = "https://raw.githubusercontent.com";

  private final Mirror mirror;
  private final Progress progress;

  /**
   * Prepares to fetch from {@link #GITHUB}, or from a mirror that has each file at {@code
   * server/owner/name/commit/path}.
   */
  public GoldFetcher(String server, Progress progress) {
    mirror = new Mirror(server);
    this.progress = progress;
  }

  /**
   * Fetches the files that a data folder lacks, and returns those. It replaces no file.
   *
   * @throws InputException if the set cannot be fetched, a download fails, or another file is in
   *     the way
   */
  public List<GoldSet.Member> fetch(GoldSet set, Path folder) {
    if (!set.canBeFetched()) {
      throw SourceLocation.NOWHERE.error(set.name() + " cannot be fetched. " + set.byHand());
    }
    List<GoldSet.Member> missing = new ArrayList<>();
    for (GoldSet.Member file : set.files()) {
      GoldSet.State state = file.state(folder);
      if (state == GoldSet.State.DIFFERENT) {
        throw SourceLocation.of(folder.resolve(file.path()))
            .error(
                "this is not the file that the catalogue lists, and it is left as it is; move it"
                    + " away to fetch that");
      }
      if (state == GoldSet.State.MISSING) {
        missing.add(file);
      }
    }
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (GoldSet.Member file : missing) {
      progress.update("fetching " + set.name(), contents.size(), missing.size());
      // One byte more shows a longer file.
      contents.put(
          folder.resolve(file.path()),
          mirror.fetch(
              file.upstream(), file.bytes() + 1, content -> fault(content, file), set.name()));
    }
    contents.forEach((path, content) -> OutputFile.write(path, out -> out.write(content)));
    return missing;
  }

  private static Optional<String> fault(byte[] content, GoldSet.Member file) {
    String sum = ModelFile.sha256(content);
    if (sum.equals(file.sha256())) {
      return Optional.empty();
    }
    return Optional.of(
        content.length < file.bytes()
            ? "it ended after " + content.length + " of its " + file.bytes() + " bytes"
            : content.length > file.bytes()
                ? "it is longer than the " + file.bytes() + " bytes that the catalogue gives"
                : "its SHA-256 is " + sum + ", and the catalogue has " + file.sha256());
  }
}
