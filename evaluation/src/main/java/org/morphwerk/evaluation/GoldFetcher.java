package org.morphwerk.evaluation;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.OutputFile;

/**
 * Downloads public data sets, as the command {@code gold fetch} does. It stores nothing of a set
 * until all its files have the right checksums.
 */
public final class GoldFetcher {
  /** The server that the catalogue refers to. */
  public static final String GITHUB = "https://raw.githubusercontent.com";

  private static final int TIMEOUT_MILLISECONDS = 30_000;

  private final String server;
  private final Progress progress;

  /**
   * Prepares to fetch from {@link #GITHUB}, or from a mirror that has each file at {@code
   * server/owner/name/commit/path}.
   */
  public GoldFetcher(String server, Progress progress) {
    this.server = server.replaceFirst("/+$", "");
    this.progress = progress;
    if (!isServer(this.server)) {
      throw SourceLocation.NOWHERE.error(
          "a mirror is an address that starts with https:// or http://, not '" + server + "'");
    }
  }

  private static boolean isServer(String address) {
    try {
      URI uri = new URI(address);
      return address.matches("https?://[^?#]+") && uri.getHost() != null && uri.getPort() <= 0xFFFF;
    } catch (URISyntaxException e) {
      return false;
    }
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
      String address = server + "/" + file.upstream();
      contents.put(folder.resolve(file.path()), checked(address, file, set));
    }
    contents.forEach((path, content) -> OutputFile.write(path, out -> out.write(content)));
    return missing;
  }

  private static byte[] checked(String address, GoldSet.Member file, GoldSet set) {
    String fault;
    try {
      // One byte more shows a longer file, and no server can fill the memory.
      byte[] content = download(address, file.bytes() + 1);
      String sum = ModelFile.sha256(content);
      if (sum.equals(file.sha256())) {
        return content;
      }
      fault =
          content.length < file.bytes()
              ? "it ended after " + content.length + " of its " + file.bytes() + " bytes"
              : content.length > file.bytes()
                  ? "it is longer than the " + file.bytes() + " bytes that the catalogue gives"
                  : "its SHA-256 is " + sum + ", and the catalogue has " + file.sha256();
    } catch (UnknownHostException e) {
      fault = "its host was not found; is this machine online?";
    } catch (IOException e) {
      fault = Objects.requireNonNullElse(e.getMessage(), "the connection failed");
    }
    throw SourceLocation.NOWHERE.error(
        "cannot fetch " + address + ": " + fault + "; nothing of '" + set.name() + "' was stored");
  }

  // Unlike HttpClient, this gives up on a server that stalls in the middle of a file.
  private static byte[] download(String address, int most) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) URI.create(address).toURL().openConnection();
    try {
      connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
      connection.setReadTimeout(TIMEOUT_MILLISECONDS);
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered with status " + connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        return in.readNBytes(most);
      }
    } finally {
      connection.disconnect();
    }
  }
}
