#pragma once

#include "core/image/image.h"
#include "core/import/draft/model_draft.h"
#include "core/import/draft/nearby_files.h"

namespace burin {

/// The ordinary file that a model means by `reference`, or nothing. Models travel between machines, so the file's name
/// is also sought beside the model and in its texture folder, in any case. No URL or network share is ever followed.
QString findLinkedFile(const QString& modelPath, const QString& reference);

/// The textures of one model. One that is missing or unreadable is null, and earns a warning.
class TextureFinder {
public:
    explicit TextureFinder(ModelDraft& draft) : m_draft(draft) {}

    ImageRef linked(const QString& reference);
    ImageRef embedded(const QString& name, const QByteArray& bytes);
    /// The image, unless it is one that can only be handed on.
    ImageRef drawable(const ImageRef& image);

private:
    ModelDraft& m_draft;
    std::map<QString, ImageRef> m_linked;
    std::optional<NearbyFiles> m_nearby;
};

} // namespace burin
