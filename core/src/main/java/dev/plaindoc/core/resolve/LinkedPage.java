package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.topic.Digest;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.track.Facet;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A parsed file in its place among the others. */
public final class LinkedPage implements Page {
  final LinkedProject project;
  SourceFile file;
  final int position;
  final List<LinkedTopic> content;

  /** The topics and their entries. */
  final List<LinkedTopic> everyTopic;

  /** Set once, while the project is linked. */
  @Nullable SourceListing listing;

  private final String address;
  private final long addressSum;
  private volatile boolean anchored;
  private volatile @Nullable Imports imports;

  LinkedPage(LinkedProject project, SourceFile file, int position, String address) {
    this.project = project;
    this.file = file;
    this.position = position;
    this.address = address;
    this.addressSum = Checksums.of(address);
    List<LinkedTopic> topics = new ArrayList<>(file.content().size());
    List<LinkedTopic> all = new ArrayList<>(file.content().size());
    for (SourceTopic topic : file.content()) {
      LinkedTopic linked = new LinkedTopic(this, topic, topics.size() % Digest.SUMMARY_GROUPS);
      topics.add(linked);
      all.add(linked);
      for (int i = 0; i < linked.listed.size(); i++) {
        all.add(linked.listed.get(i));
      }
    }
    content = topics;
    everyTopic = all.size() == topics.size() ? topics : all;
  }

  void takeTextFrom(SourceFile later) {
    file = later;
    for (int i = 0; i < content.size(); i++) {
      content.get(i).takeTextFrom(later.content().get(i));
    }
  }

  /** Returns the checksum of the address. */
  public long addressSum() {
    return addressSum;
  }

  void note(int facet) {
    project.tracker().page(position, facet);
  }

  @Override
  public String path() {
    note(Facet.HEAD);
    return file.path();
  }

  @Override
  public int input() {
    note(Facet.HEAD);
    return file.input();
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public String language() {
    note(Facet.HEAD);
    return file.language();
  }

  @Override
  public String title() {
    note(Facet.HEAD);
    return file.title();
  }

  @Override
  public boolean isDocumented() {
    note(Facet.HEAD);
    for (LinkedTopic topic : content) {
      if (topic.isDocumented()) {
        return !file.syntax().language().content().isGuide();
      }
    }
    return false;
  }

  @Override
  public List<ResolvedTopic> topics() {
    note(Facet.SHAPE);
    return Collections.unmodifiableList(content);
  }

  @Override
  public Optional<Listing> listing() {
    return Optional.ofNullable(listing);
  }

  @Override
  public Optional<String> sourceUrl(int line) {
    if (input() < 0) {
      return Optional.empty();
    }
    return project
        .settings()
        .inputs()
        .get(file.input())
        .linkTemplate()
        .map(
            template ->
                template
                    .replace("{LineNumber}", Integer.toString(line))
                    .replace("{File}", urlPath()));
  }

  private String urlPath() {
    return URLEncoder.encode(file.path(), UTF_8).replace("%2F", "/").replace("+", "%20");
  }

  /** Returns the source file; nothing if it is in memory. */
  @Nullable Path location() {
    return project.locationOf(file);
  }

  /** Returns the source's path as diagnostics give it. */
  String shownPath() {
    Path location = location();
    return location == null ? file.path() : location.toString();
  }

  /** Gives the topics their anchors, which a rebuild needs of few pages. */
  void anchorTopics() {
    if (!anchored) {
      assignAnchors();
    }
  }

  private synchronized void assignAnchors() {
    if (!anchored) {
      Anchors.assign(everyTopic);
      anchored = true;
    }
  }

  Imports imports() {
    Imports known = imports;
    if (known == null) {
      known = new Imports(file.imports(), project.definitions().table());
      imports = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return file.path();
  }
}
