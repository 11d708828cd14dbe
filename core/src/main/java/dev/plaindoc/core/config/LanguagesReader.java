package dev.plaindoc.core.config;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.config.LanguageTable.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Languages.txt} of either version of Natural Docs. */
final class LanguagesReader {
  private static final String ENTRIES =
      "Language,Alter Language,Ignore Extensions,Extensions,Add Extensions,Replace Extensions,"
          + "Shebang Strings,Add Shebang Strings,Replace Shebang Strings,Aliases,Add Aliases,"
          + "Replace Aliases,File Names,Simple Identifier,Line Comments,Block Comments,"
          + "Active in Comments,"
          + "Block Comments Nest,Case Sensitive,Package Separator,Member Operator,Line Extender,"
          + "Enum Values,Function Prototype Enders,Variable Prototype Enders,"
          + "Class Prototype Enders,Ignore Prefixes in Index,Add Ignored Prefixes in Index,"
          + "Replace Ignored Prefixes in Index,Perl Package,Full Language Support,Keywords,String,"
          + "Word Characters,Directive,Dialects,Parameter Style,Content";

  private final LanguageTable table;
  private final TopicTypes types;
  private final Map<String, Integer> definedAt = new HashMap<>();
  private @Nullable Draft draft;
  private LexiconEntries lexicon = new LexiconEntries();
  private boolean altering;

  private LanguagesReader(LanguageTable table, TopicTypes types) {
    this.table = table;
    this.types = types;
  }

  static void read(ConfigFile file, LanguageTable table, TopicTypes types) {
    LanguagesReader reader = new LanguagesReader(table, types);
    for (Setting setting : file.settings(false)) {
      reader.entry(setting);
    }
    reader.start(null, false);
  }

  private void entry(Setting setting) {
    switch (setting.key()) {
      case "language" -> {
        Integer earlier = definedAt.putIfAbsent(ConfigText.fold(setting.value()), setting.line());
        if (earlier != null) {
          setting.error("\"" + setting.value() + "\" is already defined on line " + earlier);
        }
        start(setting.requireValue() ? table.open(setting.value()) : new Draft(""), false);
      }
      case "alter language" -> {
        Draft found = table.find(setting.value());
        if (found == null) {
          setting.error(ConfigText.unknown("language", setting.value(), table.names()));
        }
        start(found != null ? found : new Draft(""), true);
      }
      case "ignore extensions",
          "ignore extension",
          "ignored extensions",
          "ignored extension",
          "ignore file extensions",
          "ignore file extension" -> {
        for (String extension : setting.words()) {
          table.ignore(extension);
        }
      }
      default -> {
        boolean orphan = draft == null;
        Draft target = draft != null ? draft : new Draft("");
        if (!lexicon.read(setting) && !property(setting, target) && !list(setting, target)) {
          setting.reject(ConfigText.split(ENTRIES, ','));
          // A mistyped heading must not make an error of every line under it.
          draft = target;
        } else if (orphan) {
          setting.error("\"" + setting.name() + "\" must follow a Language line");
        }
      }
    }
  }

  private void start(@Nullable Draft next, boolean alter) {
    if (draft != null) {
      draft.builder.lexicon(lexicon);
    }
    draft = next;
    lexicon = new LexiconEntries();
    altering = alter;
  }

  private boolean property(Setting setting, Draft target) {
    Language.Builder language = target.builder;
    switch (setting.key()) {
      case "package separator", "member operator" ->
          language.memberOperator(setting.requireValue() ? setting.value() : ".");
      case "line extender" -> language.lineExtender(setting.value());
      case "simple identifier" -> setting.requireValue();
      case "enum values", "enum value" ->
          language.enumValues(setting.choice(Language.EnumValues.values()));
      case "parameter style" ->
          language.parameterStyle(setting.choice(Language.ParameterStyle.values()));
      case "content" -> language.content(setting.choice(Language.Content.values()));
      case "dialects", "dialect" -> language.dialects(dialects(setting));
      case "perl package", "full language support" -> borrowSupport(setting, target);
      default -> {
        return false;
      }
    }
    return true;
  }

  private String[] dialects(Setting setting) {
    List<String> names = new ArrayList<>();
    for (String word : setting.words()) {
      int known = names.size();
      for (String dialect : table.dialects.names()) {
        if (dialect.equalsIgnoreCase(word)) {
          names.add(dialect);
        }
      }
      if (names.size() == known) {
        setting.error(ConfigText.unknown("dialect", word, table.dialects.names()));
      }
    }
    return names.toArray(new String[0]);
  }

