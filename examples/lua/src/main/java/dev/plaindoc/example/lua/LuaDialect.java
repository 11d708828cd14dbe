package dev.plaindoc.example.lua;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads comments of three dashes, with the parameters and results of Lua's language server. */
public final class LuaDialect implements CommentDialect {
  static final String NAME = "LuaCATS";

  private static final Pattern PARAMETER = Pattern.compile("@param (\\w+)\\?? +(.*)");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean recognizes(Comment comment) {
    return comment.lines().stream().anyMatch(line -> line.matches("[- ]*@(?:param|return) .*"));
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    BodySections body = new BodySections();
    List<String> words = new ArrayList<>();
    int number = comment.line();
    for (String written : comment.lines()) {
      String line = written.replaceFirst("^-", "").strip();
      Matcher parameter = PARAMETER.matcher(line);
      if (parameter.matches()) {
        Markup name = Markup.ofText(parameter.group(1));
        body.define(SectionKind.PARAMETERS, name, paragraph(parameter.group(2)), number);
      } else if (line.startsWith("@return ")) {
        body.add(SectionKind.RESULT, paragraph(line.substring("@return ".length())), number);
      } else {
        words.add(line);
      }
      number++;
    }
    body.describe(paragraph(String.join(" ", words)));
    return comment.isMarked() || recognizes(comment) ? body.finish(this) : null;
  }

  private static List<Markup> paragraph(String text) {
    return List.of(Markup.of(Markup.Kind.PARAGRAPH, List.of(Markup.ofText(text))));
  }
}
