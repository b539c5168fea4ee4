#include "ui/directions/directions_panel.h"

#include "core/direction/bake_directions.h"
#include "core/direction/skeleton.h"
#include "ui/directions/bone_list.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QCheckBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace burin {
namespace {

/// In the order of DirectionSource, without Prop, and of Axes.
const QStringList sourceNames{"automatic", "vertex colours", "rig", "shape", "axis"};
const QStringList colorAxesNames{"glTF", "Blender", "Unity"};

/// The meshes of the selected objects or, if there are none, all. Selecting a bone selects no mesh.
std::vector<Id> meshesToBake(const Scene& scene, const Selection& selection) {
    const std::set<Id> joints = jointsOf(scene);
    const bool onlyBones = std::ranges::all_of(selection.nodes(), [&](Id node) { return joints.contains(node); });
    const std::vector<Id> selected = onlyBones ? std::vector<Id>() : selection.objects();
    std::set<Id> meshes;
    for (const Id object : selected.empty() ? objectsOf(scene) : selected) {
        meshes.insert(scene.nodes.at(object).mesh);
    }
    return {meshes.begin(), meshes.end()};
}

/// Whether the meshes are still as they were when their bake began.
bool areUntouched(const Scene& scene, const Scene& before, const std::vector<Id>& meshes) {
    return std::ranges::all_of(meshes, [&](Id mesh) {
        const MeshAsset& old = before.meshes.at(mesh);
        const auto found = scene.meshes.find(mesh);
        return found == scene.meshes.end() ||
               (found->second.mesh == old.mesh && found->second.directions == old.directions &&
                found->second.paint == old.paint && found->second.guides == old.guides);
    });
}

class DirectionsPanel : public QWidget {
public:
    explicit DirectionsPanel(Studio& studio) : m_studio(studio), m_bones(new BoneList(studio)) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(10, 10, 4, 10);
        layout->setSpacing(3);
        m_target->setProperty("dim", true);
        layout->addWidget(formRow("Applies to", m_target, "The selected objects, or all if none is selected."));
        addSettings();
        layout->addWidget(m_bones);

        m_bake->setObjectName("bake");
        m_bake->setProperty("primary", true);
        m_bake->setMinimumHeight(26);
        auto* foot = new QVBoxLayout;
        foot->setContentsMargins(0, 10, 6, 0);
        foot->setSpacing(6);
        m_keep->setObjectName("keepPaint");
        m_keep->setChecked(true);
        foot->addWidget(m_keep);
        foot->addWidget(m_bake);
        foot->addWidget(m_note);
        layout->addLayout(foot);

        connect(m_bake, &QPushButton::clicked, this, &DirectionsPanel::bake);
        connect(m_keep, &QCheckBox::toggled, this, &DirectionsPanel::showSettings);
        connect(m_bones, &BoneList::edited, this, [this] {
            m_settings.bones = m_bones->modes();
            showSettings();
        });
        connect(&studio.document(), &Document::replaced, this, [this] { m_stored.reset(); });
        connect(&studio.document(), &Document::changed, this, &DirectionsPanel::followScene);
        connect(&studio.selection(), &Selection::changed, this, &DirectionsPanel::followScene);
    }

private:
    struct Setting {
        QWidget* row;
        ParamEditor* editor;
        std::function<ParamValue()> read;
        std::optional<DirectionSource> onlyFor;
    };

    void addSetting(const Param& param, std::optional<DirectionSource> onlyFor, std::function<ParamValue()> read,
                    const std::function<void(const ParamValue&)>& write) {
        ParamEditor* editor = makeParamEditor(param);
        connect(editor, &ParamEditor::edited, this, [this, write](const ParamValue& value) {
            write(value);
            showSettings();
        });
        m_rows.push_back({formRow(param.label, editor, param.help), editor, std::move(read), onlyFor});
        layout()->addWidget(m_rows.back().row);
    }

    template <class Enum>
    void addChoice(const Param& param, std::optional<DirectionSource> onlyFor, Enum& member) {
        addSetting(
            param, onlyFor, [&member, param] { return param.choices.value(int(member), param.choices.first()); },
            [&member, param](const ParamValue& value) {
                member = Enum(param.choices.indexOf(std::get<QString>(value)));
            });
    }

    void addShare(const Param& param, DirectionSource onlyFor, float& member) {
        addSetting(
            param, onlyFor, [&member] { return double(member); },
            [&member](const ParamValue& value) { member = float(std::get<double>(value)); });
    }

