package dev.plaindoc.core.topic;

/**
 * Where a topic stands in its file. Lines count from 1; 0 means that there is none.
 *
 * @param name the line of the declared name, or else of the header
 * @param firstCode the first line of the declaration
 * @param lastCode the last line of the declaration, with its body
 */
public record Lines(int name, int firstCode, int lastCode) {}