  /** Makes a language use the parser of another, and the lexicon that the parser expects. */
  private void borrowSupport(Setting setting, Draft target) {
    String name = ConfigText.fold(setting.value().substring(setting.value().lastIndexOf(':') + 1));
    Draft lender = table.find(name);
    // A language's own jar says so before its module is there.
    if (target.equals(lender) && target.module == null) {
      target.parsedByNaturalDocs = true;
      return;
    }
    target.parsedByNaturalDocs = lender != null && lender.parsedByNaturalDocs;
    target.module = lender == null ? null : lender.module;
    if (lender == null) {
      if (!name.equals("simple") && !name.equals("none")) {
        setting.warn(
            "no module stands for \"" + setting.value() + "\", so the language has basic support");
      }
      return;
    }
    Language model = lender.builder.build();
    Language own = target.builder.build();
    lexicon.startFrom(model.lexicon());
    target
        .builder
        .dialects(model.dialects().toArray(new String[0]))
        .parameterStyle(model.parameterStyle());
    if (own.memberOperator().equals(".")) {
      target.builder.memberOperator(model.memberOperator());
    }
    if (own.enumValues() == Language.EnumValues.GLOBAL) {
      target.builder.enumValues(model.enumValues());
    }
    for (Map.Entry<String, List<String>> enders : model.prototypeEnders().entrySet()) {
      if (!own.prototypeEnders().containsKey(enders.getKey())) {
        target.builder.prototypeEnders(enders.getKey(), enders.getValue().toArray(new String[0]));
      }
    }
  }

  /** Reads the entries that may start with Add or Replace, or name a topic type. */
  private boolean list(Setting setting, Draft target) {
    String key = setting.key();
    String mode = key.startsWith("add ") ? "add " : key.startsWith("replace ") ? "replace " : "";
    String rest = key.substring(mode.length());
    Language.Builder builder = target.builder;
    Language now = builder.build();
    switch (rest) {
      case "extensions", "extension", "file extensions", "file extension" -> {
        String[] extensions = merge(setting, mode, now.extensions());
        for (int i = 0; i < extensions.length; i++) {
          extensions[i] = LanguageTable.bare(extensions[i]);
        }
        builder.extensions(extensions);
        for (String extension : setting.words()) {
          table.claim(target, extension);
        }
      }
      case "shebang strings", "shebang string" ->
          builder.shebangs(merge(setting, mode, now.shebangs()));
      case "aliases", "alias" -> builder.aliases(merge(setting, mode, now.aliases()));
      case "file names", "file name" -> builder.fileNames(merge(setting, mode, now.fileNames()));
      default -> {
        return enders(setting, builder) || prefixes(setting, mode, builder);
      }
    }
    return true;
  }

  private String[] merge(Setting setting, String mode, List<String> old) {
    if (mode.isEmpty() && altering && !old.isEmpty()) {
      String name = setting.name();
      setting.error(
          "\""
              + name
              + "\" is already set; write \"Add "
              + name
              + "\" or \"Replace "
              + name
              + "\"");
    }
    List<String> merged = new ArrayList<>(mode.equals("add ") ? old : List.of());
    merged.addAll(ConfigText.split(setting.value()));
    return merged.toArray(new String[0]);
  }

  private boolean enders(Setting setting, Language.Builder language) {
    String key = setting.key();
    if (!key.endsWith(" prototype enders") && !key.endsWith(" prototype ender")) {
      return false;
    }
    List<String> words = ConfigText.split(setting.name());
    TopicType type = type(setting, words.subList(0, words.size() - 2));
    if (type != null) {
      String[] enders = setting.words();
      for (int i = 0; i < enders.length; i++) {
        enders[i] = enders[i].replace("\\n", "\n");
      }
      language.prototypeEnders(type.name(), enders);
      // "Struct:" starts a Class here, as in version 1, so a Class must find these enders.
      String older = TopicTypes.NEWER_TYPES.get(type.name());
      if (older != null
          && !language.build().prototypeEnders().containsKey(ConfigText.fold(older))) {
        language.prototypeEnders(older, enders);
      }
    }
    return true;
  }

  private boolean prefixes(Setting setting, String mode, Language.Builder language) {
    String key = setting.key().substring(mode.length());
    if (!(key.startsWith("ignore ") || key.startsWith("ignored "))
        || !(key.endsWith(" prefixes in index") || key.endsWith(" prefix in index"))) {
      return false;
    }
    List<String> words = ConfigText.split(setting.name());
    List<String> typeWords = words.subList(mode.isEmpty() ? 1 : 2, words.size() - 3);
    TopicType type = typeWords.isEmpty() ? null : type(setting, typeWords);
    String name = type == null ? "" : ConfigText.fold(type.name());
    List<String> old = language.build().ignoredPrefixes().getOrDefault(name, List.of());
    language.ignoredPrefixes(name, merge(setting, mode, old));
    return true;
  }

  private @Nullable TopicType type(Setting setting, List<String> words) {
    String name = String.join(" ", words);
    TopicType type = types.named(name);
    if (type == null) {
      setting.error(types.unknown(name));
    }
    return type;
  }
}
