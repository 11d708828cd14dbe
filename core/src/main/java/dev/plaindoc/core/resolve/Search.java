package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Whole;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search for a name through the scopes that a topic can see. It stops at the first topic that
 * is all that was wished for, and otherwise settles for the best that it has passed.
 */
final class Search {
  /**
   * Of more namesakes than this, only some are weighed: with the very parameters, or on the same
   * page.
   */
  private static final int MOST_NAMESAKES = 200;

  private static final int FITS = 4;
  private static final int OWN_LANGUAGE = 2;
  private static final int HEADED = 1;
  private static final int IDEAL = FITS | OWN_LANGUAGE | HEADED;

  /** What may be found. */
  enum Want {
    /** Anything. */
    ANY,
    /** Anything but a constructor, which has the name of the type that is meant. */
    NO_CONSTRUCTOR,
    /** What can be a variable's type. */
    TYPE,
    /** What can be the parent of the topic that asks. */
    PARENT
  }

  private final LinkedProject project;
  private final SymbolTable table;
  private final @Nullable LinkedTopic from;
  private final Want want;
  private final @Nullable Signature parameters;
  private final boolean wantsHeaded;
  private @Nullable LinkedTopic best;
  private int bestRank = -1;
  private @Nullable LinkedTopic rival;

  Search(
      LinkedProject project,
      @Nullable LinkedTopic from,
      Want want,
      @Nullable Signature parameters) {
    this.project = project;
    this.table = project.definitions().table();
    this.from = from;
    this.want = want;
    this.parameters = parameters;
    // With basic support Natural Docs knew only comments, and their links keep their targets.
    this.wantsHeaded =
        from != null
            && want == Want.ANY
            && from.is(Trait.HEADED)
            && !from.source.syntax().language().isParsedByNaturalDocs();
  }

  @Nullable LinkedTopic result() {
    return best == null ? null : best.noted();
  }

  /** Returns a topic on another page that is as good as the result. */
  @Nullable LinkedTopic rival() {
    return rival;
  }

  boolean isDone() {
    return bestRank == IDEAL;
  }

  boolean hasFit() {
    return bestRank >= FITS;
  }

  /** Tries a name as local, global and then relative, and last among the imports. */
  boolean naturally(List<String> name) {
    int[] path = path(name);
    if (from == null) {
      return in(SymbolTable.ROOT, path);
    }
    int written = from.holdsMembers() ? from.writtenName : from.writtenScope;
    int local = from.holdsMembers() ? from.name : from.scope;
    int first = wantsHeaded ? written : local;
    int second = wantsHeaded ? local : written;
    return in(first, path)
        || in(SymbolTable.ROOT, path)
        || around(first, path)
        || (second != first && (in(second, path) || around(second, path)))
        || byAlias(from, name, path)
        || imported(from, path);
  }

  /** Tries a name as a compiler would: from the inside out, with the global scope last. */
  boolean lexically(List<String> name) {
    int[] path = path(name);
    if (from == null) {
      return in(SymbolTable.ROOT, path);
    }
    int local = from.holdsMembers() && want != Want.PARENT ? from.name : from.scope;
    return in(local, path)
        || byAlias(from, name, path)
        || around(local, path)
        || (want == Want.PARENT && from.is(Trait.HEADED) && around(from.writtenName, path))
        || imported(from, path)
        || in(SymbolTable.ROOT, path);
  }

  /** Tries a name in a type. */
  boolean within(LinkedTopic type, String member) {
    return in(type.name, path(List.of(member)));
  }

  private int[] path(List<String> name) {
    project.tracker().name(Symbols.last(name));
    return table.path(name);
  }

