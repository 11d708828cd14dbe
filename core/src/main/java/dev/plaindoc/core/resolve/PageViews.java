package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.topic.Trait;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objects that the API hands out for the pages, topics and listings. Immutable once filled. */
final class PageViews {
  private final List<LinkedPage> pages;
  private final List<PagePlan> plans;
  private final Map<DefinedFile, SourceListing> listings = new LinkedHashMap<>();
  private final @Nullable LinkedTopic[] topics;
  private final ListMultimap<TopicShape, LinkedTopic> copies = ArrayListMultimap.create();
  private int topicCount;

  PageViews(ResolvedModel model) {
    plans = model.arrangement().pages();
    pages = Arrays.asList(new LinkedPage[plans.size()]);
    topics = new LinkedTopic[model.library().modules().topicCount()];
  }

  /**
   * Creates the objects. This is separate from the constructor because they need the resolver,
   * which in turn needs this object.
   */
  void fill(ResolvedModel model, TextResolver text) {
    List<DefinedFile> files = model.library().definitions().files();

    for (int i = 0; i < plans.size(); i++) {
      LinkedPage page = new LinkedPage(text, plans.get(i), i);
      pages.set(i, page);
      for (LinkedTopic topic : page.everyTopic) {
        topicCount += topic.shape.is(Trait.AUTOMATIC) ? 0 : 1;
        int number = topic.shape.number();
        if (number != TopicShape.UNNUMBERED && topics[number] == null) {
          topics[number] = topic;
        } else if (number != TopicShape.UNNUMBERED) {
          boolean preferred = isPreferred(topic, model);
          copies.put(topic.shape, preferred ? requireNonNull(topics[number]) : topic);
          topics[number] = preferred ? topic : topics[number];
        }
      }
    }
    for (DefinedFile file : text.settings.hasSourceView() ? files : List.<DefinedFile>of()) {
      if (file.isCode() && Arrangement.isOwn(file, text.settings)) {
        String address = model.layout().listingOf(file);
        listings.put(file, new SourceListing(text, file, address));
      }
    }
  }

  /**
   * Returns whether this is the page that links should lead to, for a member that appears on the
   * pages of several types: the page of its preferred public name.
   */
  private boolean isPreferred(LinkedTopic topic, ResolvedModel model) {
    List<PublicName> names = model.library().surface().of(topic.shape);
    PublicName outer = names.isEmpty() ? null : names.get(0).outer();
    return outer != null && outer.topic().equals(planOf(topic.page).topics().get(0));
  }

  List<LinkedPage> pages() {
    return pages;
  }

  PagePlan planOf(LinkedPage page) {
    return plans.get(page.position);
  }

  @Nullable LinkedTopic of(TopicShape topic) {
    return topic.number() == TopicShape.UNNUMBERED ? null : topics[topic.number()];
  }

  /** Returns a member of a hidden parent as the pages of its other heirs show it. */
  List<LinkedTopic> copiesOf(TopicShape topic) {
    return copies.containsKey(topic) ? copies.get(topic) : List.of();
  }

  Collection<SourceListing> listings() {
    return listings.values();
  }

  @Nullable SourceListing listingOf(DefinedFile file) {
    return listings.get(file);
  }

  /** Returns the number of topics, without those that the engine added. */
  int topicCount() {
    return topicCount;
  }

  /** Returns a checksum of which files, pages and listings there are. */
  long checksum(List<DefinedFile> files) {
    return Checksums.ofValues(
        Lists.transform(files, DefinedFile::identity),
        pages,
        Lists.transform(pages, page -> page.file.identity()),
        listings());
  }
}
