package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the ways in which dialects name code and addresses into links. */
public final class References {
  private References() {}

  /** Returns the end of a reference: a space ends it, but not inside its brackets. */
  public static int end(String text, int from) {
    int depth = 0;
    int firstSpace = -1;
    int at = from;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '{'
          || c == '}'
          || c == '|'
          || c == '@'
          || c == '\u0001'
          || (c <= ' ' && depth <= 0)) {
        break;
      }
      firstSpace = c <= ' ' && firstSpace < 0 ? at : firstSpace;
      depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
    }
    return depth > 0 && firstSpace >= 0 ? firstSpace : at;
  }

  /** Returns what readers see of a reference such as {@code java.base/java.util.List#add(E)}. */
  public static String label(String reference) {
    String text = TextScans.oneLine(reference);
    if (text.indexOf(':') > 0
        || text.indexOf('~') > 0
        || text.endsWith("#")
        || text.contains(".prototype")) {
      text = withoutNamepathMarks(text);
    }
    int anchor = text.indexOf("##");
    // The name of a Java module has a dot, or the package after it has; a path has neither.
    int slash = text.indexOf('/');
    slash = slash < 0 || text.indexOf('.') < 0 || text.contains("operator") ? -1 : slash;
    int start = slash + 1;
    int end = anchor > start ? anchor : text.length();
    start = start == end ? 0 : start;
    return text.substring(TextScans.runEnd(text, start, '#'), end).replace('#', '.');
  }

  /** JSDoc marks modules, events, and inner and instance members in ways of its own. */
  private static String withoutNamepathMarks(String name) {
    return name.replaceFirst("^module:[^.#~]*+[.#~](?=.)", "")
        .replaceAll("(?<![\\w:])(?:module|event|external):(?!:)|\\.prototype\\b|(?<=\\w)#$", "")
        .replaceAll("(?<=\\w)~", ".");
  }

  /** Returns a label as a dotted name with its parameters, without type arguments. */
  public static String target(String label) {
    int bracket = label.indexOf('(');
    int nameEnd = bracket < 0 ? label.length() : bracket;
    String name = label.substring(0, nameEnd);
    if (name.indexOf('<') > 0 && !name.contains("operator")) {
      StringBuilder bare = new StringBuilder();
      for (int at = 0; at < nameEnd; at++) {
        if (name.charAt(at) == '<') {
          at = TextScans.closing(name, at + 1, '<', '>');
        } else {
          bare.append(name.charAt(at));
        }
      }
      name = bare.toString();
    }
    name = name.indexOf(':') < 0 ? name : name.replace("::", ".");
    name = name.startsWith(".") ? name.substring(1) : name;
    return name.length() == nameEnd ? label : name + label.substring(nameEnd);
  }

  /** Returns a link to the code that a reference names. */
  public static Markup link(String reference) {
    String label = label(reference);
    return MarkupNodes.link(target(label), label);
  }

  /** Returns whether a text could be a name in code, with its scope and parameters. */
  public static boolean isName(String text) {
    int bracket = text.indexOf('(');
    int operator = text.indexOf("operator");
    int end = bracket < 0 ? text.length() : bracket;
    end = operator >= 0 && operator < end ? operator + "operator".length() : end;
    if (end == 0 || (bracket > 0 && !text.endsWith(")")) || Character.isDigit(text.charAt(0))) {
      return false;
    }
    for (int at = 0; at < end; at++) {
      if (!TextScans.isNamePart(text.charAt(at)) && ".#:~".indexOf(text.charAt(at)) < 0) {
        return false;
      }
    }
    return TextScans.isNamePart(text.charAt(end - 1));
  }

  /** Returns whether an address has a scheme, and so does not depend on the layout of a site. */
  public static boolean isAbsolute(String address) {
    return address.startsWith("://", TextScans.lettersEnd(address, 0))
        || address.startsWith("mailto:")
        || isSchemeRelative(address);
  }

  /** Returns whether an address names a host but no scheme, as {@code //example.org} does. */
  private static boolean isSchemeRelative(String address) {
    return address.length() > 2 && address.startsWith("//") && address.charAt(2) != '/';
  }

  /**
   * Opens a link to an address. A relative one is kept as a URL until links are resolved, unless it
   * is that of a class on javadoc's site.
   */
  public static @Nullable OpenNode open(String address, String tag, BodyBuilder body) {
    if (address.startsWith("mailto:")) {
      return body.open(Kind.EMAIL, tag, "", address.substring("mailto:".length()));
    }
    String relative = JavadocAddresses.withoutRootTag(address);
    String type = isAbsolute(address) ? "" : JavadocAddresses.declaration(relative);
    if (!type.isEmpty()) {
      return body.open(Kind.LINK, tag, "", type);
    }
    boolean scripted =
        relative.matches("(?s)\\s*[a-zA-Z]+:.*")
            && !isAbsolute(relative)
            && !Markup.isSafeUrl(relative);
    return relative.isEmpty() || scripted ? null : body.open(Kind.URL, tag, "", relative);
  }

  /** Adds a picture. One with any other scheme than that of the web becomes a link. */
  public static void image(String address, String caption, String width, BodyBuilder body) {
    if (address.endsWith("#gh-dark-mode-only")) {
      // Show only the light-mode variant, since images have a light background in both themes.
      return;
    }
    if (body.isVerbatim() || address.isEmpty() || address.startsWith("data:")) {
      body.text(caption);
    } else if (isAbsolute(address)) {
      String whole = isSchemeRelative(address) ? "https:" + address : address;
      body.add(
          whole.matches("(?s)https?://.*")
              ? Markup.of(Kind.INLINE_IMAGE, caption, whole, List.of()).withWidth(width)
              : MarkupNodes.url(address, caption.isEmpty() ? address : caption));
    } else {
      String path = JavadocAddresses.withoutRootTag(address).replaceFirst("[?#].*", "");
      body.add(Markup.of(Kind.INLINE_IMAGE, caption, path, List.of()).withWidth(width));
    }
  }
}
