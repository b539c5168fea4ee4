#include "ui/document/save_picture.h"

#include "core/base/file_io.h"
#include "core/pipeline/prepare_drawing.h"
#include "render/context/offscreen_context.h"
#include "render/renderer.h"
#include "ui/document/scene_files.h"
#include "ui/navigation/frame_guide.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>

namespace burin {
namespace {

void savePicture(Studio& studio) {
    const QString path =
        askSavePath(&studio.window(),
                    {"Save Picture", "pictures", {"PNG picture (*.png)"}, suggestedFileName(studio.document(), "png")});
    if (path.isEmpty()) {
        return;
    }
    Frame frame = framedViewport(studio);
    frame.size *= std::max(1.0, referenceHeight / frame.size.height());
    frame.overlays = {};
    const TaskSpec spec{.title = "Saving the picture", .failure = "Could not save the picture", .tiedToScene = false};
    studio.tasks().run(spec, [&studio, scene = studio.scene(), frame, path](const Progress& progress) mutable {
        prepareDrawing(scene, progress.part(0, 0.5F));
        const OffscreenContext context;
        const QByteArray picture = encodePng(Renderer().render(scene, frame, progress.part(0.5F, 0.9F)));
        progress.report(1);
        writeFile(path, picture);
        return [&studio, path] { studio.notify("Saved " + QFileInfo(path).fileName()); };
    });
}

} // namespace

void installSavePicture(Studio& studio) {
    studio.actions().add({"file.savePicture", "Save &Picture…", "File", 410, Qt::Key_F12, "picture",
                          "Saves what the viewport or its frame guide shows as a PNG, at least 1080 pixels high."},
                         [&studio] { savePicture(studio); });
}

} // namespace burin
