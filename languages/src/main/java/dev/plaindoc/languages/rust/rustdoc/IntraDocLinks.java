package dev.plaindoc.languages.rust.rustdoc;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.markdown.LinkSyntax;
import dev.plaindoc.languages.prose.markdown.LinkingMarkdown;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Links by path, and by the addresses of rustdoc's own pages, which older crates use. */
final class IntraDocLinks implements LinkSyntax {
  static final LinkingMarkdown MARKDOWN = new LinkingMarkdown(new IntraDocLinks());

  /** A kind of item before an at sign, or the signs of a reference or a pointer. */
  private static final Pattern PREFIX =
      Pattern.compile("^(?:[a-z]++@|&(?:mut )?|\\*(?:const|mut) |dyn )?(?:::)?");

  /** The marks of a function or a macro, and a heading on the item's page. */
  private static final Pattern SUFFIX =
      Pattern.compile("(?:!(?:\\(\\)|\\[]|\\{})?|\\(\\))?(?:#[\\w.-]*+)?$");

  private static final Pattern PATH =
      Pattern.compile("[\\p{L}_]\\w*+(?:(?:::|\\.)[\\p{L}_]\\w*+){0,30}+");
  private static final Pattern PAGE =
      Pattern.compile(
          "((?:[\\w.]++/){0,30}+)(?:index\\.html|[a-z]++\\.(\\w++)\\.html)?"
              + "(?:#(?:(?:method|tymethod|variant|structfield|associated\\w++)\\.(\\w++)(?:-\\d++)?|[\\w-]*+))?");

  /** Returns the dotted name that a path stands for, or an empty string if it is no path. */
  static String target(String written) {
    String bare = SUFFIX.matcher(PREFIX.matcher(written.strip()).replaceFirst("")).replaceFirst("");
    String path = References.target(bare.replace("::<", "<").replace("r#", ""));
    if (!PATH.matcher(path).matches() || path.equalsIgnoreCase("self")) {
      return "";
    }
    // The scope of a comment already holds its own module.
    return path.replaceFirst("^self\\.", "").replaceFirst("^Self\\.", "#");
  }

  @Override
  public String bracketTarget(String written) {
    return written.length() < 2 || written.indexOf('.') >= 0 ? "" : target(written);
  }

  /** Without backticks, brackets that lead nowhere are likely to be meant as text. */
  @Override
  public Markup bracketLink(String written, String target) {
    String label = written.replace("`", "").replaceFirst("^[a-z]+@", "");
    return written.startsWith("`")
        ? MarkupNodes.link(target, label)
        : Markup.of(Kind.LINK, "[" + written + "]", target, List.of(Markup.ofText(label)));
  }

  @Override
  public String addressTarget(String address) {
    String bare = address.replace("`", "");
    if (bare.indexOf('.') < 0 && bare.indexOf('/') < 0 && !bare.startsWith("#")) {
      return target(bare);
    }
    Matcher page = PAGE.matcher(bare);
    if (!page.matches()) {
      return "";
    }
    List<String> path = new ArrayList<>();
    for (String folder : page.group(1).split("/", -1)) {
      if (!folder.isEmpty() && !folder.startsWith(".")) {
        path.add(folder);
      }
    }
    if (page.group(2) == null && page.group(3) == null && !bare.contains("index.html")) {
      return "";
    }
    Stream.of(page.group(2), page.group(3)).filter(Objects::nonNull).forEach(path::add);
    return (bare.startsWith("#") ? "#" : "") + String.join(".", path);
  }
}
