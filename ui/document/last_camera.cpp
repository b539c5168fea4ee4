#include "ui/document/last_camera.h"

#include "ui/document/scene_files.h"
#include "ui/studio/studio.h"

#include <QDateTime>
#include <QFileInfo>
#include <QSettings>

namespace burin {
namespace {

const QString camerasSetting = "files/cameras";

/// A file that something else has written since may hold another scene, so its time is part of its name here.
QString fileStamp(const QString& path) {
    return path + '@' + QString::number(QFileInfo(path).lastModified().toMSecsSinceEpoch());
}

std::array<double*, 8> numbersOf(Camera& camera) {
    return {&camera.target.x, &camera.target.y, &camera.target.z,    &camera.distance,
            &camera.yaw,      &camera.pitch,    &camera.fieldOfView, &camera.zoom};
}

void rememberCamera(const QString& path, Camera camera) {
    constexpr int mostCameras = 50;
    QVariantList numbers;
    for (const double* number : numbersOf(camera)) {
        numbers << *number;
    }
    QVariantList records = QSettings().value(camerasSetting).toList();
    records.removeIf(
        [&](const QVariant& record) { return record.toMap()["file"].toString().section('@', 0, -2) == path; });
    records.prepend(
        QVariantMap{{"file", fileStamp(path)}, {"numbers", numbers}, {"orthographic", camera.orthographic}});
    QSettings().setValue(camerasSetting, records.mid(0, mostCameras));
}

std::optional<Camera> rememberedCamera(const QString& path) {
    const QString stamp = fileStamp(path);
    for (const QVariant& entry : QSettings().value(camerasSetting).toList()) {
        const QVariantMap record = entry.toMap();
        QVariantList numbers = record["numbers"].toList();
        Camera camera{.orthographic = record["orthographic"].toBool()};
        if (record["file"] == stamp && size_t(numbers.size()) == numbersOf(camera).size()) {
            for (double* number : numbersOf(camera)) {
                *number = numbers.takeFirst().toDouble();
            }
            return camera;
        }
    }
    return std::nullopt;
}

} // namespace

void installLastCamera(Studio& studio, const SceneFiles& files) {
    QObject::connect(&files, &SceneFiles::saved, &studio,
                     [&studio] { rememberCamera(studio.document().path(), studio.view().camera()); });
    QObject::connect(&studio.document(), &Document::replaced, &studio, [&studio] {
        if (const std::optional<Camera> camera = rememberedCamera(studio.document().path())) {
            studio.view().setCamera(*camera);
        }
    });
}

} // namespace burin
