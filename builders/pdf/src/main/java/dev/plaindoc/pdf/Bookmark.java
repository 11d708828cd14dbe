package dev.plaindoc.pdf;

import java.util.List;

/**
 * An entry of the outline that PDF viewers show.
 *
 * @param place the name of a {@link Mark.Place}
 * @param listed whether the table of contents has the line too
 */
record Bookmark(String title, String place, List<Bookmark> children, boolean listed) {}
