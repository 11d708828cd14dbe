package dev.plaindoc.text.live;

import dev.plaindoc.api.wiki.WikiReport.Outcome;
import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Brings the uploads of a wiki up to date. As with pages, their comments show which a push has
 * made.
 */
final class ImagePush {
  private static final String NAMESPACE = "File:";

  private final ActionApi api;
  private final WikiSite site;
  private final SortedMap<String, byte[]> wanted;
  private final boolean dryRun;
  private final TransferReport report;

  /** The last version of each upload that has the prefix. */
  private final SortedMap<String, JsonValue> present = new TreeMap<>();

  ImagePush(ActionApi api, WikiSite site, WikiExport export, boolean dryRun, TransferReport report)
      throws IOException {
    this.api = api;
    this.site = site;
    this.wanted = export.images;
    this.dryRun = dryRun;
    this.report = report;
    Request request =
        Request.query()
            .with("list", "allimages")
            .with("aiprefix", site.uploadPrefix())
            .with("aiprop", "sha1|comment|user")
            .with("ailimit", "max");
    api.list(request, "allimages")
        .forEach(image -> present.put(image.text("name").replace('_', ' '), image));
  }

  private String signature() {
    return Revision.signatureStart(site.prefix, NAMESPACE) + "upload)";
  }

  void upload() throws IOException {
    for (Map.Entry<String, byte[]> image : wanted.entrySet()) {
      String title = NAMESPACE + image.getKey();
      JsonValue old = present.get(image.getKey());
      try {
        if (old != null && old.text("sha1").equals(Hashes.sha1(image.getValue()))) {
          report.add(title, Outcome.UNCHANGED);
        } else if (old != null && !old.text("comment").equals(signature())) {
          report.waits(
              title,
              old.text("user")
                  + " has uploaded another file under this name: copy it into the source, or delete it");
        } else if (dryRun || send(image.getKey(), image.getValue(), old != null)) {
          report.add(title, old == null ? Outcome.CREATED : Outcome.UPDATED);
        } else {
          report.waits(title, "someone uploaded it during the push");
        }
      } catch (RefusedException refused) {
        report.fails(title, refused);
      }
    }
  }

  /** Uploads a file. Returns false if it was to be new, but now exists with other content. */
  private boolean send(String name, byte[] content, boolean replaces) throws IOException {
    Request request =
        Request.of("upload")
            .with("filename", name)
            .with("comment", signature())
            .with("text", "An image of the documentation.")
            .with("watchlist", "nochange")
            .withFile("file", content);
    if (!replaces) {
      JsonValue first = api.write(request).get("upload");
      JsonValue warnings = first.get("warnings");
      if (first.text("result").equals("Success") || warnings.has("nochange")) {
        return true;
      }
      if (warnings.has("exists")) {
        return false;
      }
    }
    try {
      api.write(request.with("ignorewarnings", 1));
    } catch (RefusedException refused) {
      if (!refused.is("fileexists-no-change")) {
        throw refused;
      }
    }
    return true;
  }

  /** Deletes the uploads of earlier pushes that no page uses any more, if the account may. */
  void retire() throws IOException {
    for (Map.Entry<String, JsonValue> image : present.entrySet()) {
      String title = NAMESPACE + image.getKey();
      try {
        if (site.mayDelete
            && !wanted.containsKey(image.getKey())
            && image.getValue().text("comment").equals(signature())
            && !isUsed(title)) {
          if (!dryRun) {
            PagePush.delete(api, title);
          }
          report.add(title, Outcome.RETIRED);
        }
      } catch (RefusedException refused) {
        report.fails(title, refused);
      }
    }
  }

  /**
   * A page that this push has written no longer counts, though the wiki may list it for a while.
   */
  private boolean isUsed(String title) throws IOException {
    Request request =
        Request.query().with("list", "imageusage").with("iutitle", title).with("iulimit", "max");
    for (JsonValue page : api.list(request, "imageusage")) {
      Outcome outcome = report.pages().getOrDefault(page.text("title"), Outcome.WAITING);
      if (outcome == Outcome.WAITING || outcome == Outcome.FAILED) {
        return true;
      }
    }
    return false;
  }
}
