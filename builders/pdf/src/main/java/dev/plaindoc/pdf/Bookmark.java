package dev.plaindoc.pdf;

import java.util.List;

/**
 * A line of the reader's outline.
 *
 * @param place the name of a {@link Mark.Place}
 * @param listed whether the table of contents has the line too
 */
record Bookmark(String title, String place, List<Bookmark> children, boolean listed) {}
