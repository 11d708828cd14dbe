package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The headings, import lines and standard-library links of a JavaScript or TypeScript library. */
final class ScriptRules implements LibraryRules {
  private final ScriptStandardLibrary library = new ScriptStandardLibrary();

  @Override
  public boolean isConstructor(Topic member) {
    return member.title().equals("constructor") || LibraryRules.super.isConstructor(member);
  }

  @Override
  public String heading(Topic topic, Optional<Topic> owner) {
    TopicType.Role role = topic.type().role();
    if (owner.isPresent() && (role == TopicType.Role.VARIABLE || role == TopicType.Role.CONSTANT)) {
      return owner.get().type().has(TopicType.Flag.ENUM) ? "Members" : "Properties";
    }
    return LibraryRules.super.heading(topic, owner);
  }

  @Override
  public Optional<String> importLine(List<String> module, List<String> name, Topic topic) {
    String from = " from \"" + module.get(0) + "\";";
    String first = module.size() > 1 ? module.get(1) : name.isEmpty() ? "" : name.get(0);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    if (!first.equals("default")) {
      return Optional.of("import { " + first + " }" + from);
    }
    String own = topic.symbol().get(0);
    return Optional.of(
        "import "
            + (own.equals("default") || own.equals("exports") ? identifier(module.get(0)) : own)
            + from);
  }

  private static String identifier(String specifier) {
    return specifier.substring(specifier.lastIndexOf('/') + 1).replaceAll("[^\\w$]", "_");
  }

  @Override
  public Optional<String> standardUrl(List<String> path) {
    return library.url(path);
  }

  @Override
  public boolean knowsAllStandardNames(List<String> path) {
    return path.size() == 1 || ScriptStandardLibrary.isInError(path);
  }

  @Override
  public boolean isStub(String path) {
    return path.endsWith(".d.ts") || path.endsWith(".d.mts") || path.endsWith(".d.cts");
  }

  @Override
  public boolean readsUndeclaredArguments(String code) {
    return Pattern.compile("(?<![\\w$.])arguments\\b").matcher(code).find();
  }

  /** A value whose type has a construct signature is used as a class is. */
  @Override
  public String offeredName(Topic member, String name) {
    return name.equals("new") && member.type().role() == TopicType.Role.CALLABLE
        ? "constructor"
        : name;
  }
}
