package dev.plaindoc.core.resolve.arrange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Keeps addresses apart, and safe for file systems and URLs. Not thread-safe. */
final class UniqueAddresses {
  /** The longest file name. File systems allow 255 bytes, and the rest is left for suffixes. */
  private static final int LONGEST_BYTES = 230;

  private final Set<String> taken = new HashSet<>();

  UniqueAddresses(String... reserved) {
    for (String address : reserved) {
      unique(address);
    }
  }

  /** Returns the address of a module or type, whose name may keep its inner dots. */
  String withDots(String wanted) {
    List<String> names = new ArrayList<>();
    for (String name : wanted.split("/", -1)) {
      String escaped = escape(name);
      boolean dotted =
          !name.startsWith(".") && !name.endsWith(".") && escaped.equals(name.replace('.', '-'));
      if (!name.isEmpty()) {
        names.add(dotted ? name : escaped);
      }
    }
    return unique(names.isEmpty() ? "_" : String.join("/", names));
  }

  /** Returns an address, with a number if it is taken in any letter case. */
  String unique(String plain) {
    String address = plain;
    for (int number = 2; !taken.add(address.toLowerCase(Locale.ROOT)); number++) {
      address = plain + "-" + number;
    }
    return address;
  }

  /** Returns a path with no dots, and nothing that a file system or URL would trip over. */
  static String escape(String path) {
    StringBuilder escaped = new StringBuilder(path.length());
    int name = 0;
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c != '/') {
        escaped.append(c == '.' ? '-' : c <= ' ' || "#\\:*?\"<>|".indexOf(c) >= 0 ? '_' : c);
      } else if (escaped.length() > name) {
        name = escaped.append(c).length();
      }
    }
    while ((escaped.length() - name) * 3 > LONGEST_BYTES
        && escaped.substring(name).getBytes(UTF_8).length > LONGEST_BYTES) {
      escaped.setLength(escaped.offsetByCodePoints(escaped.length(), -1));
    }
    return escaped.length() > name ? escaped.toString() : escaped + "_";
  }
}
