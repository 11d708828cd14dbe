package dev.plaindoc.html.math;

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
  Atom lines() throws TexException {
    List<List<List<Atom>>> rows = rows();
    return rows.size() == 1 && rows.get(0).size() == 1
        ? Atom.row(rows.get(0).get(0))
        : equations(rows);
  }

  /** Reads the lines under a large operator. */
  Atom stack() throws TexException {
    tex.expect("{");
    Atom table = table("mtable class=\"stack\"", "c", rows());
    tex.expect("}");
    return table;
  }

  /** Reads an environment, after its name. */
  Atom read(String name) throws TexException {
    String plain = name.replace("*", "");
    boolean hasArgument = plain.endsWith("at") || plain.equals("array") || plain.equals("subarray");
    String columns = hasArgument ? tex.rawArgument().replaceAll("[^lcr]", "") : "";
    Atom content = layOut(plain, columns.isEmpty() ? "c" : columns, rows());
    tex.expect("\\end");
    if (!tex.rawArgument().equals(name)) {
      throw new TexException("\\end{" + name + "} is missing");
    }
    return content;
  }

  private static Atom layOut(String name, String columns, List<List<List<Atom>>> rows)
      throws TexException {
    return switch (name) {
      case "matrix", "smallmatrix", "array", "subarray" -> table("mtable", columns, rows);
      case "pmatrix" -> Atom.fenced("(", table("mtable", columns, rows), ")");
      case "bmatrix" -> Atom.fenced("[", table("mtable", columns, rows), "]");
      case "Bmatrix" -> Atom.fenced("{", table("mtable", columns, rows), "}");
      case "vmatrix" -> Atom.fenced("|", table("mtable", columns, rows), "|");
      case "Vmatrix" -> Atom.fenced("\u2016", table("mtable", columns, rows), "\u2016");
      case "cases", "dcases" -> Atom.fenced("{", table("mtable", "l", rows), "");
      case "rcases" -> Atom.fenced("", table("mtable", "l", rows), "}");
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

  private List<List<List<Atom>>> rows() throws TexException {
    List<List<List<Atom>>> rows = new ArrayList<>();
    for (boolean more = true; more; ) {
      List<List<Atom>> cells = new ArrayList<>();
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

  /** Pairs of columns meet at their ampersand. Lines without one are centred. */
  private static Atom equations(List<List<List<Atom>>> rows) {
    boolean paired = rows.stream().anyMatch(row -> row.size() > 1);
    for (List<List<Atom>> row : rows) {
      for (int column = 1; column < row.size(); column += 2) {
        // An operator keeps its spaces only with something before it.
        row.get(column).add(0, Atom.of("mi"));
      }
    }
    return table("mtable displaystyle=\"true\" class=\"aligned\"", paired ? "rl" : "c", rows);
  }

  /** Takes a letter for the alignment of each column; the letters repeat. */
  private static Atom table(String tag, String columns, List<List<List<Atom>>> rows) {
    List<Atom> lines = new ArrayList<>();
    for (List<List<Atom>> row : rows) {
      Atom[] cells = new Atom[row.size()];
      for (int column = 0; column < cells.length; column++) {
        char side = columns.charAt(column % columns.length());
        String cell =
            side == 'c' ? "mtd" : side == 'l' ? "mtd class=\"left\"" : "mtd class=\"right\"";
        cells[column] = Atom.of(cell, Atom.row(row.get(column)));
      }
      lines.add(Atom.of("mtr", cells));
    }
    return Atom.of(tag, lines.toArray(Atom[]::new));
  }
}
