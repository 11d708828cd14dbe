package dev.plaindoc.core.edit;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.parse.FileParser;
import dev.plaindoc.core.parse.FileProblems;
import dev.plaindoc.core.parse.LocatedTopics;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source file as it is now, parsed for editing. */
final class OpenFile {
  final SourceFile known;
  final String shownPath;
  final SourceText text;
  final LocatedTopics located;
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
    located = requireTopics(parse(text.lines));
  }

  private OpenFile(OpenFile original, List<String> lines) throws EditException {
    project = original.project;
    known = original.known;
    location = original.location;
    shownPath = original.shownPath;
    bytes = original.text.encode(lines);
    text = original.text.with(lines);
    located = requireTopics(parse(lines));
  }

  private LocatedTopics requireTopics(@Nullable LocatedTopics parsed) throws EditException {
    if (parsed == null) {
      throw new EditException(shownPath + ": it no longer has any topics", true);
    }
    return parsed;
  }

  /** Returns the file as it would be with other lines. */
  OpenFile with(List<String> lines) throws EditException {
    return new OpenFile(this, lines);
  }

  int indexOf(String key) throws EditException {
    int index = TopicKeys.of(located.file()).indexOf(key);
    if (index < 0) {
      throw gone(key);
    }
    if (located.file().content().get(index).is(Trait.REWRITTEN)) {
      throw new EditException(
          shownPath + ": a transformer wrote this text; edit the source file: " + key, false);
    }
    return index;
  }

  EditException gone(String key) {
    return new EditException(
        shownPath + ": conflict: the topic has changed or is no longer there:  " + key, true);
  }

  /**
   * Returns the key, in the file as it is now, of a topic that was parsed from an earlier version.
   */
  String keyOf(ResolvedTopic topic) throws EditException {
    SourceTopic source = new CheckQueries(topic).source();
    List<SourceTopic> earlier = known.content();
    int index =
        IntStream.range(0, earlier.size())
            .filter(i -> earlier.get(i).equals(source))
            .findFirst()
            .orElse(-1);
    if (index < 0) {
      throw new EditException(topic.title() + " is an entry of a list; edit the list", false);
    }
    String key = TopicKeys.of(known).get(index);
    List<String> candidates =
        TopicKeys.candidates(
            located.file(), key, TopicKeys.signature(source), TopicKeys.twinIfNeeded(known, index));
    if (candidates.isEmpty()) {
      throw gone(key);
    }
    for (String candidate : candidates) {
      SourceTopic now = located.file().content().get(indexOf(candidate));
      if (now.code().equals(source.code())
          && Markup.plainText(now.body()).equals(Markup.plainText(source.body()))) {
        return candidate;
      }
    }
    return candidates.get(0);
  }

  int tabWidth() {
    return project.settings().tabWidth();
  }

  @Nullable LocatedTopics parse(List<String> lines) {
    FileProblems ignored = new FileProblems(shownPath, new Listener() {});
    return new FileParser(project.settings(), project.syntaxes())
        .locate(known.input(), known.path(), String.join("\n", lines), known.syntax(), ignored);
  }

  /**
   * Throws unless the new lines differ only in comments, and can be written in the file's encoding.
   */
  void requireSameCode(List<String> lines) throws EditException {
    text.encode(lines);
    if (known.syntax().language().content() == Language.Content.CODE
        && !code(located.tokens())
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
    TextFile.write(location, text.encode(lines));
  }
}
