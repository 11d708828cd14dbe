package dev.plaindoc.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Strip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** The images of a book, each embedded once. Thread-safe. */
final class EmbeddedImages {
  /** Points for each pixel, as on a screen of 96 to the inch. */
  static final float SCALE = 0.75f;

  private final BuildContext context;
  private final PDDocument document;
  private final Map<String, Optional<PDImageXObject>> images = new TreeMap<>();

  EmbeddedImages(BuildContext context, PDDocument document) {
    this.context = context;
    this.document = document;
  }

  /** Returns an image, shrunk to fit a box; empty if there is none or it cannot be read. */
  synchronized Optional<Strip> set(String address, float x, float width, float height) {
    return images
        .computeIfAbsent(address, this::load)
        .map(
            image -> {
              float scale =
                  Math.min(SCALE, Math.min(width / image.getWidth(), height / image.getHeight()));
              Mark picture =
                  new Mark.Picture(
                      x, 0, image.getWidth() * scale, image.getHeight() * scale, name(address));
              return new Strip(image.getHeight() * scale + 2).add(picture);
            });
  }

  synchronized void embed(PDResources resources) {
    images.forEach(
        (address, image) ->
            image.ifPresent(found -> resources.put(COSName.getPDFName(name(address)), found)));
  }

  /** The name must not depend on which thread came first. */
  private static String name(String address) {
    return "I" + UUID.nameUUIDFromBytes(address.getBytes(UTF_8));
  }

  private Optional<PDImageXObject> load(String address) {
    Path file = context.documentation().image(address).orElse(null);
    try {
      Optional<byte[]> bytes = file == null ? Optional.empty() : context.read(file);
      return bytes.isEmpty()
          ? Optional.empty()
          : Optional.of(PDImageXObject.createFromByteArray(document, bytes.get(), address));
    } catch (IOException | RuntimeException e) {
      context.report(
          Diagnostic.warning(
              "unreadable-image",
              String.valueOf(file),
              0,
              "left out of the PDF, which takes only undamaged PNG, JPEG, GIF and BMP files"));
      return Optional.empty();
    }
  }
}
