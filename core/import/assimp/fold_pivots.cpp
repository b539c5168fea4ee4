#include "core/import/assimp/fold_pivots.h"

#include "core/import/draft/transform_tracks.h"

#include <set>

namespace burin {

bool isPivotName(const QString& name) {
    return name.contains("_$AssimpFbx$_");
}

void foldPivots(ModelDraft& draft, const Progress& progress) {
    std::map<Id, Node>& nodes = draft.scene.nodes;
    const auto isPivot = [&](Id id) { return id != noId && isPivotName(nodes.at(id).name); };
    // Each chain runs from a real node up through its helpers.
    std::vector<std::vector<Id>> chains;
    for (const auto& [id, node] : nodes) {
        if (!isPivot(id) && isPivot(node.parent)) {
            chains.push_back({id});
            for (Id above = node.parent; isPivot(above); above = nodes.at(above).parent) {
                chains.back().push_back(above);
            }
        }
    }
    for (Clip& clip : draft.clips) {
        progress.report(1);
        const TransformTracks tracks(draft.scene, clip);
        std::vector<Channel> folded;
        std::set<Id> replaced;
        for (const std::vector<Id>& chain : chains) {
            const std::vector<float> times = tracks.sampleTimes(chain);
            if (times.empty()) {
                continue;
            }
            replaced.insert(chain.begin(), chain.end());
            Channel moves{chain[0], AnimatedProperty::Translation, Interpolation::Linear, times};
            Channel turns{chain[0], AnimatedProperty::Rotation, Interpolation::Linear, times};
            Channel scales{chain[0], AnimatedProperty::Scale, Interpolation::Linear, times};
            for (const float time : times) {
                const auto [move, turn, scale] = Transform::fromMatrix(tracks.matrixAt(chain, time));
                moves.values.insert(moves.values.end(), {float(move.x), float(move.y), float(move.z)});
                turns.values.insert(turns.values.end(), {float(turn.x), float(turn.y), float(turn.z), float(turn.w)});
                scales.values.insert(scales.values.end(), {float(scale.x), float(scale.y), float(scale.z)});
            }
            folded.insert(folded.end(), {moves, turns, scales});
        }
        std::erase_if(clip.channels, [&](const Channel& channel) {
            return channel.property != AnimatedProperty::MorphWeights && replaced.contains(channel.node);
        });
        clip.channels.insert(clip.channels.end(), folded.begin(), folded.end());
    }
    const Clip atRest;
    const TransformTracks still(draft.scene, atRest);
    for (const std::vector<Id>& chain : chains) {
        draft.place(chain[0], still.matrixAt(chain, 0));
        nodes.at(chain[0]).parent = nodes.at(chain.back()).parent;
    }
    std::erase_if(nodes, [](const auto& entry) { return isPivotName(entry.second.name); });
}

} // namespace burin
