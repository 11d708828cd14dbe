package dev.plaindoc.languages.perl.pod;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Perl's POD. A block with one heading or item that names a sub documents that sub; any other block
 * documents the file.
 */
public final class PodDialect implements CommentDialect {

  @Override
  public String name() {
    return "POD";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new PodWriter(targets).blocks(comment.blocks());
  }

  @Override
  public Form form() {
    return Form.NONE;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (comment.marker() != Comment.Marker.RAW) {
      return isForCritic(comment) ? Description.of(this, List.of()) : null;
    }
    List<PodParagraph> paragraphs = PodParagraph.split(comment);
    BodySections sections = new BodySections();
    int title = subTitle(paragraphs);
    if (title >= 0) {
      PodParagraph heading = paragraphs.get(title);
      String signature = plain(heading.text());
      String name = subName(signature);
      sections.subject(name);
      sections.describe(new PodReader().read(paragraphs.subList(title + 1, paragraphs.size())));
      if (!signature.equals(name)) {
        Markup usage = CodeBlocks.of(List.of(signature), CodeBlocks.OWN_LANGUAGE, heading.line());
        sections.add("Usage", usage == null ? List.of() : List.of(usage), heading.line());
      }
      return sections.finish(this);
    }
    List<Markup> blocks = new PodReader().read(paragraphs);
    sections.subject("");
    sections.describe(blocks);
    return blocks.isEmpty() ? null : sections.finish(this);
  }

  /** Perl::Critic's switches start with a doubled symbol, but document nothing. */
  private static boolean isForCritic(Comment comment) {
    String first = comment.lines().isEmpty() ? "" : comment.lines().get(0).trim();
    return first.startsWith("no critic") || first.startsWith("use critic");
  }

  /** Returns the paragraph that names the one sub that the block is about, or -1. */
  private static int subTitle(List<PodParagraph> paragraphs) {
    int title = -1;
    for (int i = 0; i < paragraphs.size(); i++) {
      PodParagraph paragraph = paragraphs.get(i);
      String command = paragraph.command();
      boolean heads = command.equals("item") || command.startsWith("head");
      if (title < 0 && heads && !subName(plain(paragraph.text())).isEmpty()) {
        title = i;
      } else if (title < 0 ? isContent(paragraph, heads) : endsSub(paragraphs, title, i)) {
        return -1;
      }
    }
    return title;
  }

  /**
   * Returns whether a paragraph is content. A heading such as METHODS is not: it only groups subs,
   * which the page does anyway.
   */
  private static boolean isContent(PodParagraph paragraph, boolean heads) {
    String text = paragraph.text().toLowerCase(Locale.ROOT);
    boolean sorts =
        text.contains("method")
            || text.contains("function")
            || text.contains("subroutine")
            || text.contains("constructor");
    return heads ? !sorts : paragraph.command().isEmpty();
  }

  /** Items of a list that the sub's own text opens are still about it. */
  private static boolean endsSub(List<PodParagraph> paragraphs, int title, int index) {
    String command = paragraphs.get(index).command();
    String own = paragraphs.get(title).command();
    if (command.equals("item") && own.equals("item")) {
      int before = index - 1;
      while (before > title
          && !paragraphs.get(before).command().equals("over")
          && !paragraphs.get(before).command().equals("back")) {
        if (paragraphs.get(before--).command().equals("item")) {
          return false;
        }
      }
      return !paragraphs.get(before).command().equals("over");
    }
    return command.startsWith("head") && command.compareTo(own) <= 0;
  }

  private static String plain(String text) {
    BodyBuilder body = new BodyBuilder();
    FormattingCodes.read(text, body);
    return Markup.plainText(body.finish());
  }

  /**
   * Returns "open" for {@code $till->open($force)}, and an empty string for a title that is prose.
   */
  private static String subName(String signature) {
    int bracket = signature.indexOf('(');
    String head = (bracket < 0 ? signature : signature.substring(0, bracket)).trim();
    int arrow = head.lastIndexOf("->");
    int start = arrow >= 0 ? arrow + 2 : head.contains("= ") ? head.lastIndexOf(' ') + 1 : 0;
    String name = head.substring(start, TextScans.wordEnd(head, start));
    char next = TextScans.charAt(head, start + name.length() + 1);
    boolean code =
        bracket > 0
            || arrow > 0
            || Character.isLowerCase(TextScans.charAt(name, 0))
            || name.startsWith("_");
    return code && !Character.isLowerCase(next) && References.isName(name) ? name : "";
  }
}
