package dev.plaindoc.html.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The images of one page, and the links to them. */
final class PageImages {
  private static final Set<String> VIDEOS = Set.of("mp4", "webm", "ogv");

  /** Another site does not learn which page is being read. */
  private static final String FROM_THE_WEB = "\" referrerpolicy=\"no-referrer";

  private final BuildContext context;
  private final Html html;
  private final PageLinks links;
  private final Map<String, Path> files = new TreeMap<>();

  /** The ids for the images that the current body has linked to and not yet shown. */
  private final Map<String, String> mentioned = new HashMap<>();

  private List<Markup> body = List.of();
  private int mentions;

  PageImages(BuildContext context, Html html, PageLinks links) {
    this.context = context;
    this.html = html;
    this.links = links;
  }

  void startBody(List<Markup> blocks) {
    body = blocks;
    mentioned.clear();
  }

  /** Starts a link to an image, and returns whether there is one to link to. */
  boolean openLink(String address) {
    if (!find(address)) {
      return false;
    }
    String id = mentioned.get(address);
    if (id == null && shows(body, address)) {
      // No topic's anchor holds a question mark.
      id = "image?" + ++mentions;
    }
    mentioned.putIfAbsent(address, requireNonNullElse(id, ""));
    String href = id == null || id.isEmpty() ? links.toFile(address) : "#" + id;
    html.raw("<a href=\"").raw(href).raw("\" class=\"CImageLink\">");
    return true;
  }

  void write(Markup image) {
    String address = image.target();
    String caption = image.text();
    if (!isOnTheWeb(address) && !find(address)) {
      if (Markup.isSafeUrl(address)) {
        html.raw("<p><a href=\"").text(address).raw("\" class=\"LURL\">");
        html.text(caption.isEmpty() ? address : caption).raw("</a></p>\n");
      } else if (!caption.isEmpty()) {
        html.element("p", "CImageCaption", caption);
      }
      return;
    }
    html.raw("<figure class=\"CImage\"");
    String id = mentioned.put(address, "");
    if (id != null && !id.isEmpty()) {
      html.raw(" id=\"").raw(id).raw("\"");
    }
    String name = address.substring(address.lastIndexOf('/') + 1);
    String href = source(address);
    if (isVideo(address)) {
      html.raw("><video controls preload=\"metadata\" src=\"")
          .raw(href)
          .raw("\">")
          .link("", href, name)
          .raw("</video>");
    } else {
      html.raw("><img src=\"")
          .raw(href)
          .raw(isOnTheWeb(address) ? FROM_THE_WEB : "")
          .raw("\" alt=\"")
          .text(caption.isEmpty() ? name : "")
          .raw("\">");
    }
    if (!caption.isEmpty()) {
      html.element("figcaption", "CImageCaption", caption);
    }
    html.raw("</figure>\n");
  }

  void writeInline(Markup image) {
    if (!isOnTheWeb(image.target()) && !find(image.target())) {
      html.text(image.text());
      return;
    }
    String href = source(image.target());
    boolean video = isVideo(image.target());
    html.raw(video ? "<video controls preload=\"metadata\" aria-label=\"" : "<img alt=\"");
    html.text(image.text()).raw("\" src=\"").raw(href);
    html.raw(isOnTheWeb(image.target()) && !video ? FROM_THE_WEB : "");
    html.raw(image.width().isEmpty() ? "" : "\" width=\"" + image.width());
    html.raw(video ? "\"></video>" : "\">");
  }

  private static boolean isOnTheWeb(String address) {
    return address.startsWith("https://") || address.startsWith("http://");
  }

  /** Returns an address as the value of an attribute. */
  private String source(String address) {
    if (!isOnTheWeb(address)) {
      return links.toFile(address);
    }
    StringBuilder encoded = new StringBuilder();
    for (byte each : address.getBytes(UTF_8)) {
      boolean plain = each > ' ' && "\"'<>".indexOf(each) < 0;
      encoded.append(
          each == '&'
              ? "&amp;"
              : plain ? String.valueOf((char) each) : String.format(Locale.ROOT, "%%%02X", each));
    }
    return encoded.toString();
  }

  private static boolean isVideo(String address) {
    return VIDEOS.contains(
        address.substring(address.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  void copy() throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Optional<byte[]> content = context.read(file.getValue());
      if (content.isPresent()) {
        context.write(file.getKey(), content.get());
      }
    }
  }

  private boolean find(String address) {
    Optional<Path> file = context.documentation().image(address);
    file.ifPresent(path -> files.put(address, path));
    return file.isPresent();
  }

  private static boolean shows(List<Markup> nodes, String address) {
    for (Markup node : nodes) {
      if (node.kind() == Markup.Kind.IMAGE
          ? node.target().equals(address)
          : shows(node.children(), address)) {
        return true;
      }
    }
    return false;
  }
}
