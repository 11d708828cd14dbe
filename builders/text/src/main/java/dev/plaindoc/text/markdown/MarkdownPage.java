package dev.plaindoc.text.markdown;

import dev.plaindoc.text.pages.MediaFiles;
import dev.plaindoc.text.pages.Notation;
import java.util.HashMap;
import java.util.Map;

/** The page that Markdown is written for, from which its links start. */
final class MarkdownPage {
  final Notation notation;

  /** Empty for a fragment. */
  final String address;

  final MediaFiles pictures;
  private final Map<String, String> destinations = new HashMap<>();

  MarkdownPage(Notation notation, String address, MediaFiles pictures) {
    this.notation = notation;
    this.address = address;
    this.pictures = pictures;
  }

  /** Returns the destination of a link to another page. */
  String toPage(String target) {
    return destinations.computeIfAbsent(
        target, key -> MarkdownEscapes.path(address, notation.path(key)));
  }
}
