package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page as the API shows it. */
public final class LinkedPage implements Page, Checksummed {
  /** The position among the pages. */
  final int position;

  /** Whether it has all the topics of one file, and no others. */
  final boolean isWholeFile;

  /** The file of the first topic. */
  final DefinedFile file;

  /** The topics, each followed by its entries. */
  final List<LinkedTopic> everyTopic;

  private final TextResolver text;
  private final List<LinkedTopic> content;
  private final Supplier<List<String>> anchors;
  private final String address;
  private final long addressChecksum;
  private volatile @Nullable Set<String> anchorSet;

  LinkedPage(TextResolver text, PagePlan plan, int position) {
    this.text = text;
    this.position = position;
    this.isWholeFile = plan.isOfFile() && plan.topics().size() == plan.file().topics().size();
    this.file = plan.file();
    this.anchors = plan.anchors();
    this.address = plan.address();
    this.addressChecksum = Checksums.of(address);
    content = new ArrayList<>(plan.topics().size());
    List<LinkedTopic> all = new ArrayList<>(plan.topics().size());
    for (TopicShape topic : plan.topics()) {
      LinkedTopic linked = new LinkedTopic(text, this, topic, all.size());
      content.add(linked);
      all.add(linked);
      for (int i = 0; i < linked.listed.size(); i++) {
        all.add(linked.listed.get(i));
      }
    }
    everyTopic = all.size() == content.size() ? content : all;
  }

  /** Returns whether a topic of the page has an anchor. */
  boolean hasAnchor(String anchor) {
    Set<String> all = anchorSet;
    if (all == null) {
      all = new HashSet<>(anchors.get());
      anchorSet = all;
    }
    return all.contains(anchor);
  }

  /** Returns the anchor of the topic at a position of {@link #everyTopic}. */
  String anchor(int index) {
    return anchors.get().get(index);
  }

  @Override
  public Kind kind() {
    return text.model.head(this).kind();
  }

  @Override
  public Outline outline() {
    return text.outline(this, () -> new PageOutline(text, text.model.shape(this), content));
  }

  @Override
  public String path() {
    return text.model.head(this).file().path();
  }

  @Override
  public int input() {
    return text.model.head(this).file().input();
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public String language() {
    return text.model.head(this).file().syntax().name();
  }

  @Override
  public String memberOperator() {
    return text.model.head(this).file().syntax().language().memberOperator();
  }

  @Override
  public String title() {
    return text.model.head(this).title();
  }

  @Override
  public boolean isDocumented() {
    return text.model.isDocumented(this);
  }

  @Override
  public List<ResolvedTopic> topics() {
    return Collections.unmodifiableList(linkedTopics());
  }

  /** Returns the first topic, without a read of all the others. */
  LinkedTopic firstTopic() {
    text.model.head(this);
    return content.get(0);
  }

  List<LinkedTopic> linkedTopics() {
    text.model.shape(this);
    return content;
  }

  @Override
  public Optional<Listing> listing() {
    return Optional.ofNullable(text.model.listingOf(text.model.head(this).file()));
  }

  @Override
  public Optional<String> sourceUrl(int line) {
    return text.files.url(text.model.head(this).file(), line);
  }

  @Override
  public String toString() {
    return address.startsWith("files") ? file.path() : address;
  }

  @Override
  public long checksum() {
    return addressChecksum;
  }
}
