package dev.plaindoc.languages.kotlin.kdoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.BlockTag;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.LinkSyntax;
import dev.plaindoc.languages.prose.markdown.LinkingMarkdown;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the description and the tags of one KDoc comment. */
final class KDocTags {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_]\\w*+(?:\\.[\\p{L}_]\\w*+){0,30}+");
  private static final Pattern COMPANION = Pattern.compile("\\.Companion\\b");
  private static final Pattern PARAMETER = Pattern.compile("(?<!\\bva[lr] )(?<![\\w.])(\\w++) ?:");
  private static final Pattern TYPE_PARAMETERS =
      Pattern.compile("\\b(?:fun|val|var|(?:class|interface|typealias) \\w++) ?<([^(]*)>");
  private static final Pattern TYPE_PARAMETER =
      Pattern.compile("(?:^|, )(?:reified |in |out )*+(\\w++)");
  private static final LinkingMarkdown MARKDOWN =
      new LinkingMarkdown(
          new LinkSyntax() {
            @Override
            public String bracketTarget(String written) {
              return target(written);
            }
          });

  private final BodySections sections = new BodySections();
  private final String prototype;
  private @Nullable Set<String> localNames;

  KDocTags(String prototype) {
    this.prototype = prototype;
  }

  /** The members of a companion object count as those of its class. */
  private static String target(String written) {
    String name = written.endsWith("()") ? written.substring(0, written.length() - 2) : written;
    return NAME.matcher(name).matches() ? COMPANION.matcher(name).replaceFirst("") : "";
  }

  BodySections sections() {
    return sections;
  }

  void add(BlockTag tag) {
    String word = tag.word();
    String name = word.replaceAll("^\\[|][.,:]?$|[.,:]$", "");
    BlockTag rest = tag.after(word).explanation();
    switch (tag.name()) {
      case "" ->
          sections.describe(
              resolved(MARKDOWN.read(TextScans.aligned(TextScans.lines(tag.text())), tag.line())));
      case "param" ->
          define(
              typeParameters().anyMatch(name::equals)
                  ? SectionKind.TYPE_PARAMETERS
                  : SectionKind.PARAMETERS,
              name,
              rest);
      case "property" -> define(SectionKind.PROPERTIES, name, rest);
      case "throws", "exception" -> {
        if (target(name).isEmpty() || name.equals(name.toLowerCase(Locale.ROOT))) {
          sections.add(SectionKind.THROWS, blocks(tag), tag.line());
        } else {
          sections.define(SectionKind.THROWS, link(name), blocks(rest), tag.line());
        }
      }
      case "see" -> sections.see(referring(name, tag, rest), tag.line());
      case "sample" -> sections.add("Samples", referring(name, tag, rest), tag.line());
      case "suppress" -> {
        sections.visibility(Visibility.INTERNAL);
        sections.describe(blocks(tag));
      }
      default -> tag.addTo(sections, blocks(tag));
    }
  }

  private void define(SectionKind kind, String name, BlockTag rest) {
    sections.define(kind, Markup.ofText(name), blocks(rest), rest.line());
  }

  private List<Markup> referring(String name, BlockTag whole, BlockTag rest) {
    return target(name).isEmpty() || whole.word().startsWith("[")
        ? blocks(whole)
        : MarkupNodes.prefixed(resolved(List.of(link(name))), blocks(rest), whole.line());
  }

  private static Markup link(String name) {
    return MarkupNodes.link(target(name), name);
  }

  private List<Markup> blocks(BlockTag tag) {
    return resolved(MARKDOWN.hanging(tag.text(), tag.line()));
  }

  /** Unlinks the declaration's own parameters, which have no topic and shadow other names. */
  private List<Markup> resolved(List<Markup> blocks) {
    return NodeRewriter.replace(
        blocks, Kind.LINK, link -> isLocal(link.target()) ? link.children() : List.of(link));
  }

  private boolean isLocal(String name) {
    return name.equals("this") || (prototype.contains(name) && localNames().contains(name));
  }

  private Set<String> localNames() {
    if (localNames == null) {
      int open = prototype.indexOf('(');
      localNames =
          Stream.concat(
                  declared(PARAMETER, open < 0 ? "" : prototype.substring(open)), typeParameters())
              .collect(Collectors.toSet());
    }
    return localNames;
  }

  private Stream<String> typeParameters() {
    Matcher list = TYPE_PARAMETERS.matcher(prototype);
    return declared(TYPE_PARAMETER, list.find() ? list.group(1) : "");
  }

  private static Stream<String> declared(Pattern declaration, String code) {
    return declaration.matcher(code).results().map(found -> found.group(1));
  }
}
