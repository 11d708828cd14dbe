package dev.plaindoc.core.resolve.arrange;

import com.google.common.base.Suppliers;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.types.TypeResolver;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Decides every address and anchor of a site. Users link to them, so they must not change.
 *
 * <p>Files, indexes and images are where Natural Docs 1.5 puts them. A module and its members are
 * where their language says, as Java's are where javadoc puts them, and otherwise under {@code
 * api}. Only {@link Arrangement} hands out the addresses of pages; the rest is thread-safe.
 */
public final class SiteLayout {
  /** The address of the index of all topics. */
  public static final String GENERAL_INDEX = "index/General";

  /** The address of the index of what is deprecated. */
  public static final String DEPRECATED_INDEX = "index/Deprecated";

  /** The folder of the types that are in no module. */
  static final String GLOBAL_FOLDER = "api/";

  private final int[] inputNumbers;
  private final TypeResolver types;
  private final UniqueAddresses taken =
      new UniqueAddresses("index", GENERAL_INDEX, "folders/index");
  private final Map<DefinedFile, String> files = new HashMap<>();

  /**
   * Starts with no pages.
   *
   * @param inputNumbers for each input folder, the number in its addresses, as in {@code files2}
   * @param types gives the full names in the anchors of a language that wants them
   */
  public SiteLayout(int[] inputNumbers, TypeResolver types) {
    this.inputNumbers = inputNumbers;
    this.types = types;
  }

  private static String numbered(String folder, int number) {
    return number > 1 ? folder + number : folder;
  }

  private String folderOf(int input) {
    return numbered("files", input < 0 ? 1 : inputNumbers[input]);
  }

  /** Gives a file its address. Of two that would share one, the later gets a number. */
  void place(DefinedFile file) {
    String path = file.path();
    boolean bare = path.indexOf('.', path.lastIndexOf('/') + 1) < 0;
    String escaped = UniqueAddresses.escape(bare ? path + "." : path);
    files.put(file, taken.unique(folderOf(file.input()) + "/" + escaped));
  }

  /** Returns the address that a file's page has or would have, if it has topics or a listing. */
  public String addressOf(DefinedFile file) {
    return files.getOrDefault(file, "");
  }

  /** Returns the address of a file's listing. */
  public String listingOf(DefinedFile file) {
    return addressOf(file).replaceFirst("^files", "source");
  }

  String placeModule(CodeModule module, List<String> publicName) {
    String own = GLOBAL_FOLDER + String.join("/", publicName) + "/index";
    return taken.withDots(module.address().orElse(own));
  }

  /** Returns the folder of a module's page and those of its types, with its last slash. */
  static String folderAround(String moduleAddress) {
    return moduleAddress.substring(0, moduleAddress.lastIndexOf('/') + 1);
  }

  String placeType(String folder, String nameInModule) {
    return taken.withDots(folder + nameInModule);
  }

  /** Places the page of a group, or an article that a comment makes. */
  String placeLabelled(Page.Kind kind, String label) {
    return taken.withDots((kind == Page.Kind.GROUP ? "groups/" : "pages/") + label);
  }

  /** Returns the addresses of the indexes of some topic types, in their order. */
  public static List<String> indexesOf(List<TopicType> indexed, boolean library) {
    Set<String> used = new HashSet<>(library ? Set.of("general", "deprecated") : Set.of("general"));
    return indexed.stream()
        .map(
            type -> {
              String name =
                  UniqueAddresses.escape(type.pluralName().replace(" ", "").replace("/", ""));
              while (!used.add(name.toLowerCase(Locale.ROOT))) {
                name += "_";
              }
              return "index/" + name;
            })
        .toList();
  }

  /** Returns the address of a picture or download, given its path from an input folder. */
  public String ofMediaInInput(int input, Path relative) {
    return ofMedia(folderOf(input), relative);
  }

  /** Returns the address of a picture, given its path from the image folder at a position. */
  public static String ofMediaInImages(int folder, Path relative) {
    return ofMedia(numbered("images", folder + 1), relative);
  }

  private static String ofMedia(String folder, Path relative) {
    StringBuilder address = new StringBuilder(folder);
    for (int i = 0; i < relative.getNameCount(); i++) {
      String name = relative.getName(i).toString();
      boolean last = i == relative.getNameCount() - 1;
      address.append('/').append(last ? name : UniqueAddresses.escape(name));
    }
    return address.toString();
  }

  /**
   * Returns the anchors of a page's topics, each followed by those of its entries. They are worked
   * out when a builder first asks, and so on its threads.
   *
   * @param titles the public names that differ from the declared ones
   */
  Supplier<List<String>> anchors(
      Page.Kind kind, List<TopicShape> topics, Map<TopicShape, String> titles) {
    // A later page may give one of these topics another title.
    Map<TopicShape, String> given = new HashMap<>(0);
    for (TopicShape topic :
        titles.isEmpty() ? List.<TopicShape>of() : UniqueAnchors.withEntries(topics)) {
      if (titles.containsKey(topic)) {
        given.put(topic, titles.get(topic));
      }
    }
    return Suppliers.memoize(() -> findAnchors(kind, topics, given));
  }

  private List<String> findAnchors(
      Page.Kind kind, List<TopicShape> topics, Map<TopicShape, String> titles) {
    TopicShape head = topics.get(0);
    // A head's anchor is not its name, which a constructor or a function may need.
    return UniqueAnchors.of(
        topics,
        topic ->
            switch (kind) {
              case FILE, GUIDE -> dotted(topic.writtenSymbol());
              case MODULE -> topic.equals(head) ? "module-description" : ofMember(topic, titles);
              case TYPE -> topic.equals(head) ? "class-description" : ofMember(topic, titles);
              case GROUP, ARTICLE ->
                  topic.equals(head)
                      ? "top"
                      : topic.isDeclaration() ? dotted(topic.symbol()) : ofMember(topic, titles);
            });
  }

  private static String dotted(List<String> symbol) {
    return UniqueAnchors.plain(String.join(".", symbol));
  }

  private String ofMember(TopicShape topic, Map<TopicShape, String> titles) {
    if (topic.isAdded()) {
      return UniqueAnchors.plain(topic.title().toLowerCase(Locale.ROOT).replace(' ', '-'))
          + "-section";
    }
    return topic
        .file()
        .syntax()
        .libraryRules()
        .anchor(topic.withoutText(), type -> types.fullName(topic, type))
        .orElseGet(() -> UniqueAnchors.plain(titles.getOrDefault(topic, topic.bareName())));
  }
}
