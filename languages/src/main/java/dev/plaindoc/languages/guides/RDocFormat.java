package dev.plaindoc.languages.guides;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.NodeRewriter;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import dev.plaindoc.languages.ruby.rdoc.RDocDialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A page in RDoc's markup. */
public final class RDocFormat implements GuideFormat {
  private static final int TAB_WIDTH = 8;
  private static final String INCLUDE = ":include:";

  @Override
  public String name() {
    return "RDoc";
  }

  @Override
  public CommentDialect dialect() {
    return new RDocDialect();
  }

  @Override
  public Description read(String text, CommentContext context) {
    List<String> lines = new ArrayList<>(TextScans.expandedLines(text, TAB_WIDTH));
    List<Markup> blocks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(INCLUDE)) {
        String path = lines.get(i).substring(INCLUDE.length()).strip();
        Optional<String> included = context.read(path);
        if (included.isEmpty()) {
          context.warn(
              "missing-snippet",
              i + 1,
              "the included file " + path + " was not found, or is not published");
        }
        blocks.addAll(RDocDialect.page(lines.subList(0, i)));
        NodeRewriter.onLine(
                RDocDialect.page(TextScans.expandedLines(included.orElse(""), TAB_WIDTH)), i + 1)
            .forEach(block -> blocks.add(block.withOrigin(path)));
        Collections.fill(lines.subList(0, i + 1), "");
      }
    }
    blocks.addAll(RDocDialect.page(lines));
    return Description.of(dialect(), new HeadingAnchors().added(blocks));
  }
}
