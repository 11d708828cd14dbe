package dev.plaindoc.languages.swift.docc;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.markdown.LinkSyntax;
import dev.plaindoc.languages.prose.markdown.LinkingMarkdown;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Links such as <code>``Kite/fly(to:)``</code> and {@code <doc:GettingStarted>}. */
public final class SymbolLinks implements LinkSyntax {
  static final LinkingMarkdown MARKDOWN = new LinkingMarkdown(new SymbolLinks());

  /** Matches a path, its argument labels, and a disambiguation suffix such as "-swift.struct". */
  private static final Pattern PATH =
      Pattern.compile("/?(?:documentation/)?([\\p{L}_][\\w/.]*+)(\\([\\w:]*+\\))?(?:[-#]\\S*+)?");

  /** Matches the path of an operator's type, and the operator with its labels. */
  private static final Pattern OPERATOR =
      Pattern.compile("((?:[\\p{L}_]\\w*+/)++)?([-/=+!*%<>&|^~?.]++\\((?:_:)++\\))(?:-\\S*+)?");

  /** Matches a disambiguation suffix in the middle of a path. */
  private static final Pattern INNER_SUFFIX = Pattern.compile("-[\\w.]++(?=/)");

  private static String target(String written) {
    Matcher operator = OPERATOR.matcher(written);
    if (operator.matches()) {
      return Objects.requireNonNullElse(operator.group(1), "").replace('/', '.')
          + operator.group(2);
    }
    Matcher path = PATH.matcher(INNER_SUFFIX.matcher(written).replaceAll(""));
    return path.matches()
        ? path.group(1).replace('/', '.') + Objects.requireNonNullElse(path.group(2), "")
        : "";
  }

  private static @Nullable Markup symbol(String written) {
    String target = target(written);
    return target.isEmpty() ? null : MarkupNodes.link(target, target);
  }

  /** The name of an article may have dashes. */
  private static @Nullable Markup page(String written) {
    String name = written.substring(written.lastIndexOf('/') + 1).replaceFirst("#.*", "");
    if (written.indexOf('(') >= 0 || name.isEmpty()) {
      return symbol(written);
    }
    return Placeholders.orLabel(Markup.of(Kind.LINK, "", name, List.of(Markup.ofText(name))));
  }

  @Override
  public String addressTarget(String address) {
    return address.startsWith("doc:") ? target(address.substring("doc:".length())) : "";
  }

  @Override
  public List<Span> spans() {
    return List.of(
        new Span("``", "``", SymbolLinks::symbol), new Span("<doc:", ">", SymbolLinks::page));
  }
}
