package dev.plaindoc.languages.javascript;

import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the globals of JavaScript and browsers, and TypeScript's types. Thread-safe. */
final class ScriptStandardLibrary {
  private static final String MDN = "https://developer.mozilla.org/en-US/docs/Web/";
  private static final Set<String> LANGUAGE =
      words(
          """
          AggregateError Array ArrayBuffer AsyncDisposableStack AsyncGenerator AsyncIterator Atomics \
          BigInt BigInt64Array BigUint64Array Boolean DataView Date DisposableStack Error EvalError \
          FinalizationRegistry Float16Array Float32Array Float64Array Function Generator Infinity \
          Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy \
          RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String SuppressedError Symbol \
          SyntaxError Temporal TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray \
          WeakMap WeakRef WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent globalThis \
          isFinite isNaN parseFloat parseInt""");
  private static final Set<String> ON_WINDOW =
      words(
          """
          cancelAnimationFrame clearInterval clearTimeout fetch localStorage queueMicrotask \
          requestAnimationFrame setInterval setTimeout structuredClone""");
  private static final Set<String> ERROR_MEMBERS =
      words("captureStackTrace cause isError message name stack stackTraceLimit toString");
  private static final Set<String> UTILITY_TYPES =
      words(
          """
          Awaited ConstructorParameters Exclude Extract InstanceType NoInfer NonNullable Omit \
          Parameters Partial Pick Readonly Record Required ReturnType ThisType""");

  /** TypeScript's names for what JavaScript documents under another. */
  private static final Map<String, String> DESCRIBED_AS =
      Map.of(
          "ArrayLike", "Global_Objects/Array",
          "AsyncIterable", "Iteration_protocols",
          "Iterable", "Iteration_protocols",
          "IterableIterator", "Iteration_protocols",
          "PromiseLike", "Global_Objects/Promise",
          "ReadonlyArray", "Global_Objects/Array",
          "ReadonlyMap", "Global_Objects/Map",
          "ReadonlySet", "Global_Objects/Set");

  private final NameLists names = new NameLists(ScriptStandardLibrary.class);

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Returns whether a path names a member of the one built-in that is often extended. */
  static boolean isInError(List<String> path) {
    return path.size() == 2 && path.get(0).equals("Error");
  }

  /**
   * Returns the URL of a global. A member links to its type, since an inherited member has no page
   * of its own.
   */
  Optional<String> url(List<String> path) {
    String name = withoutParameters(path.get(0));
    if (isInError(path) && !ERROR_MEMBERS.contains(withoutParameters(path.get(1)))) {
      return Optional.empty();
    }
    if (LANGUAGE.contains(name) || DESCRIBED_AS.containsKey(name)) {
      return Optional.of(
          MDN
              + "JavaScript/Reference/"
              + DESCRIBED_AS.getOrDefault(name, "Global_Objects/" + name));
    }
    if (UTILITY_TYPES.contains(name)) {
      return Optional.of("https://www.typescriptlang.org/docs/handbook/utility-types.html");
    }
    if (ON_WINDOW.contains(name)) {
      return Optional.of(MDN + "API/Window/" + name);
    }
    return names.get("window").contains(name) ? Optional.of(MDN + "API/" + name) : Optional.empty();
  }

  private static String withoutParameters(String segment) {
    int open = segment.indexOf('(');
    return open < 0 ? segment : segment.substring(0, open);
  }
}
