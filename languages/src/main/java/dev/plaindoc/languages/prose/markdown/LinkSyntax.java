package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a dialect that is based on Markdown links to code. An empty target means no such link. */
public interface LinkSyntax {
  /**
   * A construct of the dialect's own in running text.
   *
   * @param opener the characters that it starts with
   * @param closer the characters that it ends with
   * @param reader makes its node of what stands between them; null leaves that to Markdown
   */
  record Span(String opener, String closer, Function<String, @Nullable Markup> reader) {}

  /** Returns the target of what stands in square brackets that no definition explains. */
  default String bracketTarget(String written) {
    return "";
  }

  /** Returns the link for square brackets that have a target and no label. */
  default Markup bracketLink(String written, String target) {
    return MarkupNodes.link(target, written.replace("`", ""));
  }

  /** Returns the target of the address of a link or of a definition. */
  default String addressTarget(String address) {
    return "";
  }

  /** Returns the constructs that Markdown does not have. */
  default List<Span> spans() {
    return List.of();
  }
}
