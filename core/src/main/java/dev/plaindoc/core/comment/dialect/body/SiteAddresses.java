package dev.plaindoc.core.comment.dialect.body;

/** Takes apart the relative addresses of a site that javadoc builds. */
public final class SiteAddresses {
  private static final String PACKAGE_PAGE = "package-summary.html";
  private static final int LONGEST_NAME = 200;

  private SiteAddresses() {}

  /** Returns whether what an address leads to depends on the topic that it stands in. */
  static boolean needsTopic(String address) {
    return (address.length() > 1 && address.charAt(0) == '#')
        || (isPackagePage(address) && address.indexOf(':') < 0);
  }

  /** Returns whether an address leads to the description of a package. */
  public static boolean isPackagePage(String address) {
    return address.contains(PACKAGE_PAGE);
  }

  /** Returns the package that the folders before a package's page name; empty for none. */
  public static String packageOf(String address) {
    String dotted = withPackage(address, address.indexOf(PACKAGE_PAGE), "");
    return dotted.substring(0, Math.max(0, dotted.length() - 1));
  }

  /** Returns a name after the folders that end at an offset, as far as they can be a package. */
  static String withPackage(String address, int end, String simpleName) {
    String name = simpleName;
    for (int slash = end - 1; slash > 0 && name.length() <= LONGEST_NAME; ) {
      int before = address.lastIndexOf('/', slash - 1);
      String folder = address.substring(before + 1, slash);
      if (folder.isEmpty() || Text.lettersEnd(folder, 0) < folder.length()) {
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
