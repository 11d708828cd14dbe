package dev.plaindoc.api.project;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What to document, where to, and with which settings. Immutable.
 *
 * <pre>{@code
 * Project project = Project.builder().input(Path.of("src")).output("html", Path.of("site")).build();
 * }</pre>
 */
public final class Project {
  /** Which code is highlighted. */
  public enum Highlighting {
    /** None. */
    OFF,
    /** Prototypes, and blocks that are marked as code. */
    CODE,
    /** Also lines that start with {@code >}, {@code :} or {@code |}. */
    ALL
  }

  private final ProjectValues values;

  private Project(ProjectValues values) {
    this.values = values;
  }

  /** Starts a project with no sources and the default settings. */
  public static Builder builder() {
    return new Builder(new ProjectValues());
  }

  /** Returns the source folders. */
  public List<Input> inputs() {
    return values.inputs;
  }

  /** Returns the text of the sources in memory, sorted by path. */
  public Map<String, String> sources() {
    return Collections.unmodifiableMap(values.sources);
  }

  /** Returns the outputs. */
  public List<Output> outputs() {
    return values.outputs;
  }

  /** Returns the folder of the config files. */
  public Optional<Path> projectFolder() {
    return Optional.ofNullable(values.projectFolder);
  }

  /** Returns whether builds leave the project folder as it is. */
  public boolean isProjectFolderReadOnly() {
    return values.projectFolderReadOnly;
  }

  /** Returns the folder of the cache, if it was set. */
  public Optional<Path> cacheFolder() {
    return Optional.ofNullable(values.cacheFolder);
  }

  /** Returns the files and folders that are left out. */
  public List<Path> excludedPaths() {
    return values.excludedPaths;
  }

  /** Returns the patterns of the files and folders that are left out. */
  public List<String> excludedPatterns() {
    return values.excludedPatterns;
  }

  /** Returns whether what git ignores is left out. */
  public boolean skipsIgnoredFiles() {
    return values.skipIgnoredFiles;
  }

  /** Returns the folders that images are looked for in. */
  public List<Path> imageFolders() {
    return values.imageFolders;
  }

  /** Returns the image folders that are relative to each source. */
  public List<String> relativeImageFolders() {
    return values.relativeImageFolders;
  }

  /** Returns the rules for character sets. */
  public List<Encoding> encodings() {
    return values.encodings;
  }

  /** Returns the title, footer and styles. */
  public Site site() {
    return values.site;
  }

  /** Returns the columns between tab stops. */
  public int tabWidth() {
    return values.tabWidth;
  }

  /** Returns whether declarations without a comment are left out. */
  public boolean isDocumentedOnly() {
    return values.documentedOnly;
  }

  /** Returns whether the sources are documented as a library, as its users see it. */
  public boolean isApiOnly() {
    return values.apiOnly;
  }

  /** Returns whether topics are grouped by type. */
  public boolean hasAutoGroups() {
    return values.autoGroups;
  }

  /** Returns whether pages are titled by their file names. */
  public boolean hasOnlyFileTitles() {
    return values.onlyFileTitles;
  }

  /** Returns whether any comment above a declaration documents it. */
  public boolean hasPlainComments() {
    return values.plainComments;
  }

  /** Returns whether each source file also gets a listing. */
  public boolean hasSourceView() {
    return values.sourceView;
  }

  /** Returns the inventories of other projects, each with the URL of its site, in order. */
  public Map<Path, String> inventories() {
    return values.inventories;
  }

  /** Returns what tells the addresses of the former site; see {@link Builder#oldSite}. */
  public Optional<Path> oldSite() {
    return Optional.ofNullable(values.oldSite);
  }

  /** Returns the compiled libraries that the code uses; see {@link Builder#libraries}. */
  public List<Path> libraries() {
    return values.libraries;
  }

  /** Returns the values of the formats' options, by names whose case is ignored. */
  public Map<String, String> options() {
    return values.options;
  }

  /** Returns the extra labels; see {@link Builder#topicLabels}. */
  public Map<String, String> topicLabels() {
    return values.topicLabels;
  }

