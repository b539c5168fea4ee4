#pragma once

#include "core/import/assimp/dae_tree.h"
#include "core/import/draft/model_draft.h"

namespace burin {

/// The shape keys of a COLLADA file, which Assimp refuses. It gets the file without them, and with the number of each
/// point in place of its position, so that they can be matched to its vertices afterwards.
class DaeMorphs {
public:
    explicit DaeMorphs(DaeTree& tree);

    /// Gives a piece of this geometry its positions back, and its morphs.
    void restore(const QString& geometry, Mesh& piece) const;
    /// Sets the weights and adds their keys, while meshes are still named by their ids.
    void apply(ModelDraft& draft) const;

private:
    struct Morphed {
        std::vector<double> positions;
        std::vector<MorphTarget> morphs; ///< By point.
        std::vector<float> weights;
        std::vector<Channel> curves; ///< For each morph; without keys if it holds still.
    };

    void read(DaeTree& tree, const DaeElement& morph);

    std::map<QString, Morphed> m_geometries;
};

} // namespace burin
