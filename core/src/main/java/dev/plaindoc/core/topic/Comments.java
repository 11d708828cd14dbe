package dev.plaindoc.core.topic;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Puts comments together from the parts of others. */
public final class Comments {
  private Comments() {}

  /** Returns whether a kind is one of those that have a fixed order, and one section each. */
  public static boolean isTag(SectionKind kind) {
    return kind.compareTo(SectionKind.SEE) <= 0;
  }

  /** Returns the position of the section that is about the same as another's, or -1. */
  public static int indexOf(Section like, DocComment comment) {
    int akin = -1;
    for (int i = comment.sections().size() - 1; i >= 0; i--) {
      Section section = comment.sections().get(i);
      if (section.kind() == like.kind() && section.title().equals(like.title())) {
        return i;
      }
      akin = section.kind() == like.kind() && isTag(like.kind()) ? i : akin;
    }
    return akin;
  }

  /** Returns a comment with a further section, before those that usually follow its kind. */
  public static DocComment with(DocComment comment, Section added) {
    List<Section> sections = new ArrayList<>(comment.sections());
    int at = 0;
    while (at < sections.size() && !follows(sections.get(at).kind(), added.kind())) {
      at++;
    }
    sections.add(at, added);
    return DocComment.of(comment.description(), sections);
  }

  private static boolean follows(SectionKind later, SectionKind kind) {
    return later == SectionKind.SINCE || (isTag(later) && later.compareTo(kind) > 0);
  }

  /** Returns a comment with other entries in the section at a position. */
  public static DocComment with(DocComment comment, int index, List<Entry> entries) {
    List<Section> sections = new ArrayList<>(comment.sections());
    sections.set(index, sections.get(index).withEntries(entries));
    return DocComment.of(comment.description(), sections);
  }

  /** Merges two comments on the same declaration, without repeating what both say. */
  public static DocComment join(DocComment first, DocComment second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    Set<String> said = new HashSet<>();
    first.description().forEach(block -> said.add(block.toString()));
    List<Markup> description = new ArrayList<>(first.description());
    second.description().stream()
        .filter(block -> !said.contains(block.toString()))
        .forEach(description::add);
    List<Section> sections = new ArrayList<>(first.sections());
    for (Section section : second.sections()) {
      int known = indexOf(section, first);
      if (known < 0) {
        sections.add(section);
        continue;
      }
      List<Entry> entries = new ArrayList<>(sections.get(known).entries());
      Set<String> listed = new HashSet<>();
      entries.forEach(entry -> listed.add(entry.name() + entry.blocks()));
      section.entries().stream()
          .filter(entry -> !listed.contains(entry.name() + entry.blocks()))
          .forEach(entries::add);
      sections.set(known, sections.get(known).withEntries(entries));
    }
    return DocComment.of(description, sections);
  }

  /** Returns a comment whose blocks and entries have other source lines. */
  public static DocComment moved(DocComment comment, IntUnaryOperator line) {
    DocComment moved = comment.map(blocks -> moved(blocks, line));
    List<Section> sections = new ArrayList<>(moved.sections().size());
    for (Section section : moved.sections()) {
      List<Entry> entries = new ArrayList<>(section.entries().size());
      for (Entry old : section.entries()) {
        int at = line.applyAsInt(old.line());
        entries.add(new Entry(old.term(), old.blocks(), old.listed(), at, at));
      }
      sections.add(section.withEntries(entries));
    }
    return DocComment.of(moved.description(), sections);
  }

  private static List<Markup> moved(List<Markup> blocks, IntUnaryOperator line) {
    Markup[] moved = new Markup[blocks.size()];
    for (int i = 0; i < moved.length; i++) {
      int at = line.applyAsInt(blocks.get(i).line());
      moved[i] = blocks.get(i).withLines(at, at);
    }
    return List.of(moved);
  }
}
