package dev.plaindoc.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.importer.FormerSite;
import dev.plaindoc.api.importer.Inventory;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.output.PageReader;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the API against its listing, so that a change to it is made on purpose and is reviewed. */
class PublicApiTest {
  private static final Path LISTING = Path.of("public-api.txt");
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void isAsListed() throws IOException, ClassNotFoundException {
    List<String> actual = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CLASSES.resolve("dev"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        String name = CLASSES.relativize(file).toString().replace(File.separatorChar, '.');
        actual.addAll(describe(Class.forName(name.substring(0, name.lastIndexOf('.')))));
      }
    }
    Files.write(Path.of("target").resolve(LISTING), actual);
    List<String> listed = Files.readAllLines(LISTING);
    assertThat(actual)
        .as("the API; if the change is meant, copy target/public-api.txt")
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  /** A new line in the listing is a break too, if it is a method that users' classes would lack. */
  @Test
  void whatUsersImplementGainsOnlyDefaults() {
    Map<Class<?>, String> required =
        Map.ofEntries(
            Map.entry(Listener.class, ""),
            Map.entry(MarkupVisitor.class, ""),
            Map.entry(LanguageModule.class, "name"),
            Map.entry(CommentDialect.class, "name read"),
            Map.entry(TopicTransformer.class, "name transform"),
            Map.entry(GuideFormat.class, "dialect name read"),
            Map.entry(ProjectImporter.class, "name"),
            Map.entry(Inventory.class, "entries"),
            Map.entry(FormerSite.class, "pagesIn"),
            Map.entry(ToolConfig.class, "enters files project settings takes"),
            Map.entry(DeclarationParser.class, "parse"),
            Map.entry(TokenHook.class, "scan triggers"),
            Map.entry(PrototypeRules.class, ""),
            Map.entry(LibraryRules.class, ""),
            Map.entry(TypeRules.class, "signature"),
            Map.entry(SymbolProvider.class, ""),
            Map.entry(CompatibilityRules.class, ""),
            Map.entry(OutputBuilder.class, "begin format"),
            Map.entry(Build.class, ""),
            Map.entry(BuildContext.Content.class, "writeTo"),
            Map.entry(BuildContext.Task.class, "run"),
            Map.entry(PageReader.class, "path read"),
            Map.entry(PageReader.Section.class, "anchor body isEdited revision"));
    required.forEach(
        (type, names) ->
            assertThat(
                    Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(Method::getName)
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .as(type.getName())
                .isEqualTo(names));
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    if (!Modifier.isPublic(type.getModifiers())) {
      return lines;
    }
    String name = shorten(type.getName());
    for (Field field : type.getFields()) {
      lines.add(name + ": " + field.getName());
    }
    List<Executable> members = new ArrayList<>(List.of(type.getConstructors()));
    members.addAll(List.of(type.getDeclaredMethods()));
    for (Executable member : members) {
      if (Modifier.isPublic(member.getModifiers())
          && !(member instanceof Method method && method.isSynthetic())) {
        lines.add(
            name
                + ": "
                + shorten(
                    member
                        .toGenericString()
                        .replace(type.getName() + ".", "")
                        .replace("public ", "")));
      }
    }
    Collections.sort(lines);
    List<java.lang.reflect.Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null && !type.isEnum() && type.getSuperclass() != Object.class) {
      parents.add(type.getSuperclass());
    }
    parents.forEach(parent -> lines.add(0, name + ": is a " + shorten(parent.getTypeName())));
    lines.add(
        0, name + ": " + (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class"));
    return lines;
  }

  private static String shorten(String text) {
    return text.replaceAll(
        "dev\\.plaindoc\\.api\\.|java\\.(?:lang|util(?:\\.function)?|io|nio\\.\\w+)\\.", "");
  }
}
