package org.morphwerk.evaluation.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.morphwerk.core.SourceLocation;

/** GitHub, or a server that has each of its files at {@code server/owner/name/commit/path}. */
public record Mirror(String server) {
  private static final int TIMEOUT_MILLISECONDS = 30_000;

  public Mirror {
    if (!isServer(server.replaceFirst("/+$", ""))) {
      throw SourceLocation.NOWHERE.error(
          "a mirror is an address that starts with https:// or http://, not '" + server + "'");
    }
    server = server.replaceFirst("/+$", "");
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
   * Returns the content of a file.
   *
   * @param most how many bytes are read, so that no server can fill the memory
   * @param check tells what is wrong with the content, if anything is
   * @param set what the file is part of, for the error
   */
  public byte[] fetch(String path, int most, Function<byte[], Optional<String>> check, String set) {
    String address = server + "/" + path;
    String fault;
    try {
      byte[] content = download(address, most);
      Optional<String> found = check.apply(content);
      if (found.isEmpty()) {
        return content;
      }
      fault = found.get();
    } catch (UnknownHostException e) {
      fault = "its host was not found; is this machine online?";
    } catch (IOException e) {
      fault = Objects.requireNonNullElse(e.getMessage(), "the connection failed");
    }
    throw SourceLocation.NOWHERE.error(
        "cannot fetch " + address + ": " + fault + "; nothing of '" + set + "' was stored");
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
