package dev.plaindoc.languages.manual;

/** The tool that a manual was written for. */
public enum Generator {
  /** None is known, so a page is read as GitHub shows it. */
  NONE,
  /** MkDocs, with Material and mkdocstrings. */
  MKDOCS,
  /** Sphinx, with MyST. */
  SPHINX,
  DOCUSAURUS,
  VITEPRESS,
  FUMADOCS,
  DOCSIFY,
  DOCFX,
  MDBOOK,
  DOCC
}
