#include "ui/presets/match_dialog.h"

#include "core/library/presets.h"
#include "ui/studio/studio.h"
#include "ui/viewport/preview_dialog.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/section.h"

#include <QComboBox>
#include <QGridLayout>
#include <QScrollArea>

namespace burin {
namespace {

/// The preset's materials, each with its name as its data. The last entry keeps the scene's own.
QComboBox* makeMatchBox(const Preset& preset, const MaterialMatch& match) {
    auto* box = new QComboBox;
    box->setObjectName("match." + match.own);
    box->setAccessibleName(match.own);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setMaxVisibleItems(24);
    if (match.varies) {
        box->addItem("By each object's name");
    }
    for (const auto& [name, material] : preset.materials) {
        box->addItem(name, name);
    }
    box->addItem("Keep as it is", QString(""));
    box->setCurrentIndex(match.varies ? 0 : match.given.isEmpty() ? box->count() - 1 : box->findData(match.given));
    return box;
}

QString usersOfMaterial(const Scene& scene, const QString& material) {
    QStringList names;
    for (const auto& [id, node] : scene.nodes) {
        if (std::ranges::contains(node.materials, material) && !names.contains(node.name)) {
            names << node.name;
        }
    }
    constexpr int most = 8;
    return names.mid(0, most).join(", ") + (names.size() > most ? "…" : "");
}

} // namespace

void offerPreset(Studio& studio, const Preset& preset, PresetParts parts) {
    MaterialChoices choices;
    const auto apply = [&](Scene& scene) { applyPreset(scene, preset, parts, choices); };
    const std::vector<MaterialMatch> matches = matchMaterials(studio.scene(), preset);
    if (!parts.materials || !preset.holds.materials || preset.materials.empty() || matches.empty()) {
        studio.edit("Apply " + preset.name, apply);
        return;
    }
    PreviewDialog dialog(studio.viewport(), studio.document(), "Apply " + preset.name, "Apply", apply);
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins(0, 0, 4, 0);
    grid->setVerticalSpacing(3);
    grid->addWidget(noteLabel("In the scene"), 0, 0);
    grid->addWidget(noteLabel("From the preset"), 0, 1);
    for (const MaterialMatch& match : matches) {
        auto* label = new ElidedLabel(match.own);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setToolTip(plainToolTip(match.own, usersOfMaterial(studio.scene(), match.own)));
        QComboBox* box = makeMatchBox(preset, match);
        QObject::connect(box, &QComboBox::activated, &dialog,
                         [&, box, own = match.own, usual = box->currentIndex()](int index) {
                             choices[own] = box->currentData().toString();
                             if (index == usual) {
                                 choices.erase(own);
                             }
                             dialog.showPreview();
                         });
        const int row = grid->rowCount();
        grid->addWidget(label, row, 0);
        grid->addWidget(box, row, 1);
    }
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    QWidget* scroller = scrolling(table);
    scroller->setMinimumHeight(std::min(table->sizeHint().height() + 4, studio.window().height() - 260));
    dialog.addRow(scroller);
    if (dialog.ask()) {
        studio.edit("Apply " + preset.name, apply);
    }
}

} // namespace burin
