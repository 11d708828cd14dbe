package dev.plaindoc.api.math;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads what has rows and columns: matrices, cases, arrays and aligned equations. */
final class Environments {
  private static final Pattern ROW_SPACE = Pattern.compile("\\*?(?:\\[-?[\\d.]+ ?[a-z]{2}])?");

  private final TexParser parser;
  private final TexScanner tex;

  Environments(TexParser parser, TexScanner tex) {
    this.parser = parser;
    this.tex = tex;
  }

  /** Reads a whole equation. It may have lines and columns without an environment around them. */
  MathElement lines() throws TexException {
    List<List<List<MathElement>>> rows = rows();
    return rows.size() == 1 && rows.get(0).size() == 1
        ? MathElement.row(rows.get(0).get(0))
        : equations(rows);
  }

  /** Reads the lines under a large operator. */
  MathElement stack() throws TexException {
    tex.expect("{");
    MathElement table = table("mtable class=\"stack\"", "c", rows());
    tex.expect("}");
    return table;
  }

  /** Reads an environment, after its name. */
  MathElement read(String name) throws TexException {
    String plain = name.replace("*", "");
    boolean hasArgument = plain.endsWith("at") || plain.equals("array") || plain.equals("subarray");
    String columns = hasArgument ? tex.rawArgument().replaceAll("[^lcr]", "") : "";
    MathElement content = layOut(plain, columns.isEmpty() ? "c" : columns, rows());
    tex.expect("\\end");
    if (!tex.rawArgument().equals(name)) {
      throw new TexException("\\end{" + name + "} is missing");
    }
    return content;
  }

  private static MathElement layOut(String name, String columns, List<List<List<MathElement>>> rows)
      throws TexException {
    return switch (name) {
      case "matrix", "smallmatrix", "array", "subarray" -> table("mtable", columns, rows);
      case "pmatrix" -> MathElement.fenced("(", table("mtable", columns, rows), ")");
      case "bmatrix" -> MathElement.fenced("[", table("mtable", columns, rows), "]");
      case "Bmatrix" -> MathElement.fenced("{", table("mtable", columns, rows), "}");
      case "vmatrix" -> MathElement.fenced("|", table("mtable", columns, rows), "|");
      case "Vmatrix" -> MathElement.fenced("\u2016", table("mtable", columns, rows), "\u2016");
      case "cases", "dcases" -> MathElement.fenced("{", table("mtable", "l", rows), "");
      case "rcases" -> MathElement.fenced("", table("mtable", "l", rows), "}");
      case "eqnarray" -> table("mtable displaystyle=\"true\"", "rcl", rows);
      case "align",
          "aligned",
          "alignat",
          "alignedat",
          "flalign",
          "split",
          "gather",
          "gathered",
          "multline",
          "equation",
          "displaymath" ->
          equations(rows);
      default -> throw new TexException("the environment " + name + " is unknown");
    };
  }

  private List<List<List<MathElement>>> rows() throws TexException {
    List<List<List<MathElement>>> rows = new ArrayList<>();
    for (boolean more = true; more; ) {
      List<List<MathElement>> cells = new ArrayList<>();
      do {
        cells.add(parser.atoms(""));
      } while (tex.take("&"));
      more = tex.take("\\\\") || tex.take("\\cr");
      if (more) {
        tex.match(ROW_SPACE);
      }
      if (more || rows.isEmpty() || cells.size() > 1 || !cells.get(0).isEmpty()) {
        rows.add(cells);
      }
    }
    return rows;
  }

  /**
   * Lays out aligned equations: each pair of columns is aligned at its ampersand. Lines without one
   * are centred.
   */
  private static MathElement equations(List<List<List<MathElement>>> rows) {
    boolean paired = rows.stream().anyMatch(row -> row.size() > 1);
    for (List<List<MathElement>> row : rows) {
      for (int column = 1; column < row.size(); column += 2) {
        // An operator keeps its spaces only with something before it.
        row.get(column).add(0, MathElement.of("mi"));
      }
    }
    return table("mtable displaystyle=\"true\" class=\"aligned\"", paired ? "rl" : "c", rows);
  }

  /** Takes a letter for the alignment of each column; the letters repeat. */
  private static MathElement table(String tag, String columns, List<List<List<MathElement>>> rows) {
    List<MathElement> lines = new ArrayList<>();
    for (List<List<MathElement>> row : rows) {
      MathElement[] cells = new MathElement[row.size()];
      for (int column = 0; column < cells.length; column++) {
        char side = columns.charAt(column % columns.length());
        String cell =
            side == 'c' ? "mtd" : side == 'l' ? "mtd class=\"left\"" : "mtd class=\"right\"";
        cells[column] = MathElement.of(cell, MathElement.row(row.get(column)));
      }
      lines.add(MathElement.of("mtr", cells));
    }
    return MathElement.of(tag, lines.toArray(MathElement[]::new));
  }
}
