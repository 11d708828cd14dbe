package dev.plaindoc.api.wiki;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.net.URI;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * A project's pages in a live MediaWiki. A push brings them up to date, and a pull turns edits to
 * them into proposals. Thread-safe: calls wait for one another.
 *
 * <pre>{@code
 * Wiki wiki = Wiki.builder(URI.create("https://wiki.example.org/api.php"))
 *     .login("Ann@docs", botPassword)
 *     .prefix("Shop")
 *     .open(plaindoc, project);
 * List<Proposal> proposals = wiki.pull().proposals();
 * wiki.push();
 * }</pre>
 *
 * <p>A wrong address, prefix or password is a {@link dev.plaindoc.api.ConfigException}. After an
 * {@link IOException} nothing is lost, and the next call completes the work.
 */
public interface Wiki {
  /** Starts the settings for the wiki whose {@code api.php} has an address. */
  static Builder builder(URI api) {
    return new Builder(api);
  }

  /**
   * Sends the pages and images that have changed, and retires those of earlier pushes that the
   * project no longer has. A page waits while it has an edit that is not settled, or is someone
   * else's.
   */
  default WikiReport push() throws IOException {
    return push(Set.of());
  }

  /**
   * Pushes, and replaces some waiting pages too, provided that a pull has seen their last edit.
   *
   * @param overwrite their titles
   */
  WikiReport push(Set<String> overwrite) throws IOException;

  /**
   * Saves a proposal in the project's {@code Review} folder for each new edit of a topic's text.
   */
  WikiReport pull() throws IOException;

  /** Collects the settings. Not thread-safe. */
  final class Builder {
    private final URI api;
    private String user = "";
    private String password = "";
    private String prefix = "";
    private String contact = "";
    private boolean dryRun;
    private boolean retireAll;
    private Listener listener = new Listener() {};

    private Builder(URI api) {
      this.api = api;
    }

    /** Sets the account, best that of a bot password. Without one, only reading is possible. */
    public Builder login(String user, String password) {
      this.user = user;
      this.password = password;
      return this;
    }

    /** Sets what all titles start with. A slash is added unless it ends in one, or in a colon. */
    public Builder prefix(String prefix) {
      this.prefix = prefix;
      return this;
    }

    /**
     * Sets how the wiki's operators can reach you, such as an e-mail address. It is sent in the
     * User-Agent. The default is the account's user page.
     */
    public Builder contact(String contact) {
      this.contact = contact;
      return this;
    }

    /**
     * Sets whether a push retires every page of an earlier push that the project lacks. By default
     * it leaves those that were pushed under another title, and refuses to retire most of the rest.
     */
    public Builder retireAll(boolean retireAll) {
      this.retireAll = retireAll;
      return this;
    }

    /** Sets whether calls only report what they would do. */
    public Builder dryRun(boolean dryRun) {
      this.dryRun = dryRun;
      return this;
    }

    /** Sets who is told of progress, and of each wait that the wiki asks for. */
    public Builder listener(Listener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Returns the wiki, without contacting it yet. The project's outputs play no part.
     *
     * @throws IllegalStateException if {@code plaindoc-text} is not there at run time
     */
    public Wiki open(Plaindoc plaindoc, Project project) {
      return ServiceLoader.load(WikiProvider.class, Wiki.class.getClassLoader())
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "no wiki client: add dev.plaindoc:plaindoc-text at run time"))
          .open(
              plaindoc,
              project,
              new WikiSettings(api, user, password, prefix, contact, dryRun, retireAll, listener));
    }
  }
}
