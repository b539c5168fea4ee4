#include "ui/materials/material_drop.h"

#include "core/picking/scene_picker.h"
#include "core/pipeline/model_tones.h"
#include "core/strokes/keep_drawings.h"
#include "ui/materials/material_edits.h"
#include "ui/studio/studio.h"
#include "ui/widgets/theme.h"

#include <QMimeData>
#include <QUrl>

namespace burin {
namespace {

const QString materialMimeType = "application/x-burin-material";

QString droppedMaterialPath(const QMimeData& data) {
    const QString path = data.urls().value(0).toLocalFile();
    return path.endsWith(QString(".") + materialSuffix, Qt::CaseInsensitive) ? path : QString();
}

struct DropTarget {
    Id object = noId;
    size_t part = 0;
};

std::optional<DropTarget> targetUnder(Studio& studio, const PointerInput& input) {
    const std::optional<RayHit> hit = studio.picker().pick(input.ray);
    if (!hit || studio.scene().nodes.at(hit->object).locked) {
        return std::nullopt;
    }
    const std::vector<MeshPart>& parts =
        studio.scene().meshes.at(studio.scene().nodes.at(hit->object).mesh).mesh->parts;
    const auto later = std::ranges::upper_bound(parts, hit->point.triangle, {}, &MeshPart::firstTriangle);
    return DropTarget{hit->object, size_t(later - parts.begin() - 1)};
}

QString describeDrop(const Scene& scene, DropTarget target, Qt::KeyboardModifiers modifiers) {
    const Node& node = scene.nodes.at(target.object);
    if (modifiers.testFlag(Qt::ControlModifier)) {
        return "All that uses " + node.materials.at(target.part);
    }
    const bool whole = node.materials.size() == 1 || modifiers.testFlag(Qt::ShiftModifier);
    return whole ? node.name : node.name + " · " + scene.meshes.at(node.mesh).surfaces.at(target.part).name;
}

void dropMaterial(Studio& studio, const QMimeData& data, const PointerInput& input) {
    const std::optional<DropTarget> target = targetUnder(studio, input);
    if (!target) {
        studio.notify("Drop the material on an object that is not locked.");
        return;
    }
    QString given;
    const bool done = studio.edit("Assign material", [&](Scene& scene) {
        const LibraryMaterial entry = droppedMaterial(data);
        const Scene before = scene;
        given = addMaterial(scene, entry.name, fittedToModel(entry.material, scene));
        std::vector<QString>& materials = scene.nodes.at(target->object).materials;
        if (input.modifiers.testFlag(Qt::ControlModifier)) {
            replaceMaterialUses(scene, QString(materials.at(target->part)), given);
        } else if (input.modifiers.testFlag(Qt::ShiftModifier)) {
            std::ranges::fill(materials, given);
        } else {
            materials.at(target->part) = given;
        }
        keepDrawings(scene, before);
        given = materials.at(target->part);
    });
    if (done) {
        studio.selection().setMaterial(given);
    }
}

} // namespace

QMimeData* materialDragData(const LibraryMaterial& material) {
    auto* data = new QMimeData;
    data->setData(materialMimeType, encodeMaterial(material));
    return data;
}

bool holdsMaterial(const QMimeData& data) {
    return data.hasFormat(materialMimeType) || !droppedMaterialPath(data).isEmpty();
}

LibraryMaterial droppedMaterial(const QMimeData& data) {
    return data.hasFormat(materialMimeType) ? decodeMaterial(data.data(materialMimeType), "The dragged material")
                                            : readMaterialFile(droppedMaterialPath(data));
}

void installMaterialDrop(Studio& studio) {
    struct Tag {
        QPointF at;
        QString text;
    };
    const auto tag = std::make_shared<Tag>();
    const auto showTag = [&studio, tag](const Tag& shown) {
        *tag = shown;
        studio.viewport().updateOverlays();
    };
    studio.viewport().addOverlay([tag](QPainter& painter, const Projection& /*projection*/) {
        if (!tag->text.isEmpty()) {
            paintTag(painter, tag->at - QPointF(0, 22), tag->text);
        }
    });
    studio.viewport().addDropHandler({
        .accepts = holdsMaterial,
        .drop = [&studio](const QMimeData& data, const PointerInput& input) { dropMaterial(studio, data, input); },
        .hover =
            [&studio, showTag](const QMimeData& /*data*/, const PointerInput& input) {
                const std::optional<DropTarget> target = targetUnder(studio, input);
                showTag({input.position, target ? describeDrop(studio.scene(), *target, input.modifiers) : QString()});
            },
        .leave = [showTag] { showTag({}); },
    });
}

} // namespace burin
