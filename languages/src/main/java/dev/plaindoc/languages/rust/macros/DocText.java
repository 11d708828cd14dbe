package dev.plaindoc.languages.rust.macros;

/** The text of Rust's doc comments. */
public final class DocText {
  private DocText() {}

  /** Returns a line or block comment without its symbols, and without the space after them. */
  public static String of(String comment) {
    return comment.startsWith("//")
        ? comment.substring(comment.startsWith(" ", 3) ? 4 : 3)
        : comment.replaceAll("\\A/\\*. ?|\\*+/\\z|(?m:^[ \\t]*\\*(?!/) ?)", "");
  }
}
