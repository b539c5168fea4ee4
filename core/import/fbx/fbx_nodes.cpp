#include "core/import/fbx/fbx_nodes.h"

#include "core/import/draft/faults.h"

#include <set>

namespace burin {
namespace {

enum FbxPart : size_t { Move, Turn, Scale, TurnOffset, TurnPivot, ScaleOffset, ScalePivot, PreTurn, PostTurn };
constexpr std::array<std::string_view, 9> fbxPartNames{"Lcl Translation", "Lcl Rotation",  "Lcl Scaling",
                                                       "RotationOffset",  "RotationPivot", "ScalingOffset",
                                                       "ScalingPivot",    "PreRotation",   "PostRotation"};

/// How the parent's scale reaches a model: along the model's own axes, along the parent's, or not at all.
enum class Inheritance { OwnAxes, Plain, None };

/// The transform of a model is its translation, then the inverse of `parentScale`, then its rotation and scale.
struct FbxLocal {
    Transform transform;
    dvec3 parentScale{1};

    bool needsTwoNodes() const {
        return glm::distance(parentScale, dvec3(parentScale.x)) > 1e-4 * std::abs(parentScale.x);
    }
    Transform whole() const { return {transform.translation, transform.rotation, transform.scale / parentScale}; }
    Transform upper() const { return {.translation = transform.translation, .scale = 1.0 / parentScale}; }
    Transform lower() const { return {.rotation = transform.rotation, .scale = transform.scale}; }
};

class FbxPlacement {
public:
    FbxPlacement(const FbxObject& model, const FbxPlacement* parent)
        : m_model(model), m_parent(parent),
          m_turnsFreely(model.number("RotationActive", 1) != 0 && model.number("RotationSpaceForLimitOnly") == 0),
          m_order(m_turnsFreely ? fbxRotationOrder(model) : 0) {
        const double type = parent != nullptr ? model.number("InheritType", 1) : 1;
        m_inheritance = type == 0 ? Inheritance::OwnAxes : type == 2 ? Inheritance::None : Inheritance::Plain;
        if (m_inheritance != Inheritance::Plain) {
            m_scaleGiver = m_inheritance == Inheritance::OwnAxes ? parent : parent->m_scaleGiver;
        }
        for (size_t part = 0; part < m_still.size(); ++part) {
            m_still.at(part) = model.vector(fbxPartNames.at(part), dvec3(part == Scale ? 1 : 0));
        }
    }

    std::vector<FbxProperty> properties() const {
        std::vector<FbxProperty> all;
        all.reserve(fbxPartNames.size());
        for (const std::string_view name : fbxPartNames) {
            all.emplace_back(&m_model, name);
        }
        for (const FbxPlacement* below = this; below->m_inheritance != Inheritance::Plain; below = below->m_parent) {
            all.emplace_back(&below->m_parent->m_model, fbxPartNames[Scale]);
        }
        return all;
    }

    FbxLocal at(const FbxTake& take, double seconds) const {
        const auto value = [&](FbxPart part) { return valueOf(part, take, seconds); };
        dquat rotation = fbxRotation(value(Turn), m_order);
        if (m_turnsFreely) {
            rotation = fbxRotation(value(PreTurn)) * rotation * glm::inverse(fbxRotation(value(PostTurn)));
        }
        const dvec3 origin = value(ScaleOffset) + value(ScalePivot) * (1.0 - value(Scale)) - value(TurnPivot);
        FbxLocal local{
            {value(Move) + value(TurnOffset) + value(TurnPivot) + rotation * origin, rotation, scaleAt(take, seconds)}};
        if (m_inheritance != Inheritance::Plain) {
            const dvec3 scale = m_parent->scaleAt(take, seconds);
            local.parentScale = glm::mix(scale, dvec3(1), glm::lessThan(glm::abs(scale), dvec3(1e-9)));
        }
        return local;
    }

private:
    dvec3 valueOf(FbxPart part, const FbxTake& take, double seconds) const {
        return take.valueAt({&m_model, fbxPartNames.at(part)}, m_still.at(part), seconds);
    }

    dvec3 scaleAt(const FbxTake& take, double seconds) const {
        return valueOf(Scale, take, seconds) *
               (m_scaleGiver != nullptr ? m_scaleGiver->scaleAt(take, seconds) : dvec3(1));
    }

