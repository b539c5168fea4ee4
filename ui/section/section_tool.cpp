#include "ui/section/section_tool.h"

#include "core/picking/scene_picker.h"
#include "core/section/section_plane.h"
#include "ui/section/section_handles.h"
#include "ui/studio/studio.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace burin {
namespace {

class SectionTool : public Tool {
public:
    explicit SectionTool(Studio& studio)
        : Tool({"section", "Section", "section", Qt::Key_O, 190, "Cuts the scene open with a plane.",
                "Arrow: slide | Knob: turn | Ctrl: snap | Click: cut there"}),
          m_studio(studio) {
        const auto forget = [this] { m_layout.reset(); };
        connect(&studio.document(), &Document::changed, this, forget);
        connect(&studio.document(), &Document::replaced, this, forget);
    }

    QWidget* createOptionBar() override {
        auto* bar = new QWidget;
        auto* row = new QHBoxLayout(bar);
        row->setSpacing(4);
        auto* isOn = new QCheckBox("Cut");
        isOn->setObjectName("section.cut");
        isOn->setFocusPolicy(Qt::TabFocus);
        const auto show = [this, isOn] { isOn->setChecked(isCutting()); };
        connect(&m_studio.document(), &Document::changed, isOn, show);
        connect(isOn, &QCheckBox::clicked, this, &SectionTool::setCutting);
        show();
        row->addWidget(isOn);
        const auto add = [&](const QString& name, const QString& help,
                             const std::function<void(SectionPlace&)>& change) {
            auto* button = new QPushButton(name);
            button->setObjectName("section." + name.toLower().remove(' '));
            button->setToolTip(help);
            button->setFocusPolicy(Qt::TabFocus);
            connect(button, &QPushButton::clicked, this, [this, change] { edit("Place the section", change); });
            row->addWidget(button);
        };
        for (int axis = 0; axis < 3; ++axis) {
            const QString name(QChar('X' + axis));
            add(name, "Cuts across the " + name + " axis, and takes away the side that faces you.",
                [this, axis](SectionPlace& place) {
                    place.outward = dvec3(0);
                    place.outward[axis] = m_studio.view().camera().axes()[2][axis] < 0 ? -1 : 1;
                });
        }
        add("Face Me", "Turns the plane to the camera.",
            [this](SectionPlace& place) { place.outward = m_studio.view().camera().axes()[2]; });
        add("Flip", "Takes away the other side.", [](SectionPlace& place) { place.outward = -place.outward; });
        add("Centre", "Moves the plane to the middle of the subject.",
            [this](SectionPlace& place) { place.point = layout().subject.center(); });
        row->addStretch(1);
        return bar;
    }

    void hover(const PointerInput& input) override { setHovered(handles(input.projection).handleAt(input.position)); }
    void leave() override { setHovered(std::nullopt); }

    std::unique_ptr<Drag> press(const PointerInput& input) override {
        if (input.button != Qt::LeftButton || m_studio.scene().meshes.empty()) {
            return nullptr;
        }
        const SectionHandles atPress = handles(input.projection);
        if (const std::optional<SectionHandle> handle = atPress.handleAt(input.position)) {
            setHovered(handle);
            return makeEditDrag(m_studio.document(),
                                *handle == SectionHandle::Slide ? "Move the section" : "Turn the section",
                                [this, atPress, handle = *handle, input](const PointerInput& now) {
                                    edit({}, [&](SectionPlace& place) { place = atPress.dragged(handle, input, now); });
                                });
        }
        if (const std::optional<RayHit> hit = m_studio.picker().pick(input.ray); hit && !hit->isOnCut) {
            edit("Place the section", [&](SectionPlace& place) { place.point = hit->position; });
        }
        return nullptr;
    }

    void paint(QPainter& painter, const Projection& projection) override {
        if (!m_studio.scene().meshes.empty()) {
            handles(projection).paint(painter, m_hovered, isCutting());
        }
    }

private:
    bool isCutting() const { return m_studio.scene().look.text("section.plane") != u"off"; }

    /// Measuring the subject takes a pass over its vertices, so it is not done for every move of the pointer.
    const SectionLayout& layout() {
        if (!m_layout) {
            m_layout = sectionLayoutOf(m_studio.scene());
        }
        return *m_layout;
    }

    SectionHandles handles(const Projection& projection) { return {layout(), projection}; }

    void edit(const QString& label, const std::function<void(SectionPlace&)>& change) {
        SectionLayout changed = layout();
        change(changed.place);
        if (m_studio.edit(label, [&](Scene& scene) { placeSection(scene.look, changed.place); })) {
            m_layout = changed;
        }
    }

    void setCutting(bool on) {
        if (on) {
            edit("Cut a section", [](SectionPlace&) {});
        } else {
            m_studio.edit("Close the section", [](Scene& scene) { scene.look.reset("section.plane"); });
        }
    }

    void setHovered(std::optional<SectionHandle> handle) {
        if (std::exchange(m_hovered, handle) != handle) {
            emit changed();
        }
    }

    Studio& m_studio;
    std::optional<SectionLayout> m_layout;
    std::optional<SectionHandle> m_hovered;
};

} // namespace

void installSectionTool(Studio& studio) {
    studio.tools().add(std::make_unique<SectionTool>(studio));
}

} // namespace burin
