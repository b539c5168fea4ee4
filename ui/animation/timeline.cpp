#include "ui/animation/timeline.h"

#include "core/scene/performance.h"
#include "ui/animation/time_ruler.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrub_field.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QHBoxLayout>
#include <QToolButton>

namespace burin {
namespace {

/// Whether time changes the picture even with no clip.
bool hasLivingLines(const Scene& scene) {
    return std::ranges::any_of(scene.materials, [](const auto& entry) {
        return entry.second.number("material.boil") > 0 || entry.second.number("material.flow") > 0;
    });
}

class Timeline : public QFrame {
public:
    explicit Timeline(Studio& studio) : m_studio(studio), m_view(studio.view()) {
        setObjectName("timeline");
        addCommands();
        m_clips->setObjectName("clips");
        m_clips->setFixedWidth(160);
        m_clips->setMaxVisibleItems(24);
        m_clips->setFocusPolicy(Qt::TabFocus);
        m_clips->setToolTip(plainToolTip(
            "Clip", "What the scene plays and presents. A character may have its own, on the Object page."));
        m_time->setUnit("s");
        m_time->setFixedWidth(64);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(6, 4, 6, 4);
        layout->setSpacing(4);
        layout->addWidget(m_clips);
        layout->addWidget(actionButton(m_rewind));
        layout->addWidget(actionButton(m_play));
        layout->addWidget(m_ruler, 1);
        layout->addWidget(m_time);

        m_ticker.setInterval(16);
        connect(&m_ticker, &QTimer::timeout, this, &Timeline::advance);
        connect(m_clips, &QComboBox::activated, this, [this] {
            const Moment chosen{m_clips->currentData().toString()};
            m_studio.edit("Choose the scene's clip", [&chosen](Scene& scene) { scene.moment = chosen; });
            m_view.setMoment(chosen);
        });
        connect(m_ruler, &TimeRuler::scrubbed, this, &Timeline::seek);
        connect(m_ruler, &TimeRuler::scrubbingChanged, this, &Timeline::setScrubbing);
        connect(m_time, &ScrubField::edited, this, &Timeline::seek);
        connect(m_time, &ScrubField::dragStarted, this, [this] { setScrubbing(true); });
        connect(m_time, &ScrubField::dragEnded, this, [this] { setScrubbing(false); });
        connect(&studio.document(), &Document::changed, this, &Timeline::listClips);
        connect(&m_view, &ViewState::changed, this, &Timeline::showMoment);
    }

    void listClips() {
        QStringList names;
        for (const ClipRef& clip : m_studio.scene().clips) {
            names << clip->name;
        }
        if (std::exchange(m_names, names) != names) {
            m_clips->clear();
            m_clips->addItem("No clip", QString());
            for (const QString& name : names) {
                m_clips->addItem(name, name);
            }
        }
        if (!m_view.moment().clip.isEmpty() && clip() == nullptr) {
            m_view.setMoment({});
        }
        setVisible(!names.isEmpty());
        m_play->setEnabled(!names.isEmpty() || hasLivingLines(m_studio.scene()));
        m_rewind->setEnabled(m_play->isEnabled());
        showMoment();
    }

private:
    void addCommands() {
        ActionRegistry& actions = m_studio.actions();
        m_play = actions.add(
            {"time.play", "&Play or Pause", "View", 600, Qt::Key_Space, "play", "Plays the clip, and lines that boil."},
            [this] { setPlaying(!m_ticker.isActive()); });
        m_rewind = actions.add({"time.rewind", "Back to the &Start", "View", 610, Qt::SHIFT | Qt::Key_Space, "rewind"},
                               [this] { seek(0); });
    }

    const Clip* clip() const { return findClip(m_studio.scene(), m_view.moment().clip); }
    /// The one that plays, which is the first while neither the scene nor any character has one.
    const Clip* clipToPlay() const {
        const std::vector<ClipRef>& clips = m_studio.scene().clips;
        return clip() != nullptr || clips.empty() || hasPerformers(m_studio.scene()) ? clip() : clips.front().get();
    }

    void seek(double seconds) { m_view.setMoment({clipToPlay() != nullptr ? clipToPlay()->name : QString(), seconds}); }

    void setPlaying(bool playing) {
        if (playing) {
            seek(m_view.moment().seconds);
        }
        playing ? m_ticker.start() : m_ticker.stop();
        m_clock.start();
        m_play->setIcon(icon(playing ? "pause" : "play"));
        m_view.setMoving(playing || m_scrubbing);
    }

    void setScrubbing(bool scrubbing) {
        m_scrubbing = scrubbing;
        setPlaying(false);
    }

    /// By the clock, so that a slow machine skips frames but keeps the pace.
    void advance() {
        const double later = m_view.moment().seconds + double(m_clock.restart()) / 1000;
        seek(m_length > 0 ? std::fmod(later, m_length) : later);
    }

    void showMoment() {
        const Scene& scene = m_studio.scene();
        if (m_ticker.isActive() && clip() == nullptr && !hasMovingPerformers(scene) && !hasLivingLines(scene)) {
            setPlaying(false);
        }
        const double length = playingSeconds(scene, clipToPlay() != nullptr ? clipToPlay()->name : QString());
        m_clips->setCurrentIndex(int(m_names.indexOf(m_view.moment().clip)) + 1);
        m_ruler->setTime(m_view.moment().seconds, length);
        if (std::exchange(m_length, length) != length) {
            m_time->setRange(0, length);
        }
        m_time->setValue(m_view.moment().seconds);
    }

    Studio& m_studio;
    ViewState& m_view;
    QComboBox* m_clips = new QComboBox;
    TimeRuler* m_ruler = new TimeRuler;
    ScrubField* m_time = new ScrubField(0, 0);
    QAction* m_play = nullptr;
    QAction* m_rewind = nullptr;
    QStringList m_names;
    double m_length = 0;
    QTimer m_ticker;
    QElapsedTimer m_clock;
    bool m_scrubbing = false;
};

} // namespace

void installTimeline(Studio& studio) {
    auto* timeline = new Timeline(studio);
    studio.window().addBelowViewport(timeline);
    timeline->listClips();
}

} // namespace burin
