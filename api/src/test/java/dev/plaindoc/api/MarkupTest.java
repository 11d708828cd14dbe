package dev.plaindoc.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
  @ParameterizedTest
  @CsvSource({
    "CELL,'',1,1",
    "CELL,2x3,2,3",
    "HEADER_CELL,1x4,1,4",
    "CELL,0x99999,1,1000",
    "CELL,axb,1,1",
    "TEXT,2x3,1,1"
  })
  void readsTheSpansOfCells(Kind kind, String text, int columns, int rows) {
    Markup cell = Markup.of(kind, text, "", List.of());
    assertThat(cell.columnSpan()).isEqualTo(columns);
    assertThat(cell.rowSpan()).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "HTTPS://example.org,true",
    "mailto:a@example.org,true",
    "javascript:go(),false",
    "data:text/html,false",
    "page.html,false"
  })
  void knowsWhichUrlsAreSafe(String url, boolean safe) {
    assertThat(Markup.isSafeUrl(url)).isEqualTo(safe);
  }
}
