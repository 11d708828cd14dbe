package dev.plaindoc.html.search;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The data behind search and tooltips. Pages are distributed over <em>segments</em> (shards) by a
 * hash of their addresses, so that an edit rewrites one segment, and a script can compute where a
 * page's data is.
 */
public final class SearchIndex {
  /**
   * Prototypes and summaries are most of the data and are read a few at a time, so they are split
   * into more files.
   */
  private static final int DETAILS_PER_SEGMENT = 8;

  private static final int ROWS_PER_TEXT = 256;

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

  /** Adds a task for each file, so that an edit redoes only those that it touches. */
  public void addTasks() {
    List<List<Page>> shares = new ArrayList<>();
    for (int number = 0; number < details; number++) {
      shares.add(new ArrayList<>());
    }
    for (Page page : context.documentation().pages()) {
      // The site's script computes the same hash.
      int hash = page.address().hashCode();
      shares.get((hash ^ (hash >>> 15)) & (details - 1)).add(page);
    }
    addTask(
        "search/ancestors",
        context.documentation().pages(),
        (name, pages) -> AncestorTable.write(context, name, pages));
    for (int segment = 0; segment < segments; segment++) {
      List<Page> pages = new ArrayList<>();
      for (int number = segment; number < details; number += segments) {
        pages.addAll(shares.get(number));
      }
      int own = segment;
      context.task("search/words-" + segment, pages, () -> writeWords(own, pages));
      context.task("search/names-" + segment, pages, () -> writeNames(own, pages));
      for (int number = segment; number < details; number += segments) {
        addTask("search/details-" + number, shares.get(number), this::writeDetails);
      }
    }
  }

  private interface Part {
    void write(String name, List<Page> pages) throws IOException;
  }

  private void addTask(String name, List<Page> pages, Part part) {
    context.task(name, pages, () -> part.write(name, pages));
  }

  /** Returns, as JSON, what a script must know before it can load anything. */
  public String layout() {
    return "{\"segments\":"
        + segments
        + ",\"details\":"
        + details
        + ",\"rowsPerText\":"
        + ROWS_PER_TEXT
        + ",\"stopWords\":[\""
        + String.join("\",\"", WordIndex.STOP_WORDS)
        + "\"]}";
  }

  /** Writes the index of words, and the text from which a result shows the words that match. */
  private void writeWords(int segment, List<Page> pages) throws IOException {
    WordIndex words = new WordIndex();
    List<ResolvedTopic> rows = new ArrayList<>();
    pages.forEach(page -> rows.addAll(rows(page)));
    for (int first = 0; first < rows.size(); first += ROWS_PER_TEXT) {
      DataScript texts =
          new DataScript("search/text-" + segment + "-" + first / ROWS_PER_TEXT).raw("[");
      for (int row = first; row < Math.min(rows.size(), first + ROWS_PER_TEXT); row++) {
        texts.next().string(words.add(row, rows.get(row)));
      }
      texts.raw("]").write(context);
    }
    words.write(context, "search/words-" + segment);
  }

  private void writeNames(int segment, List<Page> pages) throws IOException {
    NameTable names = new NameTable();
    SignatureTable signatures = new SignatureTable();
    for (Page page : pages) {
      List<ResolvedTopic> rows = rows(page);
      names.add(page, rows);
      rows.forEach(signatures::add);
    }
    names.write(context, "search/names-" + segment);
    signatures.write(context, "search/signatures-" + segment);
  }

  private void writeDetails(String name, List<Page> pages) throws IOException {
    TopicDetails summaries = new TopicDetails(name);
    for (Page page : pages) {
      summaries.startPage(page);
      rows(page).forEach(summaries::add);
    }
    summaries.write(context);
  }

  private static List<ResolvedTopic> rows(Page page) {
    List<ResolvedTopic> rows = new ArrayList<>();
    for (ResolvedTopic topic : page.topics()) {
      if (topic.isDocumented() || topic.type().role() != TopicType.Role.GROUP) {
        rows.add(topic);
      }
      if (!topic.entries().isEmpty()) {
        rows.addAll(topic.entries());
      }
    }
    return rows;
  }
}
