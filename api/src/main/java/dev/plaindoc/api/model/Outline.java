package dev.plaindoc.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a page shows, in the order in which every format shows it. A builder that renders the
 * outline has nothing left to group, count or look up. Immutable.
 *
 * <pre>{@code
 * for (Outline.Section section : page.outline().sections()) {
 *   heading(section.level(), section.topic().title());
 *   section.relations().forEach(relation -> links(relation.title(), relation.items()));
 *   blocks(section.body());
 * }
 * }</pre>
 */
public interface Outline {
  /** Returns the modules and types that enclose the page's subject, the outermost first. */
  List<Item> breadcrumbs();

  /** Returns the sections. The first heads the page. */
  List<Section> sections();

  /** Returns the lines of the table that follows the first section; none for a short page. */
  List<Item> summary();

  /** A topic with all that is generated around its text. */
  interface Section {
    /** Returns the topic. */
    ResolvedTopic topic();

    /** Returns the level of the title: 1 for the first section, else 2 or 3. */
    int level();

    /** Returns whether the title heads the sections after it, as that of a group does. */
    boolean isHeading();

    /** Returns the title for a table of contents. That of an overload includes its parameters. */
    String label();

    /** Returns the words beside the title, such as {@code protected} and {@code deprecated}. */
    List<String> badges();

    /**
     * Returns this topic and the overloads that share its text, in the order of the source. The
     * others have no sections, so their anchors and prototypes belong here.
     */
    List<ResolvedTopic> overloads();

    /** Returns the further anchors that links use for it, such as javadoc's with erased types. */
    List<String> otherAnchors();

    /** Returns where the prototype of one of the overloads wraps. An outer fold comes first. */
    List<Fold> folds(ResolvedTopic overload);

    /**
     * Wraps the prototype of one of the overloads at its {@link #folds}.
     *
     * @return for each offset at which a further line starts, how many steps it is indented
     */
    default Map<Integer, Integer> lineStarts(ResolvedTopic overload, int columns) {
      String code = overload.prototypeText();
      Map<Integer, Integer> starts = new TreeMap<>();
      for (Fold fold : folds(overload)) {
        if (columns < fold.columns()) {
          int next = fold.end() + (code.startsWith(" ", fold.end()) ? 1 : 0);
          starts.put(fold.start(), fold.depth());
          starts.putIfAbsent(next, fold.depth() - (fold.isIndented() ? 1 : 0));
        }
      }
      starts.remove(0);
      starts.remove(code.length());
      return starts;
    }

    /**
     * Returns a type, its ancestors and its children, each with its direct parents and after them.
     * It is empty if there is nothing to draw.
     */
    Map<Item, List<Item>> hierarchy();

    /** Returns the code that imports the topic, or else its public name if the title lacks it. */
    Optional<String> usage();

    /** Returns the links to related topics. */
    List<Relation> relations();

    /** Returns the topic's body without its notes. */
    List<Markup> body();

    /** Returns the inline nodes of the line of small print after the body, such as "Since 1.4". */
    List<Markup> notes();
  }

  /**
   * A part of a prototype, such as a parameter, that gets lines of its own when space is short. Two
   * folds lie apart, or one within the other.
   */
  interface Fold {
    /** Returns where it starts in the prototype's text. */
    int start();

    /** Returns where it ends. */
    int end();

    /** Returns how many columns its line needs. With fewer, it is set apart. */
    int columns();

    /** Returns whether it is then indented a step further than the text around it. */
    boolean isIndented();

    /** Returns how many steps it is then indented in all. */
    int depth();
  }

  /** Some topics that are related to that of a section in the same way. */
  interface Relation {
    /** How they are related. More may be added. */
    enum Kind {
      /** The type that it extends, and those that this extends in turn, the remotest first. */
      SUPERCLASSES,
      /** The other parent types, such as interfaces. */
      OTHER_PARENTS,
      /** The types that extend or implement it. */
      SUBTYPES,
      /** The member that it overrides or implements. */
      OVERRIDDEN,
      /**
       * The members that come from one ancestor, from the compiler or from extensions. These belong
       * after the body.
       */
      INHERITED,
      /** What returns, takes or holds the type. These belong after the body. */
      USES
    }

    /** Returns how they are related. */
    Kind kind();

    /** Returns whether it is a long list that belongs after the body, and may be folded away. */
    default boolean followsBody() {
      return kind() == Kind.INHERITED || kind() == Kind.USES;
    }

    /** Returns the words before the items, such as "Implements". */
    String title();

    /** Returns the topics; at least one. */
    List<Item> items();
  }

  /** A line of the summary, or a link in a list. */
  interface Item {
    /** Returns the text. */
    String label();

    /** Returns the topic that it leads to; none for a mere heading or a type from outside. */
    Optional<ResolvedTopic> topic();

    /** Returns where another site documents it, if it has no topic. */
    Optional<String> url();

    /** Returns the result, type or value that follows the label, as in {@code : int = 4}. */
    String suffix();

    /** Returns the inline nodes of a sentence about it. Only tables and indexes have one. */
    List<Markup> summary();

    /** Returns the anchor of a member that only this line shows, or an empty string. */
    String anchor();

    /** Returns how far a line of the summary is indented, from 0. */
    int depth();

    /** Returns whether a line of the summary heads those after it. */
    boolean isHeading();
  }
}
