package dev.plaindoc.core.edit;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.config.UserFiles;
import dev.plaindoc.core.parse.Anatomy;
import dev.plaindoc.core.parse.FileParser;
import dev.plaindoc.core.parse.Problems;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A source file as it is now, parsed for editing. */
final class OpenFile {
  final SourceFile known;
  final String shownPath;
  final SourceText text;
  final Anatomy anatomy;
  private final LinkedProject project;
  private final Path location;
  private final byte[] bytes;

  OpenFile(LinkedProject project, SourceFile known) throws IOException {
    this.project = project;
    this.known = known;
    Path found = project.locationOf(known);
    if (found == null) {
      throw new EditException(known.path() + ": a source in memory cannot be edited", false);
    }
    location = found;
    shownPath = location.toString();
    bytes = Files.readAllBytes(location);
    text = new SourceText(bytes, project.decode(location, bytes), shownPath);
    Anatomy parsed = parse(text.lines);
    if (parsed == null) {
      throw new EditException(shownPath + ": it no longer has any topics", true);
    }
    anatomy = parsed;
  }

  /** Returns a name for each topic that stays the same while other comments change. */
  static List<String> keys(SourceFile file) {
    Map<String, Integer> counts = new HashMap<>();
    List<String> keys = new ArrayList<>();
    for (SourceTopic topic : file.content()) {
      String name =
          (topic.is(Trait.AUTOMATIC) ? "automatic " : "")
              + topic.type().name()
              + " "
              + String.join(".", topic.symbol());
      keys.add(name + " " + counts.merge(name, 1, Integer::sum));
    }
    return keys;
  }

  int tabWidth() {
    return project.settings().tabWidth();
  }

  @Nullable Anatomy parse(List<String> lines) {
    Problems ignored = new Problems(shownPath, new Listener() {});
    return new FileParser(project.settings(), project.syntaxes())
        .dissect(known.input(), known.path(), String.join("\n", lines), known.syntax(), ignored);
  }

  /** Throws unless other lines have the same code and can be written in the file's encoding. */
  void requireSameCode(List<String> lines) throws EditException {
    text.encode(lines);
    if (known.syntax().language().content() == Language.Content.CODE
        && !code(anatomy.tokens())
            .equals(code(known.syntax().tokenize(String.join("\n", lines))))) {
      throw new EditException(
          shownPath + ": the new text would not stay inside its comment", false);
    }
  }

  private static List<String> code(Tokens tokens) {
    List<String> code = new ArrayList<>();
    for (int token = 0; token < tokens.count(); token++) {
      if (!tokens.isComment(token)) {
        code.add(tokens.text(token));
      }
    }
    return code;
  }

  void write(List<String> lines) throws IOException {
    requireSameCode(lines);
    if (!Arrays.equals(bytes, Files.readAllBytes(location))) {
      throw new EditException(shownPath + ": it was changed just now; try again", true);
    }
    UserFiles.replace(location, text.encode(lines));
  }
}
