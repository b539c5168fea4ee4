#include "ui/document/start_screen.h"

#include "core/samples/samples.h"
#include "ui/document/file_commands.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace burin {
namespace {

const QString startScreenName = "startScreen";

/// A veil over the whole window, with the panel in its middle.
class StartScreen : public QWidget {
public:
    explicit StartScreen(Studio& studio) : QWidget(&studio.window()), m_studio(studio) {
        setObjectName(startScreenName);
        setFocusPolicy(Qt::ClickFocus);
        auto* panel = new QFrame;
        panel->setObjectName("startPanel");
        panel->setAttribute(Qt::WA_NoMousePropagation);
        auto* grid = new QGridLayout(panel);
        grid->setContentsMargins(24, 18, 24, 20);
        grid->setHorizontalSpacing(24);
        QLabel* title = plainLabel("Burin");
        title->setObjectName("startTitle");
        QToolButton* dismiss = iconButton("close", "Close");
        connect(dismiss, &QToolButton::clicked, this, &StartScreen::leave);
        grid->addWidget(title, 0, 0);
        grid->addWidget(dismiss, 0, 1, Qt::AlignRight);
        grid->addWidget(noteLabel("Samples"), 1, 0);
        grid->addLayout(makeSamples(), 2, 0, 1, 2);
        grid->addLayout(makeBeginnings(), 3, 0);
        grid->addLayout(makeRecent(), 3, 1);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        (new QGridLayout(this))->addWidget(panel, 0, 0, Qt::AlignCenter);

        // Dropped files go to the picture behind it, and any command or edit means that the user has begun.
        setAcceptDrops(true);
        for (const ActionRegistry::Entry& entry : studio.actions().entries()) {
            if (entry.action != nullptr && entry.spec.id != u"file.start") {
                connect(entry.action, &QAction::triggered, this, &StartScreen::leave);
            }
        }
        connect(&studio, &Studio::openRequested, this, &StartScreen::leave);
        connect(&studio.document(), &Document::replaced, this, [this] {
            if (m_studio.document().name() != capitalized(samples().front().name)) {
                leave();
            }
        });
        studio.window().installEventFilter(this);
        cover();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            cover();
        }
        return false;
    }
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), QColor(0, 0, 0, 130)); }
    void mousePressEvent(QMouseEvent* /*event*/) override { leave(); }
    void keyPressEvent(QKeyEvent* event) override { event->key() == Qt::Key_Escape ? leave() : event->ignore(); }
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
    }
    void dropEvent(QDropEvent* event) override {
        event->setDropAction(Qt::CopyAction);
        event->accept();
        m_studio.open(event->mimeData()->urls().first().toLocalFile());
    }

private:
    void cover() {
        const QMainWindow& window = m_studio.window();
        setGeometry(window.rect().adjusted(0, window.menuWidget()->sizeHint().height(), 0, 0));
    }

    void leave() {
        setObjectName({});
        m_studio.viewport().setFocus();
        hide();
        deleteLater();
    }

    QLayout* makeSamples() {
        auto* row = new QHBoxLayout;
        for (const Sample& sample : samples()) {
            auto* button = new QToolButton;
            button->setObjectName("start." + sample.name);
            button->setText(capitalized(sample.name).replace('-', ' '));
            button->setToolTip(plainToolTip(sample.description));
            button->setIcon(QIcon(":/resources/samples/" + sample.name + ".png"));
            button->setIconSize({192, 128});
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
            connect(button, &QToolButton::clicked, this, [this, name = sample.name] {
                const Document& document = m_studio.document();
                document.name() == capitalized(name) && !document.isModified() ? leave()
                                                                               : m_studio.open("sample:" + name);
            });
            row->addWidget(button);
        }
        return row;
    }

    static QBoxLayout* makeColumn(const QString& heading) {
        auto* column = new QVBoxLayout;
        column->setContentsMargins(0, 10, 0, 0);
        column->setSpacing(2);
        column->addWidget(noteLabel(heading));
        return column;
    }

    QPushButton* addEntry(QBoxLayout& column, const QString& iconName, const QString& text,
                          const std::function<void()>& run) {
        auto* button =
            new QPushButton(icon(iconName), ' ' + escapeMnemonic(fontMetrics().elidedText(text, Qt::ElideMiddle, 340)));
        connect(button, &QPushButton::clicked, this, run);
        column.addWidget(button);
        return button;
    }

    QLayout* makeBeginnings() {
        QBoxLayout* column = makeColumn("Begin");
        const auto add = [&](const QString& iconName, const QString& text, const QString& id) {
            QAction* action = m_studio.actions().find(id);
            addEntry(*column, iconName, text, [action] { action->trigger(); })->setObjectName("start." + id);
        };
        add("open", "Open a model or a scene…", "file.open");
        add("object", "Build a diorama in an empty room", "file.newRoom");
        add("new", "Start from nothing", "file.new");
        column->addStretch();
        return column;
    }

    QLayout* makeRecent() {
        constexpr int mostShown = 6;
        QBoxLayout* column = makeColumn("Recent");
        const QStringList paths = recentFiles().mid(0, mostShown);
        for (const QString& path : paths) {
            addEntry(*column, "picture", QFileInfo(path).fileName(), [this, path] {
                m_studio.open(path);
            })->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        }
        if (paths.isEmpty()) {
            column->addWidget(noteLabel("What you open or save will be listed here."));
        }
        column->addStretch();
        return column;
    }

    Studio& m_studio;
};

} // namespace

void showStartScreen(Studio& studio) {
    if (studio.window().findChild<QWidget*>(startScreenName) == nullptr) {
        auto* screen = new StartScreen(studio);
        screen->show();
        screen->raise();
        screen->setFocus();
    }
}

} // namespace burin
