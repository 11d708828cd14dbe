package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-1 hashes, which the wiki also uses to identify content. */
final class Hashes {
  private static final int SHORT_LENGTH = 12;

  private Hashes() {}

  static String sha1(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-1", impossible);
    }
  }

  /** Returns a hash that is short enough for a title or an edit summary. */
  static String of(String text) {
    return sha1(text.getBytes(UTF_8)).substring(0, SHORT_LENGTH);
  }
}
