package dev.plaindoc.languages.php.phpdoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a body with PHPDoc's tags, in which the type that starts a text goes before the name. */
final class PhpDocWriter extends PlainWriter {
  private static final Map<String, String> TAGS =
      Map.of(
          BodySections.PARAMETERS,
          "param",
          BodySections.TYPE_PARAMETERS,
          "template",
          BodySections.PROPERTIES,
          "property",
          BodySections.RETURNS,
          "return",
          BodySections.THROWS,
          "throws",
          BodySections.SEE_ALSO,
          "see",
          PhpDocTags.TYPE,
          "var",
          "Since",
          "since",
          "Author",
          "author");
  private static final Pattern TYPE_AFTER_NAME =
      Pattern.compile("(?m)^(@(?:param|property) )(\\S++) `([^`\\n]++)`");
  private static final Pattern TYPE_FIRST = Pattern.compile("(?m)^(@(?:return|var) )`([^`\\n]++)`");

  PhpDocWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(List<Markup> body) {
    String text =
        SectionWriter.write(
            body,
            this::blocks,
            TAGS,
            (tag, term) -> "@" + tag + (term.isEmpty() ? "" : " " + term));
    return TYPE_FIRST
        .matcher(TYPE_AFTER_NAME.matcher(text).replaceAll("$1$3 $2"))
        .replaceAll("$1$2");
  }

  @Override
  protected String link(String label, String target) {
    boolean named = target.equals(PhpNames.target(label));
    return "{@see "
        + (named
            ? label
            : target.replace("::", ".").replace('.', '\\').replace("#", "self::") + " " + label)
        + "}";
  }
}
