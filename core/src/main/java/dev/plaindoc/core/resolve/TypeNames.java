package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Arities;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Tracker;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the type names in prototypes. The members of a type mention the same few again and
 * again, so each is looked up once for a page. Thread-safe.
 */
final class TypeNames {
  private final TextResolver text;
  private final Tracker tracker;

  /** A name, with all that its meaning depends on, and what has been found for it. */
  private static final class Mention {
    final String name;

    /** The topic that mentions it, or just its file if that sees what its siblings see. */
    final Object place;

    final int scope;
    final String scopeArities;
    final int arity;
    @Nullable TopicShape type;
    @Nullable String url;

    Mention(TopicShape from, String name) {
      this.name = name;
      place = isPlainMember(from) ? from.file() : from;
      scope = from.scopeNumber();
      scopeArities = from.arities();
      arity = Arities.after(name, from.code(), 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mention mention
          && place.equals(mention.place)
          && scope == mention.scope
          && arity == mention.arity
          && name.equals(mention.name)
          && scopeArities.equals(mention.scopeArities);
    }

    @Override
    public int hashCode() {
      return (name.hashCode() * 31 + place.hashCode()) * 31 + scope;
    }
  }

  TypeNames(TextResolver text, Tracker tracker) {
    this.text = text;
    this.tracker = tracker;
  }

  /** A type also sees its own members, and a related function those of its type. */
  private static boolean isPlainMember(TopicShape topic) {
    return topic.isDeclaration()
        && !topic.holdsMembers()
        && !topic.is(Trait.NATURAL)
        && topic.grouping().related().isEmpty();
  }

  /** Returns the type of the project that a name stands for. */
  @Nullable TopicShape type(TopicShape from, String name) {
    return lookUp(from, name).type;
  }

  /** Returns the URL of the type on another site; an empty string if none is known. */
  String url(TopicShape from, String name) {
    Mention mention = lookUp(from, name);
    String url = mention.url;
    if (url == null) {
      url =
          requireNonNullElse(
              mention.type != null
                  ? text.model.urlElsewhere(mention.type)
                  : text.outside.typeUrl(from, name),
              "");
      mention.url = url;
    }
    return url;
  }

  private Mention lookUp(TopicShape from, String name) {
    Mention mention = new Mention(from, name);
    if (tracker.answers().putIfAbsent(mention, mention) instanceof Mention earlier) {
      return earlier;
    }
    mention.type = text.linker.type(from, name);
    return mention;
  }
}
