package dev.plaindoc.core.menu;

import dev.plaindoc.core.config.ConfigFile;
import dev.plaindoc.core.config.ConfigText;
import dev.plaindoc.core.menu.MenuFileEntry.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a menu file. Braces may stand anywhere on a line, and a group may go without. */
final class MenuReader {
  private static final int DEEPEST = 100;
  private static final String ENTRIES =
      "File,Group,Text,Link,Index,Don't Index,Title,SubTitle,Footer,Timestamp,Format,"
          + "Class Index,Function Index";

  private final ConfigFile file;
  private final MenuFile menu = new MenuFile();
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<String> comments = new ArrayList<>();
  private final Map<String, Integer> settingLines = new HashMap<>();
  private int line;

  /** The entry that a comment at the end of this line belongs to. */
  private @Nullable MenuFileEntry latest;

  private boolean afterMistake;

  /** A group that takes the next entries. */
  private static final class Open {
    private final MenuFileEntry group;
    private boolean braced;
    private boolean hasEntries;

    Open(MenuFileEntry group, boolean braced) {
      this.group = group;
      this.braced = braced;
    }
  }

  private MenuReader(ConfigFile file) {
    this.file = file;
    open.push(new Open(menu.root, true));
  }

  static MenuFile read(ConfigFile file) {
    MenuReader reader = new MenuReader(file);
    for (String text : file.lines()) {
      reader.line++;
      reader.line(text);
    }
    reader.releaseComments();
    for (Open unclosed : reader.open) {
      if (unclosed.braced && unclosed.group.line > 0) {
        file.error(unclosed.group.line, "the group \"" + unclosed.group.title + "\" needs a \"}\"");
      }
    }
    return reader.menu;
  }

  private Open innermost() {
    return open.getFirst();
  }

  private void line(String text) {
    latest = null;
    if (text.isEmpty()) {
      releaseComments();
      innermost().group.children.add(MenuFileEntry.verbatim(""));
    } else if (text.startsWith(MenuFile.OURS_ONLY) && key(text).endsWith(" index")) {
      parts(text.substring(MenuFile.OURS_ONLY.length()));
    } else if (text.charAt(0) == '#') {
      menu.signed |= text.startsWith(ConfigFile.MENU_SIGNATURE);
      if (!text.startsWith(DataLines.HEADING)) {
        comments.add(text);
      }
    } else if (key(text).equals("data")) {
      DataLines.read(text.substring(text.indexOf(':') + 1).trim(), menu);
    } else {
      parts(text);
    }
  }

  private static String key(String text) {
    int start = text.startsWith(MenuFile.OURS_ONLY) ? MenuFile.OURS_ONLY.length() : 0;
    int colon = text.indexOf(':', start);
    return colon < 0 ? "" : ConfigText.fold(text.substring(start, colon)).replace('’', '\'');
  }

