#pragma once

#include "tests/support/test.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/scrub_field.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabletEvent>

#include <deque>

namespace burin::test {

/// The real window, shown and active, with ways to use it as a person does. Points are pixels of the viewport.
///
///     StudioFixture app(sceneOf(sphereMesh()));
///     app.key(Qt::Key_B);
///     app.drag(app.centre(), app.centre() + QPoint(80, 0));
///     QVERIFY(app.settle());
class StudioFixture {
public:
    enum class Settings { Fresh, Kept };

    explicit StudioFixture(const Scene& scene = {}, QSize size = {1100, 640}, Settings settings = Settings::Fresh) {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        if (settings == Settings::Fresh) {
            QSettings().clear();
        }
        QObject::connect(&m_answerer, &QTimer::timeout, [this] { answerDialog(); });
        m_answerer.start(10);
        m_studio = std::make_unique<Studio>();
        window().setGeometry({QPoint(), size});
        window().show();
        activate();
        document().reset(scene);
        settle();
    }

    Studio& studio() { return *m_studio; }
    MainWindow& window() { return m_studio->window(); }
    Viewport& viewport() { return m_studio->viewport(); }
    Document& document() { return m_studio->document(); }
    const Scene& scene() { return m_studio->scene(); }

    /// Waits until tasks, thumbnails and the viewport have come to rest. Returns false if they do not.
    bool settle() {
        return QTest::qWaitFor([this] { return isQuiet() && isQuiet(); }, 120'000);
    }
    bool open(const QString& input) {
        m_studio->open(input);
        return settle();
    }
    /// The viewport's drawing, without overlays, once it has settled.
    QImage picture() {
        settle();
        return viewport().picture();
    }
    /// With no window manager, nobody else gives the keyboard back after a dialog.
    bool activate() {
        window().activateWindow();
        return QTest::qWaitForWindowActive(&window());
    }

    /// The widget with an object name, in the window or one of its dialogs.
    template <class Widget>
    Widget& find(const QString& name = {}) {
        auto* widget = window().findChild<Widget*>(name);
        if (widget == nullptr) {
            qFatal("The window has no %s named \"%s\".", Widget::staticMetaObject.className(), qPrintable(name));
        }
        return *widget;
    }
    /// The control of a parameter, such as `control<ScrubField>("material.tone")`.
    template <class Widget>
    Widget& control(const QString& key) {
        return *find<ParamEditor>(key).findChild<Widget*>();
    }
    void trigger(const QString& actionId) { find<QAction>(actionId).trigger(); }
    /// Presses and releases a key over the viewport.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        activate();
        viewport().setFocus();
        QTest::keyClick(&viewport(), key, modifiers);
    }
    static void type(ScrubField& field, const QString& text) {
        QTest::mouseClick(&field, Qt::LeftButton);
        QLineEdit* editor = field.findChildren<QLineEdit*>().last();
        QTest::keyClicks(editor, text);
        QTest::keyClick(editor, Qt::Key_Return);
    }
    static void choose(QComboBox& box, const QString& text) {
        box.setCurrentText(text);
        emit box.activated(box.currentIndex());
        emit box.textActivated(box.currentText());
    }

    QPoint centre() { return viewport().rect().center(); }
    QPoint pixelOf(dvec3 point) { return viewport().projection().toPixel(point).value_or(QPointF(-1, -1)).toPoint(); }

