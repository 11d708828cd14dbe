package dev.plaindoc.languages.csharp;

import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the namespaces and types under {@code System} in the manual of .NET. Thread-safe. */
final class DotNetLibrary {
  private static final String MANUAL = "https://learn.microsoft.com/dotnet/api/";
  private static final int MOST_TYPE_PARAMETERS = 3;

  /** What a project of the SDK imports into every file. */
  static final List<String> IMPLICIT =
      List.of(
          ("System System.Collections.Generic System.IO System.Linq System.Net.Http"
                  + " System.Threading System.Threading.Tasks")
              .split(" "));

  private static final Set<String> OBJECT_MEMBERS =
      Set.of(
          "Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString"
              .split(" "));
  private static final Map<String, String> KEYWORDS =
      Map.of(
          "bool", "Boolean", "byte", "Byte", "char", "Char", "decimal", "Decimal", "double",
          "Double", "float", "Single", "int", "Int32", "long", "Int64", "object", "Object",
          "string", "String");

  private final NameLists types = new NameLists(DotNetLibrary.class);

  /**
   * Returns the URL of a namespace or type. A member links to its type, since an inherited member
   * has no page of its own.
   */
  Optional<String> url(List<String> path) {
    if (isInObject(path) && !OBJECT_MEMBERS.contains(path.get(2).replaceFirst("\\(.*", ""))) {
      return Optional.empty();
    }
    int length = namespaceLength(path);
    String namespace = String.join(".", path.subList(0, length));
    Optional<String> page =
        length == path.size()
            ? Optional.of(namespace)
            : length > 0
                ? page(namespace, path.get(length))
                : IMPLICIT.stream()
                    .flatMap(
                        each ->
                            page(each, KEYWORDS.getOrDefault(path.get(0), path.get(0))).stream())
                    .findFirst();
    return page.map(DotNetLibrary::address);
  }

  /** Returns the URL of the type that has exactly so many type parameters. */
  Optional<String> typeUrl(List<String> path, int arity) {
    String type = path.get(path.size() - 1);
    List<String> namespaces =
        path.size() == 1 ? IMPLICIT : List.of(String.join(".", path.subList(0, path.size() - 1)));
    return namespaces.stream()
        .filter(types::has)
        .flatMap(namespace -> page(namespace, type, arity).stream())
        .findFirst()
        .map(DotNetLibrary::address);
  }

  private static String address(String page) {
    return MANUAL + page.toLowerCase(Locale.ROOT);
  }

  /** Returns whether all names that could stand at the end of a path are listed. */
  boolean isComplete(List<String> path) {
    return path.size() == 1 || isInObject(path) || namespaceLength(path) >= path.size() - 1;
  }

  private static boolean isInObject(List<String> path) {
    return path.size() == 3 && path.subList(0, 2).equals(List.of("System", "Object"));
  }

  private int namespaceLength(List<String> path) {
    int length = path.get(0).equals("System") ? path.size() : 0;
    while (length > 0 && !types.has(String.join(".", path.subList(0, length)))) {
      length--;
    }
    return length;
  }

  /** Of the types that share a name, this takes the one with the fewest type parameters. */
  private Optional<String> page(String namespace, String type) {
    return IntStream.rangeClosed(0, MOST_TYPE_PARAMETERS)
        .mapToObj(arity -> page(namespace, type, arity))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<String> page(String namespace, String type, int arity) {
    String name = arity == 0 ? type : type + "-" + arity;
    return types.get(namespace).contains(name)
        ? Optional.of(namespace + "." + name)
        : Optional.empty();
  }
}
