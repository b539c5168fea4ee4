#include "ui/studio/studio.h"

#include "ui/features.h"
#include "ui/studio/picker_cache.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/theme.h"
#include "ui/window/toasts.h"

namespace burin {

Studio::Studio() : m_picker(std::make_unique<PickerCache>(m_tasks)) {
    applyTheme();
    // Before all other connections, so that whoever hears of a change gets the new pose.
    connect(&m_document, &Document::replaced, this, [this] {
        forgetPose();
        m_picker->startOver(scene());
        m_view.setMoment(scene().moment);
    });
    connect(&m_document, &Document::changed, this, [this](const Scene& before) {
        forgetPose();
        m_picker->follow(scene(), before);
        if (before.moment != scene().moment) {
            m_view.setMoment(scene().moment);
        }
    });
    connect(&m_tasks, &TaskRunner::failed, this, &Studio::showError);

    m_window = std::make_unique<MainWindow>();
    m_actions = std::make_unique<ActionRegistry>(*m_window);
    m_viewport = new Viewport(m_document, m_view);
    m_window->setViewport(m_viewport);
    m_tools = std::make_unique<ToolBox>(*m_window, *m_actions, *m_viewport);
    m_inspector = new Inspector;
    m_window->addDock({"inspector", "Inspector", DockPlace::RightTop, 100}, m_inspector);
    connect(&m_document, &Document::changed, m_inspector, &Inspector::refresh);
    connect(&m_selection, &Selection::changed, m_inspector, &Inspector::refresh);
    connect(&m_selection, &Selection::materialChanged, m_inspector, &Inspector::refresh);

    installFeatures(*this);
    m_window->finishLayout(*m_actions);
    m_tools->activate("select");
}

Studio::~Studio() {
    // Features refer to one another freely, so all falls silent before anything goes.
    m_window->hide();
    m_viewport->setTool(nullptr);
    m_tasks.shutDown();
    m_thumbnails.shutDown();
    for (QObject* source : std::initializer_list<QObject*>{&m_document, &m_document.history(), &m_selection, &m_view,
                                                           &m_tasks, m_actions.get(), m_tools.get()}) {
        source->blockSignals(true);
    }
    while (!children().isEmpty()) {
        delete children().last();
    }
    m_window.reset();
}

void Studio::start(const QString& input) {
    m_window->show();
    if (!input.isEmpty()) {
        open(input);
    }
    emit started();
}

const Pose& Studio::pose() {
    if (!m_pose || m_posedAt != m_view.moment()) {
        m_posedAt = m_view.moment();
        m_pose = poseAt(scene(), m_posedAt);
        m_picker->forgetPose();
    }
    return *m_pose;
}

const ScenePicker& Studio::picker() {
    return m_picker->picker(scene(), pose());
}

Scene Studio::sceneAsShown() const {
    Scene shown = scene();
    shown.moment = m_view.moment();
    return shown;
}

void Studio::forgetPose() {
    m_pose.reset();
}

bool Studio::edit(const QString& label, const Document::Change& change) {
    const std::optional<QString> failure = failureOf([&] { m_document.edit(label, change); });
    if (failure && m_document.isInGesture()) {
        // A drag may fail at every step, and a dialog would end it.
        warn({*failure});
    } else if (failure) {
        showError("Could not make the change", *failure);
    }
    return !failure;
}

void Studio::notify(const QString& text) {
    showToast(*m_viewport, ToastKind::Note, text);
}

void Studio::warn(const Warnings& warnings) {
    constexpr int mostShown = 6;
    QStringList lines = warnings.mid(0, mostShown);
    if (warnings.size() > mostShown) {
        lines << QString("And %1 more.").arg(warnings.size() - mostShown);
    }
    if (!lines.isEmpty()) {
        showToast(*m_viewport, ToastKind::Warning, lines.join('\n'));
    }
}

void Studio::showError(const QString& title, const QString& message) {
    showErrorDialog(m_window.get(), title, message);
}

bool Studio::isSettled() const {
    return m_tasks.isIdle() && m_thumbnails.isIdle() && m_viewport->isSettled();
}

} // namespace burin
