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
import dev.plaindoc.core.syntax.Syntax;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.token.LineMap;
import dev.plaindoc.core.topic.Linkage;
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
  private final Syntaxes syntaxes;
  private final NaturalReader natural;

  /** Prepares for the files of a project. */
  public FileParser(Project project, Syntaxes syntaxes) {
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
      Syntax syntax,
      Problems problems) {
    SourceFile file = read(input, path, nearby, text, syntax, problems).file();
    boolean listed =
        project.hasSourceView() && syntax.language().content() == Language.Content.CODE;
    return listed || !file.content().isEmpty() || !file.linkage().modules().isEmpty() ? file : null;
  }

  /** Returns the file's topics with their places in its text, or nothing if it has none. */
  public @Nullable Anatomy dissect(
      int input, String path, String text, Syntax syntax, Problems problems) {
    NearbyFiles.Visit nearby = new NearbyFiles(project).around(input, path);
    Anatomy anatomy = read(input, path, nearby, text, syntax, problems);
    return anatomy.file().content().isEmpty() ? null : anatomy;
  }

  private Anatomy read(
      int input,
      String path,
      NearbyFiles.Visit nearby,
      String text,
      Syntax syntax,
      Problems problems) {
    Language language = syntax.language();
    boolean code = language.content() == Language.Content.CODE;
    Tokens tokens = code ? syntax.tokenize(text) : syntax.tokenizePlainly("");
    Reading reading = new Reading(path, nearby, syntax, tokens, new LineMap(text), problems);
    Outline outline = new Outline(syntaxes, reading, project.macros());
    if (language.content().isGuide()) {
      // The README at the top is the home page.
      List<Draft> guide =
          path.equalsIgnoreCase("README.md") || path.equalsIgnoreCase("README.rst")
              ? List.of()
              : GuidePage.read(reading, text, syntaxes);
      String title = guide.isEmpty() ? path : guide.get(0).title;
      return finish(input, reading, text, title, guide, Linkage.NONE);
    }
    List<Draft> topics = code ? readCode(reading, outline) : readText(text, syntax);
    if (!topics.isEmpty()) {
      new Scoping(language, outline).name(topics);
    }
    topics.addAll(outline.drafts());
    topics.sort(Comparator.comparingInt(draft -> draft.offset));
    Repeats.join(topics, syntax);
    topics = Selection.select(topics, project);
    return topics.isEmpty()
        ? finish(input, reading, text, path, topics, outline.linkage())
        : arrange(input, reading, text, topics, outline.linkage());
  }

  private List<Draft> readCode(Reading reading, Outline outline) {
    DeclarationParser parser = reading.syntax().parser();
    if (parser != null) {
      outline.read(parser);
      Selection.markContainers(outline.drafts());
    }
    return new CommentPass(reading, outline, syntaxes, natural, project).run();
  }

  private List<Draft> readText(String text, Syntax syntax) {
    Comment whole = CommentText.whole(text, project.tabWidth());
    List<Header> headers =
        new HeaderFinder(syntaxes.configuration(), syntax.name()).find(whole.lines());
    return new HeadedTopics(syntaxes, natural).read(null, whole, headers, 0);
  }

  private Anatomy arrange(
      int input, Reading reading, String text, List<Draft> chosen, Linkage linkage) {
    boolean gathered =
        project.hasAutoGroups() && chosen.stream().noneMatch(topic -> topic.is(Trait.HEADED));
    List<Draft> topics = gathered ? Gathering.gather(chosen) : chosen;
    String title =
        new PageHead(reading.fileName(), topics, syntaxes.type("File"))
            .settle(project.hasOnlyFileTitles());
    if (project.hasAutoGroups()) {
      topics = new AutoGroups(syntaxes.type("Group"), gathered).add(topics);
    }
    return finish(input, reading, text, title, topics, linkage);
  }

  private static Anatomy finish(
      int input, Reading reading, String text, String title, List<Draft> topics, Linkage linkage) {
    List<Anatomy.Place> places = new ArrayList<>(topics.size());
    TopicPacker packer = new TopicPacker(reading.syntax(), text, reading.lines(), topics);
    List<SourceTopic> finished = new ArrayList<>(topics.size());
    for (Draft topic : topics) {
      finished.add(packer.pack(topic));
      places.add(new Anatomy.Place(topic.origins, topic.declaration));
    }
    SourceFile file =
        SourceFile.of(input, reading.path(), reading.syntax(), title, finished, linkage);
    return new Anatomy(file, reading.tokens(), places);
  }
}
