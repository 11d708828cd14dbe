package dev.plaindoc.html.page;

import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.Links;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The members that a class gets from each ancestor, without those that it names again. */
final class InheritedMembers {
  private static final int MOST_ANCESTORS = 16;

  private InheritedMembers() {}

  static void write(Html html, Links links, ResolvedTopic topic) {
    List<ResolvedTopic> line = lineage(topic);
    if (line.size() == 1) {
      return;
    }
    Set<String> named = new HashSet<>();
    for (ResolvedTopic member : topic.members()) {
      named.add(member.title());
    }
    for (ResolvedTopic ancestor : line.subList(1, line.size())) {
      List<ResolvedTopic> inherited = new ArrayList<>();
      for (ResolvedTopic member : ancestor.members()) {
        if (isInherited(member, ancestor) && named.add(member.title())) {
          inherited.add(member);
        }
      }
      if (inherited.isEmpty()) {
        continue;
      }
      html.raw("<details class=\"inherited\" data-generated><summary>Inherited from ")
          .text(ancestor.title());
      html.raw(" <span class=\"count\">").number(inherited.size()).raw("</span></summary><p>");
      for (ResolvedTopic member : inherited) {
        links.write(html, member, "", member.title());
        html.raw(" ");
      }
      html.raw("</p></details>\n");
    }
  }

  /** Returns the class and then its documented ancestors, nearest first. */
  private static List<ResolvedTopic> lineage(ResolvedTopic topic) {
    List<ResolvedTopic> line = new ArrayList<>(List.of(topic));
    Set<List<String>> seen = new HashSet<>();
    for (int i = 0; i < line.size() && line.size() <= MOST_ANCESTORS; i++) {
      for (String name : line.get(i).parents()) {
        Optional<ResolvedTopic> parent = line.get(i).parent(name);
        if (parent.isPresent() && seen.add(parent.get().symbol())) {
          line.add(parent.get());
        }
      }
    }
    return line;
  }

  private static boolean isInherited(ResolvedTopic member, ResolvedTopic owner) {
    String title = member.title();
    List<String> symbol = owner.symbol();
    String name = symbol.isEmpty() ? owner.title() : symbol.get(symbol.size() - 1);
    boolean makesOrDestroys =
        title.equals(owner.title()) || title.equals(name) || title.startsWith("~");
    boolean isList = !member.entries().isEmpty() && !member.type().has(TopicType.Flag.ENUM);
    return member.type().has(TopicType.Flag.INDEX)
        && !makesOrDestroys
        && member.visibility().orElse(Visibility.PUBLIC) != Visibility.PRIVATE
        && !isList;
  }
}
