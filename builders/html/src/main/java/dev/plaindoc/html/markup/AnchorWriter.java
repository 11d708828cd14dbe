package dev.plaindoc.html.markup;

import java.util.Set;

/** Writes the anchors that links lead to. */
public final class AnchorWriter {
  /**
   * The ids of the page frame's elements. A topic of the same name gets an {@code <a name>}
   * instead, so that the frame's styles do not apply to it.
   */
  private static final Set<String> FRAME_IDS =
      Set.of(
          "Content",
          "Menu",
          "Footer",
          "MainTopic",
          "MSelected",
          "MSearchPanel",
          "MSearchField",
          "MSearchType",
          "MSearchEverything",
          "MSearchResults",
          "MSearchResultsWindow");

  private AnchorWriter() {}

  /** Ends an open start tag, making its element the target of an anchor. */
  public static void endTag(Html html, String anchor) {
    if (FRAME_IDS.contains(anchor)) {
      html.raw("><a name=\"").raw(anchor).raw("\"></a>");
    } else {
      html.raw(" id=\"").text(anchor).raw("\">").mark(anchor);
    }
  }
}