    const FbxObject& m_model;
    const FbxPlacement* m_parent;
    const FbxPlacement* m_scaleGiver = nullptr;
    bool m_turnsFreely;
    int m_order;
    Inheritance m_inheritance;
    std::array<dvec3, fbxPartNames.size()> m_still{};
};

struct FbxSamples {
    std::vector<double> times;
    std::vector<FbxLocal> locals;
};

void addFbxMoves(Id node, const FbxSamples& samples, const std::function<Transform(const FbxLocal&)>& transformOf,
                 Clip& clip) {
    std::array<Channel, 3> channels{
        {{node, AnimatedProperty::Translation}, {node, AnimatedProperty::Rotation}, {node, AnimatedProperty::Scale}}};
    dquat before(1, 0, 0, 0);
    for (const FbxLocal& local : samples.locals) {
        const auto [move, rotation, scale] = transformOf(local);
        const dquat turn = before = glm::dot(before, rotation) < 0 ? -rotation : rotation;
        channels[0].values.insert(channels[0].values.end(), {float(move.x), float(move.y), float(move.z)});
        channels[1].values.insert(channels[1].values.end(),
                                  {float(turn.x), float(turn.y), float(turn.z), float(turn.w)});
        channels[2].values.insert(channels[2].values.end(), {float(scale.x), float(scale.y), float(scale.z)});
    }
    for (Channel& channel : channels) {
        const size_t width = channel.property == AnimatedProperty::Rotation ? 4 : 3;
        channel.times.assign(samples.times.begin(), samples.times.end());
        if (std::equal(channel.values.begin() + std::ptrdiff_t(width), channel.values.end(), channel.values.begin())) {
            channel.times = {0};
            channel.values.resize(width);
        }
        clip.channels.push_back(std::move(channel));
    }
}

/// FBX's cameras look along +X and its lights along -Y. Ours both look along -Z.
dquat fbxAimOf(const FbxObject& model) {
    return fbxRotation(model.member("NodeAttribute", "Camera") != nullptr  ? dvec3(0, -90, 0)
                       : model.member("NodeAttribute", "Light") != nullptr ? dvec3(-90, 0, 0)
                                                                           : dvec3(0));
}

bool isFbxModelHidden(const FbxObject& model) {
    return model.number("Visibility", 1) <= 0 || model.number("Show", 1) == 0 ||
           std::ranges::any_of(model.owners, [](const FbxObject::Link& link) {
               return link.object->subtype() == "DisplayLayer" && link.object->number("Show", 1) == 0;
           });
}

class FbxNodeAdder {
public:
    FbxNodeAdder(const std::vector<FbxTake>& takes, ModelDraft& draft, const Progress& progress)
        : m_takes(takes), m_draft(draft), m_progress(progress) {}

    void addChildren(const FbxObject& owner, const FbxPlacement* placement, Id parent, size_t depth) {
        const bool holdsLevels = owner.member("NodeAttribute", "LodGroup") != nullptr;
        bool isFirst = true;
        for (const FbxObject* model : owner.membersOf("Model")) {
            if (!m_seen.insert(model).second) {
                continue;
            }
            requireNodeDepthLimit(depth + 1);
            m_progress.report(0);
            const FbxPlacement own(*model, placement);
            const Id id = add(*model, own, parent);
            // The program's camera decided which level showed when the file was written.
            if (holdsLevels ? !std::exchange(isFirst, false) : isFbxModelHidden(*model)) {
                m_draft.hide(id);
            }
            addChildren(*model, &own, id, depth + 1);
        }
    }

    std::vector<FbxNode> added;

private:
    Id add(const FbxObject& model, const FbxPlacement& placement, Id parent) {
        const FbxLocal still = placement.at({}, 0);
        bool split = still.needsTwoNodes();
        bool moves = false;
        std::vector<FbxSamples> clips;
        for (const FbxTake& take : m_takes) {
            FbxSamples& samples = clips.emplace_back(FbxSamples{take.sampleTimes(placement.properties())});
            for (const double time : samples.times) {
                split = samples.locals.emplace_back(placement.at(take, time)).needsTwoNodes() || split;
                moves = true;
            }
        }
        const auto addNode = [&](const QString& name, const std::function<Transform(const FbxLocal&)>& transformOf) {
            parent = m_draft.scene.add(Node{name, parent, transformOf(still)});
            for (size_t take = 0; take < clips.size(); ++take) {
                if (!clips[take].times.empty()) {
                    addFbxMoves(parent, clips[take], transformOf, m_draft.clips[take]);
                }
            }
        };
        if (split) {
            addNode(model.name + " Parent Scale", &FbxLocal::upper);
        }
        const bool isLeaf = model.member("Model") == nullptr && std::ranges::none_of(model.owners, [](auto link) {
                                return link.object->type() == "Deformer";
                            });
        const dquat aim = fbxAimOf(model);
        addNode(model.name, [&](const FbxLocal& local) {
            Transform transform = split ? local.lower() : local.whole();
            transform.rotation = isLeaf ? transform.rotation * aim : transform.rotation;
            return transform;
        });
        const bool hasGeometry = model.member("Geometry") != nullptr;
        const dmat4 inner = hasGeometry ? fbxGeometricTransform(model) : isLeaf ? dmat4(1) : glm::mat4_cast(aim);
        Id content = parent;
        if (inner != dmat4(1)) {
            if (moves || !isLeaf) {
                content = m_draft.scene.add(Node{hasGeometry ? model.name + " Geometry" : model.name, parent});
            }
            m_draft.place(content, m_draft.scene.nodes.at(content).transform.matrix() * inner);
        }
        added.push_back({&model, parent, content});
        return parent;
    }

    const std::vector<FbxTake>& m_takes;
    ModelDraft& m_draft;
    const Progress& m_progress;
    std::set<const FbxObject*> m_seen;
};

} // namespace

dmat4 fbxGeometricTransform(const FbxObject& model) {
    return Transform{model.vector("GeometricTranslation"), fbxRotation(model.vector("GeometricRotation")),
                     model.vector("GeometricScaling", dvec3(1))}
        .matrix();
}

std::vector<FbxNode> addFbxNodes(const FbxDocument& document, const std::vector<FbxTake>& takes, Id root,
                                 ModelDraft& draft, const Progress& progress) {
    FbxNodeAdder adder(takes, draft, progress);
    adder.addChildren(document.root(), nullptr, root, root != noId ? 1 : 0);
    return std::move(adder.added);
}

} // namespace burin
