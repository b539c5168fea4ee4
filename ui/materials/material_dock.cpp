#include "ui/materials/material_dock.h"

#include "ui/gallery/ask_name.h"
#include "ui/gallery/gallery.h"
#include "ui/inspector/material_page.h"
#include "ui/materials/material_drop.h"
#include "ui/materials/material_shelf.h"
#include "ui/materials/swatches.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/text_fields.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMenu>
#include <QRegularExpression>
#include <QTabBar>
#include <QToolButton>

namespace burin {
namespace {

constexpr int swatchSide = 68;
/// Swatches are cut from a page this many times their height, which keeps their lines fine but distinct.
constexpr int swatchesPerPage = 11;

FileQuestion materialQuestion(const QString& title, const QString& suggestion = {}) {
    return {title, "materials", {QString("Burin material (*.%1)").arg(materialSuffix)}, suggestion};
}

/// The model's own colour under the first part that has the material.
vec4 colorUnder(const Scene& scene, const QString& material) {
    for (const auto& [id, node] : scene.nodes) {
        if (const auto found = std::ranges::find(node.materials, material);
            found != node.materials.end() && node.mesh != noId) {
            const std::vector<Surface>& surfaces = scene.meshes.at(node.mesh).surfaces;
            const auto part = size_t(found - node.materials.begin());
            return part < surfaces.size() ? surfaces[part].baseColor : vec4(1);
        }
    }
    return vec4(1);
}

GalleryItem galleryItemOf(const LibraryMaterial& entry, bool inLibrary, vec4 color) {
    const auto draw = [material = entry.material, color](Renderer& renderer, QSize size) {
        return drawSwatch(renderer, material, size, size.height() * swatchesPerPage, color);
    };
    const QString key = fingerprintOf(entry.material) + QString(" on %1 %2 %3").arg(color.r).arg(color.g).arg(color.b);
    return {entry.name, entry.description, key, draw, inLibrary && !entry.builtIn};
}

class MaterialDock : public QWidget {
public:
    explicit MaterialDock(Studio& studio)
        : m_studio(studio), m_library(studio), m_scene(studio),
          m_gallery(new Gallery(studio.thumbnails(), {swatchSide, swatchSide})) {
        addCommands();
        layOut();
        m_gallery->setDragData([this](const QString& name) {
            const std::optional<LibraryMaterial> entry = shelf().find(name);
            return entry ? materialDragData(*entry) : nullptr;
        });
        connect(m_tabs, &QTabBar::currentChanged, this, &MaterialDock::refresh);
        connect(m_gallery, &QListWidget::itemSelectionChanged, this, &MaterialDock::followPick);
        connect(m_gallery, &QListWidget::itemDoubleClicked, m_studio.actions().find("material.assign"),
                &QAction::trigger);
        connect(m_gallery, &QWidget::customContextMenuRequested, this,
                [this](QPoint at) { m_menu->popup(m_gallery->mapToGlobal(at)); });
        connect(&studio.selection(), &Selection::materialChanged, this, &MaterialDock::refresh);
        connect(&studio.selection(), &Selection::changed, this, &MaterialDock::enableCommands);
        connect(&studio.document(), &Document::changed, this, [this](const Scene& before) {
            if (before.materials != m_studio.scene().materials) {
                refresh();
            }
        });
        // The user may have edited a file meanwhile.
        connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, [this](Qt::ApplicationState state) {
            if (state == Qt::ApplicationActive) {
                m_library.reload();
                refresh();
            }
        });
        refresh();
    }

protected:
    /// Over the gallery, Delete means the material, and never the selected objects.
    bool eventFilter(QObject* /*gallery*/, QEvent* event) override {
        const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Delete || !m_gallery->underMouse()) {
            return false;
        }
        if (event->type() == QEvent::KeyPress) {
            QAction* remove = m_studio.actions().find("material.delete");
            remove->isEnabled() ? remove->trigger() : m_studio.notify("Pick a material of your own to delete it.");
        }
        event->accept();
        return true;
    }

private:
    enum class Needs { Nothing, Pick, ChangeablePick };

