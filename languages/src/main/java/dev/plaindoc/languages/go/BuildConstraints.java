package dev.plaindoc.languages.go;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Directory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides whether a plain build takes a file, by its name and its {@code //go:build} line. A
 * package is shown as on the first of pkg.go.dev's platforms for which it has any code.
 */
final class BuildConstraints {
  private static final List<Set<String>> PLATFORMS =
      List.of(
          Set.of("linux", "unix", "amd64", "cgo", "gc"),
          Set.of("windows", "amd64", "cgo", "gc"),
          Set.of("darwin", "unix", "amd64", "cgo", "gc"),
          Set.of("js", "wasm", "gc"));
  private static final String SYSTEMS =
      "aix|android|darwin|dragonfly|freebsd|hurd|illumos|ios|js|linux|nacl|netbsd|openbsd|plan9|solaris|wasip1|windows|zos";
  private static final String PROCESSORS =
      "386|amd64|amd64p32|arm|arm64|loong64|mips|mips64|mips64le|mipsle|ppc|ppc64|ppc64le|riscv|riscv64|s390|s390x|sparc|sparc64|wasm";
  private static final Pattern SUFFIX =
      Pattern.compile("(?:_(" + SYSTEMS + "))?(?:_(" + PROCESSORS + "))?(?:_test)?\\.go$");
  private static final Pattern CLAUSE = Pattern.compile("(?m)^package\\s");
  private static final Pattern LINE = Pattern.compile("(?m)^//(go:build| *\\+build)\\s(.*)");
  private static final Pattern TOKEN = Pattern.compile("[\\w.]++|&&|\\|\\||[!()]");
  private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:func|type|var|const)\\b");
  private static final int LONGEST_LINE = 2000;

  private final Deque<String> tokens;
  private final Set<String> tags;

  private BuildConstraints(String expression, Set<String> tags) {
    this.tokens =
        new ArrayDeque<>(
            TOKEN
                .matcher(expression)
                .results()
                .map(MatchResult::group)
                .limit(LONGEST_LINE)
                .toList());
    this.tags = tags;
  }

  /** Returns whether a file is part of its package's API. */
  static boolean takes(String path, String source, Optional<Directory> folder) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (Set<String> platform : PLATFORMS) {
      if (holds(name, source, platform)) {
        return true;
      }
      if (folder.filter(each -> hasCode(each, platform)).isPresent()) {
        return false;
      }
    }
    return false;
  }

  private static boolean hasCode(Directory folder, Set<String> platform) {
    return folder.filesEndingIn(".go").stream()
        .filter(name -> !GoPackage.isTest(name) && holds(name, "", platform))
        .anyMatch(
            name ->
                folder
                    .read(name)
                    .filter(text -> holds(name, text, platform) && DECLARATION.matcher(text).find())
                    .isPresent());
  }

  private static boolean holds(String name, String source, Set<String> platform) {
    Matcher suffix = SUFFIX.matcher(name);
    if (suffix.find()
        && Stream.of(suffix.group(1), suffix.group(2))
            .anyMatch(tag -> tag != null && !platform.contains(tag))) {
      return false;
    }
    Matcher clause = CLAUSE.matcher(source);
    boolean holds = true;
    for (Matcher line = LINE.matcher(source).region(0, clause.find() ? clause.start() : 0);
        line.find(); ) {
      if (line.group(1).equals("go:build")) {
        return new BuildConstraints(line.group(2), platform).any();
      }
      String modern = line.group(2).strip().replaceAll("\\s++", "||").replace(",", "&&");
      holds &= new BuildConstraints(modern, platform).any();
    }
    return holds;
  }

  private boolean any() {
    boolean result = all();
    while (take("||")) {
      result |= all();
    }
    return result;
  }

  private boolean all() {
    boolean result = term();
    while (take("&&")) {
      result &= term();
    }
    return result;
  }

  private boolean term() {
    if (take("!")) {
      return !term();
    }
    if (take("(")) {
      boolean result = any();
      take(")");
      return result;
    }
    String tag = requireNonNullElse(tokens.poll(), "");
    return tags.contains(tag) || tag.startsWith("go1.");
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }
}
