package dev.plaindoc.core.menu;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.config.ConfigFile;
import dev.plaindoc.core.config.TopicTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The menu of a project: what its menu file says, brought in step with the pages. Immutable. */
public final class Menu implements Checksummed {
  private final List<MenuEntry> entries;
  private final List<Index> indexes;
  private final Site site;
  private final List<Diagnostic> warnings;
  private final @Nullable MenuStore store;
  private final @Nullable String changedText;
  private final @Nullable String rememberedText;
  private final @Nullable Path backup;

  private Menu(
      Project project,
      int[] numbers,
      List<Page> pages,
      List<Index> candidates,
      NaturalDocsView view) {
    List<Diagnostic> problems = new ArrayList<>();
    Path folder = project.projectFolder().orElse(null);
    store = folder == null ? null : new MenuStore(folder, problems);
    ConfigFile file =
        store == null
            ? ConfigFile.of(Path.of(ConfigFile.MENU), new byte[0], problems)
            : store.current(problems);
    boolean isNew = store == null || store.isEmpty();
    MenuFile menu = isNew ? MenuFile.starter() : MenuReader.read(file);
    MenuFile previous = store == null ? new MenuFile() : store.previous();
    String before = isNew ? "" : MenuWriter.write(menu);

    PagePaths paths = new PagePaths(project, numbers, pages, menu);
    FileEntries files = new FileEntries(menu.root, paths);
    files.match();
    NaturalDocsView limit = menu.hasFormat && !menu.signed ? view : null;
    files.addMissing(pages, limit);
    indexes =
        List.copyOf(new IndexEntries(project, file, candidates).update(menu, previous, limit));
    ConfigFile.failOnErrors(problems);
    MenuTitles titles = new MenuTitles(previous);
    MenuOrder.settle(menu.root, titles, true);
    Map<MenuFileEntry, String> unjudged = titles.unjudged(menu.root);
    recordInputs(menu, paths, numbers);

    boolean mostVanish = files.dropped() > Math.max(1, files.kept());
    backup = store != null && mostVanish ? store.backupFile() : null;
    if (backup != null) {
      int all = files.dropped() + files.kept();
      file.warn(
          0,
          files.dropped()
              + " of its "
              + all
              + " files were not found; if an input folder is wrong, restore the menu from "
              + backup.getFileName());
    }
    String after = store == null ? before : MenuWriter.write(menu);
    changedText = after.equals(before) ? null : after;
    entries = MenuLine.of(menu.root);
    unjudged.forEach((entry, title) -> entry.title = title);
    menu.root.prune(entry -> entry.title.isEmpty() && unjudged.containsKey(entry));
    rememberedText = unjudged.isEmpty() ? null : MenuWriter.write(menu);
    site = menu.site.build();
    warnings = List.copyOf(problems);
  }

  private Menu(Project project, List<MenuEntry> entries, List<Index> indexes) {
    List<Diagnostic> problems = new ArrayList<>();
    MenuStore file =
        project.projectFolder().map(folder -> new MenuStore(folder, problems)).orElse(null);
    MenuFile menu =
        file == null || file.isEmpty() ? new MenuFile() : MenuReader.read(file.current(problems));
    ConfigFile.failOnErrors(problems);
    this.entries = entries;
    this.indexes = indexes;
    site = menu.site.build();
    warnings = List.copyOf(problems);
    store = null;
    changedText = null;
    rememberedText = "";
    backup = null;
  }

  private Menu(Menu same, UnaryOperator<Page> page, UnaryOperator<Index> index) {
    entries = MenuLine.copies(same.entries, page, index);
    indexes = same.indexes.stream().map(index).toList();
    site = same.site;
    warnings = List.of();
    store = null;
    changedText = null;
    rememberedText = "";
    backup = null;
  }

  /** Returns this menu for a documentation that differs only in text. It is never saved. */
  public Menu over(UnaryOperator<Page> page, UnaryOperator<Index> index) {
    return new Menu(this, page, index);
  }

  /**
   * Returns a menu with given entries, as for a library's reference. Only the title and footer come
   * from the menu file, which is never written.
   */
  public static Menu fixed(Project project, List<MenuEntry> entries, List<Index> indexes) {
    return new Menu(project, entries, indexes);
  }

  /**
   * Reads the menu file and updates it in memory.
   *
   * @param inputNumbers what {@link InputNumbers#of} gave
   * @param candidateIndexes the indexes that have entries
   * @throws dev.plaindoc.api.ConfigException with every error in the file
   */
  public static Menu arrange(
      Project project,
      int[] inputNumbers,
      List<Page> pages,
      List<Index> candidateIndexes,
      NaturalDocsView view) {
    return new Menu(project, inputNumbers, pages, candidateIndexes, view);
  }

  /**
   * Returns the problems of the menu file, for a run that an error in another config file stops
   * early.
   */
  public static List<Diagnostic> problems(Project project) {
    List<Diagnostic> problems = new ArrayList<>();
    Path folder = project.projectFolder().orElse(null);
    if (folder != null) {
      MenuStore store = new MenuStore(folder, problems);
      ConfigFile file = store.current(problems);
      new IndexEntries(project, file, List.of())
          .check(MenuReader.read(file), store.previous(), TopicTypes.skim(project));
    }
    return problems;
  }

  /** Respells the paths when the input folders are not the recorded ones. */
  private static void recordInputs(MenuFile menu, PagePaths paths, int[] numbers) {
    menu.onlyNumber = numbers.length == 1 ? numbers[0] : 1;
    if (!menu.roots.equals(paths.roots())) {
      menu.roots.clear();
      menu.roots.putAll(paths.roots());
      for (MenuFileEntry file : menu.root.all(MenuFileEntry.Kind.FILE)) {
        file.target = file.page == null ? requireNonNull(file.dormantPath) : paths.spell(file.page);
      }
    }
  }

  /** Returns the top level of the menu. */
  public List<MenuEntry> entries() {
    return entries;
  }

  /** Returns the candidates that the user has not banned, in their order. */
  public List<Index> indexes() {
    return indexes;
  }

  /** Returns the title, footer and timestamp pattern that the file states. */
  public Site site() {
    return site;
  }

  /** Returns the problems that did not stop the run. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Writes the menu file, if the project has a folder and the menu has changed.
   *
   * @return the {@link #checksumOf} of the file content that matches this menu
   */
  public long save() throws IOException {
    return store == null ? 0 : Checksums.of(store.save(changedText, rememberedText, backup));
  }

  /** Returns the checksum of a project's menu file as it is now. */
  public static long checksumOf(Project project) {
    Path folder = project.projectFolder().orElse(null);
    return folder == null
        ? 0
        : Checksums.of(
            ConfigFile.bytes(ConfigFile.locate(folder, ConfigFile.MENU), new ArrayList<>()));
  }

  @Override
  public long checksum() {
    ByteWriter out = new ByteWriter();
    describe(entries, out);
    indexes.forEach(index -> out.text(index.address()).text(index.title()));
    return out.takeChecksum();
  }

  private static void describe(List<MenuEntry> entries, ByteWriter out) {
    out.number(entries.size());
    for (MenuEntry entry : entries) {
      out.text(entry.title()).text(entry.url().orElse(""));
      out.text(entry.page().map(Page::address).orElse(""));
      out.text(entry.index().map(Index::address).orElse(""));
      describe(entry.children(), out);
    }
  }
}
