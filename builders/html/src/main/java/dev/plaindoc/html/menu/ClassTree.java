package dev.plaindoc.html.menu;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view by class: the types, nested by the segments of their names. */
public final class ClassTree {
  /** Deeper names are joined, which bounds the recursion. */
  private static final int DEEPEST = 24;

  private static final Comparator<String> ALPHABETICAL =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  private final Map<String, ClassTree> branches = new TreeMap<>(ALPHABETICAL);
  private @Nullable ResolvedTopic topic;

  private ClassTree() {}

  /** Returns the top level of the view. */
  public static List<MenuNode> of(List<Page> pages) {
    ClassTree root = new ClassTree();
    for (Page page : pages) {
      for (ResolvedTopic topic : page.topics()) {
        if (topic.type().scope() == TopicType.Scope.START) {
          root.add(topic);
        }
      }
    }
    return root.nodes();
  }

  private void add(ResolvedTopic type) {
    List<String> symbol = nameOf(type);
    ClassTree tree = this;
    for (int i = 0; i < symbol.size() && i <= DEEPEST; i++) {
      String segment =
          i < DEEPEST ? symbol.get(i) : String.join(".", symbol.subList(i, symbol.size()));
      tree = tree.branches.computeIfAbsent(segment, name -> new ClassTree());
    }
    if (tree.topic == null || (!tree.topic.isDocumented() && type.isDocumented())) {
      tree.topic = type;
    }
  }

  /** The title of a type's page tells it from generic namesakes. */
  private static List<String> nameOf(ResolvedTopic type) {
    Page page = type.page();
    if (page.kind() == Page.Kind.TYPE) {
      List<String> name = type.publicNames().get(0);
      List<String> own =
          page.title().indexOf('<') < 0 ? List.of() : List.of(page.title().split("\\."));
      return Stream.concat(name.stream().limit(Math.max(0, name.size() - own.size())), own.stream())
          .toList();
    }
    return type.symbol();
  }

  /** Packages come before types, and a package that holds only another shares its line. */
  private List<MenuNode> nodes() {
    List<MenuNode> packages = new ArrayList<>();
    List<MenuNode> types = new ArrayList<>();
    branches.forEach(
        (name, branch) -> {
          List<MenuNode> children = branch.nodes();
          ResolvedTopic type = branch.topic;
          if (type != null) {
            types.add(new MenuNode("File", name, type.page().address(), type.anchor(), children));
          } else if (children.size() == 1 && children.get(0).target().isEmpty()) {
            MenuNode only = children.get(0);
            packages.add(new MenuNode("Group", name + "." + only.title(), "", "", only.children()));
          } else {
            packages.add(new MenuNode("Group", name, "", "", children));
          }
        });
    packages.addAll(types);
    return packages;
  }
}
