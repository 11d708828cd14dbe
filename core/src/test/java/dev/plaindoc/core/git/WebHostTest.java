package dev.plaindoc.core.git;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebHostTest {
  @ParameterizedTest
  @CsvSource({
    "git@github.com:ann/kit.git, https://github.com/ann/kit/blob/C/a%20b/{File}#L{LineNumber}",
    "https://ann:secret@GitHub.com/ann/kit/, https://github.com/ann/kit/blob/C/a%20b/{File}#L{LineNumber}",
    "ssh://git@ssh.github.com:443/ann/kit.git, https://github.com/ann/kit/blob/C/a%20b/{File}#L{LineNumber}",
    "ssh://git@gitlab.example.org:2222/a/b/kit, https://gitlab.example.org/a/b/kit/-/blob/C/a%20b/{File}#L{LineNumber}",
    "http://gitlab.example.org:8080/a/kit.git, http://gitlab.example.org:8080/a/kit/-/blob/C/a%20b/{File}#L{LineNumber}",
    "git@bitbucket.org:ann/kit.git, https://bitbucket.org/ann/kit/src/C/a%20b/{File}#lines-{LineNumber}",
    "https://bitbucket.example.org/scm/tools/kit.git, https://bitbucket.example.org/projects/TOOLS/repos/kit/browse/a%20b/{File}?at=C#{LineNumber}",
    "https://example.org/bitbucket/scm/~ann/kit.git, https://example.org/bitbucket/users/ann/repos/kit/browse/a%20b/{File}?at=C#{LineNumber}",
    "ssh://git@bitbucket.example.org:7999/tools/kit.git,",
    "git@github.com-work:ann/kit.git,",
    "git@github.com.work:ann/kit.git,",
    "git@work.github.com:ann/kit.git,",
    "git@gitlab.personal:ann/kit.git,",
    "github:ann/kit,",
    "https://git.example.org/kit.git,",
    "/srv/github/kit.git,",
    "'',"
  })
  void aLinkIsRightOrAbsent(String remote, String template) {
    assertThat(WebHost.of(remote).map(host -> host.linkTemplate("C", "a b")).orElse(null))
        .isEqualTo(template);
  }
}
