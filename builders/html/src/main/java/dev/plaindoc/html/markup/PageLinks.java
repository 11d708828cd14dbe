package dev.plaindoc.html.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.ResolvedTopic;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Works out the links of one page. All are relative, so that the site can be moved. */
public final class PageLinks {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final boolean[] PLAIN = plainCharacters();

  private final String address;
  private final Map<String, String> pages = new HashMap<>();

  /** Starts from the page at an address, such as {@code files/view/mxGraph-js}. */
  public PageLinks(String address) {
    this.address = address;
  }

  /** Returns the links of a fragment, which is on no page. Its targets are whole URLs already. */
  public static PageLinks givenByCaller() {
    return new PageLinks("");
  }

  /** Percent-encodes a path or an anchor, after which it is also safe in an attribute. */
  public static String encode(String text) {
    byte[] latin = text.getBytes(ISO_8859_1);
    int plain = 0;
    while (plain < latin.length && PLAIN[latin[plain] & 0xFF]) {
      plain++;
    }
    if (plain == latin.length) {
      return text;
    }
    StringBuilder encoded = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (PLAIN[b & 0xFF]) {
        encoded.append((char) b);
      } else {
        encoded.append('%').append(HEX.toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private static boolean[] plainCharacters() {
    boolean[] plain = new boolean[256];
    for (char c = 0; c < 128; c++) {
      plain[c] = Character.isLetterOrDigit(c) || ",-./_()$~!*".indexOf(c) >= 0;
    }
    return plain;
  }

  /** Returns the way up to the site's root: empty, or ending in a slash. */
  public String root() {
    return toFile("");
  }

  /** Returns the link to a file, given its path from the root. */
  public String toFile(String path) {
    int shared = 0;
    int limit = Math.min(address.length(), path.length());
    for (int i = 0; i < limit && address.charAt(i) == path.charAt(i); i++) {
      if (address.charAt(i) == '/') {
        shared = i + 1;
      }
    }
    StringBuilder href = new StringBuilder();
    for (int i = address.indexOf('/', shared); i >= 0; i = address.indexOf('/', i + 1)) {
      href.append("../");
    }
    return href.append(encode(path.substring(shared))).toString();
  }

  /** Returns the link to the page at an address. */
  public String toPage(String target) {
    String href = pages.get(target);
    if (href == null) {
      href = address.isEmpty() ? Html.escape(target) : toFile(target + ".html");
      pages.put(target, href);
    }
    return href;
  }

  /** Writes the start tag of a link to a topic, with the class of the topic's type. */
  public void open(Html html, ResolvedTopic topic) {
    open(html, topic, "");
  }

  /**
   * Like {@link #open(Html, ResolvedTopic)}, but to a place in the topic's text if one is named.
   */
  void open(Html html, ResolvedTopic topic, String anchor) {
    start(html, topic, anchor).raw("\" class=\"L").text(topic.type().id()).raw("\">");
  }

  /** Writes a whole link to a topic. The class may be empty. */
  public void write(Html html, ResolvedTopic topic, String cssClass, String label) {
    start(html, topic, "");
    if (!cssClass.isEmpty()) {
      html.raw("\" class=\"").raw(cssClass);
    }
    html.raw("\">").name(label).raw("</a>");
  }

  boolean isHere(ResolvedTopic topic) {
    return topic.page().address().equals(address);
  }

  /**
   * Writes a link up to the end of its address, which leads to a topic or an anchor in its text.
   */
  public Html start(Html html, ResolvedTopic topic, String anchor) {
    String target = topic.page().address();
    html.raw("<a href=\"");
    if (!target.equals(address)) {
      html.raw(toPage(target));
    } else {
      html.mark("");
    }
    return html.raw("#").raw(encode(anchor.isEmpty() ? topic.anchor() : anchor));
  }
}
