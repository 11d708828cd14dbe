package dev.plaindoc.api.comment;

/**
 * What the tags of a comment say of its subject, where the code does not say it.
 *
 * @param owner the dotted name of what the subject is a member of, or an empty string
 * @param type the name of the subject's topic type, or an empty string
 * @param retypes whether that type also replaces the one that the code gives
 * @param prototype the code that declares the subject, or an empty string
 * @param overload the parameters and result of the one signature that the comment is about, or an
 *     empty string if it is about the declaration as a whole
 */
public record Placement(
    String owner, String type, boolean retypes, String prototype, String overload) {
  /** No such tags. */
  public static final Placement NONE = new Placement("", "", false, "", "");

  /** Returns whether the tags say nothing. */
  public boolean isEmpty() {
    return owner.isEmpty()
        && type.isEmpty()
        && !retypes
        && prototype.isEmpty()
        && overload.isEmpty();
  }
}
