package dev.plaindoc.languages.standard;

import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The packages, types and members of the JDK that is running, with their addresses in its manual.
 * No class is initialized by looking at it. Thread-safe.
 */
public final class Jdk {
  private static final String MANUAL =
      "https://docs.oracle.com/en/java/javase/" + Runtime.version().feature() + "/docs/api/";

  private final Map<List<String>, Optional<String>> urls = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, Module> modulesByPackage;

  /** Starts with nothing looked up. */
  public Jdk() {}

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

  private Map<String, Module> modules() {
    Map<String, Module> known = modulesByPackage;
    if (known == null) {
      known = new HashMap<>();
      for (Module module : ModuleLayer.boot().modules()) {
        String name = module.getName();
        boolean documented =
            name.startsWith("java.")
                || (name.startsWith("jdk.") && !name.startsWith("jdk.unsupported"));
        for (ModuleDescriptor.Exports export : module.getDescriptor().exports()) {
          if (documented && !export.isQualified()) {
            known.put(export.source(), module);
          }
        }
      }
      modulesByPackage = known;
    }
    return known;
  }

  private int packageLength(List<String> path) {
    int length = path.size();
    while (length > 0 && !modules().containsKey(String.join(".", path.subList(0, length)))) {
      length--;
    }
    return length;
  }

  private Optional<String> find(List<String> path) {
    int length = packageLength(path);
    String name = String.join(".", path.subList(0, length));
    Module module = modules().get(name);
    if (module == null) {
      return Optional.empty();
    }
    if (length == path.size()) {
      return Optional.of(folder(module, name) + "package-summary.html");
    }
    try {
      Class<?> type = Class.forName(module, name + "." + path.get(length));
      return type == null || !isShown(type.getModifiers())
          ? Optional.empty()
          : inside(type, path.subList(length + 1, path.size()));
    } catch (LinkageError unloadable) {
      return Optional.empty();
    }
  }

  private Optional<String> inside(Class<?> type, List<String> rest) {
    if (rest.isEmpty()) {
      return Optional.of(page(type));
    }
    Class<?> shown = type;
    for (Class<?> holder : lineage(type)) {
      // The members of a hidden class are shown on the page of its heir.
      shown = isShown(holder.getModifiers()) ? holder : shown;
      for (Class<?> nested : holder.getDeclaredClasses()) {
        if (isShown(nested.getModifiers()) && nested.getSimpleName().equals(rest.get(0))) {
          return inside(nested, rest.subList(1, rest.size()));
        }
      }
      String anchor = rest.size() == 1 ? anchor(holder, rest.get(0)) : null;
      if (anchor != null) {
        return Optional.of(page(shown) + "#" + anchor.replace("[]", "%5B%5D"));
      }
    }
    return Optional.empty();
  }

  /** Returns a type, its superclasses, and then their interfaces. */
  private static List<Class<?>> lineage(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>();
    for (Class<?> step = type; step != null; step = step.getSuperclass()) {
      lineage.add(step);
    }
    for (int i = 0; i < lineage.size(); i++) {
      lineage.addAll(List.of(lineage.get(i).getInterfaces()));
    }
    lineage.add(Object.class);
    return lineage;
  }

  private static @Nullable String anchor(Class<?> type, String member) {
    int open = member.indexOf('(');
    String name = open < 0 ? member : member.substring(0, open);
    for (Field field : open < 0 ? type.getDeclaredFields() : new Field[0]) {
      if (isShown(field.getModifiers()) && field.getName().equals(name)) {
        return name;
      }
    }
    boolean constructs = name.equals(type.getSimpleName());
    Executable[] all = constructs ? type.getDeclaredConstructors() : type.getDeclaredMethods();
    return Stream.of(all)
        .filter(each -> isShown(each.getModifiers()) && !each.isSynthetic())
        .filter(each -> constructs || each.getName().equals(name))
        .filter(each -> open < 0 || takes(each, member.substring(open + 1, member.length() - 1)))
        // Reflection promises no order.
        .min(Comparator.comparingInt(Executable::getParameterCount).thenComparing(Jdk::parameters))
        .map(each -> (constructs ? "%3Cinit%3E" : name) + parameters(each))
        .orElse(null);
  }

  /** A link may give a type variable or its bound, and a type with or without its package. */
  private static boolean takes(Executable method, String written) {
    String[] given = written.isEmpty() ? new String[0] : written.split(",", -1);
    Class<?>[] erased = method.getParameterTypes();
    Type[] generic = method.getGenericParameterTypes();
    if (given.length != erased.length) {
      return false;
    }
    for (int i = 0; i < given.length; i++) {
      String type = given[i].replace("...", "[]");
      type = type.substring(type.lastIndexOf('.') + 1);
      boolean variable = i < generic.length && spelt(generic[i]).matches("[A-Z]\\w?(?:\\[])*");
      if (!type.equals(erased[i].getSimpleName())
          && !(variable && type.matches("[A-Z]\\w?(?:\\[])*"))) {
        return false;
      }
    }
    return true;
  }

  private static String parameters(Executable method) {
    String all =
        Stream.of(method.getGenericParameterTypes())
            .map(Jdk::spelt)
            .collect(Collectors.joining(","));
    return "(" + (method.isVarArgs() ? all.substring(0, all.length() - 2) + "..." : all) + ")";
  }

  private static String spelt(Type type) {
    return type.getTypeName().replaceAll("<.*>", "").replace('$', '.');
  }

  private static boolean isShown(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String page(Class<?> type) {
    String name = type.getName().substring(type.getPackageName().length() + 1);
    return folder(type.getModule(), type.getPackageName()) + name.replace('$', '.') + ".html";
  }

  private static String folder(Module module, String packageName) {
    return MANUAL + module.getName() + "/" + packageName.replace('.', '/') + "/";
  }
}
