package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A revision of a wiki page. A push marks its revisions with a <em>signature</em> in the edit
 * summary, which is all the state that a later push needs. The signature holds a hash of the prefix
 * and title, a hash of the text, and the id of the revision that it replaced. The title of the
 * project follows it, except in pushes of the first format.
 *
 * @param text empty unless it was asked for
 */
record Revision(
    String prefix,
    String title,
    long id,
    long parent,
    String user,
    String time,
    String summary,
    String sha1,
    String text) {
  /** What a query has to ask for. */
  static final String FIELDS = "ids|user|timestamp|comment|sha1";

  private static final String OF = " of ";

  static Revision of(String prefix, String title, JsonValue revision) {
    return new Revision(
        prefix,
        title,
        revision.number("revid"),
        revision.number("parentid"),
        revision.text("user"),
        revision.text("timestamp"),
        revision.text("comment"),
        revision.text("sha1"),
        revision.text("slots", "main", "content"));
  }

  /** Returns the summary for a push of a text on top of a revision, or of none. */
  static String signature(String prefix, String title, String text, long parent) {
    return signatureStart(prefix, title) + Hashes.of(text) + " " + parent + ")";
  }

  /**
   * Returns the start of a signature. It depends on the prefix and title, so a moved page, or that
   * of a project with another prefix, is not taken for this project's.
   */
  static String signatureStart(String prefix, String title) {
    return "Plaindoc: from the source (" + Hashes.of(prefix + "|" + title) + " ";
  }

  /** Returns the summary for a push, which names its project. */
  static String summary(String signature, String project) {
    return signature + OF + project;
  }

  private String ownSignature() {
    return summary.substring(0, summary.indexOf(')') + 1);
  }

  /** Returns the title of the project that made a push; empty if the summary does not say. */
  String project() {
    String rest = summary.substring(ownSignature().length());
    return rest.startsWith(OF) ? rest.substring(OF.length()) : "";
  }

  boolean isPush() {
    return summary.startsWith(signatureStart(prefix, title));
  }

  /** Returns whether this is a push that the wiki has not merged with an edit made meanwhile. */
  boolean isWholePush() {
    return isPush() && ownSignature().endsWith(" " + parent + ")");
  }

  /** Returns whether the revision has a text, as it is or as the wiki has stored it. */
  boolean has(String wanted) {
    return ownSignature().equals(signature(prefix, title, wanted, parent))
        || sha1.equals(Hashes.sha1(wanted.getBytes(UTF_8)));
  }
}
