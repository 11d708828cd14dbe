package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.Script;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The data behind search and tooltips. Pages are dealt into segments by a hash of their addresses,
 * so that an edit rewrites one segment, and a script can tell where a page's data is.
 */
public final class SearchIndex {
  /** Prototypes and summaries are the bulk, and are read a few at a time, so they are cut finer. */
  private static final int DETAILS_PER_SEGMENT = 8;

  private final BuildContext context;
  private final int segments;
  private final int details;

  /** Plans the segments. Their number is a power of two, so it seldom changes. */
  public SearchIndex(BuildContext context) {
    this.context = context;
    int pages = context.documentation().pages().size();
    segments = Math.max(1, Integer.highestOneBit((int) (Math.sqrt(pages) * 0.7)));
    details = segments * (segments < 8 ? 2 : DETAILS_PER_SEGMENT);
  }

  /** Adds a task for each segment. */
  public void addTasks() {
    for (int segment = 0; segment < segments; segment++) {
      int number = segment;
      List<Page> pages = share(context.documentation().pages(), number, segments);
      context.task("search:" + number + "/" + segments, pages, () -> write(number, pages));
    }
  }

  /** Writes what a script must know before it can load anything else. */
  public void writeManifest() throws IOException {
    Script script = new Script("search/manifest");
    script.raw("{\"segments\":").number(segments).raw(",\"details\":").number(details);
    script.raw(",\"stopWords\":").strings(WordIndex.STOP_WORDS).raw("}").write(context);
  }

  /** The site's script computes the same hash. */
  private static List<Page> share(List<Page> pages, int number, int shares) {
    List<Page> share = new ArrayList<>();
    for (Page page : pages) {
      int hash = page.address().hashCode();
      if (((hash ^ (hash >>> 15)) & (shares - 1)) == number) {
        share.add(page);
      }
    }
    return share;
  }

  private void write(int segment, List<Page> pages) throws IOException {
    NameTable names = new NameTable();
    WordIndex words = new WordIndex();
    for (int number = segment; number < details; number += segments) {
      Details summaries = new Details("search/details-" + number);
      for (Page page : share(pages, number, details)) {
        names.startPage(page);
        summaries.startPage(page);
        for (ResolvedTopic topic : page.topics()) {
          add(topic, names, words, summaries);
          for (ResolvedTopic entry : topic.entries()) {
            add(entry, names, words, summaries);
          }
        }
      }
      summaries.write(context);
    }
    names.write(context, "search/names-" + segment);
    words.write(context, "search/words-" + segment);
  }

  private static void add(
      ResolvedTopic topic, NameTable names, WordIndex words, Details summaries) {
    // Inherited text is found where it was written.
    List<Markup> body = topic.isDocumented() ? topic.body() : List.of();
    if (body.isEmpty() && topic.type().name().equals("Group")) {
      return;
    }
    words.add(names.add(topic), body);
    summaries.add(topic);
  }
}
