package dev.plaindoc.core.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.plaindoc.api.diff.ApiChange.Impact;
import dev.plaindoc.api.diff.ApiChange.Kind;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.topic.SourceTopic;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes the changes for a terminal, for release notes and for programs. */
final class DiffReports {
  private static final List<String> HEADINGS =
      List.of(
          "Breaking changes",
          "Accepted breaks",
          "Changes that may break",
          "Deprecated",
          "Added",
          "Other changes");

  private DiffReports() {}

  private static Map<String, List<Difference>> sections(Differences diff) {
    Map<String, List<Difference>> sections =
        new TreeMap<>(Comparator.comparingInt(HEADINGS::indexOf));
    for (Difference change : diff.all()) {
      int heading =
          switch (change.impact()) {
            case BREAKING -> change.isAccepted() ? 1 : 0;
            case UNKNOWN -> 2;
            case COMPATIBLE ->
                change.kind() == Kind.DEPRECATED ? 3 : change.kind() == Kind.ADDED ? 4 : 5;
          };
      sections.computeIfAbsent(HEADINGS.get(heading), absent -> new ArrayList<>()).add(change);
    }
    return sections;
  }

  private static String verdict(Differences diff) {
    long unknown = diff.count(Impact.UNKNOWN);
    return switch (diff.step()) {
      case PATCH -> "The public API is unchanged.";
      case MAJOR -> "This calls for a major version.";
      case MINOR ->
          unknown == 0
              ? "This calls for a minor version."
              : "This calls for a minor version, or a major one if a change that the source cannot judge does break.";
    };
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static boolean showsBoth(Difference change) {
    return change.kind() == Kind.CHANGED && !change.before().equals(change.after());
  }

  static String text(Differences diff) {
    StringBuilder text = new StringBuilder();
    sections(diff)
        .forEach(
            (heading, changes) -> {
              text.append(heading).append(" (").append(changes.size()).append(")\n");
              for (Difference change : changes) {
                text.append("  ")
                    .append(word(change.kind()))
                    .append(' ')
                    .append(change.dottedName());
                text.append(
                        change.details().isEmpty()
                            ? ""
                            : ": " + String.join("; ", change.details()))
                    .append('\n');
                if (showsBoth(change)) {
                  text.append("    - ").append(change.before().orElse("")).append('\n');
                }
                String code = change.subject().topic().code();
                text.append(
                    code.isEmpty() ? "" : (showsBoth(change) ? "    + " : "      ") + code + "\n");
              }
              text.append('\n');
            });
    return text.append(verdict(diff)).append('\n').toString();
  }

  /** On a page of the site, the names are links. */
  static String markdown(Differences diff, boolean page) {
    StringBuilder text = new StringBuilder();
    text.append(
        page
            ? "# What changed\n\nSince " + code(diff.from()) + ". "
            : "## API changes from " + code(diff.from()) + " to " + code(diff.to()) + "\n\n");
    text.append(verdict(diff)).append('\n');
    sections(diff)
        .forEach(
            (heading, changes) -> {
              text.append(page ? "\n## " : "\n### ").append(heading).append("\n\n");
              for (Difference change : changes) {
                boolean implied = heading.equalsIgnoreCase(change.kind().name());
                String kind = word(change.kind());
                text.append("- ")
                    .append(
                        implied
                            ? ""
                            : Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " ");
                text.append(
                    page && change.later() != null ? link(change) : code(change.dottedName()));
                text.append(
                        change.details().isEmpty()
                            ? ""
                            : ": " + escaped(String.join("; ", change.details())))
                    .append('\n');
                if (showsBoth(change)) {
                  text.append("  - Before: ").append(code(change.before().orElse(""))).append('\n');
                  text.append("  - Now: ").append(code(change.after().orElse(""))).append('\n');
                } else if (change.subject().is(TopicType.Role.CALLABLE)
                    && !change.subject().topic().code().isEmpty()) {
                  text.append("  - ").append(code(change.subject().topic().code())).append('\n');
                }
              }
            });
    return text.toString();
  }

  /**
   * Returns a Markdown link to a changed name. The target omits any leading module name that is not
   * an identifier, since a link can give just the end of a name.
   */
  private static String link(Difference change) {
    List<String> name = change.name();
    int first = name.size();
    while (first > 0 && name.get(first - 1).matches("[\\p{L}_$][\\w$]*")) {
      first--;
    }
    String label = code(change.dottedName());
    return first == name.size()
        ? label
        : "[" + label + "][" + String.join(".", name.subList(first, name.size())) + "]";
  }

  private static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String pad = fence.length() > 1 ? " " : "";
    return fence + pad + text.replace('\n', ' ') + pad + fence;
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\`*_<>\\[\\]&|~$]", "\\\\$0");
  }

  static String json(Differences diff) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", 1);
      json.writeStringField("from", diff.from());
      json.writeStringField("to", diff.to());
      json.writeStringField("step", word(diff.step()));
      json.writeArrayFieldStart("changes");
      for (Difference change : diff.all()) {
        write(change, json);
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static void write(Difference change, JsonGenerator json) throws IOException {
    SourceTopic topic = change.subject().topic();
    json.writeStartObject();
    json.writeFieldName("name");
    json.writeArray(change.name().toArray(new String[0]), 0, change.name().size());
    json.writeStringField("change", word(change.kind()));
    json.writeBooleanField("breaking", change.impact() == Impact.BREAKING);
    json.writeStringField("impact", word(change.impact()));
    json.writeBooleanField("accepted", change.isAccepted());
    json.writeFieldName("details");
    json.writeArray(change.details().toArray(new String[0]), 0, change.details().size());
    json.writeStringField("before", change.before().orElse(null));
    json.writeStringField("after", change.after().orElse(null));
    json.writeStringField("type", topic.type().name());
    json.writeStringField("language", topic.syntax().name());
    json.writeStringField("path", change.subject().path());
    json.writeNumberField("line", topic.line());
    json.writeEndObject();
  }
}