    bool showsLibrary() const { return m_tabs->currentIndex() == 0; }
    MaterialShelf& shelf() { return showsLibrary() ? static_cast<MaterialShelf&>(m_library) : m_scene; }

    void layOut() {
        m_tabs->setObjectName("materialShelves");
        m_tabs->addTab("Library");
        m_tabs->addTab("In Scene");
        m_tabs->setDrawBase(false);
        m_tabs->setFocusPolicy(Qt::TabFocus);
        m_gallery->setObjectName("materialGallery");
        m_gallery->setStatusTip("Drag: onto a part | Shift+drop: whole object | Ctrl+drop: replace everywhere | "
                                "Double-click: give to the selection, or to all");
        m_gallery->installEventFilter(this);
        QLineEdit* search = searchField("materialSearch");
        connect(search, &QLineEdit::textChanged, m_gallery, &Gallery::setFilter);
        QToolButton* more = iconButton("more", "Manage materials");
        more->setMenu(m_menu);
        more->setPopupMode(QToolButton::InstantPopup);

        auto* bar = new QHBoxLayout;
        bar->setContentsMargins(6, 6, 4, 6);
        bar->setSpacing(2);
        bar->addWidget(search);
        bar->addWidget(actionButton(m_studio.actions().find("material.new")));
        bar->addWidget(more);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(m_tabs);
        layout->addLayout(bar);
        layout->addWidget(m_gallery);
    }

    /// `run` gets the picked material, if it needs one, and returns the name to pick afterwards.
    void addCommand(const ActionSpec& spec, Needs needs, const std::function<QString(const LibraryMaterial&)>& run) {
        QAction* action = m_studio.actions().add(spec, [this, run] {
            try {
                const QString name = run(shelf().find(m_gallery->currentName()).value_or(LibraryMaterial()));
                refresh();
                if (!name.isEmpty()) {
                    m_studio.window().showDock("materials");
                    m_gallery->setCurrentName(name);
                }
            } catch (const Error& error) {
                refresh();
                m_studio.showError("Could not do that with the material", error.message());
            }
        });
        if (spec.order % 100 == 0 && !m_menu->isEmpty()) {
            m_menu->addSeparator();
        }
        m_menu->addAction(action);
        m_commands.emplace_back(action, needs);
    }

    void addCommands() {
        using Entry = const LibraryMaterial&;
        addCommand({"material.assign",
                    "&Give to Selection",
                    "Material",
                    100,
                    {},
                    {},
                    "Puts the picked material on the selected objects, or on all of them."},
                   Needs::Pick, [this](Entry entry) { return assign(entry); });
        addCommand({"material.keep",
                    "&Keep in Library…",
                    "Material",
                    110,
                    {},
                    "save",
                    "Saves the material that you are tuning to your personal library."},
                   Needs::Nothing, [this](Entry) { return keepCurrent(); });
        addCommand({"material.new", "&New…", "Material", 200, {}, "plus", "Adds a plain white material."},
                   Needs::Nothing, [this](Entry) {
                       const QString name = askName(this, "New Material", "Material");
                       return name.isEmpty() ? name : shelf().add({name});
                   });
        addCommand({"material.duplicate", "&Duplicate", "Material", 210, {}, {}, "Copies the picked material."},
                   Needs::Pick, [this](Entry entry) { return shelf().add(entry); });
        addCommand({"material.rename", "&Rename…", "Material", 220, {}, {}, "Renames the picked material."},
                   Needs::ChangeablePick, [this](Entry entry) {
                       const QString name = askName(this, "Rename Material", entry.name);
                       return name.isEmpty() || name == entry.name ? QString() : shelf().rename(entry.name, name);
                   });
        addCommand({"material.delete",
                    "De&lete",
                    "Material",
                    230,
                    {},
                    {},
                    "Deletes the picked material. What uses it in the scene turns white."},
                   Needs::ChangeablePick, [this](Entry entry) {
                       shelf().remove(entry.name);
                       return QString();
                   });
        addCommand({"material.import", "&Import…", "Material", 300, {}, "import", "Adds materials from files."},
                   Needs::Nothing, [this](Entry) { return importFiles(); });
        addCommand(
            {"material.export", "&Export…", "Material", 310, {}, "export", "Writes the picked material to a file."},
            Needs::Pick, [this](Entry entry) { return exportFile(entry); });
        addCommand({"material.folder",
                    "Show Library &Folder",
                    "Material",
                    320,
                    {},
                    {},
                    "Opens the folder of your personal materials."},
                   Needs::Nothing, [this](Entry) {
                       QDir().mkpath(m_library.folder());
                       QDesktopServices::openUrl(QUrl::fromLocalFile(m_library.folder()));
                       return QString();
                   });
    }

