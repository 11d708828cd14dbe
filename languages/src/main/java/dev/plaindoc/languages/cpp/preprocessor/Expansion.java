package dev.plaindoc.languages.cpp.preprocessor;

import java.util.ArrayList;
import java.util.List;

/** The text of a file after preprocessing, with the place in the file of each part. */
final class Expansion {
  /**
   * A range of the new text.
   *
   * @param start where it starts in the new text
   * @param from where it starts in the file; for generated text, where its macro is called
   * @param to where that ends
   */
  private record Part(int start, int from, int to, boolean generated) {}

  private final String source;
  private final StringBuilder text = new StringBuilder();
  private final List<Part> parts = new ArrayList<>();
  private int copied;

  Expansion(String source) {
    this.source = source;
  }

  boolean isChanged() {
    return copied > 0;
  }

  /** Replaces a range of the file with tokens. Ranges must be replaced in order. */
  void replace(int from, int to, List<PreprocessingToken> pieces) {
    copyUpTo(from);
    for (int i = 0; i < pieces.size(); i++) {
      PreprocessingToken piece = pieces.get(i);
      boolean joins =
          !text.isEmpty()
              && Character.isJavaIdentifierPart(text.charAt(text.length() - 1))
              && Character.isJavaIdentifierPart(piece.text().charAt(0));
      text.append((i > 0 && piece.spaced()) || joins ? " " : "");
      boolean generated =
          piece.origin() == PreprocessingToken.GENERATED || (i == 0 && !piece.isComment());
      parts.add(
          generated
              ? new Part(text.length(), from, to, true)
              : new Part(
                  text.length(), piece.origin(), piece.origin() + piece.text().length(), false));
      text.append(piece.text()).append(piece.text().startsWith("//") ? "\n" : "");
    }
    text.append(
        to < source.length() && Character.isJavaIdentifierPart(source.charAt(to)) ? " " : "");
    copied = to;
  }

  private void copyUpTo(int offset) {
    if (offset > copied) {
      parts.add(new Part(text.length(), copied, offset, false));
      text.append(source, copied, offset);
    }
  }

  String finish() {
    copyUpTo(source.length());
    return text.toString();
  }

  private Part partAt(int offset) {
    int low = 0;
    for (int high = parts.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (parts.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return parts.isEmpty() ? new Part(0, 0, 0, true) : parts.get(low);
  }

  /** Returns whether the text at an offset comes from a macro. */
  boolean isGenerated(int offset) {
    return partAt(offset).generated;
  }

  /** Maps a start offset in the new text to the file. */
  int start(int offset) {
    Part part = partAt(offset);
    return part.generated
        ? part.from
        : Math.min(part.to, part.from + Math.max(0, offset - part.start));
  }

  /** Maps an end offset in the new text to the file. */
  int end(int offset) {
    Part part = partAt(offset - 1);
    return part.generated
        ? part.to
        : Math.min(part.to, part.from + Math.max(0, offset - part.start));
  }
}
