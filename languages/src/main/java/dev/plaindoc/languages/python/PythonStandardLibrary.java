package dev.plaindoc.languages.python;

import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds built-ins and the standard library in Python's manual. Thread-safe. */
final class PythonStandardLibrary {
  private static final String MANUAL = "https://docs.python.org/3/";
  private static final Set<String> STANDARD_TYPES =
      words("bytearray bytes dict frozenset list memoryview range set str tuple");
  private static final Set<String> CONSTANTS =
      words("Ellipsis False None NotImplemented True copyright credits exit license quit");

  /** The submodules that have a page of their own, and not a part of their package's. */
  private static final Set<String> SUBMODULES =
      words(
          """
          collections.abc concurrent.futures curses.ascii curses.panel email.charset email.errors \
          email.generator email.header email.message email.mime email.parser email.policy email.utils \
          html.entities html.parser http.client http.cookiejar http.cookies http.server \
          importlib.metadata importlib.resources logging.config logging.handlers \
          multiprocessing.shared_memory os.path tkinter.font tkinter.messagebox tkinter.ttk \
          unittest.mock urllib.error urllib.parse urllib.request urllib.robotparser xml.dom \
          xml.dom.minidom xml.dom.pulldom xml.etree.ElementTree xml.sax xml.sax.handler xmlrpc.client \
          xmlrpc.server""");

  /** The pages that the commonest names of asyncio are spread over. */
  private static final Map<String, Set<String>> ASYNCIO =
      Map.of(
          "eventloop",
              words("AbstractEventLoop Handle Server TimerHandle get_event_loop get_running_loop"),
          "exceptions", words("CancelledError IncompleteReadError InvalidStateError TimeoutError"),
          "future", words("Future ensure_future wrap_future"),
          "protocol", words("BaseProtocol BaseTransport DatagramProtocol Protocol Transport"),
          "queue", words("LifoQueue PriorityQueue Queue QueueEmpty QueueFull"),
          "runner", words("Runner run"),
          "stream", words("StreamReader StreamWriter open_connection start_server"),
          "sync", words("Barrier BoundedSemaphore Condition Event Lock Semaphore"),
          "task",
              words(
                  "Task TaskGroup create_task gather shield sleep timeout to_thread wait wait_for"));

  private final NameLists names = new NameLists(PythonStandardLibrary.class);

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  Optional<String> url(List<String> written) {
    List<String> path =
        written.stream().map(name -> name.replaceFirst("(?s)(?<=.)\\(.*", "")).toList();
    path = path.size() > 1 && path.get(0).equals("builtins") ? path.subList(1, path.size()) : path;
    String last = path.get(path.size() - 1);
    String members = membersBeside(path);
    if (last.matches("__\\w+__")
        && (path.size() == 1 || (members != null && !members.startsWith("module ")))) {
      return Optional.of(MANUAL + "reference/datamodel.html#object." + last);
    }
    if (members != null && !names.get(members).contains(last) && !last.startsWith("_")) {
      return Optional.empty();
    }
    if (names.get("builtins").contains(path.get(0))) {
      return Optional.of(library(builtInPage(path), String.join(".", path)));
    }
    return names.get("modules").contains(path.get(0))
        ? Optional.of(inModule(path))
        : Optional.empty();
  }

  /** Returns whether all names that could stand at the end of a path are listed. */
  boolean isComplete(List<String> path) {
    return path.size() == 1 || membersBeside(path) != null;
  }

  private @Nullable String membersBeside(List<String> path) {
    String type = String.join(".", path.subList(0, path.size() - 1));
    if (path.size() == 2 && names.has("module " + type)) {
      return "module " + type;
    }
    return names.has("builtins." + type)
        ? "builtins." + type
        : path.size() > 2 && names.has(type) ? type : null;
  }

  private String builtInPage(List<String> path) {
    String name = path.get(0);
    if (names.get("builtins." + name).contains("with_traceback")) {
      return "exceptions";
    }
    boolean method = path.size() > 1 && (name.equals("int") || name.equals("float"));
    return CONSTANTS.contains(name)
        ? "constants"
        : STANDARD_TYPES.contains(name) || method ? "stdtypes" : "functions";
  }

  private static String inModule(List<String> path) {
    int length = path.size();
    while (length > 1 && !SUBMODULES.contains(String.join(".", path.subList(0, length)))) {
      length--;
    }
    String module = String.join(".", path.subList(0, length));
    if (length == path.size()) {
      return library(page(module, ""), "module-" + module);
    }
    return library(page(module, path.get(length)), String.join(".", path));
  }

  private static String page(String module, String name) {
    return switch (module) {
      case "cProfile", "pstats" -> "profile";
      case "asyncio" ->
          ASYNCIO.entrySet().stream()
              .filter(page -> page.getValue().contains(name))
              .map(page -> "asyncio-" + page.getKey())
              .findFirst()
              .orElse(module);
      default -> module.toLowerCase(Locale.ROOT);
    };
  }

  private static String library(String page, String anchor) {
    return MANUAL + "library/" + page + ".html#" + anchor;
  }
}
