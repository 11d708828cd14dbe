package dev.plaindoc.api.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit that code imports, as one file sees it: a package, a namespace, or the file itself. The
 * reports of all files that give the same system and name make one module. Immutable.
 *
 * <p>A <em>path</em> is the name of a module followed by names in it. Imports and re-exports give
 * their targets as paths, which the engine follows through any number of modules.
 *
 * <pre>{@code
 * // The entry of a package, which holds: export { boil } from "./heat"
 * SourceModule.builder("npm", List.of("kettle:src"))
 *     .scope(List.of())
 *     .publicName(List.of("kettle"))
 *     .onlyListedExports(true)
 *     .reexport("boil", List.of("kettle:src/heat", "boil"))
 *     .build();
 * }</pre>
 */
public final class SourceModule {
  private final Builder values;

  private SourceModule(Builder values) {
    this.values = values;
  }

  /**
   * Starts a module that users cannot import, and that exports its public and protected
   * declarations.
   *
   * @param system the same for all languages that import one another, such as {@code Java}
   * @param name what the paths of other files start with to reach this module
   */
  public static Builder builder(String system, List<String> name) {
    return new Builder(system, List.copyOf(name));
  }

  /** Returns the name of the module system. */
  public String system() {
    return values.system;
  }

  /** Returns the name by which paths refer to the module. */
  public List<String> name() {
    return values.name;
  }

  /** Returns the scope of the top-level declarations. */
  public List<String> scope() {
    return values.scope;
  }

  /** Returns the names by which users import the module. */
  public List<List<String>> publicNames() {
    return Collections.unmodifiableList(values.publicNames);
  }

  /** Returns the address of the module's page, if the language prescribes one. */
  public Optional<String> address() {
    return Optional.ofNullable(values.address);
  }

  /** Returns the local name of each listed export, by its exported name. */
  public Map<String, String> exports() {
    return Collections.unmodifiableMap(values.exports);
  }

  /** Returns the path of each export that comes from elsewhere, by its exported name. */
  public Map<String, List<String>> reexports() {
    return Collections.unmodifiableMap(values.reexports);
  }

  /** Returns the paths that were given to {@link Builder#reexportAll}. */
  public List<List<String>> wildcardReexports() {
    return Collections.unmodifiableList(values.wildcardReexports);
  }

  /** Returns the names that were given to {@link Builder#exportByNameOnly}. */
  public List<String> exportsByNameOnly() {
    return Collections.unmodifiableList(values.exportsByNameOnly);
  }

  /** Returns what was given to {@link Builder#dependency}. */
  public Map<String, String> dependencies() {
    return Collections.unmodifiableMap(values.dependencies);
  }

  /** Returns whether a declaration must be listed to be exported. */
  public boolean hasOnlyListedExports() {
    return values.onlyListedExports;
  }

  /** Returns whether a path can lead through the file's imports. */
  public boolean exposesImports() {
    return values.exposesImports;
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private final String system;
    private final List<String> name;
    private final List<List<String>> publicNames = new ArrayList<>();
    private final Map<String, String> exports = new LinkedHashMap<>();
    private final Map<String, List<String>> reexports = new LinkedHashMap<>();
    private final List<List<String>> wildcardReexports = new ArrayList<>();
    private final List<String> exportsByNameOnly = new ArrayList<>();
    private final Map<String, String> dependencies = new LinkedHashMap<>();
    private List<String> scope;
    private @Nullable String address;
    private boolean onlyListedExports;
    private boolean exposesImports;

    private Builder(String system, List<String> name) {
      this.system = system;
      this.name = name;
      this.scope = name;
    }

    /**
     * Sets the scope of the top-level declarations; by default the name. A declaration whose whole
     * symbol equals it describes the module itself.
     */
    public Builder scope(List<String> scope) {
      this.scope = List.copyOf(scope);
      return this;
    }

    /** Adds a name by which users import the module. Paths may start with it too. */
    public Builder publicName(List<String> publicName) {
      publicNames.add(List.copyOf(publicName));
      return this;
    }

    /**
     * Sets the address of the module's page, such as {@code java/sql/package-summary}. The pages of
     * its types stand beside it.
     */
    public Builder address(String address) {
      this.address = address;
      return this;
    }

    /** Adds an export of what the file declares or imports under a local name. */
    public Builder export(String exportedName, String localName) {
      exports.put(exportedName, localName);
      return this;
    }

    /** Adds an export of the declaration or module that a path leads to. */
    public Builder reexport(String exportedName, List<String> path) {
      reexports.put(exportedName, List.copyOf(path));
      return this;
    }

    /** Adds all exports of a module or type, but for the names that this module has itself. */
    public Builder reexportAll(List<String> path) {
      wildcardReexports.add(List.copyOf(path));
      return this;
    }

    /**
     * Marks an exported name as one that must be asked for, such as JavaScript's {@code default}:
     * {@link #reexportAll} in another module leaves it out, and it is never used as a title.
     */
    public Builder exportByNameOnly(String exportedName) {
      exportsByNameOnly.add(exportedName);
      return this;
    }

    /**
     * Adds a library that the file may use.
     *
     * @param name the first segment of the paths into it
     * @param url followed by the rest of a path, it leads to where that is documented
     */
    public Builder dependency(String name, String url) {
      dependencies.put(name, url);
      return this;
    }

    /** Sets whether a declaration must be listed with {@link #export} to be exported. */
    public Builder onlyListedExports(boolean onlyListedExports) {
      this.onlyListedExports = onlyListedExports;
      return this;
    }

    /**
     * Sets whether a path can lead through the file's imports, as in Python, where another file may
     * import them from here. That does not export them.
     */
    public Builder exposesImports(boolean exposesImports) {
      this.exposesImports = exposesImports;
      return this;
    }

    /** Returns the immutable result. */
    public SourceModule build() {
      Builder copy = new Builder(system, name);
      copy.publicNames.addAll(publicNames);
      copy.exports.putAll(exports);
      copy.reexports.putAll(reexports);
      copy.wildcardReexports.addAll(wildcardReexports);
      copy.exportsByNameOnly.addAll(exportsByNameOnly);
      copy.dependencies.putAll(dependencies);
      copy.scope = scope;
      copy.address = address;
      copy.onlyListedExports = onlyListedExports;
      copy.exposesImports = exposesImports;
      return new SourceModule(copy);
    }
  }
}