    void addSettings() {
        using enum DirectionSource;
        addChoice(param::choice("bake.source", sourceNames, "Source",
                                "Automatic takes colours that hold directions, else the rig, else the shape."),
                  std::nullopt, m_settings.source);
        addChoice(
            param::choice("bake.colorAxes", colorAxesNames, "Colour axes", "The axes in which they were written."),
            Colors, m_settings.colorAxes);
        addShare(param::number("bake.detail", 0.5, 0, 1, "Detail", "0 follows only the largest forms, 1 the smallest."),
                 Shape, m_settings.detail);
        addShare(
            param::number("bake.smoothing", 0.2, 0, 1, "Smoothing", "How far one bone's lines blend into the next."),
            Rig, m_settings.smoothing);
        addSetting(
            param::vector("bake.axis", {0, 1, 0}, -1, 1, "Axis", "Lines ring this direction in the world."), Axis,
            [this] { return dvec3(m_settings.axis); },
            [this](const ParamValue& value) { m_settings.axis = std::get<dvec3>(value); });
    }

    void followScene() {
        const Scene& scene = m_studio.scene();
        m_meshes = meshesToBake(scene, m_studio.selection());
        if (m_meshes.empty()) {
            return;
        }
        const MeshAsset& first = scene.meshes.at(m_meshes.front());
        if (m_stored != first.bake) {
            m_stored = m_settings = first.bake;
            m_bones->setModes(m_settings.bones);
        }
        const QString count = QString("%1 meshes").arg(m_meshes.size());
        const QString several = m_meshes.size() == scene.meshes.size() ? "All " + count : count;
        m_target->setText(m_meshes.size() > 1 ? several : (first.name.isEmpty() ? "1 mesh" : first.name));
        showSettings();
    }

    void showSettings() {
        for (const Setting& setting : m_rows) {
            setting.editor->setValue(setting.read());
            setting.row->setVisible(setting.onlyFor.value_or(m_settings.source) == m_settings.source);
        }
        m_bones->setVisible(m_settings.source == DirectionSource::Rig && !m_studio.scene().skins.empty());
        const bool painted = std::ranges::any_of(
            m_meshes, [this](Id mesh) { return hasPaintedDirections(m_studio.scene().meshes.at(mesh)); });
        m_keep->setVisible(painted);
        QStringList notes{m_stored == m_settings ? "Lines run around the direction, like rings on a finger."
                                                 : "Bake to see the new settings."};
        if (painted) {
            notes << (m_keep->isChecked()
                          ? "What is painted, guided or locked stays as it is."
                          : "Baking replaces the paint and the guides, but for locked areas; undo brings them back.");
        }
        m_note->setText(notes.join(' '));
    }

    void bake() {
        BakeSettings settings = m_settings;
        if (settings.source == DirectionSource::Prop) {
            settings.source = DirectionSource::Auto;
        }
        start(m_meshes, settings, m_keep->isChecked() ? PaintedAreas::Keep : PaintedAreas::Replace);
    }

    void start(std::vector<Id> meshes, const BakeSettings& settings, PaintedAreas areas) {
        const Scene before = m_studio.scene();
        std::erase_if(meshes, [&](Id mesh) { return !before.meshes.contains(mesh); });
        const auto apply = [=, this](const Scene& baked, const Warnings& warnings) {
            // Paint that came meanwhile must not be lost.
            if (!areUntouched(m_studio.scene(), before, meshes)) {
                start(meshes, settings, areas);
                return;
            }
            m_stored.reset();
            m_studio.edit(areas == PaintedAreas::Keep ? "Bake directions" : "Bake over paint", [&](Scene& scene) {
                for (const Id mesh : meshes) {
                    if (const auto found = scene.meshes.find(mesh); found != scene.meshes.end()) {
                        found->second = baked.meshes.at(mesh);
                    }
                }
            });
            m_studio.warn(warnings);
        };
        const auto work = [scene = before, meshes, settings, areas, apply](const Progress& progress) mutable {
            Warnings warnings;
            bakeDirections(scene, meshes, settings, progress, warnings, areas);
            return [apply, scene, warnings] { apply(scene, warnings); };
        };
        m_studio.tasks().cancel(m_task);
        m_task = m_studio.tasks().run({"Baking directions", "Could not bake the directions"}, work);
    }

    Studio& m_studio;
    BoneList* m_bones;
    QLabel* m_target = new ElidedLabel;
    QCheckBox* m_keep = new QCheckBox("Keep painted areas");
    QPushButton* m_bake = new QPushButton("Bake Directions");
    QLabel* m_note = noteLabel({});
    std::vector<Setting> m_rows;
    std::vector<Id> m_meshes;
    BakeSettings m_settings;
    std::optional<BakeSettings> m_stored; ///< What the first of the meshes was baked with.
    TaskId m_task = 0;
};

} // namespace

void installDirectionsPanel(Studio& studio) {
    studio.inspector().addSection({InspectorPage::Directions, {}, 100, new DirectionsPanel(studio), [&studio] {
                                       return !objectsOf(studio.scene()).empty();
                                   }});
}

} // namespace burin
