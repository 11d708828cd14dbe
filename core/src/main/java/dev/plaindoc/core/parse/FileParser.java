package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.project.Project;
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
    return listed || !file.content().isEmpty() || !file.connections().modules().isEmpty()
        ? file
        : null;
  }

  /** Returns the file's topics with their places in its text, or null if it has none. */
  public @Nullable LocatedTopics locate(
      int input, String path, String text, CompiledLanguage syntax, FileProblems problems) {
    NearbyFiles.Visit nearby = new NearbyFiles(project).around(input, path);
    LocatedTopics located = read(input, path, nearby, text, syntax, problems);
    return located.file().content().isEmpty() ? null : located;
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
    FileInput source = new FileInput(path, nearby, syntax, tokens, new LineMap(text), problems);
    DeclarationTree outline = new DeclarationTree(syntaxes, source, project.macros());
    if (language.content().isGuide()) {
      // The README at the top is the home page.
      List<TopicDraft> guide =
          path.matches("(?i)README\\.(?:md|rst|rdoc)")
              ? List.of()
              : GuidePage.read(source, text, syntaxes);
      String title = guide.isEmpty() ? path : guide.get(0).title;
      return finish(input, source, text, title, guide, FileConnections.NONE);
    }
    List<TopicDraft> topics = code ? readCode(source, outline) : readText(text, syntax);
    if (!topics.isEmpty()) {
      new Scoping(syntax, outline).name(topics);
    }
    topics.addAll(outline.drafts());
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
    DeclarationMerger.join(topics, syntax);
    TopicChange.applyAll(syntaxes.configuration().transformers(), topics, source, text);
    topics = TopicFilter.select(topics, project);
    return topics.isEmpty()
        ? finish(input, source, text, path, topics, outline.connections())
        : arrange(input, source, text, topics, outline.connections());
  }

  private List<TopicDraft> readCode(FileInput source, DeclarationTree outline) {
    DeclarationParser parser = source.syntax().parser();
    if (parser != null) {
      outline.read(parser);
      TopicFilter.markContainers(outline.drafts());
    }
    return new CommentPass(source, outline, syntaxes, natural, project).run();
  }

  private List<TopicDraft> readText(String text, CompiledLanguage syntax) {
    Comment whole = CommentText.whole(text, project.tabWidth());
    List<Header> headers =
        new HeaderFinder(syntaxes.configuration(), syntax.name()).find(whole.lines());
    return new HeadedTopics(syntaxes, natural).read(null, whole, headers, 0);
  }

  private LocatedTopics arrange(
      int input,
      FileInput source,
      String text,
      List<TopicDraft> chosen,
      FileConnections connections) {
    boolean gathered =
        project.hasAutoGroups() && chosen.stream().noneMatch(topic -> topic.is(Trait.HEADED));
    List<TopicDraft> topics = gathered ? MemberOrder.gather(chosen) : chosen;
    String title =
        new PageHead(source.fileName(), topics, syntaxes.type("File"))
            .settle(project.hasOnlyFileTitles());
    if (project.hasAutoGroups()) {
      topics = new AutoGroups(syntaxes.type("Group"), gathered).add(topics);
    }
    return finish(input, source, text, title, topics, connections);
  }

  private static LocatedTopics finish(
      int input,
      FileInput source,
      String text,
      String title,
      List<TopicDraft> topics,
      FileConnections connections) {
    List<LocatedTopics.Place> places = new ArrayList<>(topics.size());
    TopicPacker packer = new TopicPacker(source.syntax(), text, source.lines(), topics);
    List<SourceTopic> finished = new ArrayList<>(topics.size());
    for (TopicDraft topic : topics) {
      finished.add(packer.pack(topic));
      places.add(new LocatedTopics.Place(topic.origins, topic.declaration));
    }
    SourceFile file =
        SourceFile.of(input, source.path(), source.syntax(), title, finished, connections);
    return new LocatedTopics(file, source.tokens(), places);
  }
}
