#include "ui/presets/preset_dock.h"

#include "core/library/presets.h"
#include "ui/gallery/ask_name.h"
#include "ui/gallery/gallery.h"
#include "ui/presets/match_dialog.h"
#include "ui/presets/preset_picture.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QToolButton>
#include <QUrl>

namespace burin {
namespace {

QString droppedPresetPath(const QMimeData& data) {
    const QString path = data.urls().value(0).toLocalFile();
    return path.endsWith(QString(".") + presetSuffix, Qt::CaseInsensitive) ? path : QString();
}

class PresetDock : public QWidget {
public:
    explicit PresetDock(Studio& studio) : m_studio(studio), m_gallery(new Gallery(studio.thumbnails(), {93, 62})) {
        m_gallery->setObjectName("presetGallery");
        m_gallery->setStatusTip("Double-click: apply the ticked parts to the scene");
        m_apply->setObjectName("applyPreset");
        m_apply->setProperty("primary", true);
        addCommand({"presets.keep",
                    "Keep This Look as a &Preset…",
                    "Material/Presets",
                    500,
                    {},
                    "plus",
                    "Saves the scene's materials, lights, outlines, colours and views to your presets."},
                   &PresetDock::keepLook);
        addCommand(
            {"presets.import", "&Import Preset…", "Material/Presets", 510, {}, "import", "Adds a preset from a file."},
            &PresetDock::importFile);
        m_delete = addCommand({"presets.delete",
                               "&Delete Preset",
                               "Material/Presets",
                               520,
                               {},
                               {},
                               "Deletes the picked preset, if it is your own."},
                              &PresetDock::deletePicked);
        layOut();

        connect(m_apply, &QPushButton::clicked, this, &PresetDock::applyPicked);
        connect(m_gallery, &QListWidget::itemDoubleClicked, this, &PresetDock::applyPicked);
        connect(m_gallery, &QListWidget::itemSelectionChanged, this, &PresetDock::enableCommands);
        connect(m_gallery, &QWidget::customContextMenuRequested, this,
                [this](QPoint at) { m_menu->popup(m_gallery->mapToGlobal(at)); });
        studio.viewport().addDropHandler({[](const QMimeData& data) { return !droppedPresetPath(data).isEmpty(); },
                                          [this](const QMimeData& data, const PointerInput&) {
                                              // Later, since a dialog would hold up the program that it came from.
                                              QMetaObject::invokeMethod(
                                                  this, [this, path = droppedPresetPath(data)] { applyFile(path); },
                                                  Qt::QueuedConnection);
                                          }});
        enableCommands();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        Warnings warnings;
        m_library = PresetLibrary::load(warnings);
        m_studio.warn(warnings);
        refresh();
    }

private:
    void layOut() {
        const std::vector<std::pair<QString, bool PresetParts::*>> parts{{"Materials", &PresetParts::materials},
                                                                         {"Lights", &PresetParts::lights},
                                                                         {"Outlines", &PresetParts::outlines},
                                                                         {"Ink and paper", &PresetParts::inkAndPaper},
                                                                         {"Views", &PresetParts::views}};
        auto* grid = new QGridLayout;
        grid->setContentsMargins(8, 6, 4, 6);
        grid->setSpacing(4);
        for (int index = 0; index < int(parts.size()); ++index) {
            auto* box = new QCheckBox(parts[index].first);
            box->setChecked(true);
            connect(box, &QCheckBox::toggled, this,
                    [this, part = parts[index].second](bool on) { m_parts.*part = on; });
            grid->addWidget(box, index / 2, index % 2);
        }
        QToolButton* more = iconButton("more", "Manage presets");
        more->setMenu(m_menu);
        more->setPopupMode(QToolButton::InstantPopup);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(m_apply, 1);
        buttons->addWidget(more);
        grid->addLayout(buttons, 2, 1);

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(0);
        layout->addWidget(m_gallery);
        layout->addLayout(grid);
    }

    QAction* addCommand(const ActionSpec& spec, void (PresetDock::*run)()) {
        QAction* action = m_studio.actions().add(spec, [this, run] {
            m_studio.window().showDock("presets");
            if (const std::optional<QString> failure = failureOf([&] { (this->*run)(); })) {
                m_studio.showError("Could not do that with the preset", *failure);
            }
        });
        m_menu->addAction(action);
        return action;
    }

    PresetLibrary& library() {
        if (Warnings toldWhenShown; !m_library) {
            m_library = PresetLibrary::load(toldWhenShown);
        }
        return *m_library;
    }

    const Preset* picked() const { return m_library ? m_library->find(m_gallery->currentName()) : nullptr; }

    void applyPicked() {
        if (const Preset* preset = picked()) {
            offerPreset(m_studio, Preset(*preset), m_parts);
        }
    }

    void applyFile(const QString& path) {
        if (const std::optional<QString> failure =
                failureOf([&] { offerPreset(m_studio, readPresetFile(path), m_parts); })) {
            m_studio.showError("Could not apply the preset", *failure);
        }
    }

    void keepLook() {
        Preset preset = presetOf(m_studio.scene());
        preset.name = askName(this, "Keep This Look", library().freeName("My look"));
        if (!preset.name.isEmpty()) {
            preset.name = library().freeName(preset.name);
            library().save(preset);
            refresh(preset.name);
        }
    }

    void importFile() {
        const QString path =
            askOpenPath(this, {"Import Preset", "presets", {QString("Burin preset (*.%1)").arg(presetSuffix)}});
        if (!path.isEmpty()) {
            refresh(library().importFile(path));
        }
    }

    void deletePicked() {
        const QString name = m_gallery->currentName();
        if (askChoice(this, QString("Delete the preset \"%1\"?").arg(name), "This cannot be undone.",
                      {"Delete", "Cancel"}) == 0) {
            library().remove(name);
            refresh();
        }
    }

    void refresh(const QString& toPick = {}) {
        std::vector<GalleryItem> items;
        for (const Preset& preset : library().entries()) {
            const auto draw = [preset](Renderer& renderer, QSize size) {
                return drawPresetPicture(renderer, preset, size);
            };
            items.push_back({preset.name, preset.description, "preset " + QString::number(qHash(encodePreset(preset))),
                             draw, !preset.builtIn});
        }
        m_gallery->setItems(std::move(items));
        if (!toPick.isEmpty()) {
            m_gallery->setCurrentName(toPick);
        }
        enableCommands();
    }

    void enableCommands() {
        m_apply->setEnabled(picked() != nullptr);
        m_delete->setEnabled(picked() != nullptr && !picked()->builtIn);
    }

    Studio& m_studio;
    std::optional<PresetLibrary> m_library;
    PresetParts m_parts;
    Gallery* m_gallery;
    QPushButton* m_apply = new QPushButton("Apply");
    QMenu* m_menu = new QMenu(this);
    QAction* m_delete = nullptr;
};

} // namespace

void installPresetDock(Studio& studio) {
    studio.window().addDock({"presets", "Presets", DockPlace::LeftBottom, 200}, new PresetDock(studio));
}

} // namespace burin
