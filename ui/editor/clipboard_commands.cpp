#include "ui/editor/clipboard_commands.h"

#include "core/editing/copying.h"
#include "core/editing/hierarchy.h"
#include "core/editing/sliding.h"
#include "core/files/scene_codec.h"
#include "ui/editor/object_commands.h"
#include "ui/studio/studio.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace burin {
namespace {

const QString sceneMimeType = "application/x-burin-scene";

class SceneClipboard : public QObject {
public:
    explicit SceneClipboard(Studio& studio) : QObject(&studio), m_studio(studio) {
        ActionRegistry& actions = studio.actions();
        addNodeCommand(studio, {"edit.cut", "Cu&t", "Edit", 150, QKeySequence::Cut},
                       [this](const std::vector<Id>& nodes) {
                           copy(nodes);
                           m_studio.edit("Cut", [&](Scene& scene) { deleteNodes(scene, nodes); });
                       });
        enableWithNodes(studio, actions.add({"edit.copy",
                                             "&Copy",
                                             "Edit",
                                             160,
                                             QKeySequence::Copy,
                                             {},
                                             "Copies the selection with its materials and clips, for any window."},
                                            [this] { copy(m_studio.selection().nodes()); }));
        actions.add({"edit.paste",
                     "&Paste",
                     "Edit",
                     170,
                     QKeySequence::Paste,
                     {},
                     "Puts what was copied on the surface under the pointer, or else where it stood."},
                    [this] { paste(m_studio.viewport().pointerRay()); });
    }

private:
    void copy(const std::vector<Id>& nodes) {
        const auto ended = [this] {
            if (!m_studio.tasks().isRunning(m_copying) && m_waitingPaste) {
                std::exchange(m_waitingPaste, nullptr)();
            }
        };
        m_studio.tasks().cancel(m_copying);
        const TaskSpec spec{.title = "Copying", .failure = "Could not copy", .tiedToScene = false, .ended = ended};
        m_copying = m_studio.tasks().run(spec, [scene = m_studio.sceneAsShown(), nodes](const Progress& progress) {
            return [bytes = encodeScene(extractNodes(scene, nodes), SceneEncoding::Fast, "The selection", progress)] {
                auto* data = new QMimeData;
                data->setData(sceneMimeType, bytes);
                QGuiApplication::clipboard()->setMimeData(data);
            };
        });
    }

    void paste(const std::optional<Ray>& ray) {
        if (m_studio.tasks().isRunning(m_copying)) {
            m_waitingPaste = [this, ray] { paste(ray); };
            return;
        }
        const QMimeData* data = QGuiApplication::clipboard()->mimeData();
        if (data == nullptr || !data->hasFormat(sceneMimeType)) {
            m_studio.notify("The clipboard holds no objects. Copy some first.");
            return;
        }
        m_studio.tasks().run({"Pasting", "Could not paste"}, [this, ray, bytes = data->data(sceneMimeType)](
                                                                 const Progress& progress) {
            Warnings unread;
            return [this, ray, copied = decodeScene(bytes, "The clipboard", progress, unread)] { add(copied, ray); };
        });
    }

    void add(const Scene& copied, const std::optional<Ray>& ray) {
        const auto change = [&](Scene& scene) {
            std::vector<Id> nodes = pasteScene(scene, copied);
            if (ray && !nodes.empty()) {
                const Pose pose = poseAt(scene, m_studio.view().moment());
                const Load load = loadOf(scene, pose, nodes);
                putDown(scene, pose, load, landingInView(load, m_studio.picker(), m_studio.view().camera(), *ray));
            }
            return nodes;
        };
        if (editAndSelect(m_studio, "Paste", change)) {
            bringIntoSight(m_studio, m_studio.selection().nodes());
            m_studio.tools().activate("move");
        }
    }

    Studio& m_studio;
    TaskId m_copying = 0;
    std::function<void()> m_waitingPaste;
};

} // namespace

void installClipboardCommands(Studio& studio) {
    new SceneClipboard(studio);
}

} // namespace burin
