#include "ui/paint/material_picker.h"

#include "core/library/material_library.h"
#include "core/pipeline/model_tones.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>

namespace burin {
namespace {

/// The dock tells of broken files.
MaterialLibrary quietlyLoadedLibrary() {
    Warnings unread;
    return MaterialLibrary::load(unread);
}

class MaterialBox : public QComboBox {
public:
    explicit MaterialBox(PaintContext& context) : m_context(context) {
        setObjectName("paint.material");
        setAccessibleName("Material");
        setToolTip(plainToolTip("Material", "Those of the scene, and below them those of the library."));
        setFocusPolicy(Qt::TabFocus);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMinimumContentsLength(9);
        setMaxVisibleItems(24);
        connect(this, &QComboBox::textActivated, this, [this](const QString& name) {
            m_context.settings().change([&](PaintSettings::Values& values) { values.material = name; });
        });
    }

    void select(const QString& name) {
        if (findText(name) < 0) {
            addItem(name);
        }
        setCurrentIndex(findText(name));
    }

    void showPopup() override {
        clear();
        const std::map<QString, Material>& own = m_context.studio().scene().materials;
        for (const auto& [name, material] : own) {
            addItem(name);
        }
        insertSeparator(count());
        for (const QString& name : quietlyLoadedLibrary().names()) {
            if (!own.contains(name)) {
                addItem(name);
            }
        }
        select(m_context.settings().values().material);
        QComboBox::showPopup();
    }

private:
    PaintContext& m_context;
};

} // namespace

QWidget* addMaterialPicker(PaintOptionBar& bar, PaintContext& context) {
    auto* group = new QWidget;
    auto* materials = new MaterialBox(context);
    auto* inked = new QCheckBox("Inked");
    inked->setObjectName("paint.inked");
    inked->setToolTip(plainToolTip("Inked", "Draws a line along the material's border."));
    inked->setFocusPolicy(Qt::TabFocus);
    QObject::connect(inked, &QCheckBox::clicked, group, [&context](bool checked) {
        context.settings().change([&](PaintSettings::Values& values) { values.inked = checked; });
    });
    auto* row = new QHBoxLayout(group);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(4);
    row->addWidget(materials);
    row->addWidget(inked);
    bar.add(group);
    bar.follow([materials, inked](const PaintSettings::Values& values) {
        materials->select(values.material);
        inked->setChecked(values.inked);
    });
    return group;
}

Dressing chosenDressing(PaintContext& context) {
    const PaintSettings::Values& values = context.settings().values();
    const Scene& scene = context.studio().scene();
    Dressing dressing{.name = values.material, .inked = values.inked};
    if (scene.materials.contains(values.material)) {
        dressing.material = scene.materials.at(values.material);
    } else if (const MaterialLibrary library = quietlyLoadedLibrary(); library.find(values.material) != nullptr) {
        dressing.material = fittedToModel(library.find(values.material)->material, scene);
    }
    return dressing;
}

} // namespace burin
