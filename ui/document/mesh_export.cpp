#include "ui/document/mesh_export.h"

#include "core/export/mesh/export_mesh.h"
#include "core/pipeline/missing_lines.h"
#include "ui/document/scene_files.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QSettings>
#include <QVBoxLayout>

namespace burin {
namespace {

struct MeshChoice {
    QString suffix;
    Axes axes = Axes::Gltf;
};

std::optional<MeshChoice> askMeshChoice(QWidget& parent) {
    QDialog dialog(&parent);
    dialog.setWindowTitle("Export Mesh");
    dialog.setMinimumWidth(440);
    auto* format = new QComboBox;
    format->setObjectName("meshFormat");
    format->addItem("GLB, with lines, skin and clips", "glb");
    format->addItem("DAE, with skin and clips", "dae");
    format->addItem("PLY, the surface alone", "ply");
    format->setCurrentIndex(std::max(0, format->findData(QSettings().value("exportMesh/format"))));
    auto* axes = new QComboBox;
    axes->setObjectName("meshAxes");
    axes->addItems({"glTF (Y up)", "Blender (Z up)", "Unity (Y up, X mirrored)"});
    axes->setCurrentIndex(std::clamp(QSettings().value("exportMesh/axes").toInt(), 0, axes->count() - 1));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton("Export…", QDialogButtonBox::AcceptRole)->setProperty("primary", true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(noteLabel("Writes the shown objects with each direction in the vertex colour."));
    layout->addWidget(formRow("Format", format));
    layout->addWidget(formRow("Axes of the colours", axes, "Those of the program whose shader will read them."));
    layout->addSpacing(8);
    layout->addWidget(buttons);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    QSettings().setValue("exportMesh/format", format->currentData());
    QSettings().setValue("exportMesh/axes", axes->currentIndex());
    return MeshChoice{format->currentData().toString(), Axes(axes->currentIndex())};
}

void exportMeshOfScene(Studio& studio) {
    const std::optional<MeshChoice> choice = askMeshChoice(studio.window());
    if (!choice) {
        return;
    }
    const QString filter = QString("%1 mesh (*.%2)").arg(choice->suffix.toUpper(), choice->suffix);
    const QString path = askSavePath(
        &studio.window(), {"Export Mesh", "exports", {filter}, suggestedFileName(studio.document(), choice->suffix)});
    if (path.isEmpty()) {
        return;
    }
    const TaskSpec spec{.title = "Exporting the mesh", .failure = "Could not export the mesh", .tiedToScene = false};
    studio.tasks().run(
        spec, [&studio, scene = studio.sceneAsShown(), path, axes = choice->axes](const Progress& progress) mutable {
            Warnings warnings;
            solveMissingLines(scene, LineDemand::Everything, progress.part(0, 0.7F));
            exportMesh(scene, path, axes, progress.part(0.7F, 1), warnings);
            return [&studio, path, warnings] {
                studio.notify("Exported " + QFileInfo(path).fileName());
                studio.warn(warnings);
            };
        });
}

} // namespace

void installMeshExport(Studio& studio) {
    QAction* mesh = studio.actions().add({"file.exportMesh",
                                          "Export &Mesh…",
                                          "File",
                                          420,
                                          {},
                                          "export",
                                          "Writes the model with its directions in the vertex colours."},
                                         [&studio] { exportMeshOfScene(studio); });
    mesh->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, mesh,
                     [&studio, mesh] { mesh->setEnabled(!studio.scene().meshes.empty()); });
}

} // namespace burin
