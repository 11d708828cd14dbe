package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.TopicTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Arranges menus of pages that are given as {@code path=title}, with {@code 1:} for an input. */
final class Menus {
  private Menus() {}

  private record FakePage(String path, int input, String title) implements Page {
    @Override
    public Kind kind() {
      return Kind.FILE;
    }

    @Override
    public Outline outline() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String address() {
      return path;
    }

    @Override
    public String language() {
      return "C";
    }

    @Override
    public boolean isDocumented() {
      return !path.contains("bare");
    }

    @Override
    public List<ResolvedTopic> topics() {
      return List.of();
    }

    @Override
    public Optional<Listing> listing() {
      return Optional.empty();
    }

    @Override
    public Optional<String> sourceUrl(int line) {
      return Optional.empty();
    }
  }

  private record FakeIndex(Optional<TopicType> type, String title) implements Index {
    @Override
    public String address() {
      return title;
    }

    @Override
    public List<Entry> entries() {
      return List.of();
    }
  }

  private static final class View implements NaturalDocsView {
    @Override
    public boolean lists(Page page) {
      return page.isDocumented();
    }

    @Override
    public boolean lists(Index index) {
      return !index.title().equals("Modules");
    }
  }

  /** Arranges and saves. An index is given as the name of its type. */
  static Menu run(Project project, List<String> indexes, String... pages) throws IOException {
    List<Page> made = new ArrayList<>();
    for (String page : pages) {
      boolean second = page.startsWith("1:");
      String[] parts = page.substring(second ? 2 : 0).split("=", 2);
      made.add(new FakePage(parts[0], second ? 1 : 0, parts[parts.length - 1]));
    }
    List<Index> candidates = new ArrayList<>();
    for (String name : indexes) {
      Optional<TopicType> type = Optional.ofNullable(TopicTypes.load(project).named(name));
      candidates.add(new FakeIndex(type, type.map(TopicType::pluralName).orElse(name)));
    }
    Menu menu = Menu.arrange(project, InputNumbers.of(project), made, candidates, new View());
    menu.save();
    return menu;
  }

  static Project project(Path folder, String... inputs) {
    Project.Builder project = Project.builder().projectFolder(folder);
    for (String input : inputs) {
      project.input(folder.resolve(input));
    }
    return project.build();
  }
}
