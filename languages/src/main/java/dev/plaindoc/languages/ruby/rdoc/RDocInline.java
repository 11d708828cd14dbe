package dev.plaindoc.languages.ruby.rdoc;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the styles and links in running text: RDoc's, YARD's, and the commonest of Markdown. */
final class RDocInline {
  /** Each alternative is bounded, which keeps the time linear. */
  private static final Pattern MARKUP =
      Pattern.compile(
          String.join(
              "|",
              "(?<address>\\bhttps?://[^\\s<>\\]]++)",
              "<(?<element>tt|code|b|strong|em|i)>(?<inner>.{0,300}?)</\\k<element>>",
              "`(?<ticked>[^`]{1,300}+)`",
              "\\{(?<braced>[^{}]{1,200}+)}(?:\\[(?<bracedAddress>[^\\s\\]]{1,500}+)])?",
              "\\[(?<label>[^\\[\\]]{1,200}+)]\\((?<labelAddress>https?://[^\\s)]{1,500}+)\\)",
              "\\\\(?<escaped>[#A-Z+*_<{][\\w:#.]*+)",
              "(?<![\\w+*_])(?:\\*\\*(?<strong>[^*]{1,200}+)\\*\\*"
                  + "|(?<sign>[+*_])(?<styled>[#:@$.&/-]{0,2}+[\\w/:.#@?!=\\[\\]-]{1,100}?)\\k<sign>(?![\\w+*_]))",
              "(?<![\\w#:/.@$&-])(?:(?<word>\\w++)\\[(?<wordAddress>(?:https?|link|rdoc-ref|mailto):[^\\s\\]]{1,500}+)]"
                  + "|rdoc-ref:(?<reference>[\\w:#.]*\\w)"
                  + "|(?<name>"
                  + RubyNames.EVIDENT
                  + "))"),
          Pattern.DOTALL);

  private final BodyBuilder body;

  /** The name of what the comment is about, which need not link to itself. */
  private final String ownName;

  RDocInline(BodyBuilder body, String ownName) {
    this.body = body;
    this.ownName = ownName;
  }

  void read(String text) {
    int done = 0;
    Matcher found = MARKUP.matcher(text);
    while (found.find()) {
      Markup node = found.group("address") == null ? node(found) : null;
      if (node != null) {
        body.text(text, done, found.start());
        if (node.kind() == Kind.TEXT) {
          body.text(node.text());
        } else {
          body.add(node);
        }
        done = found.end();
      }
    }
    body.text(text, done, text.length());
  }

  private @Nullable Markup node(Matcher found) {
    if (found.group("name") != null) {
      String name = found.group("name");
      return name.equals(ownName)
          ? null
          : Markup.of(
              Kind.LINK, name, RubyNames.target(name), List.of(MarkupNodes.of(Kind.CODE, name)));
    }
    if (found.group("element") != null) {
      return styled(
          found.group("element"), found.group("inner").replaceFirst("^\\\\(?=[#A-Z])", ""));
    }
    if (found.group("sign") != null) {
      boolean dunder = found.group("sign").equals("_") && found.group("styled").startsWith("_");
      return dunder ? null : styled(found.group("sign"), found.group("styled"));
    }
    if (found.group("ticked") != null || found.group("strong") != null) {
      return found.group("ticked") != null
          ? styled("+", found.group("ticked"))
          : styled("*", found.group("strong"));
    }
    if (found.group("braced") != null) {
      String address = found.group("bracedAddress");
      return address == null
          ? yardLink(found.group("braced"))
          : link(address, found.group("braced"));
    }
    if (found.group("label") != null) {
      return link(found.group("labelAddress"), found.group("label"));
    }
    if (found.group("word") != null) {
      return link(found.group("wordAddress"), found.group("word"));
    }
    String reference = found.group("reference");
    return reference == null
        ? Markup.ofText(found.group("escaped"))
        : link(found.group(), reference);
  }

  private static Markup styled(String style, String text) {
    Kind kind =
        switch (style) {
          case "*", "b", "strong" -> Kind.BOLD;
          case "_", "em", "i" -> Kind.ITALIC;
          default -> Kind.CODE;
        };
    return MarkupNodes.of(kind, text.replace('\n', ' '));
  }

  /** Reads <code>{Name label}</code>. Braces around anything else are a hash or a block. */
  static @Nullable Markup yardLink(String content) {
    String name = content.substring(0, TextScans.wordEnd(content, 0));
    String label = TextScans.oneLine(content.substring(name.length()));
    if (References.isAbsolute(name)) {
      return MarkupNodes.url(name, label.isEmpty() ? name : label);
    }
    String target = RubyNames.target(name);
    if (target.isEmpty()
        || label.startsWith("=")
        || (!label.isEmpty() && Character.isLowerCase(name.charAt(0)))) {
      return null;
    }
    if (Character.isLowerCase(name.charAt(0))) {
      return Markup.of(
          Kind.LINK, "{" + name + "}", target, List.of(MarkupNodes.of(Kind.CODE, name)));
    }
    return label.isEmpty()
        ? MarkupNodes.link(target, name)
        : Markup.of(Kind.LINK, "", target, List.of(Markup.ofText(label)));
  }

  private static Markup link(String address, String written) {
    String label = TextScans.oneLine(written);
    // A page is named by its path from the top, or by that of its HTML.
    String file =
        address
            .replaceFirst("^(?:rdoc-ref|link):/?", "/")
            .replaceFirst("_(rdoc|md)\\.html", ".$1")
            .replaceFirst("@.*", "");
    if (file.matches("/[^#]*\\.(?:rdoc|md)(?:#.*)?")) {
      return MarkupNodes.url(file, label);
    }
    String target =
        address.startsWith("rdoc-ref:")
            ? RubyNames.target(address.substring("rdoc-ref:".length()).replaceFirst("@.*", ""))
            : "";
    if (!target.isEmpty()) {
      return Markup.of(Kind.LINK, "", target, List.of(Markup.ofText(label)));
    }
    return References.isAbsolute(address) ? MarkupNodes.url(address, label) : Markup.ofText(label);
  }
}