  private void parts(String text) {
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '#') {
        trailingComment(text.substring(at));
        return;
      }
      int end = at + 1;
      if (c == '{') {
        openBrace();
      } else if (c == '}') {
        closeBrace();
      } else if (c != ' ') {
        end = entryEnd(text, at);
        entry(text.substring(at, end).trim());
      }
      at = end;
    }
  }

  /** A {@code #} starts a comment only after a space, and in a File line only after the path. */
  private static int entryEnd(String text, int start) {
    boolean pathToCome = text.regionMatches(true, start, "file:", 0, 5);
    int depth = 0;
    for (int at = start + 1; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' && depth > 0 ? -1 : 0;
      pathToCome &= c != ')' || depth > 0;
      if (c == '{' || c == '}' || (c == '#' && text.charAt(at - 1) == ' ' && !pathToCome)) {
        return at;
      }
    }
    return text.length();
  }

  private void trailingComment(String comment) {
    if (latest != null) {
      latest.comment = comment;
    } else if (!comment.startsWith("# Group:")) {
      innermost().group.children.add(MenuFileEntry.verbatim(comment));
    }
  }

  private void openBrace() {
    Open group = innermost();
    if (!group.braced && !group.hasEntries && !afterMistake) {
      group.braced = true;
      return;
    }
    if (!afterMistake) {
      file.error(line, "\"{\" must follow a Group line");
    }
    // Its closing brace is no second mistake.
    open.push(new Open(MenuFileEntry.group(""), true));
  }

  private void closeBrace() {
    releaseComments();
    if (!innermost().braced) {
      open.pop();
    }
    if (open.size() == 1) {
      file.error(line, "\"}\" closes no group");
    } else {
      open.pop();
    }
    latest = null;
  }

  private void entry(String text) {
    String key = key(text);
    String value = text.substring(text.indexOf(':') + 1).trim();
    afterMistake = false;
    switch (key) {
      case "file" -> file(value);
      case "group" -> group(unescape(value));
      case "text" -> add(new MenuFileEntry(Kind.TEXT, unescape(value), "", line));
      case "link", "url" -> link(value);
      case "index", "general index" -> index(value, "");
      case "format" -> {
        menu.hasFormat = true;
        add(MenuFileEntry.verbatim(text));
      }
      case "title", "subtitle", "sub-title", "footer", "copyright", "timestamp" -> {
        setting(key, unescape(value));
        add(MenuFileEntry.verbatim(text));
      }
      case "don't index", "dont index" -> {
        for (String name : ConfigText.split(value, ',')) {
          menu.bans.put(unescape(name), new MenuFileEntry(Kind.INDEX, name, name, line));
        }
        releaseComments();
      }
      default -> {
        if (key.endsWith(" index")) {
          String name = text.substring(0, text.indexOf(':')).trim();
          index(value, name.substring(0, name.lastIndexOf(' ')).trim());
        } else {
          String word =
              key.isEmpty()
                  ? ConfigText.split(text + " -").get(0)
                  : text.substring(0, text.indexOf(':'));
          String hint = key.isEmpty() ? " (lines have the form \"Name: value\")" : "";
          file.error(
              line, ConfigText.unknown("entry", word, ConfigText.split(ENTRIES, ',')) + hint);
          afterMistake = true;
        }
      }
    }
  }

  private void setting(String key, String value) {
    Integer earlier = settingLines.putIfAbsent(key, line);
    if (earlier != null) {
      file.error(line, "the " + key + " is already set on line " + earlier);
    }
    switch (value.isEmpty() ? "" : key) {
      case "title" -> menu.site.title(ConfigText.withSymbols(value));
      case "subtitle", "sub-title" -> menu.site.subtitle(ConfigText.withSymbols(value));
      case "footer", "copyright" -> menu.site.footer(ConfigText.withSymbols(value));
      case "timestamp" -> menu.site.timestamp(value);
      default -> {}
    }
  }

  private void file(String value) {
    int bracket = lastBracket(value);
    if (bracket < 0) {
      file.error(line, "\"" + value + "\" needs a path; write \"File: title (path)\"");
      return;
    }
    String path = value.substring(bracket + 1, value.length() - 1).trim();
    int comma = path.indexOf(',');
    String modifier = comma < 0 ? "" : ConfigText.fold(path.substring(0, comma)).replace("-", "");
    boolean locked = modifier.equals("no autotitle") || modifier.equals("no auto title");
    if (locked || modifier.equals("autotitle")) {
      path = path.substring(comma + 1).trim();
    }
    String title = unescape(value.substring(0, bracket).trim());
    MenuFileEntry node = new MenuFileEntry(Kind.FILE, title, unescape(path), line);
    node.locked = locked && !title.isEmpty();
    add(node);
  }

  private void link(String value) {
    int bracket = lastBracket(value);
    boolean titled = bracket == 0 || (bracket > 0 && value.charAt(bracket - 1) == ' ');
    titled |= bracket > 0 && !value.substring(0, bracket).contains("/");
    String url = titled ? value.substring(bracket + 1, value.length() - 1).trim() : value;
    String title = titled ? value.substring(0, bracket).trim() : "";
    if (url.isEmpty()) {
      file.error(line, "the link needs a URL; write \"Link: title (URL)\"");
    }
    add(new MenuFileEntry(Kind.LINK, unescape(title.isEmpty() ? url : title), unescape(url), line));
  }

  /** Returns where the bracket that ends the value opens, or -1. */
  private static int lastBracket(String value) {
    if (!value.endsWith(")")) {
      return -1;
    }
    int depth = 0;
    for (int at = value.length() - 1; at >= 0; at--) {
      depth += value.charAt(at) == ')' ? 1 : value.charAt(at) == '(' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  private void index(String title, String type) {
    add(new MenuFileEntry(Kind.INDEX, unescape(title), unescape(type), line));
  }

  private void group(String title) {
    if (!innermost().braced) {
      open.pop();
    }
    MenuFileEntry group = new MenuFileEntry(Kind.GROUP, title, "", line);
    if (open.size() == DEEPEST + 1) {
      file.error(line, "groups are nested more than " + DEEPEST + " deep");
    } else {
      add(group);
    }
    open.push(new Open(group, false));
  }

  private void add(MenuFileEntry node) {
    node.above = List.copyOf(comments);
    comments.clear();
    innermost().group.children.add(node);
    innermost().hasEntries = true;
    latest = node;
  }

  /** Lets comments that stand above no entry stay where they are. */
  private void releaseComments() {
    for (String comment : comments) {
      innermost().group.children.add(MenuFileEntry.verbatim(comment));
    }
    comments.clear();
  }

  private static String unescape(String text) {
    if (text.indexOf('&') < 0) {
      return text;
    }
    return text.replace("&lparen;", "(")
        .replace("&rparen;", ")")
        .replace("&lbrace;", "{")
        .replace("&rbrace;", "}")
        .replace("&num;", "#")
        .replace("&amp;", "&");
  }
}