    void press(QPoint at, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {}) {
        m_buttons |= button;
        sendMouse(viewport(), QEvent::MouseButtonPress, at, button, m_buttons, modifiers);
    }
    void move(QPoint to, Qt::KeyboardModifiers modifiers = {}) {
        sendMouse(viewport(), QEvent::MouseMove, to, Qt::NoButton, m_buttons, modifiers);
    }
    void release(QPoint at, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {}) {
        m_buttons.setFlag(button, false);
        sendMouse(viewport(), QEvent::MouseButtonRelease, at, button, m_buttons, modifiers);
    }
    void click(QPoint at, Qt::KeyboardModifiers modifiers = {}) { drag(at, at, Qt::LeftButton, modifiers, 0); }
    void drag(QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {},
              int steps = 8) {
        press(from, button, modifiers);
        for (int step = 1; step <= steps; ++step) {
            move(from + (to - from) * step / steps, modifiers);
        }
        release(to, button, modifiers);
    }
    void wheel(QPoint at, int notches) {
        QWheelEvent event(at, viewport().mapToGlobal(at), {}, {0, notches * QWheelEvent::DefaultDeltasPerStep}, {}, {},
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(&viewport(), &event);
    }
    /// `type` is TabletPress, TabletMove or TabletRelease.
    void pen(QEvent::Type type, QPointF at, double pressure, Qt::KeyboardModifiers modifiers = {}) {
        QTabletEvent event(type, QPointingDevice::primaryPointingDevice(), at, viewport().mapToGlobal(at), pressure, 0,
                           0, 0, 0, 0, modifiers, type == QEvent::TabletMove ? Qt::NoButton : Qt::LeftButton,
                           type == QEvent::TabletRelease ? Qt::NoButton : Qt::LeftButton);
        QApplication::sendEvent(&viewport(), &event);
    }
    /// Returns whether the viewport took the data.
    bool drop(const QMimeData& data, QPoint at) {
        QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&viewport(), &enter);
        QDropEvent event(at, Qt::CopyAction, &data, Qt::LeftButton, {});
        return enter.isAccepted() && QApplication::sendEvent(&viewport(), &event);
    }
    /// QTest::mouseMove forgets the buttons and the modifiers; this does not.
    static void sendMouse(QWidget& widget, QEvent::Type type, QPoint at, Qt::MouseButton button,
                          Qt::MouseButtons buttons, Qt::KeyboardModifiers modifiers = {}) {
        QMouseEvent event(type, at, widget.mapToGlobal(at), button, buttons, modifiers);
        QApplication::sendEvent(&widget, &event);
    }

    /// Call these before whatever opens a blocking dialog. Several answer as many dialogs, in order.
    void onNextDialog(std::function<void(QDialog&)> answer) { m_answers.push_back(std::move(answer)); }
    void answerWithButton(const QString& text) {
        onNextDialog([text](QDialog& dialog) { buttonOf(dialog, text).click(); });
    }
    void answerWithPath(const QString& path) {
        onNextDialog([path](QDialog& dialog) {
            dynamic_cast<QFileDialog&>(dialog).setOption(QFileDialog::DontConfirmOverwrite);
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            dialog.accept();
        });
    }
    bool hasUnusedAnswers() const { return !m_answers.empty(); }
    static QAbstractButton& buttonOf(QWidget& parent, const QString& text) {
        for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
            if (button->text().remove('&') == text) {
                return *button;
            }
        }
        qFatal("There is no button \"%s\".", qPrintable(text));
    }

    /// Closes the error dialog and returns its title and message; empty if none is open.
    QString takeError() {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        QString text = box != nullptr ? box->text() + "\n" + box->informativeText() : QString();
        if (box != nullptr) {
            box->accept();
        }
        return text;
    }
    /// The notes and warnings over the viewport, one a line.
    QString toasts() {
        QStringList texts;
        for (const QLabel* label : viewport().findChildren<QLabel*>("toastText")) {
            texts << label->text();
        }
        return texts.join('\n');
    }

private:
    bool isQuiet() {
        QCoreApplication::processEvents();
        return m_studio->isSettled();
    }

    void answerDialog() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr && !m_answers.empty()) {
            const std::function<void(QDialog&)> answer = std::move(m_answers.front());
            m_answers.pop_front();
            answer(*dialog);
        }
    }

    std::deque<std::function<void(QDialog&)>> m_answers;
    QTimer m_answerer;
    std::unique_ptr<Studio> m_studio;
    Qt::MouseButtons m_buttons;
};

} // namespace burin::test