  private boolean around(int local, int[] path) {
    for (int scope = table.scopeOf(local); scope > SymbolTable.ROOT; scope = table.scopeOf(scope)) {
      if (in(scope, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean byAlias(LinkedTopic topic, List<String> name, int[] path) {
    List<String> symbol = topic.page.imports().expand(name.get(0));
    if (symbol == null) {
      return false;
    }
    project.tracker().name(Symbols.last(symbol));
    return consider(table.walk(table.find(symbol), path, 1));
  }

  private boolean imported(LinkedTopic topic, int[] path) {
    for (int scope : topic.page.imports().scopes()) {
      if (in(scope, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean in(int scope, int[] path) {
    return consider(table.walk(scope, path, 0));
  }

  private boolean consider(int name) {
    if (!project.definitions().isDefined(name)) {
      return false;
    }
    LinkedTopic chosen = null;
    LinkedTopic equal = null;
    long top = -1;
    for (LinkedTopic topic : namesakes(name)) {
      long score = isWanted(topic) ? score(topic) : -1;
      if (score > top) {
        top = score;
        chosen = topic;
        equal = null;
      } else if (score == top && chosen != null && chosen.page.position != topic.page.position) {
        equal = topic;
      }
    }
    int rank = (int) (top >> Integer.SIZE);
    if (chosen != null && rank > bestRank) {
      // What is passed over steers the rest of the search, so it counts as read.
      best = chosen.noted();
      bestRank = rank;
      rival = equal;
    }
    return isDone();
  }

  private List<LinkedTopic> namesakes(int name) {
    List<LinkedTopic> all = project.definitions().of(name);
    if (all.size() <= MOST_NAMESAKES) {
      return all;
    }
    project.tracker().whole(Whole.SHAPES);
    List<LinkedTopic> exact =
        parameters == null ? List.of() : project.definitions().overloads(name, parameters);
    List<LinkedTopic> many = exact.isEmpty() ? all : exact;
    return many.size() <= MOST_NAMESAKES ? many : fromOwnPage(many);
  }

  private List<LinkedTopic> fromOwnPage(List<LinkedTopic> all) {
    int low = 0;
    for (int high = from == null ? 0 : all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).page.position < requireNonNull(from).page.position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean here = from != null && low < all.size() && all.get(low).page.equals(from.page);
    int start = here ? Math.min(low, all.size() - MOST_NAMESAKES) : 0;
    return all.subList(start, start + MOST_NAMESAKES);
  }

  private boolean isWanted(LinkedTopic topic) {
    TopicType type = topic.type();
    return switch (want) {
      case ANY -> true;
      case NO_CONSTRUCTOR ->
          !(topic.is(Trait.AUTOMATIC) && type.name().equals("Group"))
              && !(topic.isCallable() && topic.bareName().equals(Symbols.last(topic.scope())));
      case TYPE -> type.has(TopicType.Flag.VARIABLE_TYPE) && isInOwnLanguage(topic);
      case PARENT -> type.has(TopicType.Flag.CLASS_HIERARCHY) && !topic.equals(from);
    };
  }

  private boolean isInOwnLanguage(LinkedTopic topic) {
    return from == null
        || isProse(from)
        || isProse(topic)
        || topic.page.file.language().equals(from.page.file.language());
  }

  private static boolean isProse(LinkedTopic topic) {
    return topic.page.file.syntax().language().content() != Language.Content.CODE;
  }

  /** The high half says whether to search on; the low half orders the topics of one name. */
  private long score(LinkedTopic topic) {
    int fit = parameters == null ? 0 : parameters.fit(topic.signature());
    boolean fits =
        want == Want.PARENT
            ? topic.holdsMembers()
            : parameters == null
                || (from != null && from.is(Trait.NATURAL))
                || !topic.isCallable()
                || parameters.isMetBy(topic.signature());
    int rank =
        (fits ? FITS : 0)
            | (isInOwnLanguage(topic) ? OWN_LANGUAGE : 0)
            | (!wantsHeaded || topic.is(Trait.HEADED) || topic.is(Trait.AUTOMATIC) ? HEADED : 0);
    boolean rightKind =
        (want == Want.ANY && parameters == null) || topic.isCallable() == (parameters != null);
    int order =
        Math.min(fit, Short.MAX_VALUE) << 8
            | (topic.is(Trait.AUTOMATIC) ? 0 : 32)
            | (rightKind ? 16 : 0)
            | (topic.is(Trait.SECONDARY) && !topic.is(Trait.HEADED) ? 0 : 8)
            | (topic.isDocumented() ? 4 : 0)
            | (from != null && topic.page.equals(from.page) ? 2 : 0);
    return (long) rank << Integer.SIZE | order;
  }
}
