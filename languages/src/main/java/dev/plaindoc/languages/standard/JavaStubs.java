package dev.plaindoc.languages.standard;

import dev.plaindoc.api.language.SymbolProvider;
import java.util.List;
import java.util.function.Supplier;

/** Makes a Java file around the code of one compiled type. */
final class JavaStubs {
  private JavaStubs() {}

  /** Takes a full name, how many of its segments name the package, and the type's own code. */
  static SymbolProvider.Stub of(List<String> name, int packageLength, Supplier<String> type) {
    return new SymbolProvider.Stub(
        String.join(".", name) + ".java",
        name,
        () -> {
          StringBuilder code = new StringBuilder();
          if (packageLength > 0) {
            code.append("package ").append(String.join(".", name.subList(0, packageLength)));
          }
          code.append(";\n");
          List<String> outer = name.subList(packageLength, name.size() - 1);
          outer.forEach(each -> code.append("public class ").append(each).append(" {\n"));
          return code.append(type.get()).append("}".repeat(outer.size())).toString();
        });
  }
}
