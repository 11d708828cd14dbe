package dev.plaindoc.languages.prose.markdown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;
import org.commonmark.parser.Parser;

/** The settings in YAML that may start a page, between two lines of dashes. */
public final class FrontMatter {
  /** Without a key on its second line, a page merely starts with a rule. */
  private static final Pattern BLOCK =
      Pattern.compile(
          "--- *+\\n(?=(?:#.*+\\n|\\n)*+[\\w-]++:|---)(?s:.*?)(?m:^(?:---|\\.\\.\\.) *+$)");

  private FrontMatter() {}

  private static int end(String page) {
    Matcher block = BLOCK.matcher(page);
    return block.lookingAt() ? block.end() : 0;
  }

  /** Returns a page with empty lines in place of its front matter. */
  public static String blanked(String page) {
    int end = end(page);
    return end == 0 ? page : page.substring(0, end).replaceAll("[^\\n]", "") + page.substring(end);
  }

  /** Returns the settings that are no more than a text. */
  public static Map<String, String> values(String page) {
    int end = end(page);
    Map<String, String> values = new HashMap<>();
    if (end > 0) {
      Parser parser =
          Parser.builder().extensions(List.of(YamlFrontMatterExtension.create())).build();
      YamlFrontMatterVisitor.readData(parser.parse(page.substring(0, end)))
          .forEach((key, value) -> values.put(key, String.join(" ", value).strip()));
    }
    return values;
  }
}
