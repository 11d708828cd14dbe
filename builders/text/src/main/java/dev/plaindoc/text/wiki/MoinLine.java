package dev.plaindoc.text.wiki;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.text.pages.LineWriter;
import dev.plaindoc.text.pages.MediaFiles;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes markup as one line for MoinMoin. */
final class MoinLine extends LineWriter {
  /** MoinMoin makes a link of a word with two capitals, unless an exclamation mark leads it. */
  static final Pattern WIKI_WORD =
      Pattern.compile("(?<![\\p{L}\\p{N}])(?:\\p{Lu}[\\p{Ll}\\p{N}]++){2,50}+(?![\\p{L}\\p{N}])");

  private static final Pattern PAIR = Pattern.compile("([\\]{}<])(?=\\1)");

  private final String page;
  private final MediaFiles pictures;
  private final Set<Markup.Kind> open = EnumSet.noneOf(Markup.Kind.class);

  MoinLine(String page, MediaFiles pictures) {
    super("<<BR>>");
    this.page = page;
    this.pictures = pictures;
  }

  /** Returns text for a place that takes no entities, with a space inside each pair of marks. */
  static String bare(String text) {
    return PAIR.matcher(text).replaceAll("$1 ").replace('\n', ' ').replace('|', '\u00a6').strip();
  }

  @Override
  public void text(String text) {
    int copied = 0;
    for (Matcher words = WIKI_WORD.matcher(text); words.find(); copied = words.start()) {
      escape(text.substring(copied, words.start()));
      out.append('!');
    }
    escape(text.substring(copied));
  }

  private void escape(String text) {
    int start = out.length();
    WikiText.escape(out, text, "&<>`^~{}|", "'_,:[]");
    String marks = out.substring(start).replace("/*", "/&#42;").replace("--", "-&#45;");
    out.replace(start, out.length(), marks);
  }

  @Override
  public void math(Markup node) {
    code(node.text());
  }

  @Override
  public void styled(Markup node) {
    Markup.Kind kind = node.kind() == Markup.Kind.LABEL ? Markup.Kind.ITALIC : node.kind();
    String words = Markup.plainText(node.children());
    switch (kind) {
      case BOLD -> toggle("'''", kind, node);
      case ITALIC -> toggle("''", kind, node);
      case UNDERLINE -> toggle("__", kind, node);
      case STRIKETHROUGH -> wrap("--(", node, ")--");
      case SUBSCRIPT -> raw(",,", words, !endsWith(",") && !words.contains(","));
      case SUPERSCRIPT -> raw("^", words, !words.contains("^"));
      case CODE -> {
        if (node.children().stream().allMatch(child -> child.kind() == Markup.Kind.TEXT)) {
          code(words);
        } else {
          visit(node.children());
        }
      }
      default -> visit(node.children());
    }
  }

  /** An empty piece of code keeps two runs of apostrophes apart. */
  private void toggle(String mark, Markup.Kind kind, Markup node) {
    if (Markup.plainText(node.children()).isEmpty() || !open.add(kind)) {
      visit(node.children());
    } else {
      out.append(endsWith("'") ? "``" : "").append(mark);
      visit(node.children());
      out.append(endsWith("'") ? "``" : "").append(mark);
      open.remove(kind);
    }
  }

  private void code(String code) {
    raw("`", code, !code.contains("`") && !code.contains("||") && !code.contains(":: "));
  }

  /** Nothing can be escaped between these marks, so what does not fit goes without them. */
  private void raw(String mark, String words, boolean fits) {
    if (fits && !words.isEmpty()) {
      out.append(mark).append(words.replace('\n', ' ')).append(mark);
    } else {
      text(words);
    }
  }

  @Override
  protected void pageLink(Markup label, String address, String anchor) {
    externalLink(label, WikiText.target(page, address, WikiText.name(anchor)));
  }

  @Override
  protected void externalLink(Markup label, String url) {
    List<Markup> parts = label.children();
    boolean pictured = parts.size() == 1 && parts.get(0).kind() == Markup.Kind.INLINE_IMAGE;
    String words = bare(pictured ? parts.get(0).text() : Markup.plainText(parts));
    out.append("[[")
        .append(url)
        .append('|')
        .append(words)
        .append(words.endsWith("]") ? " ]]" : "]]");
  }

  @Override
  protected boolean pictureLink(Markup label, String address) {
    boolean found = pictures.copyTo(address, "images/" + WikiText.upload(address));
    if (found) {
      externalLink(label, attachment(address));
    }
    return found;
  }

  @Override
  protected boolean picture(String caption, String address) {
    boolean found = pictures.copyTo(address, "images/" + WikiText.upload(address));
    if (found) {
      out.append("{{").append(attachment(address)).append('|').append(bare(caption)).append(" }}");
    }
    return found;
  }

  @Override
  protected boolean inlinePicture(Markup image) {
    return picture(image.text(), image.target());
  }

  @Override
  public void anchor(Markup node) {
    out.append(macro(node.anchor()));
  }

  /** Returns a place that links can lead to. */
  static String macro(String anchor) {
    return "<<Anchor(" + WikiText.name(anchor) + ")>>";
  }

  @Override
  protected String home() {
    return MoinMoinBuilder.HOME;
  }

  private static String attachment(String address) {
    return "attachment:FrontPage/" + WikiText.upload(address);
  }
}
