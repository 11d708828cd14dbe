package dev.plaindoc.core.version;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A git revision, or {@code .} for the work tree. Versions are ordered by their numbers. */
public record Version(String revision) implements Comparable<Version> {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** The longest run of numbers counts, since a name may have a digit too, as in log4j-2.1. */
  private static final Pattern NUMBERS = Pattern.compile("\\d++(?:[._]\\d++)*+");

  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?i)[-._]?(?:a|alpha|b|beta|c|rc|cr|m|pre|preview|dev|next|snapshot)(?![a-z]).*");

  /** Returns whether it stands for the files as they are now. */
  public boolean isWorkTree() {
    return revision.equals(".");
  }

  /** Returns the name that readers see, which is also that of its folder. */
  public String name() {
    return isWorkTree() ? "dev" : revision.replaceAll("[^\\w.+-]|^\\.|\\.$", "-");
  }

  /** Returns whether it has numbers, and no mark of a release to come, such as {@code -rc1}. */
  public boolean isRelease() {
    return !numbers().isEmpty() && !UNFINISHED.matcher(suffix()).matches();
  }

  private String numbers() {
    String longest = "";
    for (Matcher run = NUMBERS.matcher(revision); run.find(); ) {
      longest = numbersIn(run.group()).size() > numbersIn(longest).size() ? run.group() : longest;
    }
    return longest;
  }

  private String suffix() {
    return revision.substring(revision.indexOf(numbers()) + numbers().length());
  }

  private static List<BigInteger> numbersIn(String text) {
    return NUMBER.matcher(text).results().map(MatchResult::group).map(BigInteger::new).toList();
  }

  private static int compareNumbers(String one, String other) {
    List<BigInteger> first = numbersIn(one);
    List<BigInteger> second = numbersIn(other);
    for (int i = 0; i < Math.max(first.size(), second.size()); i++) {
      int order = at(first, i).compareTo(at(second, i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private static BigInteger at(List<BigInteger> numbers, int index) {
    return index < numbers.size() ? numbers.get(index) : BigInteger.ZERO;
  }

  /** A branch, which has no numbers, comes after all tags, and the work tree last. */
  @Override
  public int compareTo(Version other) {
    return Comparator.comparing(Version::isWorkTree)
        .thenComparing(version -> version.numbers().isEmpty())
        .thenComparing(Version::numbers, Version::compareNumbers)
        .thenComparing(Version::isRelease)
        .thenComparing(version -> NUMBER.matcher(version.suffix()).replaceAll(""))
        .thenComparing(Version::suffix, Version::compareNumbers)
        .compare(this, other);
  }
}
