package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.languages.prose.Asides;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The directives about code: those of Sphinx's domains, which describe a name, and those of
 * autodoc, which quote one.
 */
final class CodeDirectives {
  private static final Pattern OBJECT =
      Pattern.compile(
          "(?:(?:py|js|c|cpp):)?(?:data|function|class|exception|(?:static|class|abstract)?method|attribute|property|decorator(?:method)?|type|member|var|macro|struct|union|enum(?:-class|-struct|erator)?|concept)");
  private static final Pattern QUOTED =
      Pattern.compile(
          "auto(?:module|class|exception|function|decorator|data|method|attribute|property|object|pydantic_\\w+|api\\w+)|js:auto\\w+|doxygen(?:function|class|struct|union|enum|enumvalue|typedef|define|variable|namespace|interface|concept)");
  private static final Set<String> SCOPES =
      Set.of(
          "module currentmodule py:module py:currentmodule js:module c:namespace cpp:namespace"
              .split(" "));
  private static final Set<String> ITEMS =
      Set.of("option cmdoption envvar confval describe object".split(" "));
  private static final Pattern POINTER = Pattern.compile("\\( *+[*&] *+([\\w.:]++) *+\\)");
  private static final Pattern NAME = Pattern.compile("[\\w.~]++(?:::[\\w.~]++)*+");

  private final Directive directive;
  private final HostReader host;
  private final BodyBuilder body;
  private final PageState page;

  CodeDirectives(Directive directive, HostReader host, PageState page) {
    this.directive = directive;
    this.host = host;
    this.body = host.body();
    this.page = page;
  }

  /** Returns whether a directive describes what its argument declares. */
  static boolean describes(String name) {
    return OBJECT.matcher(name).matches() || ITEMS.contains(name);
  }

  /** Adds what the directive stands for, and returns whether it is one of these. */
  boolean read() {
    String name = directive.name();
    String argument = directive.argument();
    if (SCOPES.contains(name)) {
      page.scope = argument.matches("None|NULL|0|nullptr") ? "" : argument.replace("::", ".");
      host.blocks(directive.content());
    } else if (name.equals("autosummary")) {
      directive.content().texts().stream()
          .filter(line -> !line.isBlank())
          .forEach(line -> entry(line.strip(), Placeholders.Extent.SUMMARY));
    } else if (QUOTED.matcher(name).matches()) {
      quoted(argument);
    } else if (ITEMS.contains(name)) {
      item();
    } else if (describes(name)) {
      object();
    } else {
      return false;
    }
    return true;
  }

  private void quoted(String argument) {
    boolean overloaded =
        directive.name().equals("autoobject") || directive.name().startsWith("doxygen");
    String name = overloaded ? argument : argument.replaceFirst("\\(.*", "").strip();
    boolean module = directive.name().equals("automodule");
    page.scope = module ? "" : page.scope;
    String listed = directive.option("members");
    entry(
        name,
        directive.has("members") && listed.isEmpty()
            ? Placeholders.Extent.MEMBERS
            : Placeholders.Extent.SIGNATURE);
    for (String member : listed.isEmpty() ? new String[0] : listed.split(" *, *", -1)) {
      entry((module ? "~" : "") + name + "." + member, Placeholders.Extent.SIGNATURE);
    }
    page.scope = module ? name : page.scope;
    within(module || name.contains(".") ? name : qualified(name));
  }

  private void entry(String name, Placeholders.Extent extent) {
    Markup link = Roles.link(Roles.Titled.of(name), page);
    if (link.kind() == Kind.LINK) {
      link =
          Placeholders.inScope(
              link.target().contains(".") ? link : link.withTarget(qualified(link.target())),
              page.scope);
      // Its generator gives the entry this anchor, so links from elsewhere name it.
      body.anchor(
          extent == Placeholders.Extent.SUMMARY ? "" : link.target().replaceFirst("\\(.*", ""));
    }
    body.placeAnchors();
    body.add(
        link.kind() == Kind.LINK
            ? Placeholders.entry(link, extent).withLines(directive.line(), directive.line())
            : link);
    body.endText();
  }

  private void object() {
    OpenNode list = body.open(Kind.DEFINITION_LIST, "");
    body.open(Kind.TERM, "");
    String name = "";
    for (String signature : signatures()) {
      body.add(name.isEmpty() ? null : Markup.of(Kind.LINE_BREAK, List.of()));
      name = qualified(nameIn(signature));
      body.label(
          directive.has("noindex") || directive.has("no-index")
              ? ""
              : Placeholders.labelOfObject(name));
      body.add(MarkupNodes.of(Kind.CODE, signature));
    }
    body.endText();
    // The values of a C enum are not in its scope.
    within(
        directive.name().matches(".*(?:class|exception|struct|union|type)|cpp:enum.*")
            ? name
            : page.scope);
    body.close(list);
  }

  /** Adds the description of something that is no code, such as an option or a setting. */
  void item() {
    OpenNode list = body.open(Kind.DEFINITION_LIST, "");
    body.open(Kind.TERM, "");
    for (String spelling : directive.argument().split(", |\\n", -1)) {
      body.label(Roles.labelOfItem(directive.name(), spelling.replaceFirst("[ =].*", "")));
    }
    body.add(MarkupNodes.of(Kind.CODE, directive.argument().replace("\n", ", ")));
    body.endText();
    for (String option : List.of("type", "default")) {
      if (directive.has(option)) {
        body.add(MarkupNodes.of(Kind.ITALIC, Asides.capitalised(option) + ":"));
        host.inline(" " + directive.option(option));
        body.endText();
      }
    }
    host.blocks(directive.content());
    body.close(list);
  }

  private void within(String scope) {
    String outer = page.scope;
    page.scope = scope;
    host.blocks(directive.content());
    page.scope = outer;
  }

  /** Each line is a signature, unless it ends in a backslash or inside brackets. */
  private List<String> signatures() {
    List<String> signatures = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    int depth = 0;
    for (String line : TextScans.lines(directive.argument())) {
      open.append(' ').append(line.replaceFirst("\\\\$", ""));
      depth += line.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
      if (depth <= 0 && !line.endsWith("\\")) {
        signatures.add(TextScans.oneLine(open.toString()));
        open.setLength(0);
      }
    }
    if (!open.isEmpty()) {
      signatures.add(TextScans.oneLine(open.toString()));
    }
    return signatures;
  }

  /** Returns the declared name: the last one before the parameters, the type or the value. */
  private static String nameIn(String signature) {
    Matcher pointer = POINTER.matcher(signature);
    if (pointer.find() && pointer.start() == signature.indexOf('(')) {
      return pointer.group(1);
    }
    String head =
        signature.replaceAll("<[^<>]*>", " ").replaceFirst("(?:[(\\[=]|(?<!:):(?!:)).*", "");
    return NAME.matcher(head)
        .results()
        .reduce((one, next) -> next)
        .map(MatchResult::group)
        .orElse(signature)
        .replace("::", ".");
  }

  private String qualified(String name) {
    String scope = directive.has("module") ? directive.option("module") : page.scope;
    String owner = scope.substring(scope.lastIndexOf('.') + 1) + ".";
    return scope.isEmpty() || name.startsWith(scope + ".")
        ? name
        : scope + "." + (name.startsWith(owner) ? name.substring(owner.length()) : name);
  }
}
