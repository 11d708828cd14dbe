package dev.plaindoc.core.config;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Flag;
import dev.plaindoc.core.config.TopicTypeTable.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code Topics.txt} and its successor {@code Comments.txt}; each takes the entries of both.
 */
final class TopicsReader {
  private static final String ENTRIES =
      "Topic Type,Alter Topic Type,Comment Type,Alter Comment Type,Ignore Keywords,Keywords,"
          + "Add Keywords,Plural,Display Name,Plural Display Name,Simple Identifier,Index,Scope,"
          + "Class Hierarchy,Page Title If First,Break Lists,Can Group With,Flags,Variable Type,Role";
  private static final String FLAGS =
      "Code,File,Documentation,Variable Type,Class Hierarchy,Database Hierarchy,Enum,Interface";

  private final TopicTypeTable table;
  private final Map<String, Integer> definedAt = new HashMap<>();
  private final List<Setting> groupings = new ArrayList<>();
  private @Nullable Draft draft;
  private boolean ignoring;

  /** The language of the open list of keywords; empty for all, and null outside a list. */
  private @Nullable String listLanguage;

  /** Whether the last entry was wrong, so that the lines of its list are not reported too. */
  private boolean afterMistake;

  private TopicsReader(TopicTypeTable table) {
    this.table = table;
  }

  static void read(ConfigFile file, TopicTypeTable table) {
    TopicsReader reader = new TopicsReader(table);
    for (Setting setting : file.settings(true)) {
      if (setting.key().isEmpty()) {
        reader.listLine(setting);
      } else {
        reader.entry(setting);
      }
    }
    // A type may name one that is defined further down.
    for (Setting grouping : reader.groupings) {
      for (String name : ConfigText.split(grouping.value(), ',')) {
        if (table.find(name) == null) {
          grouping.error(ConfigText.unknown("topic type", name, table.names()));
        }
      }
    }
  }

  private void entry(Setting setting) {
    ignoring = false;
    listLanguage = null;
    afterMistake = false;
    switch (setting.key()) {
      case "topic type", "comment type" -> define(setting);
      case "alter topic type", "alter comment type" -> alter(setting);
      case "ignore keywords", "ignore keyword", "ignored keywords", "ignored keyword" -> {
        ignoring = true;
        listLine(setting);
      }
      default -> {
        boolean orphan = draft == null;
        if (!property(setting, draft != null ? draft : new Draft(""))) {
          setting.reject(ConfigText.split(ENTRIES, ','));
          afterMistake = true;
          // A mistyped heading must not make an error of every line under it.
          draft = orphan ? new Draft("") : draft;
        } else if (orphan) {
          setting.error("\"" + setting.name() + "\" must follow a Topic Type or Comment Type line");
        }
      }
    }
  }

  private void define(Setting setting) {
    Integer earlier = definedAt.putIfAbsent(ConfigText.fold(setting.value()), setting.line());
    if (earlier != null) {
      setting.error("\"" + setting.value() + "\" is already defined on line " + earlier);
    }
    draft = setting.requireValue() ? table.define(setting.value()) : new Draft("");
  }

  private void alter(Setting setting) {
    draft = table.find(setting.value());
    if (draft == null) {
      setting.error(ConfigText.unknown("topic type", setting.value(), table.names()));
      draft = new Draft("");
    }
  }

  private boolean property(Setting setting, Draft target) {
    TopicType.Builder type = target.builder;
    switch (setting.key()) {
      case "plural", "plural display name" -> type.pluralName(required(setting));
      case "display name" -> type.displayName(required(setting));
      case "simple identifier" -> type.id(required(setting));
      case "index" -> type.flag(Flag.INDEX, setting.isYes());
      case "class hierarchy" -> type.flag(Flag.CLASS_HIERARCHY, setting.isYes());
      case "page title if first" -> type.flag(Flag.PAGE_TITLE_IF_FIRST, setting.isYes());
      case "break lists", "break list" -> type.flag(Flag.BREAK_LISTS, setting.isYes());
      case "variable type" -> type.flag(Flag.VARIABLE_TYPE, setting.isYes());
      case "scope" -> type.scope(setting.choice(TopicType.Scope.values()));
      case "role" -> type.role(setting.choice(TopicType.Role.values()));
      case "flags", "flag" -> flags(setting, type);
      case "can group with" -> {
        type.groupsWith(ConfigText.split(setting.value(), ',').toArray(new String[0]));
        groupings.add(setting);
      }
      case "display name from locale",
          "plural display name from locale",
          "index with",
          "hierarchy" ->
          setting.warn("\"" + setting.name() + "\" has no effect");
      default -> {
        return startKeywords(setting);
      }
    }
    return true;
  }

  private static String required(Setting setting) {
    setting.requireValue();
    return setting.value();
  }

  private boolean startKeywords(Setting setting) {
    List<String> words = ConfigText.split(setting.key());
    String last = words.remove(words.size() - 1);
    if (!last.equals("keywords") && !last.equals("keyword")) {
      return false;
    }
    if (!words.isEmpty() && words.get(0).equals("add")) {
      words.remove(0);
    }
    listLanguage = String.join(" ", words);
    listLine(setting);
    return true;
  }

  private static void flags(Setting setting, TopicType.Builder type) {
    type.flag(Flag.VARIABLE_TYPE, false).flag(Flag.CLASS_HIERARCHY, false).flag(Flag.ENUM, false);
    for (String flag : ConfigText.split(setting.value(), ',')) {
      switch (ConfigText.fold(flag)) {
        case "variable type" -> type.flag(Flag.VARIABLE_TYPE, true);
        case "class hierarchy" ->
            type.flag(Flag.CLASS_HIERARCHY, true).flag(Flag.PAGE_TITLE_IF_FIRST, true);
        case "interface" -> type.flag(Flag.INTERFACE, true);
        case "enum" -> type.flag(Flag.ENUM, true);
        case "file", "database hierarchy" -> type.flag(Flag.PAGE_TITLE_IF_FIRST, true);
        case "code", "documentation" -> {}
        default -> setting.error(ConfigText.unknown("flag", flag, ConfigText.split(FLAGS, ',')));
      }
    }
  }

  private void listLine(Setting setting) {
    List<String> words = ConfigText.split(ConfigText.fold(setting.value()), ',');
    if (ignoring) {
      for (String word : words) {
        table.ignore(word);
      }
    } else if (listLanguage == null) {
      if (!afterMistake) {
        setting.reject(ConfigText.split(ENTRIES, ','));
        afterMistake = true;
      }
    } else if (words.size() > 2) {
      setting.error(
          "\"" + words.get(2) + "\" is one too many: a line holds a keyword and its plural");
    } else if (draft != null && !draft.name.isEmpty()) {
      // Backwards, so that a word which is its own plural stays a singular.
      for (int i = words.size() - 1; i >= 0; i--) {
        table.addKeyword(draft, listLanguage, words.get(i), i == 1);
      }
    }
  }
}
