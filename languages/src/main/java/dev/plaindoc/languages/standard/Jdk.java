package dev.plaindoc.languages.standard;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.SymbolProvider;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The packages, types and members of the JDK, with their addresses in its manual. They come from
 * the tables that {@code JdkTables} writes during the build, one for each package. Thread-safe.
 */
public final class Jdk {
  private static final String MANUAL = "https://docs.oracle.com/en/java/javase/";

  private final Map<List<String>, Optional<String>> urls = new ConcurrentHashMap<>();
  private final Map<String, Map<String, Type>> packages = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, String> folders;

  /**
   * A type of a table.
   *
   * @param name its name in its package
   * @param fields its release, its parents and its declaration
   * @param members a line for each: its release, anchor, erased parameter types and declaration
   */
  private record Type(String home, String name, List<String> fields, String members) {
    boolean isShown() {
      return fields.get(2).startsWith("public") || fields.get(2).startsWith("protected");
    }

    List<String[]> rows() {
      return members.lines().map(line -> line.split("\t", -1)).toList();
    }
  }

  /** Returns the address of a package, a type or a member. */
  public Optional<String> url(List<String> path) {
    return path.size() < 2 ? Optional.empty() : urls.computeIfAbsent(path, this::find);
  }

  /** Returns whether a path leads into a package of the JDK, and not to another beneath it. */
  public boolean covers(List<String> path) {
    int length = packageLength(path);
    return path.get(0).equals("java")
        || (length > 0
            && length < path.size()
            && Character.isUpperCase(path.get(length).charAt(0)));
  }

  /** Returns the code of a type, with the members that it has in the oldest supported release. */
  public Optional<SymbolProvider.Stub> stub(List<String> path) {
    Type type = type(path);
    if (type == null) {
      return Optional.empty();
    }
    return Optional.of(
        JavaStubs.of(
            path,
            packageLength(path),
            () -> {
              StringBuilder code = new StringBuilder(type.fields.get(2)).append(" {\n");

              type.rows().forEach(row -> code.append(row[3]).append('\n'));
              return code.append('}').toString();
            }));
  }

  private static String table(String name) {
    try (InputStream in = requireNonNull(Jdk.class.getResourceAsStream("jdk/" + name + ".txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** Returns the release and the module of each package, with a tab between them. */
  private Map<String, String> folders() {
    Map<String, String> known = folders;
    if (known == null) {
      known = new HashMap<>();
      for (String line : table("packages").split("\n", 0)) {
        known.put(line.substring(0, line.indexOf('\t')), line.substring(line.indexOf('\t') + 1));
      }
      folders = known;
    }
    return known;
  }

  private static Map<String, Type> read(String home) {
    Map<String, Type> types = new HashMap<>();
    String table = table(home);
    for (int start = 0; start < table.length(); ) {
      int members = table.indexOf('\n', start) + 1;
      int end = table.indexOf("\n\n", members - 1) + 1;
      List<String> fields = List.of(table.substring(start, members - 1).split("\t", -1));
      String name = fields.get(0);
      types.put(name, new Type(home, name, fields.subList(1, 4), table.substring(members, end)));
      start = end + 1;
    }
    return types;
  }

  private int packageLength(List<String> path) {
    int length = path.size();
    while (length > 0 && !folders().containsKey(String.join(".", path.subList(0, length)))) {
      length--;
    }
    return length;
  }

  private @Nullable Type type(List<String> path) {
    int length = packageLength(path);
    return length == 0
        ? null
        : packages
            .computeIfAbsent(String.join(".", path.subList(0, length)), Jdk::read)
            .get(String.join(".", path.subList(length, path.size())));
  }

  private Optional<String> find(List<String> path) {
    int length = packageLength(path);
    if (length == path.size()) {
      return Optional.of(folder(String.join(".", path), "") + "package-summary.html");
    }
    Type type = length == 0 ? null : type(path.subList(0, length + 1));
    return type == null || !type.isShown()
        ? Optional.empty()
        : inside(type, path.subList(length + 1, path.size()));
  }

  private Optional<String> inside(Type type, List<String> rest) {
    if (rest.isEmpty()) {
      return Optional.of(page(type, type.fields.get(0)));
    }
    Type shown = type;
    for (Type holder : lineage(type)) {
      // The members of a hidden class are shown on the page of its heir.
      shown = holder.isShown() ? holder : shown;
      Type nested = requireNonNull(packages.get(holder.home)).get(holder.name + "." + rest.get(0));
      if (nested != null && nested.isShown()) {
        return inside(nested, rest.subList(1, rest.size()));
      }
      String[] member = rest.size() == 1 ? member(holder, rest.get(0)) : null;
      if (member != null) {
        String anchor = member[1].replace("[]", "%5B%5D").replace("<init>", "%3Cinit%3E");
        return Optional.of(page(shown, member[0]) + "#" + anchor);
      }
    }
    return Optional.empty();
  }

  /** Returns a type, its superclasses, and then their interfaces. */
  private List<Type> lineage(Type type) {
    List<Type> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      for (String name : (lineage.get(i).fields.get(1) + " java.lang.Object").split(" ", -1)) {
        Type parent = type(List.of(name.split("\\.", -1)));
        if (parent != null && !lineage.contains(parent)) {
          lineage.add(parent);
        }
      }
    }
    lineage
        .subList(1, lineage.size())
        .sort(
            Comparator.comparingInt(
                each ->
                    each.fields.get(1).isEmpty() && each.name.equals("Object")
                        ? 2
                        : each.fields.get(2).contains("interface ") ? 1 : 0));
    return lineage;
  }

  /** Returns the first fitting member. A table has fields first, and short parameter lists. */
  private static String @Nullable [] member(Type type, String link) {
    int open = link.indexOf('(');
    String name = open < 0 ? link : link.substring(0, open);
    String start = (("." + type.name).endsWith("." + name) ? "<init>" : name) + "(";
    for (String[] row : type.members.contains(name) ? type.rows() : List.<String[]>of()) {
      if (open < 0
          ? row[1].equals(name) || row[1].startsWith(start)
          : row[1].startsWith(start) && takes(row, link.substring(open + 1, link.length() - 1))) {
        return row;
      }
    }
    return null;
  }

  /** A link may give a type variable or its bound, and a type with or without its package. */
  private static boolean takes(String[] method, String written) {
    String[] given = written.split(",", -1);
    String[] erased = method[2].split(",", -1);
    String[] generic =
        method[1].substring(method[1].indexOf('(') + 1, method[1].length() - 1).split(",", -1);
    boolean fits = given.length == erased.length;
    for (int i = 0; fits && i < given.length; i++) {
      String type = given[i].replace("...", "[]");
      type = type.substring(type.lastIndexOf('.') + 1);
      fits = type.equals(erased[i]) || (isVariable(generic[i]) && isVariable(type));
    }
    return fits;
  }

  private static boolean isVariable(String type) {
    return type.matches("[A-Z]\\w?(?:\\[]|\\.\\.\\.)*");
  }

  private String page(Type type, String release) {
    return folder(type.home, release) + type.name + ".html";
  }

  private String folder(String home, String release) {
    String[] place = requireNonNull(folders().get(home)).split("\t", -1);
    String version = release.isEmpty() ? place[0] : release;
    return MANUAL + version + "/docs/api/" + place[1] + "/" + home.replace('.', '/') + "/";
  }
}
