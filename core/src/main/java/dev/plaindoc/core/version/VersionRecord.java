package dev.plaindoc.core.version;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multiset;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.FileLists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a version was built from, and since when each of its declarations exists. It is kept with
 * the version's site, so that later versions need not read this one again. Immutable.
 */
public final class VersionRecord {
  private static final String FILE = FileLists.PREFIX + "version";
  private static final String FORMAT = "Plaindoc version 1";

  private final String commit;

  /** A checksum of the commits of the versions before it. */
  private final String history;

  /** By each topic's id and by each of its names, a version; empty for the first that is known. */
  private final ListMultimap<String, String> since;

  private VersionRecord(String commit, String history, ListMultimap<String, String> since) {
    this.commit = commit;
    this.history = history;
    this.since = since;
  }

  private static ListMultimap<String, String> table() {
    return MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
  }

  /** Compares a version with the one before it, if there is one. */
  public static VersionRecord of(
      Version version, String commit, LinkedProject documentation, @Nullable VersionRecord before) {
    Map<String, ResolvedTopic> declared = new LinkedHashMap<>();
    Multiset<String> namesakes = HashMultiset.create();
    for (Page page : documentation.pages()) {
      for (ResolvedTopic topic : page.topics()) {
        for (ResolvedTopic each : Iterables.concat(List.of(topic), topic.entries())) {
          if (each.isDeclared()
              && declared.putIfAbsent(each.id(), each) == null
              && documentation.syntaxes().named(page.language()).has(TypeRules.Feature.OVERLOADS)) {
            namesakes.addAll(namesOf(each));
          }
        }
      }
    }
    ListMultimap<String, String> since = table();
    declared.forEach(
        (id, topic) -> {
          String first = before == null ? "" : before.find(topic, namesakes).orElse(version.name());
          since.put(id, first);
          namesOf(topic).forEach(name -> since.put(name, first));
        });
    return new VersionRecord(commit, before == null ? "" : before.historyAfter(), since);
  }

  private static List<String> namesOf(ResolvedTopic topic) {
    List<List<String>> all = topic.publicNames();
    return (all.isEmpty() ? List.of(topic.symbol()) : all)
        .stream().map(name -> String.join(".", name)).toList();
  }

  /**
   * Returns since when a later version's declaration exists, if this version had it. One that has
   * moved or has other parameters has another id, but is still the same. It is a new overload only
   * if more declarations have its name than before.
   */
  private Optional<String> find(ResolvedTopic topic, Multiset<String> overloads) {
    List<String> known = new ArrayList<>(since.get(topic.id()));
    for (String name : namesOf(topic)) {
      if (since.get(name).size() >= overloads.count(name)) {
        known.addAll(since.get(name));
      }
    }
    return known.stream().findFirst().or(() -> asInherited(topic, overloads));
  }

  /** A new override adds nothing that its type did not offer already. */
  private Optional<String> asInherited(ResolvedTopic topic, Multiset<String> overloads) {
    List<Entity> overridden = topic.overrides();
    if (overridden.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> ofType = topic.owner().flatMap(type -> find(type, overloads));
    Optional<String> ofMember =
        overridden
            .get(overridden.size() - 1)
            .topic()
            .map(top -> find(top, overloads))
            .orElse(Optional.of(""));
    return ofType.flatMap(type -> ofMember.map(member -> later(type, member)));
  }

  private static String later(String one, String other) {
    return !other.isEmpty() && (one.isEmpty() || new Version(one).compareTo(new Version(other)) < 0)
        ? other
        : one;
  }

  private String historyAfter() {
    return Long.toHexString(Checksums.of(history + " " + commit));
  }

  /**
   * Returns whether building the version again would give this record. Dropping the oldest versions
   * does not count, since what they told is still true.
   */
  public boolean holdsFor(String currentCommit, @Nullable VersionRecord before) {
    return commit.equals(currentCommit)
        && (before == null || history.equals(before.historyAfter()));
  }

  /** Returns labels such as "since 1.2", by the ids of the topics. */
  public Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    since.forEach(
        (key, version) -> {
          if (!version.isEmpty()) {
            labels.put(key, "since " + version);
          }
        });
    return labels;
  }

  /** Reads the record in a version's folder; empty if there is none of this format. */
  public static Optional<VersionRecord> read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    List<String> lines =
        Files.isRegularFile(file) ? TextFile.read(file).text().lines().toList() : List.of();
    if (lines.size() < 3 || !lines.get(0).equals(FORMAT)) {
      return Optional.empty();
    }
    ListMultimap<String, String> since = table();
    for (String line : lines.subList(3, lines.size())) {
      int tab = line.indexOf('\t');
      since.put(line.substring(tab + 1), line.substring(0, Math.max(0, tab)));
    }
    return Optional.of(new VersionRecord(lines.get(1), lines.get(2), since));
  }

  /** Writes the record into a version's folder. */
  public void write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder(FORMAT + "\n" + commit + "\n" + history + "\n");
    since.forEach((key, version) -> text.append(version).append('\t').append(key).append('\n'));
    TextFile.write(folder.resolve(FILE), text.toString().getBytes(UTF_8));
  }
}