  /** Returns the narrowest visibility that is shown. */
  public Visibility visibility() {
    return values.visibility;
  }

  /** Returns which code is highlighted. */
  public Highlighting highlighting() {
    return values.highlighting;
  }

  /** Returns the keywords whose topics are hidden. */
  public List<String> ignoredKeywords() {
    return values.ignoredKeywords;
  }

  /** Returns the extensions that are not read. */
  public List<String> ignoredExtensions() {
    return values.ignoredExtensions;
  }

  /** Returns the changes to topic types, by name and in order. */
  public List<Map.Entry<String, Consumer<TopicType.Builder>>> topicTypeChanges() {
    return values.topicTypeChanges;
  }

  /** Returns the changes to languages, by name and in order. */
  public List<Map.Entry<String, Consumer<Language.Builder>>> languageChanges() {
    return values.languageChanges;
  }

  /** Returns the macros for preprocessors; see {@link Builder#macros}. */
  public List<String> macros() {
    return values.macros;
  }

  /** Returns the Doxyfile that says which files are read, and how. */
  public Optional<Path> doxyfile() {
    return Optional.ofNullable(values.doxyfile);
  }

  /** Returns the patterns of the names that are not public; see {@link Builder#hiddenNames}. */
  public List<String> hiddenNames() {
    return values.hiddenNames;
  }

  /** Returns how the sources were chosen, if {@code Plaindoc.discover} chose them. */
  public Optional<Discovery> discovery() {
    return Optional.ofNullable(values.discovery);
  }

