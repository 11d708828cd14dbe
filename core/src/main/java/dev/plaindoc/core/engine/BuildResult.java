package dev.plaindoc.core.engine;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/** What a build did. */
record BuildResult(
    int pageCount,
    int topicCount,
    int parsedFileCount,
    int writtenFileCount,
    int deletedFileCount,
    List<Diagnostic> diagnostics)
    implements BuildReport {}
