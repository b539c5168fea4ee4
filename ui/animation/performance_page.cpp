#include "ui/animation/performance_page.h"

#include "core/editing/node_sets.h"
#include "core/editing/pieces.h"
#include "core/scene/performance.h"
#include "ui/params/param_editor.h"
#include "ui/params/scrub_gesture.h"
#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace burin {
namespace {

/// The character of the active node.
class Character {
public:
    explicit Character(Studio& studio)
        : m_studio(studio), m_roots(characterOf(studio.scene(), studio.selection().active())) {}

    std::optional<Performance> performance() const {
        return m_roots.empty() ? std::nullopt : m_studio.scene().nodes.at(m_roots[0]).performance;
    }
    bool isRigged() const {
        return !m_studio.scene().skins.empty() &&
               std::ranges::any_of(withDescendants(m_studio.scene(), m_roots),
                                   [this](Id node) { return m_studio.scene().nodes.at(node).skin != noId; });
    }
    bool isLocked() const { return !m_roots.empty() && burin::isLocked(m_studio.scene(), m_roots[0]); }

    QStringList clips() const {
        QStringList names;
        for (const ClipRef& clip : m_studio.scene().clips) {
            if (!m_roots.empty() && secondsOfClipFor(m_studio.scene(), *clip, m_roots)) {
                names << clip->name;
            }
        }
        return names;
    }
    double seconds() const {
        const Clip* clip = findClip(m_studio.scene(), performance().value_or(Performance()).clip);
        return clip != nullptr ? secondsOfClipFor(m_studio.scene(), *clip, m_roots).value_or(0) : 0;
    }

    /// Following the scene, standing still, and then its clips.
    QStringList choices() const { return QStringList{"The scene's clip", "No clip"} + clips(); }
    int chosen() const {
        const std::optional<Performance> own = performance();
        return own ? int(clips().indexOf(own->clip)) + 2 : 0;
    }
    void choose(int index) const {
        const Performance own{clips().value(index - 2), 0, performance().value_or(Performance()).speed};
        set("Choose clip", index > 0 ? std::optional(own) : std::nullopt);
    }

    void set(const QString& label, const std::optional<Performance>& performance) const {
        m_studio.edit(label, [&](Scene& scene) {
            for (const Id root : m_roots) {
                scene.nodes.at(root).performance = performance;
            }
        });
    }

private:
    Studio& m_studio;
    std::vector<Id> m_roots;
};

class PerformanceForm : public QWidget {
public:
    explicit PerformanceForm(Studio& studio) : m_studio(studio) {
        m_clips->setObjectName("performance.clip");
        m_clips->setMaxVisibleItems(24);
        m_clips->setFocusPolicy(Qt::TabFocus);
        m_clips->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_bones->setFocusPolicy(Qt::TabFocus);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(3);
        layout->addWidget(formRow("Clip", m_clips, "What this character does, whatever the others do."));
        layout->addWidget(
            bound(m_time, "Time", "s", &Performance::start, "Where in its clip it is when the scene's time is 0."));
        layout->addWidget(
            bound(m_speed, "Speed", "×", &Performance::speed, "At 0 it holds its pose while the others move."));
        layout->addWidget(formRow({}, m_bones));
        connect(m_clips, &QComboBox::activated, this, [this](int index) { Character(m_studio).choose(index); });
        connect(m_bones, &QPushButton::clicked, this, [this] { m_studio.tools().activate("pose"); });
        connect(&studio.document(), &Document::changed, this, &PerformanceForm::showValues);
        connect(&studio.selection(), &Selection::changed, this, &PerformanceForm::showValues);
    }

private:
    QWidget* bound(ScrubField* field, const QString& label, const QString& unit, double Performance::* member,
                   const QString& help) {
        field->setObjectName("performance." + label.toLower());
        field->setUnit(unit);
        undoDragsAsOne(*field, m_studio.document(), label);
        connect(field, &ScrubField::edited, this, [this, label, member](double value) {
            const Character character(m_studio);
            Performance own = character.performance().value_or(Performance());
            own.*member = value;
            character.set(label, own);
        });
        return formRow(label, field, help);
    }

    void showValues() {
        const Character character(m_studio);
        if (const QStringList choices = character.choices(); std::exchange(m_choices, choices) != choices) {
            m_clips->clear();
            m_clips->addItems(choices);
        }
        const Performance own = character.performance().value_or(Performance());
        const int chosen = character.chosen();
        setEnabled(!character.isLocked());
        m_clips->setCurrentIndex(chosen);
        m_time->setRange(0, std::max(character.seconds(), 0.01));
        m_time->setValue(own.start);
        m_speed->setValue(own.speed);
        m_time->setEnabled(chosen > 1);
        m_speed->setEnabled(chosen > 1);
        m_bones->setEnabled(character.isRigged());
    }

    Studio& m_studio;
    QStringList m_choices;
    QComboBox* m_clips = new QComboBox;
    ScrubField* m_time = new ScrubField(0, 1);
    ScrubField* m_speed = new ScrubField(-4, 4);
    QPushButton* m_bones = new QPushButton("Turn Bones");
};

} // namespace

void addClipMenu(Studio& studio, QMenu& menu) {
    const Character character(studio);
    if (character.clips().isEmpty() || character.isLocked()) {
        return;
    }
    QMenu* clips = menu.addMenu("Clip");
    clips->setStyleSheet("QMenu { menu-scrollable: 1; }");
    const int chosen = character.chosen();
    for (const QString& choice : character.choices()) {
        const auto index = int(clips->actions().size());
        QAction* action =
            clips->addAction(escapeMnemonic(choice), &studio, [&studio, index] { Character(studio).choose(index); });
        action->setCheckable(true);
        action->setChecked(index == chosen);
    }
    menu.addSeparator();
}

void installPerformancePage(Studio& studio) {
    studio.inspector().addSection({InspectorPage::Object, "Pose", 250, new PerformanceForm(studio), [&studio] {
                                       const Character character(studio);
                                       return character.isRigged() || !character.clips().isEmpty();
                                   }});
}

} // namespace burin
