package dev.plaindoc.core.parse;

import com.google.common.collect.ImmutableList;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.core.topic.Trait;
import java.util.List;

/** What a {@link TopicTransformer} may do to a draft. */
record TopicChange(TopicDraft draft, String path, TopicPacker packer)
    implements TopicTransformer.Change {

  /** Shows each topic to each transformer. One that fails is reported, and the file is kept. */
  static void applyAll(
      List<TopicTransformer> transformers, List<TopicDraft> drafts, FileInput source, String text) {
    for (TopicTransformer transformer : transformers) {
      TopicPacker packer = new TopicPacker(source.syntax(), text, source.lines(), drafts);
      for (TopicDraft draft : drafts) {
        try {
          if (!draft.dropped && !draft.hidden) {
            transformer.transform(new TopicChange(draft, source.path(), packer));
          }
        } catch (RuntimeException | LinkageError failure) {
          // It might have hidden the topic, so nothing is published on its say.
          draft.hidden = true;
          String message = "the transformer " + transformer.name() + " failed on " + draft.title;
          source
              .problems()
              .warn("plugin", draft.lines.name(), message + ", which is left out: " + failure);
        }
      }
    }
  }

  @Override
  public Topic topic() {
    return packer.pack(draft);
  }

  @Override
  public void hide() {
    draft.hidden = true;
  }

  @Override
  public void addLabel(String label) {
    draft.addedLabels =
        ImmutableList.<String>builder().addAll(draft.addedLabels).add(label).build();
  }

  @Override
  public void setComment(DocComment comment) {
    draft.comment = comment;
    draft.with(Trait.REWRITTEN).with(Trait.DOCUMENTED);
  }
}
