#include "ui/inspector/material_page.h"

#include "core/base/text.h"
#include "core/library/material_library.h"
#include "core/pipeline/model_tones.h"
#include "core/strokes/keep_drawings.h"
#include "ui/params/param_editor.h"
#include "ui/params/param_form.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace burin {
namespace {

size_t countUsers(const Scene& scene, const QString& material) {
    return std::ranges::count_if(
        scene.nodes, [&](const auto& entry) { return std::ranges::contains(entry.second.materials, material); });
}

/// Chooses which of the scene's materials to tune, and hands out those of the scene and the library.
class MaterialPicker : public QWidget {
public:
    explicit MaterialPicker(Studio& studio) : m_studio(studio) {
        m_current->setObjectName("currentMaterial");
        m_current->setMaxVisibleItems(24);
        m_current->setFocusPolicy(Qt::TabFocus);
        m_give->setObjectName("giveMaterial");
        m_give->setMenu(new QMenu(m_give));
        m_give->setFocusPolicy(Qt::TabFocus);
        m_users->setProperty("dim", true);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(10, 10, 4, 10);
        layout->setSpacing(3);
        layout->addWidget(formRow("Material", m_current, "The one that the settings below change."));
        layout->addWidget(formRow("Used by", m_users, "A change shows on all of them."));
        layout->addWidget(formRow("Assign", m_give, "Puts a material on the selected objects, or on all of them."));

        connect(m_current, &QComboBox::textActivated, &studio.selection(), &Selection::setMaterial);
        connect(m_give->menu(), &QMenu::aboutToShow, this, &MaterialPicker::listMaterials);
        connect(&studio.document(), &Document::changed, this, &MaterialPicker::refresh);
        connect(&studio.selection(), &Selection::changed, this, &MaterialPicker::refresh);
        connect(&studio.selection(), &Selection::materialChanged, this, &MaterialPicker::refresh);
    }

private:
    void refresh() {
        const Scene& scene = m_studio.scene();
        QStringList names;
        for (const auto& [name, material] : scene.materials) {
            names << name;
        }
        if (std::exchange(m_names, names) != names) {
            m_current->clear();
            m_current->addItems(names);
        }
        m_current->setCurrentIndex(int(names.indexOf(m_studio.selection().material())));
        const size_t users = countUsers(scene, m_studio.selection().material());
        m_users->setText(users == 1 ? "1 object" : QString("%1 objects").arg(users));
        m_give->setText(m_studio.selection().objects().empty() ? "To everything" : "To selection");
    }

    void listMaterials() {
        QMenu* menu = m_give->menu();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        const auto offer = [this](QMenu* list, const QString& name, const Material& material) {
            return list->addAction(escapeMnemonic(name), this, [this, name, material] { give(name, material); });
        };
        QMenu* own = menu->addMenu("Of This Scene");
        for (const auto& [name, material] : m_studio.scene().materials) {
            offer(own, name, material);
        }
        menu->addSeparator();
        Warnings warnings;
        const MaterialLibrary library = MaterialLibrary::load(warnings);
        for (const LibraryMaterial& entry : library.entries()) {
            offer(menu, entry.name, entry.material)->setStatusTip(entry.description);
        }
        m_studio.warn(warnings);
    }

    void give(const QString& name, const Material& material) {
        std::vector<Id> objects = m_studio.selection().objects();
        if (objects.empty()) {
            objects = objectsOf(m_studio.scene());
        }
        QString given;
        m_studio.edit("Assign " + name, [&](Scene& scene) { given = giveMaterial(scene, objects, name, material); });
        m_studio.selection().setMaterial(given);
    }

    Studio& m_studio;
    QComboBox* m_current = new QComboBox;
    QLabel* m_users = new ElidedLabel;
    QPushButton* m_give = new QPushButton;
    QStringList m_names;
};

} // namespace

QString giveMaterial(Scene& scene, const std::vector<Id>& objects, const QString& name, const Material& chosen) {
    const Scene before = scene;
    const Material material = fittedToModel(chosen, scene);
    for (const Id object : objects) {
        scene.nodes.at(object).materials.clear();
    }
    QString given = uniqueName(name, [&](const QString& candidate) {
        const auto found = scene.materials.find(candidate);
        return found != scene.materials.end() && found->second != material && countUsers(scene, candidate) > 0;
    });
    scene.materials[given] = material;
    for (const Id object : objects) {
        Node& node = scene.nodes.at(object);
        node.materials.assign(scene.meshes.at(node.mesh).mesh->parts.size(), given);
    }
    keepDrawings(scene, before);
    return objects.size() == 1 ? scene.nodes.at(objects.front()).materials.front() : given;
}

void installMaterialPage(Studio& studio) {
    const Selection& selection = studio.selection();
    const auto hasMaterial = [&selection] { return !selection.material().isEmpty(); };
    studio.inspector().addSection({InspectorPage::Material, {}, 100, new MaterialPicker(studio), hasMaterial});

    auto* form = new ParamForm(rowsOf(ParamScope::Material));
    const auto read = [&selection](const Scene& scene) -> const ParamSet* {
        const auto found = scene.materials.find(selection.material());
        return found != scene.materials.end() ? &found->second : nullptr;
    };
    const auto write = [&selection](Scene& scene, const QString& key, const ParamValue& value) {
        scene.materials.at(selection.material()).set(key, value);
    };
    bindToDocument(*form, studio, {read, write});
    studio.inspector().addSection({InspectorPage::Material, {}, 500, form, hasMaterial});
}

} // namespace burin
