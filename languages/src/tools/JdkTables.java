import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Writes the tables of the JDK's API into a folder: {@code java JdkTables.java FOLDER}. The build
 * runs it. The tables describe Java 17 whichever JDK that is, and a newer one adds the names that
 * it has besides, so that links to them work.
 */
final class JdkTables {
  private static final int OLDEST = 17;
  private static final String OBJECT = "java.lang.Object";

  private final Map<String, String> places = new TreeMap<>();
  private final Map<String, Map<String, Table>> packages = new TreeMap<>();
  private Elements elements;
  private Types types;
  private int release;

  private record Table(
      int release, List<String> parents, String declaration, Map<String, String> members) {}

  public static void main(String[] arguments) throws IOException {
    JdkTables tables = new JdkTables();
    Stream.of(OLDEST, Runtime.version().feature()).distinct().forEach(tables::read);
    tables.write(Files.createDirectories(Path.of(arguments[0])));
  }

  private void read(int version) {
    release = version;
    List<String> options = List.of("--release", Integer.toString(version), "-proc:none");
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    elements = task.getElements();
    types = task.getTypes();
    elements.getTypeElement(OBJECT);
    for (ModuleElement module : elements.getAllModuleElements()) {
      String name = module.getQualifiedName().toString();
      if (name.matches("java\\..*|jdk\\.(?!unsupported|incubator).*")) {
        for (var export : ElementFilter.exportsIn(module.getDirectives())) {
          if (export.getTargetModules() == null) {
            String home = export.getPackage().getQualifiedName().toString();
            places.putIfAbsent(home, version + "\t" + name);
            packages.putIfAbsent(home, new TreeMap<>());
            ElementFilter.typesIn(export.getPackage().getEnclosedElements()).stream()
                .filter(JdkTables::isShown)
                .forEach(type -> add(home, type));
          }
        }
      }
    }
  }

  private static boolean isShown(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private void add(String home, TypeElement type) {
    String name = type.getQualifiedName().toString().substring(home.length() + 1);
    Table table =
        packages
            .get(home)
            .computeIfAbsent(
                name,
                key -> new Table(release, new ArrayList<>(), declaration(type), new LinkedHashMap<>()));
    for (TypeMirror parent : parents(type)) {
      TypeElement declared = (TypeElement) types.asElement(parent);
      if (!table.parents.contains(declared.toString())) {
        table.parents.add(declared.toString());
      }
      if (!isShown(declared) && elements.getPackageOf(declared).toString().equals(home)) {
        add(home, declared);
      }
    }
    List<Element> members = new ArrayList<>(type.getEnclosedElements());
    members.removeIf(member -> !isShown(member));
    members.sort(
        Comparator.<Element>comparingInt(
                each -> each instanceof ExecutableElement call ? call.getParameters().size() : -1)
            .thenComparing(Object::toString));
    for (Element member : members) {
      if (member instanceof TypeElement nested) {
        add(home, nested);
      } else {
        addMember(table, member);
      }
    }
  }

  private static List<TypeMirror> parents(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(parent -> parent.getKind() == TypeKind.DECLARED && !parent.toString().equals(OBJECT))
        .toList();
  }

  private static String declaration(TypeElement type) {
    String kind = type.getKind().isInterface() ? "interface " : "class ";
    List<TypeMirror> parents = parents(type);
    int extended = type.getKind().isInterface() ? parents.size() : parents.size() - type.getInterfaces().size();
    return modifiers(type)
        + kind
        + type.getSimpleName()
        + variables(type)
        + clause(" extends ", parents.subList(0, extended), ", ")
        + clause(" implements ", parents.subList(extended, parents.size()), ", ");
  }

  private void addMember(Table table, Element member) {
    String anchor = member.getSimpleName().toString();
    String erased = "";
    String code = modifiers(member) + member.asType() + " " + anchor + ";";
    if (member instanceof ExecutableElement call) {
      List<TypeMirror> given = call.getParameters().stream().map(Element::asType).toList();
      String written = clause("", given, ", ").replaceAll("\\[]$", call.isVarArgs() ? "..." : "[]");
      String variables = variables(call);
      code =
          call.getKind() == ElementKind.CONSTRUCTOR
              ? ""
              : modifiers(call)
                  + (variables.isEmpty() ? "" : variables + " ")
                  + (call.getReturnType() + " " + anchor + "(" + written + ");");
      String bare = written;
      while (bare.contains("<")) {
        bare = bare.replaceAll("<[^<>]*>", "");
      }
      anchor += "(" + bare.replace(" ", "") + ")";
      erased = clause("", given.stream().map(types::erasure).toList(), ",").replaceAll("\\w+\\.", "");
    }
    String declared = table.release == release ? code.replaceAll("(?<=[^ ]),(?=[^ ])", ", ") : "";
    table.members.putIfAbsent(anchor, String.join("\t", "" + release, anchor, erased, declared));
  }

  private static String modifiers(Element element) {
    return Stream.of("public", "protected", "abstract", "default", "static", "final")
        .filter(word -> element.getModifiers().stream().anyMatch(each -> each.toString().equals(word)))
        .map(word -> word + " ")
        .collect(Collectors.joining());
  }

  private static String variables(Parameterizable generic) {
    List<String> variables =
        generic.getTypeParameters().stream()
            .map(each -> each + clause(" extends ", each.getBounds(), " & "))
            .map(each -> each.replaceFirst(" extends java\\.lang\\.Object$", ""))
            .toList();
    return variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">";
  }

  private static String clause(String start, List<? extends TypeMirror> all, String separator) {
    return all.isEmpty()
        ? ""
        : start + all.stream().map(Object::toString).collect(Collectors.joining(separator));
  }

  private void write(Path folder) throws IOException {
    StringBuilder index = new StringBuilder();
    for (String home : places.keySet()) {
      index.append(home).append('\t').append(places.get(home)).append('\n');
      StringBuilder text = new StringBuilder();
      packages
          .get(home)
          .forEach(
              (name, table) -> {
                String parents = String.join(" ", table.parents);
                text.append(String.join("\t", name, "" + table.release, parents, table.declaration));
                table.members.values().forEach(line -> text.append('\n').append(line));
                text.append("\n\n");
              });
      Files.writeString(folder.resolve(home + ".txt"), text);
    }
    Files.writeString(folder.resolve("packages.txt"), index);
  }
}
