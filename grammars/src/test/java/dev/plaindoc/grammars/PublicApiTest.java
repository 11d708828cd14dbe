package dev.plaindoc.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the adapter against its listing. Lines may be added to that, but never changed. */
class PublicApiTest {
  private static final Path LISTING = Path.of("public-api.txt");
  private static final int VISIBLE =
      java.lang.reflect.Modifier.PUBLIC | java.lang.reflect.Modifier.PROTECTED;

  @Test
  void isAsListed() throws IOException, ClassNotFoundException {
    List<String> actual = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/plaindoc/grammars"))) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        if (!name.equals("package-info")) {
          actual.addAll(describe(Class.forName("dev.plaindoc.grammars." + name)));
        }
      }
    }
    Files.write(Path.of("target").resolve(LISTING), actual);
    assertThat(actual)
        .as("if an addition is meant, copy target/public-api.txt")
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(LISTING));
  }

  private static List<String> describe(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> (type.getModifiers() & VISIBLE) != 0)
        .filter(member -> (member.getModifiers() & VISIBLE) != 0)
        .map(
            member ->
                member instanceof Field field
                    ? field.toGenericString()
                    : ((Executable) member).toGenericString())
        .map(line -> line.replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", ""))
        .sorted()
        .toList();
  }
}
