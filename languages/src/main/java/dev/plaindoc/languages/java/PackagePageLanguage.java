package dev.plaindoc.languages.java;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.model.Visibility;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Javadoc's {@code package.html}, whose body is the comment of the package in its folder. */
public final class PackagePageLanguage implements LanguageModule {
  private static final Pattern BODY =
      Pattern.compile("(?is)(?:<!--.*?(?:-->|\\z))|<body\\b[^<>]*+>(.*?)(?:</body\\s*+>|\\z)");

  @Override
  public String name() {
    return "Javadoc Package Page";
  }

  @Override
  public void define(Language.Builder page) {
    page.fileNames("package.html").dialects("Javadoc");
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    JavaModules modules = new JavaModules();
    return Optional.of((path, tokens, sink) -> parse(path, tokens.source(), sink, modules));
  }

  @Override
  public LibraryRules libraryRules() {
    return new JavaRules();
  }

  private static void parse(
      String path, String text, DeclarationParser.Sink sink, JavaModules modules) {
    Optional<Directory> folder = sink.directory();
    List<String> name = PackageFolders.nameOf(path, folder);
    if (name.isEmpty() || folder.filter(each -> each.hasFile("package-info.java")).isPresent()) {
      return;
    }
    Matcher body = BODY.matcher(text);
    boolean found = body.find();
    while (found && body.group(1) == null) {
      found = body.find();
    }
    int start = found ? body.start() : 0;
    String title = String.join(".", name);
    sink.declare(
        Declaration.builder("File", name.get(name.size() - 1), start)
            .scope(name.subList(0, name.size() - 1))
            .title(title)
            .span(start, start)
            .prototype("package " + title)
            .visibility(Visibility.PUBLIC)
            .documentation(found ? body.group(1) : text)
            .build());
    sink.importAll(name);
    sink.importAll(List.of("java", "lang"));
    sink.module(modules.ofPackage(name, folder));
  }
}