  /** Lists the settings, so that projects which are set up alike give equal text. */
  @Override
  public String toString() {
    return values.toString();
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return new Builder(values.copy());
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private static final int WIDEST_TAB = 64;
    private final ProjectValues values;

    private Builder(ProjectValues values) {
      this.values = values;
    }

    /** Replaces the source folders. */
    public Builder inputs(List<Input> inputs) {
      values.inputs = List.copyOf(inputs);
      return this;
    }

    /** Replaces the outputs. */
    public Builder outputs(List<Output> outputs) {
      values.outputs = List.copyOf(outputs);
      return this;
    }

    /**
     * Sets the folder of the config files: topic types, languages, menu, styles and templates.
     * Without one, the built-in settings apply and no menu file is kept.
     */
    public Builder projectFolder(Path projectFolder) {
      values.projectFolder = projectFolder;
      return this;
    }

    /**
     * Sets whether builds leave the project folder as it is, as a build tool should. By default
     * they keep its menu file up to date. Give a {@link #cacheFolder} too.
     */
    public Builder projectFolderReadOnly(boolean projectFolderReadOnly) {
      values.projectFolderReadOnly = projectFolderReadOnly;
      return this;
    }

    /**
     * Sets the folder of the cache. The default is inside the project folder; with neither, nothing
     * is kept between runs.
     */
    public Builder cacheFolder(Path cacheFolder) {
      values.cacheFolder = cacheFolder;
      return this;
    }

    /** Replaces the files and folders that are left out. */
    public Builder excludedPaths(List<Path> excludedPaths) {
      values.excludedPaths = List.copyOf(excludedPaths);
      return this;
    }

    /**
     * Replaces the patterns of what is left out. {@code *} and {@code ?} match within a name; a
     * pattern with a slash matches the path from the input folder, where {@code **} crosses
     * folders.
     */
    public Builder excludedPatterns(List<String> excludedPatterns) {
      values.excludedPatterns = List.copyOf(excludedPatterns);
      return this;
    }

    /**
     * Sets whether what git ignores is left out, as it is by default. Tracked files are always
     * read, and so is an input folder that is ignored itself.
     */
    public Builder skipIgnoredFiles(boolean skipIgnoredFiles) {
      values.skipIgnoredFiles = skipIgnoredFiles;
      return this;
    }

    /** Replaces the folders that images are looked for in, after the folder of the source. */
    public Builder imageFolders(List<Path> imageFolders) {
      values.imageFolders = List.copyOf(imageFolders);
      return this;
    }

    /** Replaces the image folders that are relative to each source, such as {@code images}. */
    public Builder relativeImageFolders(List<String> relativeImageFolders) {
      values.relativeImageFolders = List.copyOf(relativeImageFolders);
      return this;
    }

    /**
     * Replaces the rules for character sets; the narrowest that fits wins. A byte-order mark comes
     * before them, and without either a file is UTF-8.
     */
    public Builder encodings(List<Encoding> encodings) {
      values.encodings = List.copyOf(encodings);
      return this;
    }

    /** Sets the title, footer and styles. What is not set comes from the menu file. */
    public Builder site(Site site) {
      values.site = site;
      return this;
    }

    /** Sets the columns between tab stops, from 1 to 64. The default is 4. */
    public Builder tabWidth(int tabWidth) {
      if (tabWidth < 1 || tabWidth > WIDEST_TAB) {
        throw new IllegalArgumentException(
            "the tab width must be from 1 to " + WIDEST_TAB + ", not " + tabWidth);
      }
      values.tabWidth = tabWidth;
      return this;
    }

    /** Sets whether declarations without a comment are left out. By default they are shown. */
    public Builder documentedOnly(boolean documentedOnly) {
      values.documentedOnly = documentedOnly;
      return this;
    }

    /**
     * Sets whether the sources are documented as a library: only what has a public name is shown,
     * on a page for each module and each type. By default each file has a page with all that is in
     * it.
     */
    public Builder apiOnly(boolean apiOnly) {
      values.apiOnly = apiOnly;
      return this;
    }

    /**
     * Sets whether topics are grouped by type where no comment groups them. By default they are.
     */
    public Builder autoGroups(boolean autoGroups) {
      values.autoGroups = autoGroups;
      return this;
    }

    /** Sets whether pages are always titled by their file names. By default they are not. */
    public Builder onlyFileTitles(boolean onlyFileTitles) {
      values.onlyFileTitles = onlyFileTitles;
      return this;
    }

    /**
     * Sets whether any comment directly above a declaration, or after it on its line, documents it.
     * By default it needs a header or a doubled symbol.
     */
    public Builder plainComments(boolean plainComments) {
      values.plainComments = plainComments;
      return this;
    }

    /** Sets whether each source file also gets a listing. By default none does. */
    public Builder sourceView(boolean sourceView) {
      values.sourceView = sourceView;
      return this;
    }

    /**
     * Lets links lead into another project's site.
     *
     * @param file a local copy of its Sphinx {@code objects.inv}, its Doxygen tag file, javadoc's
     *     {@code element-list} or {@code package-list}, or its jar of javadoc or of classes
     * @param baseUrl the absolute URL of the top folder of the site
     */
    public Builder inventory(Path file, String baseUrl) {
      Map<Path, String> more = new LinkedHashMap<>(values.inventories);
      more.put(file, baseUrl);
      values.inventories = Collections.unmodifiableMap(more);
      return this;
    }

    /**
     * Keeps the addresses of the site that another generator made of the project.
     *
     * @param oldSite its folder, its Sphinx {@code objects.inv}, its Doxygen tag file, or a file
     *     that lists the paths of its pages
     */
    public Builder oldSite(Path oldSite) {
      values.oldSite = oldSite;
      return this;
    }

    /**
     * Replaces the compiled libraries that the code uses, such as the jars of a class path. They
     * tell what a type inherits from them. A jar that is an {@link #inventory} is one already.
     */
    public Builder libraries(List<Path> libraries) {
      values.libraries = List.copyOf(libraries);
      return this;
    }

    /**
     * Replaces the extra labels, such as "new", that are shown beside titles. Each key is a {@link
     * dev.plaindoc.api.model.ResolvedTopic#id}.
     */
    public Builder topicLabels(Map<String, String> topicLabels) {
      values.topicLabels = Collections.unmodifiableMap(new TreeMap<>(topicLabels));
      return this;
    }

    /**
     * Sets an option that a format declares, such as {@code PDF.paper}.
     *
     * @throws IllegalArgumentException if the name does not start with a format and a dot
     */
    public Builder option(String name, String value) {
      if (name.indexOf('.') < 1) {
        throw new IllegalArgumentException(
            "an option is named FORMAT.NAME, such as PDF.paper, not '" + name + "'");
      }
      Map<String, String> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      more.putAll(values.options);
      more.put(name, value);
      values.options = Collections.unmodifiableMap(more);
      return this;
    }

    /** Sets the narrowest visibility that is shown. By default all is. */
    public Builder visibility(Visibility visibility) {
      values.visibility = visibility;
      return this;
    }

    /** Sets which code is highlighted. The default is {@link Highlighting#CODE}. */
    public Builder highlighting(Highlighting highlighting) {
      values.highlighting = highlighting;
      return this;
    }

    /** Sets keywords whose topics are hidden, besides those in the config files. */
    public Builder ignoredKeywords(List<String> ignoredKeywords) {
      values.ignoredKeywords = List.copyOf(ignoredKeywords);
      return this;
    }

    /** Sets extensions that are not read, besides those in the config files. */
    public Builder ignoredExtensions(List<String> ignoredExtensions) {
      values.ignoredExtensions = List.copyOf(ignoredExtensions);
      return this;
    }

    /** Adds a source folder. */
    public Builder input(Path folder) {
      values.inputs = plus(values.inputs, Input.builder(folder).build());
      return this;
    }

    /**
     * Adds a source that is held in memory, in place of any with the same path.
     *
     * @param path gives the language and the address; relative, with forward slashes
     * @throws IllegalArgumentException if a part of the path is empty, {@code .} or {@code ..}
     */
    public Builder source(String path, String text) {
      for (String part : path.split("/", -1)) {
        if ("..".startsWith(part)) {
          throw new IllegalArgumentException("'" + path + "' is not a plain relative path");
        }
      }
      values.sources.put(path, text);
      return this;
    }

    /** Adds an output. */
    public Builder output(String format, Path folder) {
      values.outputs = plus(values.outputs, Output.builder(format, folder).build());
      return this;
    }

    /** Creates or alters a topic type, after the config files have had their say. */
    public Builder topicType(String name, Consumer<TopicType.Builder> change) {
      values.topicTypeChanges = plus(values.topicTypeChanges, Map.entry(name, change));
      return this;
    }

    /** Creates or alters a language, after the config files have had their say. */
    public Builder language(String name, Consumer<Language.Builder> change) {
      values.languageChanges = plus(values.languageChanges, Map.entry(name, change));
      return this;
    }

    /**
     * Replaces the macros for preprocessors, each {@code NAME}, {@code NAME=VALUE} or {@code
     * NAME(a,b)=VALUE}.
     */
    public Builder macros(List<String> macros) {
      values.macros = List.copyOf(macros);
      return this;
    }

    /**
     * Sets a Doxyfile whose patterns choose among the files of the inputs, and whose aliases and
     * other settings apply to their comments. {@code Plaindoc.load} also takes the inputs and the
     * title from one.
     */
    public Builder doxyfile(Path doxyfile) {
      values.doxyfile = doxyfile;
      return this;
    }

    /**
     * Replaces the patterns of the names that are not public, whatever the code says. A pattern is
     * a public name with dots, such as {@code shop.internal}, and hides what is in it too. {@code
     * *} matches within a segment, and {@code **} any number of segments. One that ends in a dot
     * passes over functions and variables.
     */
    public Builder hiddenNames(List<String> hiddenNames) {
      values.hiddenNames = List.copyOf(hiddenNames);
      return this;
    }

    /** Sets how the sources were chosen, to carry that over from a discovered project. */
    public Builder discovery(Discovery discovery) {
      values.discovery = discovery;
      return this;
    }

    /** Returns the immutable result. */
    public Project build() {
      return new Project(values.copy());
    }

    private static <T> List<T> plus(List<T> list, T item) {
      List<T> longer = new ArrayList<>(list);
      longer.add(item);
      return List.copyOf(longer);
    }
  }
}
