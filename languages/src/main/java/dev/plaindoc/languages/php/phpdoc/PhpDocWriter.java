package dev.plaindoc.languages.php.phpdoc;

import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.PlainWriter;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.languages.prose.write.SectionWriter;
import java.util.regex.Pattern;

/** Writes a body with PHPDoc's tags, in which the type that starts a text goes before the name. */
final class PhpDocWriter extends PlainWriter {
  private static final Pattern TYPE_AFTER_NAME =
      Pattern.compile("(?m)^(@(?:param|property) )(\\S++) `([^`\\n]++)`");
  private static final Pattern TYPE_FIRST = Pattern.compile("(?m)^(@(?:return|var) )`([^`\\n]++)`");

  PhpDocWriter(LinkTargets targets) {
    super(targets);
  }

  String comment(DocComment comment) {
    String text =
        SectionWriter.write(
            comment,
            this::blocks,
            PhpDocWriter::tagOf,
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

  private static String tagOf(Section section) {
    return switch (SectionWriter.tagKind(section)) {
      case TYPE_PARAMETERS -> "template";
      case PROPERTIES -> "property";
      case OTHER -> section.title().equals(PhpDocTags.TYPE) ? "var" : "";
      default -> SectionWriter.usualTag(section);
    };
  }
}
