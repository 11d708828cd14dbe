package dev.plaindoc.pdf.layout;

/** Where a click leads: the name of a {@link Mark.Place}, or a URL if it is external. */
public record LinkTarget(String target, boolean external) {}
