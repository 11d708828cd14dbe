package dev.plaindoc.api.project;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@link Project} with their defaults. A builder changes its own copy, and a
 * project never does.
 */
final class ProjectValues {
  List<Input> inputs = List.of();
  final SortedMap<String, String> sources = new TreeMap<>();
  List<Output> outputs = List.of();
  @Nullable Path projectFolder;
  @Nullable Path cacheFolder;
  List<Path> excludedPaths = List.of();
  List<String> excludedPatterns = List.of();
  List<Path> imageFolders = List.of();
  List<String> relativeImageFolders = List.of();
  List<Encoding> encodings = List.of();
  Site site = Site.builder().build();
  List<String> macros = List.of();
  List<String> hiddenNames = List.of();
  @Nullable Path doxyfile;
  @Nullable Path oldSite;
  @Nullable Discovery discovery;
  int tabWidth = 4;
  boolean documentedOnly;
  boolean apiOnly;
  boolean projectFolderReadOnly;
  boolean skipIgnoredFiles = true;
  boolean autoGroups = true;
  boolean onlyFileTitles;
  boolean plainComments;
  boolean sourceView;
  Map<Path, String> inventories = Map.of();
  List<Path> libraries = List.of();
  Map<String, String> topicLabels = Map.of();
  Map<String, String> options = Map.of();
  Visibility visibility = Visibility.PRIVATE;
  Project.Highlighting highlighting = Project.Highlighting.CODE;
  List<String> ignoredKeywords = List.of();
  List<String> ignoredExtensions = List.of();
  List<Map.Entry<String, Consumer<TopicType.Builder>>> topicTypeChanges = List.of();
  List<Map.Entry<String, Consumer<Language.Builder>>> languageChanges = List.of();

  ProjectValues copy() {
    ProjectValues copy = new ProjectValues();
    copy.inputs = inputs;
    copy.sources.putAll(sources);
    copy.outputs = outputs;
    copy.projectFolder = projectFolder;
    copy.cacheFolder = cacheFolder;
    copy.excludedPaths = excludedPaths;
    copy.excludedPatterns = excludedPatterns;
    copy.imageFolders = imageFolders;
    copy.relativeImageFolders = relativeImageFolders;
    copy.encodings = encodings;
    copy.site = site;
    copy.macros = macros;
    copy.hiddenNames = hiddenNames;
    copy.doxyfile = doxyfile;
    copy.oldSite = oldSite;
    copy.discovery = discovery;
    copy.tabWidth = tabWidth;
    copy.documentedOnly = documentedOnly;
    copy.apiOnly = apiOnly;
    copy.projectFolderReadOnly = projectFolderReadOnly;
    copy.skipIgnoredFiles = skipIgnoredFiles;
    copy.autoGroups = autoGroups;
    copy.onlyFileTitles = onlyFileTitles;
    copy.plainComments = plainComments;
    copy.sourceView = sourceView;
    copy.inventories = inventories;
    copy.libraries = libraries;
    copy.topicLabels = topicLabels;
    copy.options = options;
    copy.visibility = visibility;
    copy.highlighting = highlighting;
    copy.ignoredKeywords = ignoredKeywords;
    copy.ignoredExtensions = ignoredExtensions;
    copy.topicTypeChanges = topicTypeChanges;
    copy.languageChanges = languageChanges;
    return copy;
  }

  @Override
  public String toString() {
    return Arrays.asList(
            sources.keySet(),
            discovery == null ? null : discovery.diagnostics(),
            inputs,
            outputs,
            projectFolder,
            cacheFolder,
            excludedPaths,
            excludedPatterns,
            imageFolders,
            relativeImageFolders,
            encodings,
            site,
            macros,
            hiddenNames,
            doxyfile,
            oldSite,
            tabWidth,
            documentedOnly,
            apiOnly,
            projectFolderReadOnly,
            skipIgnoredFiles,
            autoGroups,
            onlyFileTitles,
            plainComments,
            sourceView,
            inventories,
            libraries,
            topicLabels,
            options,
            visibility,
            highlighting,
            ignoredKeywords,
            ignoredExtensions)
        .toString();
  }
}
