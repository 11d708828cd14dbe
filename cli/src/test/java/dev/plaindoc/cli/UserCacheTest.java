package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCacheTest {
  @TempDir Path folder;

  private Optional<Path> cache(String source, String output, String variable, String value) {
    Project project =
        Project.builder()
            .input(folder.resolve(source))
            .output("HTML", folder.resolve(output))
            .build();
    return UserCache.folder(project, Map.of(variable, folder.resolve(value).toString()));
  }

  @Test
  void eachOutputHasAFolderOfItsOwn() {
    Path one = cache("src", "one", "HOME", "home").orElseThrow();
    assertThat(one.getParent()).isEqualTo(folder.resolve("home/.cache/plaindoc"));
    assertThat(cache("other", "x/../one", "XDG_CACHE_HOME", "home/.cache")).contains(one);
    assertThat(cache("src", "two", "HOME", "home").orElseThrow()).isNotEqualTo(one);
  }

  @Test
  void thereIsNoneInASourceOrWhereNoneCanBeMade() throws IOException {
    Files.createFile(folder.resolve("file"));
    assertThat(cache("home", "out", "HOME", "home")).isEmpty();
    assertThat(cache("src", "out", "HOME", "file")).isEmpty();
    assertThat(cache("src", "out", "OTHER", "home")).isEmpty();
  }
}
