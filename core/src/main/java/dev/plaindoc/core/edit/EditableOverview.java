package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Overview;
import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The file that a home page shows, as one text. */
final class EditableOverview implements Editable, Editor.Text {
  private final LinkedProject project;
  private final Path file;
  private final byte[] bytes;
  private final SourceText source;

  EditableOverview(LinkedProject project, Path file) throws IOException {
    this.project = project;
    this.file = file;
    bytes = Files.readAllBytes(file);
    source = new SourceText(bytes, project.decode(file, bytes), file.toString());
  }

  @Override
  public List<Editor.Text> texts() {
    return List.of(this);
  }

  @Override
  public String text() {
    return String.join("\n", source.lines);
  }

  @Override
  public String dialect() {
    return Overview.dialectOf(project, file).name();
  }

  @Override
  public String location() {
    return SourcePaths.nameOf(file);
  }

  @Override
  public String revision() {
    return Long.toHexString(Checksums.of(bytes));
  }

  @Override
  public List<Markup> preview(List<String> texts) {
    return Overview.blocks(project, file, only(texts));
  }

  @Override
  public void save(String revision, List<String> texts) throws IOException {
    synchronized (project) {
      if (!revision.equals(revision()) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
        throw new EditException(file + ": conflict: it has changed since the edit was begun", true);
      }
      TextFile.write(file, source.encode(List.of(only(texts).split("\n", -1))));
    }
  }

  private static String only(List<String> texts) {
    if (texts.size() != 1) {
      throw new IllegalArgumentException("a home page has one text, not " + texts.size());
    }
    return texts.get(0).replace("\r\n", "\n").replace('\r', '\n');
  }
}
