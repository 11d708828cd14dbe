package dev.plaindoc.core.binary;

import dev.plaindoc.api.model.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** Writes diagnostics as bytes, and reads them back. */
public final class DiagnosticCodec {
  private DiagnosticCodec() {}

  /** Writes some diagnostics. */
  public static void write(List<Diagnostic> diagnostics, ByteWriter out) {
    out.number(diagnostics.size());
    for (Diagnostic found : diagnostics) {
      out.number(found.severity().ordinal()).text(found.code()).text(found.file());
      out.number(found.line()).text(found.message()).number(found.column());
    }
  }

  /** Reads what {@link #write} wrote. */
  public static List<Diagnostic> read(ByteReader in) {
    List<Diagnostic> diagnostics = new ArrayList<>(0);
    for (int left = in.number(); left > 0; left--) {
      Diagnostic found =
          switch (Diagnostic.Severity.values()[in.number()]) {
            case ERROR -> Diagnostic.error(in.text(), in.text(), in.number(), in.text());
            case WARNING -> Diagnostic.warning(in.text(), in.text(), in.number(), in.text());
            case NOTE -> Diagnostic.note(in.text(), in.text(), in.number(), in.text());
          };
      diagnostics.add(found.withColumn(in.number()));
    }
    return diagnostics;
  }
}
