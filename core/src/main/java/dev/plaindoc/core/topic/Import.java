package dev.plaindoc.core.topic;

import java.util.List;

/**
 * A name that a file takes from elsewhere.
 *
 * @param alias the short name; empty when all members of the symbol are taken
 */
public record Import(String alias, List<String> symbol) {}
