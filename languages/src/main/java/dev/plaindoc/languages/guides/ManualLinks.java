package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.manual.Generator;
import dev.plaindoc.languages.manual.Manual;
import dev.plaindoc.languages.prose.directive.PageState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Applies a generator's rules to the relative links and pictures of one page, so that their paths
 * start at the page's folder.
 */
final class ManualLinks {
  private static final Pattern PARTS = Pattern.compile("(?s)([^?#]*+)(.*)");

  private final PageState page;
  private final Manual manual;
  private final String ownAddress;

  ManualLinks(PageState page, String ownAddress) {
    this.page = page;
    this.manual = page.manual();
    this.ownAddress = ownAddress;
  }

  List<Markup> apply(List<Markup> nodes) {
    return manual.isFor(Generator.NONE) ? nodes : nodes.stream().map(this::apply).toList();
  }

  private Markup apply(Markup node) {
    Markup inside = node.children().isEmpty() ? node : node.withChildren(apply(node.children()));
    // To the generator, a name in square brackets is only text, so it need not lead anywhere.
    if (node.kind() == Kind.LINK && node.text().startsWith("[")) {
      return Placeholders.orLabel(node);
    }
    boolean picture = node.kind() == Kind.IMAGE || node.kind() == Kind.INLINE_IMAGE;
    if ((!picture && node.kind() != Kind.URL)
        || node.target().matches("(?s)(?:[a-zA-Z][\\w+.-]*:|//).*")) {
      return inside;
    }
    return picture ? inside.withTarget(picture(node.target())) : link(inside);
  }

  private Markup link(Markup node) {
    String written =
        manual.isFor(Generator.DOCSIFY)
            ? node.target().replaceFirst("^/?#/", "/").replace("?id=", "#")
            : node.target();
    int hash = written.indexOf('#');
    // The config makes anchors by a function that is not run, so match by the words.
    if (hash >= 0
        && !manual.text("slugify").isEmpty()
        && written.matches(".*#(?:[\\w-]*[A-Z][\\w-]*|[\\w-]+-)")) {
      written =
          written.substring(0, hash + 1) + manual.anchor(written.substring(hash + 1)).orElse("");
    }
    Matcher parts = PARTS.matcher(written.replaceFirst("^~/", "/"));
    String path = parts.matches() ? parts.group(1) : "";
    if (path.isEmpty()) {
      return node.withTarget(written);
    }
    Optional<String> declared = DokkaPages.nameAt(path).filter(name -> !page.hasFile(path));
    if (declared.isPresent()) {
      return Markup.of(Kind.LINK, "", declared.get(), node.children())
          .withLines(node.line(), node.line());
    }
    boolean fromRoot =
        path.startsWith("/")
            || (manual.isFor(Generator.DOCSIFY)
                && !manual.text("relativePath").equals("true")
                && !page.hasFile(path));
    String file = fromRoot ? manual.root() + path.replaceFirst("^/", "") : path;
    if (manual.isFor(Generator.DOCSIFY)) {
      file +=
          file.isEmpty() || file.endsWith("/")
              ? "README.md"
              : file.matches(".*\\.\\w+") ? "" : ".md";
    }
    // A path with no extension of a source is one in the built site, as a browser would follow it.
    String base =
        manual.isFor(Generator.DOCUSAURUS) || manual.isFor(Generator.FUMADOCS)
            ? ownAddress.replaceFirst("/$", "")
            : ownAddress;
    boolean source = path.matches(".*\\.(?:mdx?|rst)");
    String address =
        path.startsWith("/")
            ? path
            : (source ? "/" + manual.folder() : base.replaceFirst("[^/]*$", "")) + path;
    Markup link = node.withTarget((file.isEmpty() ? "./" : file) + parts.group(2));
    link =
        Markup.plainText(node.children()).replaceFirst("^project:", "").equals(node.target())
                && manual.isFor(Generator.SPHINX)
            ? Placeholders.toTitled(link.target(), node.target())
            : link;
    return ownAddress.isEmpty()
        ? link
        : Placeholders.orAddress(
            link, Manual.normalized(address.replaceFirst("\\.(?:mdx?|rst)$", "")));
  }

  private String picture(String path) {
    String bare = path.replaceFirst("^(?:~|@site)?/", "");
    List<String> places = new ArrayList<>(List.of(manual.root() + bare, manual.home() + bare));
    switch (manual.generator()) {
      // The first name may be that of the folder which the site is served from.
      case DOCUSAURUS ->
          Stream.of(bare, bare.substring(bare.indexOf('/') + 1))
              .forEach(rest -> places.add(manual.home() + "static/" + rest));
      case VITEPRESS, FUMADOCS -> places.add(manual.home() + "public/" + bare);
      // HTML in a page starts at the page's address, which is one folder deeper.
      case MKDOCS -> places.add(0, path.replaceFirst("^\\.\\./", ""));
      case SPHINX ->
          Stream.of("svg", "png", "gif", "jpg")
              .forEach(
                  type ->
                      places.add(
                          (path.startsWith("/") ? manual.root() + bare : path).replace("*", type)));
      case DOCC -> {
        String stem = path.replaceFirst("\\.\\w{3,4}$", "");
        for (String folder :
            List.of("", "Resources/", "Images/", "Resources/Images/", "Resources/images/")) {
          Stream.of(".png", "@2x.png", ".svg", ".jpg", "@2x.jpg", ".gif")
              .forEach(end -> places.add(manual.root() + folder + stem + end));
        }
      }
      default -> {}
    }
    return page.hasFile(path)
        ? path
        : places.stream().filter(page::hasFile).findFirst().orElse(path);
  }
}
