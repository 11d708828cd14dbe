package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes findings as SARIF 2.1.0, which code hosts and editors show beside the lines. */
final class Sarif {
  /** The name of the tool stands within this many bytes of a report's start. */
  private static final int HEAD_BYTES = 1024;

  /** GitHub rejects a run with more. */
  private static final int MOST_RESULTS = 25_000;

  private Sarif() {}

  /**
   * Returns a SARIF report of the findings, and of the notes that do not fail the check.
   *
   * @param anyFile used for a finding that has no file, since GitHub rejects one with no location
   */
  static String of(List<Diagnostic> findings, List<Diagnostic> notes, String anyFile)
      throws IOException {
    StringWriter text = new StringWriter();
    // ASCII alone stays right in any encoding of standard output.
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      json.writeStartObject();
      tool(
          Stream.concat(findings.stream(), notes.stream())
              .map(Diagnostic::code)
              .distinct()
              .sorted()
              .toList(),
          json);
      json.writeStringField("columnKind", "utf16CodeUnits");
      json.writeArrayFieldStart("results");
      int shown = Math.min(findings.size(), MOST_RESULTS);
      for (Diagnostic finding : findings.subList(0, shown)) {
        result(finding, finding.severity().name().toLowerCase(Locale.ROOT), anyFile, json);
      }
      for (Diagnostic note : notes.subList(0, Math.min(notes.size(), MOST_RESULTS - shown))) {
        result(note, "note", anyFile, json);
      }
      json.writeEndArray();
      Optional<String> omission = omission(findings, notes);
      if (omission.isPresent()) {
        notification(omission.get(), json);
      }
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Returns what a report of these leaves out, if anything. */
  static Optional<String> omission(List<Diagnostic> findings, List<Diagnostic> notes) {
    int problems = Math.max(0, findings.size() - MOST_RESULTS);
    int all = findings.size() + notes.size() - MOST_RESULTS;
    return all <= 0
        ? Optional.empty()
        : Optional.of(
            "the SARIF report leaves out "
                + ClosingLine.count(problems, "problem")
                + " and "
                + ClosingLine.count(all - problems, "note")
                + ", since GitHub takes at most "
                + ClosingLine.count(MOST_RESULTS, "result"));
  }

  private static void notification(String message, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", true);
    json.writeArrayFieldStart("toolExecutionNotifications");
    json.writeStartObject();
    text("message", message, json);
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  /** Returns whether writing to a file would destroy nothing but an earlier report. */
  static boolean mayReplace(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(HEAD_BYTES), UTF_8).replaceAll("\\s", "");
      return start.isEmpty()
          || (start.startsWith("{") && start.contains("\"driver\":{\"name\":\"Plaindoc\""));
    }
  }

  private static void tool(List<String> rules, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "Plaindoc");
    json.writeArrayFieldStart("rules");
    for (String rule : rules) {
      json.writeStartObject();
      json.writeStringField("id", rule);
      CheckRules.Rule meaning = CheckRules.of(rule);
      text("shortDescription", meaning.title(), json);
      text("fullDescription", meaning.title() + ". " + meaning.advice(), json);
      text("help", meaning.advice(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void text(String field, String text, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  private static void result(
      Diagnostic diagnostic, String level, String anyFile, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", diagnostic.code());
    json.writeStringField("level", level);
    text("message", diagnostic.message(), json);
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    String uri = uri(diagnostic.file().isEmpty() ? anyFile : diagnostic.file());
    json.writeStringField("uri", uri.isEmpty() ? "." : uri);
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, diagnostic.line()));
    if (diagnostic.column() > 0) {
      json.writeNumberField("startColumn", diagnostic.column());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Code hosts want paths from the root of the checkout, which is taken to be the working folder.
   */
  private static String uri(String file) {
    try {
      URI here = Path.of("").toAbsolutePath().toUri();
      return here.relativize(Path.of(file).toAbsolutePath().normalize().toUri()).toASCIIString();
    } catch (InvalidPathException unspellable) {
      return URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
  }
}
