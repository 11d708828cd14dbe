package dev.plaindoc.languages.signature;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a language writes its types. Each list of words is one string with spaces between them. Set
 * it up before it is shared between threads.
 */
public final class Notation {
  /** Where a declaration has its type. */
  public enum Order {
    /** As in {@code int count}. */
    TYPE_FIRST,
    /** As in {@code count: int}. */
    AFTER_COLON,
    /** As in {@code count int}. */
    AFTER_NAME,
    /** Nowhere. */
    UNTYPED
  }

  final Order order;
  Set<String> primitives = Set.of();
  Set<String> modifiers = Set.of();
  Set<String> wrappers = Set.of();
  Set<String> ignored = Set.of();
  Set<String> functionWords = Set.of();
  Set<String> selfWords = Set.of();
  Set<String> passing = Set.of();

  @Nullable Pattern interfaceNames;
  @Nullable Pattern classNames;
  @Nullable Pattern rawTypes;
  String prefixes = "";
  String suffixes = "";
  char intersection = '&';
  char arguments = '<';
  boolean computed;
  boolean receivers;
  boolean macros;
  boolean optionalTypes;

  boolean implementationBlocks;
  boolean bareParameters;
  boolean bracketedArrays;
  UnaryOperator<String> blanking = UnaryOperator.identity();

  /** Starts a notation with angle brackets for type arguments. */
  public Notation(Order order) {
    this.order = order;
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** Sets the types that are words of the language. */
  public Notation primitives(String words) {
    primitives = words(words);
    return this;
  }

  /** Sets the words that may stand before a declaration's type, and are no part of it. */
  public Notation modifiers(String words) {
    modifiers = words(words);
    return this;
  }

  /** Sets the words that make another type of the one after them, such as {@code const}. */
  public Notation wrappers(String words) {
    wrappers = words(words);
    return this;
  }

  /** Sets the words that may stand before a type and leave it as it is, such as {@code struct}. */
  public Notation ignored(String words) {
    ignored = words(words);
    return this;
  }

  /** Sets the words that say how an argument is passed, which the text of its type leaves out. */
  public Notation passing(String words) {
    passing = words(words);
    return this;
  }

  /**
   * Makes all parents interfaces but the first of a class. The code does not show whether that one
   * is, so it counts as one if its name follows the convention.
   */
  public Notation interfaceNames(String convention) {
    interfaceNames = Pattern.compile(convention);
    return this;
  }

  /**
   * Makes all parents interfaces but the one that has arguments for its constructor. A class
   * without a primary constructor gives none, so a parent whose name follows the convention is a
   * class too.
   */
  public Notation constructsParent(String convention) {
    classNames = Pattern.compile(convention);
    return this;
  }

  /** Names the types that stand among an enum's parents only to give the type of its values. */
  public Notation rawTypes(Pattern names) {
    rawTypes = names;
    return this;
  }

  /** Takes a parameter of one word for a name, and not for a type. */
  public Notation optionalTypes() {
    optionalTypes = true;
    return this;
  }

  /** Allows {@code impl<T> Trait for Type}. */
  public Notation implementationBlocks() {
    implementationBlocks = true;
    return this;
  }

  /** Allows {@code def name a, b: 1} and {@code class Name < Parent}. */
  public Notation bareParameters() {
    bareParameters = true;
    return this;
  }

  /** Sets the words that start the type of a function. */
  public Notation functionWords(String words) {
    functionWords = words(words);
    return this;
  }

  /** Sets the words for the enclosing type. */
  public Notation selfWords(String words) {
    selfWords = words(words);
    return this;
  }

  /** Sets the signs that wrap a type from the front, and those that do so from behind. */
  public Notation signs(String before, String after) {
    prefixes = before;
    suffixes = after;
    return this;
  }

  /** Sets the sign between types that all hold. The default is an ampersand. */
  public Notation intersection(char sign) {
    intersection = sign;
    return this;
  }

  /** Sets the bracket that opens type arguments; a hash sign stands for {@code #(}. */
  public Notation arguments(char bracket) {
    arguments = bracket;
    return this;
  }

  /** Allows mapped, indexed and conditional types, and the queries for keys and for values. */
  public Notation computedTypes() {
    computed = true;
    return this;
  }

  /** Allows a type and a dot before a declared name, which make it an extension of that type. */
  public Notation receivers() {
    receivers = true;
    return this;
  }

  /** Takes a word in capitals before a type for a macro that stands for modifiers. */
  public Notation macros() {
    macros = true;
    return this;
  }

  /** Makes square brackets around types an array or a dictionary, and not a tuple. */
  public Notation bracketedArrays() {
    bracketedArrays = true;
    return this;
  }

  /** Sets what overwrites the parts of a prototype that mean nothing here. It keeps the length. */
  public Notation blanking(UnaryOperator<String> change) {
    blanking = change;
    return this;
  }
}
