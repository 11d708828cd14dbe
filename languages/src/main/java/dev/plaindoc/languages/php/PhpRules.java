package dev.plaindoc.languages.php;

import static dev.plaindoc.languages.signature.NotatedTypes.name;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The headings, import lines and standard-library links of a PHP library. */
final class PhpRules implements LibraryRules {
  private final NameLists names = new NameLists(PhpRules.class);

  private static final Pattern TRAIT = Pattern.compile("(?i)(?:^|] )trait ");

  @Override
  public boolean isConstructor(Topic member) {
    return name(member).equalsIgnoreCase("__construct")
        || name(member).equalsIgnoreCase("__destruct");
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    if (topic.type().role() == Role.CONTAINER) {
      return TRAIT.matcher(topic.prototypeText()).find()
          ? "Traits"
          : topic.type().has(TopicType.Flag.ENUM) ? "Enums" : topic.type().pluralName();
    }
    return topic.prototypeText().startsWith("case ")
        ? "Cases"
        : LibraryRules.super.heading(topic, owner);
  }

  @Override
  public String modulesHeading() {
    return "Namespaces";
  }

  @Override
  public Optional<String> moduleTitle(List<String> name) {
    return Optional.of(name.isEmpty() ? "(global)" : String.join("\\", name));
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    if (module.isEmpty() || name.size() != 1) {
      return Optional.empty();
    }
    Role role = topic.type().role();
    String kind = role == Role.CALLABLE ? "function " : role == Role.CONSTANT ? "const " : "";
    return Optional.of("use " + kind + String.join("\\", module) + "\\" + name.get(0) + ";");
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    if (path.get(0).equals("RoundingMode")) {
      return Optional.of("https://www.php.net/manual/en/enum.roundingmode.php");
    }
    return names.get("classes").contains(path.get(0))
        ? Optional.of(
            "https://www.php.net/manual/en/class." + path.get(0).toLowerCase(Locale.ROOT) + ".php")
        : Optional.empty();
  }

  /** PHP's thousands of global functions are not listed. */
  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return path.size() == 1 && Character.isUpperCase(path.get(0).charAt(0));
  }

  @Override
  public boolean readsUndeclaredArguments(String code) {
    return code.contains("func_get_arg");
  }
}