    QString assign(const LibraryMaterial& entry) {
        const std::vector<Id> selected = m_studio.selection().objects();
        const std::vector<Id> objects = selected.empty() ? objectsOf(m_studio.scene()) : selected;
        QString given;
        m_studio.edit("Assign " + entry.name,
                      [&](Scene& scene) { given = giveMaterial(scene, objects, entry.name, entry.material); });
        m_studio.selection().setMaterial(given);
        return {};
    }

    QString keepCurrent() {
        std::optional<LibraryMaterial> entry = m_scene.find(m_studio.selection().material());
        if (!entry) {
            throw Error("The scene has no material yet. Open a model, or add a prop.");
        }
        entry->name = askName(this, "Keep in Library", entry->name);
        if (entry->name.isEmpty()) {
            return {};
        }
        m_tabs->setCurrentIndex(0);
        return m_library.keep(*entry);
    }

    QString importFiles() {
        QString name;
        Warnings failures;
        for (const QString& path : askOpenPaths(this, materialQuestion("Import Materials"))) {
            if (const auto failure = failureOf([&] { name = shelf().add(readMaterialFile(path)); })) {
                failures << *failure;
            }
        }
        if (!failures.isEmpty()) {
            throw Error(failures.join("\n\n"));
        }
        return name;
    }

    QString exportFile(const LibraryMaterial& entry) {
        const QString stem = QString(entry.name).replace(QRegularExpression(R"([/\\:*?"<>|.])"), "_");
        if (const QString path = askSavePath(this, materialQuestion("Export Material", stem)); !path.isEmpty()) {
            writeMaterialFile(entry, path);
        }
        return {};
    }

    void refresh() {
        std::vector<GalleryItem> items;
        for (const LibraryMaterial& entry : shelf().entries()) {
            items.push_back(galleryItemOf(entry, showsLibrary(),
                                          showsLibrary() ? vec4(1) : colorUnder(m_studio.scene(), entry.name)));
        }
        m_gallery->setItems(std::move(items));
        if (!showsLibrary()) {
            const QSignalBlocker quiet(m_gallery);
            m_gallery->setCurrentName(m_studio.selection().material());
        }
        enableCommands();
    }

    void followPick() {
        if (!showsLibrary() && !m_gallery->currentName().isEmpty()) {
            m_studio.selection().setMaterial(m_gallery->currentName());
        }
        enableCommands();
    }

    void enableCommands() {
        const bool toAll = m_studio.selection().nodes().empty();
        m_studio.actions().find("material.assign")->setText(toAll ? "&Give to Everything" : "&Give to Selection");
        const std::optional<LibraryMaterial> pick = shelf().find(m_gallery->currentName());
        for (const auto& [action, needs] : m_commands) {
            action->setEnabled(needs == Needs::Nothing || (pick && (needs == Needs::Pick || !pick->builtIn)));
        }
    }

    Studio& m_studio;
    LibraryShelf m_library;
    SceneShelf m_scene;
    Gallery* m_gallery;
    QTabBar* m_tabs = new QTabBar;
    QMenu* m_menu = new QMenu(this);
    std::vector<std::pair<QAction*, Needs>> m_commands;
};

} // namespace

void installMaterialDock(Studio& studio) {
    studio.window().addDock({"materials", "Materials", DockPlace::LeftBottom, 100}, new MaterialDock(studio));
    installMaterialDrop(studio);
}

} // namespace burin
