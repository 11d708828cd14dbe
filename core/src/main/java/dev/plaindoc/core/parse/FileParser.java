package dev.plaindoc.core.parse;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.CommentText;
import dev.plaindoc.core.comment.natural.Header;
import dev.plaindoc.core.comment.natural.HeaderFinder;
import dev.plaindoc.core.comment.natural.NaturalReader;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the text of a file into topics. Thread-safe. */
public final class FileParser {
  private final Project project;
  private final CompiledLanguages syntaxes;
  private final NaturalReader natural;

  /** Prepares for the files of a project. */
  public FileParser(Project project, CompiledLanguages syntaxes) {
    this.project = project;
    this.syntaxes = syntaxes;
    this.natural = new NaturalReader(syntaxes.configuration().languages());
  }

  /**
   * Returns the file's topics. A file with none is returned only if it is part of a module or is to
   * have a listing.
   *
   * @param nearby gives the files around it
   */
  public @Nullable SourceFile parse(
      int input,
      String path,
      NearbyFiles.Visit nearby,
      String text,
      CompiledLanguage syntax,
      FileProblems problems) {
    SourceFile file = read(input, path, nearby, text, syntax, problems).file();
    boolean listed =
        project.hasSourceView() && syntax.language().content() == Language.Content.CODE;
    return listed || !file.content().isEmpty() || !file.linkage().modules().isEmpty() ? file : null;
  }

  /** Returns the file's topics with their places in its text, or null if it has none. */
  public @Nullable LocatedTopics dissect(
      int input, String path, String text, CompiledLanguage syntax, FileProblems problems) {
    NearbyFiles.Visit nearby = new NearbyFiles(project).around(input, path);
    LocatedTopics anatomy = read(input, path, nearby, text, syntax, problems);
    return anatomy.file().content().isEmpty() ? null : anatomy;
  }

  private LocatedTopics read(
      int input,
      String path,
      NearbyFiles.Visit nearby,
      String text,
      CompiledLanguage syntax,
      FileProblems problems) {
    Language language = syntax.language();
    boolean code = language.content() == Language.Content.CODE;
    Tokens tokens = code ? syntax.tokenize(text) : syntax.tokenizePlainly("");
    FileInput reading = new FileInput(path, nearby, syntax, tokens, new LineMap(text), problems);
    DeclarationTree outline = new DeclarationTree(syntaxes, reading, project.macros());
    if (language.content().isGuide()) {
      // The README at the top is the home page.
      List<TopicDraft> guide =
          path.equalsIgnoreCase("README.md") || path.equalsIgnoreCase("README.rst")
              ? List.of()
              : GuidePage.read(reading, text, syntaxes);
      String title = guide.isEmpty() ? path : guide.get(0).title;
      return finish(input, reading, text, title, guide, FileConnections.NONE);
    }
    List<TopicDraft> topics = code ? readCode(reading, outline) : readText(text, syntax);
    if (!topics.isEmpty()) {
      new Scoping(language, outline).name(topics);
    }
    topics.addAll(outline.drafts());
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
    DeclarationMerger.join(topics, syntax);
    topics = TopicFilter.select(topics, project);
    return topics.isEmpty()
        ? finish(input, reading, text, path, topics, outline.linkage())
        : arrange(input, reading, text, topics, outline.linkage());
  }

  private List<TopicDraft> readCode(FileInput reading, DeclarationTree outline) {
    DeclarationParser parser = reading.syntax().parser();
    if (parser != null) {
      outline.read(parser);
      TopicFilter.markContainers(outline.drafts());
    }
    return new CommentPass(reading, outline, syntaxes, natural, project).run();
  }

  private List<TopicDraft> readText(String text, CompiledLanguage syntax) {
    Comment whole = CommentText.whole(text, project.tabWidth());
    List<Header> headers =
        new HeaderFinder(syntaxes.configuration(), syntax.name()).find(whole.lines());
    return new HeadedTopics(syntaxes, natural).read(null, whole, headers, 0);
  }

  private LocatedTopics arrange(
      int input, FileInput reading, String text, List<TopicDraft> chosen, FileConnections linkage) {
    boolean gathered =
        project.hasAutoGroups() && chosen.stream().noneMatch(topic -> topic.is(Trait.HEADED));
    List<TopicDraft> topics = gathered ? MemberOrder.gather(chosen) : chosen;
    String title =
        new PageHead(reading.fileName(), topics, syntaxes.type("File"))
            .settle(project.hasOnlyFileTitles());
    if (project.hasAutoGroups()) {
      topics = new AutoGroups(syntaxes.type("Group"), gathered).add(topics);
    }
    return finish(input, reading, text, title, topics, linkage);
  }

  private static LocatedTopics finish(
      int input,
      FileInput reading,
      String text,
      String title,
      List<TopicDraft> topics,
      FileConnections linkage) {
    List<LocatedTopics.Place> places = new ArrayList<>(topics.size());
    TopicPacker packer = new TopicPacker(reading.syntax(), text, reading.lines(), topics);
    List<SourceTopic> finished = new ArrayList<>(topics.size());
    for (TopicDraft topic : topics) {
      finished.add(packer.pack(topic));
      places.add(new LocatedTopics.Place(topic.origins, topic.declaration));
    }
    SourceFile file =
        SourceFile.of(input, reading.path(), reading.syntax(), title, finished, linkage);
    return new LocatedTopics(file, reading.tokens(), places);
  }
}
