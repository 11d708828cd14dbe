package dev.plaindoc.languages.manifest;

import java.util.regex.Pattern;

/** The comments and strings of a language in which build files are written. */
public enum ScriptSyntax {
  /** Groovy and Kotlin. A slash may start a string. */
  GRADLE("//[^\\n]*+|/\\*(?s:.*?)\\*/|\\A#![^\\n]*+", "\"'`", "${", "/"),
  SWIFT("//[^\\n]*+|/\\*(?s:.*?)\\*/", "\"", "\\(", "/|#\""),
  /** Python and Meson. */
  PYTHON("#[^\\n]*+", "\"'", "", "\\bf[\"']"),
  /** Ruby, which has many more kinds of string. */
  RUBY("#[^\\n]*+|(?m:^=begin(?s:.*?)^=end)", "\"'`", "#{", "/|<<|%[^wi]|\\B\\?|\\$|__END__"),
  CMAKE("#?\\[(=*+)\\[(?s:.*?)]\\1]|#[^\\n]*+", "\"", "", "(?!)");

  private final String comment;
  private final String quotes;
  private final String interpolation;
  private final String unknown;

  ScriptSyntax(String comment, String quotes, String interpolation, String unknown) {
    this.comment = comment;
    this.quotes = quotes;
    this.interpolation = interpolation;
    this.unknown = unknown;
  }

  Pattern comment() {
    return Pattern.compile(comment);
  }

  boolean isQuote(char c) {
    return quotes.indexOf(c) >= 0;
  }

  /** Returns what starts code inside a string, or an empty string. */
  String interpolation() {
    return interpolation;
  }

  /** Returns whether code may hold a kind of string that is not known here. */
  boolean mayMisread(CharSequence code) {
    return Pattern.compile(unknown).matcher(code).find();
  }
}
