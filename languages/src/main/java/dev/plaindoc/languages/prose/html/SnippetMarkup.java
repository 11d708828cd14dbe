package dev.plaindoc.languages.prose.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Applies javadoc's markup comments to the lines of a snippet. Replacements are carried out;
 * highlight and link markup is only removed.
 */
public final class SnippetMarkup {
  /** The folder beside a source in which javadoc looks for snippets. */
  public static final String FOLDER = "snippet-files";

  private static final String TAGS = "@(start|end|highlight|replace|link)\\b";
  private static final Pattern COMMENT = Pattern.compile("(?://|^\\s*+[#!])\\s*+(?=" + TAGS + ")");
  private static final Pattern TAG = Pattern.compile(TAGS + "((?:[^@\"']|\"[^\"]*+\"|'[^']*+')*+)");

  /** Replaces a line whose replacement failed, since it may hold what was to be hidden. */
  private static final String UNSHOWN = "...";

  private final List<String> shown = new ArrayList<>();
  private final Map<String, List<String>> regions = new HashMap<>();
  private final Deque<Region> open = new ArrayDeque<>();

  /** A region that starts at an index of the shown lines, with the tag that opened it. */
  private record Region(String name, int start, Tag tag) {}

  /** Reads the lines of a snippet or of its file. */
  public SnippetMarkup(List<String> lines) {
    List<Tag> forNextLine = List.of();
    for (String line : lines) {
      Matcher comment = COMMENT.matcher(line);
      boolean marked = line.indexOf('@') >= 0 && comment.find();
      String code = marked ? line.substring(0, comment.start()).stripTrailing() : line;
      boolean postponed = marked && line.stripTrailing().endsWith(":");
      List<Tag> own =
          marked ? tags(line.substring(comment.end()).replaceFirst(":\\s*$", "")) : List.of();
      List<Tag> tags = new ArrayList<>(forNextLine);
      tags.addAll(postponed ? List.of() : own);
      if (postponed && code.isBlank()) {
        tags.addAll(own);
        forNextLine = tags;
      } else {
        add(marked && code.isBlank() ? null : code, tags);
        forNextLine = postponed ? own : List.of();
      }
    }
  }

  private static List<Tag> tags(String comment) {
    return TAG.matcher(comment)
        .results()
        .map(tag -> new Tag(tag.group(1), false, false, tag.group(2), 0))
        .toList();
  }

  private void add(@Nullable String code, List<Tag> tags) {
    for (Tag tag : tags) {
      if (!tag.name().equals("end") && hasRegion(tag)) {
        open.push(new Region(tag.attribute("region"), shown.size(), tag));
      }
    }
    if (code != null) {
      String line = code;
      for (Iterator<Region> outerFirst = open.descendingIterator(); outerFirst.hasNext(); ) {
        line = replaced(line, outerFirst.next().tag);
      }
      for (Tag tag : tags) {
        line = hasRegion(tag) ? line : replaced(line, tag);
      }
      shown.add(line);
    }
    tags.stream()
        .filter(tag -> tag.name().equals("end"))
        .forEach(tag -> end(tag.attribute("region")));
  }

  private static boolean hasRegion(Tag tag) {
    return tag.attributes()
        .replaceAll("\"[^\"]*\"|'[^']*'", "")
        .matches(".*(?<![=\\w])region\\b.*");
  }

  private void end(String name) {
    for (Iterator<Region> innerFirst = open.iterator(); innerFirst.hasNext(); ) {
      Region region = innerFirst.next();
      if (name.isEmpty() || region.name.equals(name)) {
        innerFirst.remove();
        regions.putIfAbsent(region.name, List.copyOf(shown.subList(region.start, shown.size())));
        return;
      }
    }
  }

  private static String replaced(String line, Tag tag) {
    if (!tag.name().equals("replace")) {
      return line;
    }
    String replacement = tag.rawAttribute("replacement");
    String substring = tag.rawAttribute("substring");
    String regex = tag.rawAttribute("regex");
    if (regex.isEmpty()) {
      return substring.isEmpty() ? replacement : line.replace(substring, replacement);
    }
    try {
      return Pattern.compile(regex).matcher(new ReadLimitedText(line)).replaceAll(replacement);
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | StackOverflowError unusable) {
      return UNSHOWN;
    }
  }

  /** Returns the lines of a region, none if there is no such region, or all for an empty name. */
  public List<String> region(String name) {
    return name.isEmpty() ? shown : regions.getOrDefault(name, List.of());
  }

  /** A text that fails after so many reads, to stop a pattern that backtracks without end. */
  private static final class ReadLimitedText implements CharSequence {
    private final String text;
    private int reads = 1_000_000;

    ReadLimitedText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (reads-- == 0) {
        throw new IllegalStateException("the search takes too long");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
