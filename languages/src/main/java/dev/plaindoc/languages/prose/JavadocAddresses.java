package dev.plaindoc.languages.prose;

/** Parses the relative URLs of a site that javadoc builds. */
public final class JavadocAddresses {
  private static final String ROOT_TAG = "{@docRoot}";
  private static final int LONGEST_NAME = 200;

  private JavadocAddresses() {}

  /** Returns an address that starts with a slash where javadoc's tag stands for the site's root. */
  static String withoutRootTag(String address) {
    return address.startsWith(ROOT_TAG)
        ? "/" + address.substring(TextScans.runEnd(address, ROOT_TAG.length(), '/'))
        : address;
  }

  /**
   * Returns the class or method that a javadoc URL leads to, or an empty string. Any other fragment
   * is kept after {@code ##}, as in a reference.
   */
  static String declaration(String address) {
    int extension = address.indexOf(".html");
    int start = address.lastIndexOf('/', extension) + 1;
    if (extension <= start
        || !Character.isUpperCase(address.charAt(start))
        || address.contains("doc-files")) {
      return "";
    }
    String name = withPackage(address, start, address.substring(start, extension));
    String member = member(address);
    int hash = address.indexOf('#');
    String rest = !member.isEmpty() ? "." + member : hash < 0 ? "" : "#" + address.substring(hash);
    return References.isName(name) ? name + rest : "";
  }

  /**
   * Prefixes a name with the package spelled by the folders that end at an offset, as far as they
   * are valid package names.
   */
  static String withPackage(String address, int end, String simpleName) {
    String name = simpleName;
    for (int slash = end - 1; slash > 0 && name.length() <= LONGEST_NAME; ) {
      int before = address.lastIndexOf('/', slash - 1);
      String folder = address.substring(before + 1, slash);
      if (folder.isEmpty() || TextScans.lettersEnd(folder, 0) < folder.length()) {
        break;
      }
      name = folder + "." + name;
      slash = before;
    }
    return name;
  }

  /** Returns the method in a fragment such as {@code #add(int)}, or an empty string. */
  public static String member(String address) {
    String fragment = address.substring(address.indexOf('#') + 1);
    return address.contains("#") && fragment.endsWith(")") && References.isName(fragment)
        ? fragment
        : "";
  }
}
