package org.morphwerk.evaluation.internal.catalog;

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
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.OutputFile;

/** Downloads the files of a set, and stores none until all of them are what the catalogue says. */
public final class Fetcher {
  public static final String GITHUB = "https://raw.githubusercontent.com";
  private static final int PATIENCE_MILLISECONDS = 30_000;

  private final String server;
  private final Progress progress;

  /** Takes the address below which each file is {@code owner/name/commit/path}. */
  public Fetcher(String server, Progress progress) {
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

  /** Fetches the files that the folder lacks, and returns those. It replaces none. */
  public List<PublicSet.Member> fetch(PublicSet set, PublicSet.Origin origin, Path folder) {
    List<PublicSet.Member> missing = new ArrayList<>();
    for (PublicSet.Member file : set.files()) {
      PublicSet.State state = file.state(folder);
      if (state == PublicSet.State.DIFFERENT) {
        throw SourceLocation.of(folder.resolve(file.path()))
            .error(
                "this is not the file that the catalogue lists, and it is left as it is; move it"
                    + " away to fetch that");
      }
      if (state == PublicSet.State.MISSING) {
        missing.add(file);
      }
    }
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (PublicSet.Member file : missing) {
      progress.update("fetching " + set.name(), contents.size(), missing.size());
      String address =
          String.join("/", server, origin.repository(), origin.commit(), file.upstream());
      contents.put(folder.resolve(file.path()), checked(address, file, set));
    }
    contents.forEach((path, content) -> OutputFile.write(path, out -> out.write(content)));
    return missing;
  }

  private static byte[] checked(String address, PublicSet.Member file, PublicSet set) {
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
      connection.setConnectTimeout(PATIENCE_MILLISECONDS);
      connection.setReadTimeout(PATIENCE_MILLISECONDS);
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
