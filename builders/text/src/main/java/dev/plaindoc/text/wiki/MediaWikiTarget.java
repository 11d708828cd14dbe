package dev.plaindoc.text.wiki;

import java.util.Optional;

/** The wiki that pages are written for: how it names pages and uploads, and which tags it has. */
public interface MediaWikiTarget {
  /**
   * The target for pages written to files, which someone uploads by hand. It assumes that the wiki
   * has every extension needed.
   */
  MediaWikiTarget FILES =
      new MediaWikiTarget() {
        @Override
        public String home() {
          return "Main_Page";
        }

        @Override
        public String title(String name) {
          return name;
        }

        @Override
        public Optional<String> upload(String name) {
          return Optional.of(name);
        }

        @Override
        public boolean hasTag(String tag) {
          return true;
        }

        @Override
        public String stored(String text) {
          return text;
        }
      };

  /** Returns the address of the front page. */
  String home();

  /** Returns the title for a page's name, which has no characters that a title cannot hold. */
  String title(String name);

  /** Returns the name of an upload, unless the wiki takes no such file. */
  Optional<String> upload(String name);

  /** Returns whether an extension gives the wiki a tag, such as {@code math}. */
  boolean hasTag(String tag);

  /** Returns a text as the wiki would store it. */
  String stored(String text);
}
