package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A line of the finished menu. */
final class MenuLine implements MenuEntry {
  private final String title;
  private final @Nullable Page page;
  private final @Nullable Index index;
  private final @Nullable String url;
  private final List<MenuEntry> children;

  private MenuLine(MenuFileEntry node, List<MenuEntry> children) {
    this.title = node.title;
    this.page = node.page;
    this.index = node.index;
    this.url = node.kind == MenuFileEntry.Kind.LINK ? node.target : null;
    this.children = children;
  }

  private MenuLine(MenuEntry same, UnaryOperator<Page> newPage, UnaryOperator<Index> newIndex) {
    title = same.title();
    page = same.page().map(newPage).orElse(null);
    index = same.index().map(newIndex).orElse(null);
    url = same.url().orElse(null);
    children = copies(same.children(), newPage, newIndex);
  }

  /** Returns entries that lead to the counterparts of the pages and indexes. */
  static List<MenuEntry> copies(
      List<MenuEntry> entries, UnaryOperator<Page> page, UnaryOperator<Index> index) {
    return entries.stream().<MenuEntry>map(entry -> new MenuLine(entry, page, index)).toList();
  }

  /** Returns what readers see of a group: no comments, empty indexes or empty groups. */
  static List<MenuEntry> of(MenuFileEntry group) {
    List<MenuEntry> lines = new ArrayList<>();
    for (MenuFileEntry node : group.children) {
      List<MenuEntry> children = node.kind == MenuFileEntry.Kind.GROUP ? of(node) : List.of();
      boolean shown =
          switch (node.kind) {
            case VERBATIM -> false;
            case GROUP -> !children.isEmpty();
            case INDEX -> node.index != null;
            case FILE -> node.page != null;
            case TEXT, LINK -> true;
          };
      if (shown) {
        lines.add(new MenuLine(node, children));
      }
    }
    return List.copyOf(lines);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Optional<Page> page() {
    return Optional.ofNullable(page);
  }

  @Override
  public Optional<Index> index() {
    return Optional.ofNullable(index);
  }

  @Override
  public Optional<String> url() {
    return Optional.ofNullable(url);
  }

  @Override
  public List<MenuEntry> children() {
    return children;
  }

  @Override
  public String toString() {
    return children.isEmpty() ? title : title + children;
  }
}
