#include "ui/editor/views_dock.h"

#include "core/editing/fixtures.h"
#include "ui/navigation/frame_guide.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/empty_note.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QToolButton>

namespace burin {
namespace {

/// One setting of a view, as a row of the form.
struct ViewSetting {
    Param row;
    std::function<ParamValue(const View&)> read;
    std::function<void(View&, const ParamValue&)> write;
    bool concernsPresentation = false;
    ParamEditor* editor = nullptr;
};

std::vector<ViewSetting> viewSettings() {
    const auto limit = [](const QString& key, double View::* member, double most, const QString& label,
                          const QString& help) {
        return ViewSetting{
            param::number(key, 0, 0, most, label, help).in("°"), [member](const View& view) { return view.*member; },
            [member](View& view, const ParamValue& value) { view.*member = std::get<double>(value); }, true};
    };
    return {
        {param::toggle("views.orthographic", false, "Orthographic", "Draws without perspective."),
         [](const View& view) { return view.camera.orthographic; },
         [](View& view, const ParamValue& value) { view.camera.orthographic = std::get<bool>(value); }},
        {param::number("views.fieldOfView", 28, 1, 120, "Field of view", "From the top of the frame to its bottom.")
             .in("°"),
         [](const View& view) { return view.camera.fieldOfView; },
         [](View& view, const ParamValue& value) { view.camera.fieldOfView = std::get<double>(value); }},
        {param::toggle("views.presented", true, "Presented", "Whether the presentation stops here."),
         [](const View& view) { return view.presented; },
         [](View& view, const ParamValue& value) { view.presented = std::get<bool>(value); }, true},
        limit("views.yawLimit", &View::yawLimit, 180, "Yaw limit", "How far the viewer may orbit to either side."),
        limit("views.pitchLimit", &View::pitchLimit, 90, "Pitch limit", "How far the viewer may orbit up or down."),
    };
}

class ViewsDock : public QWidget {
public:
    explicit ViewsDock(Studio& studio) : m_studio(studio) {
        m_list->setObjectName("viewList");
        m_list->setStatusTip("Click: look through it | Double-click: rename");
        m_list->setEditTriggers(QAbstractItemView::DoubleClicked);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
        m_list->installEventFilter(this);
        m_list->setMinimumHeight(48);
        m_list->setIconSize({14, 14});
        addEmptyNote(*m_list, "Press + to keep what the camera shows as a view.");
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(6, 4, 6, 6);
        layout->setSpacing(3);
        layout->addLayout(makeButtons());
        layout->addWidget(m_list, 1);
        for (ViewSetting& setting : m_settings) {
            layout->addWidget(makeRow(setting));
        }
        connect(m_list, &QListWidget::currentRowChanged, this, &ViewsDock::goToPicked);
        connect(m_list, &QListWidget::itemClicked, this, &ViewsDock::goToPicked);
        connect(m_list, &QListWidget::itemChanged, this, &ViewsDock::rename);
        connect(&studio.document(), &Document::replaced, this, [this] { pick(0); });
        connect(&studio.document(), &Document::changed, this, [this](const Scene& before) {
            if (before.views != views()) {
                pick(m_list->currentRow());
            }
        });
        connect(&studio.selection(), &Selection::changed, this, [this] {
            for (const Fixture& fixture : m_studio.selection().fixtures()) {
                pick(fixture.kind == Fixture::Kind::View ? fixture.index : m_list->currentRow());
            }
        });
        pick(0);
    }

protected:
    /// In the list, Delete and F2 mean the view, and never the selected objects.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        const int key = isKey ? static_cast<QKeyEvent*>(event)->key() : 0;
        if ((key != Qt::Key_Delete && key != Qt::Key_F2) || picked() == nullptr) {
            return false;
        }
        if (event->type() == QEvent::KeyPress) {
            key == Qt::Key_F2 ? m_list->editItem(m_list->currentItem()) : m_delete->trigger();
        }
        event->accept();
        return true;
    }

private:
    const std::vector<View>& views() const { return m_studio.scene().views; }
    const View* picked() const {
        return size_t(m_list->currentRow()) < views().size() ? &views()[m_list->currentRow()] : nullptr;
    }

    QLayout* makeButtons() {
        auto* row = new QHBoxLayout;
        row->setSpacing(2);
        const auto offer = [&](const ActionSpec& spec, const std::function<void()>& run) {
            QAction* action = m_studio.actions().add(spec, run);
            row->addWidget(actionButton(action));
            m_list->addAction(action);
            return action;
        };
        offer({"views.add",
               "&View from Camera",
               "Add",
               400,
               {},
               "plus",
               "Keeps what the frame holds now as a named view."},
              [this] { add(); });
        m_update =
            offer({"views.update", "Update View", {}, 0, {}, "camera", "Makes the view show what the frame holds now."},
                  [this] {
                      showFrameGuide(m_studio);
                      change("Update view", [this](View& view) {
                          view.camera = framedCamera(m_studio);
                          view.node = noId;
                          view.aspect = 0;
                      });
                  });
        row->addWidget(actionButton(m_studio.actions().find("view.frameGuide")));
        row->addStretch();
        m_earlier = offer({"views.earlier", "Move View Up", {}, 0, {}, "up", "The first view is the overview."},
                          [this] { shift(-1); });
        m_later = offer({"views.later", "Move View Down", {}, 0, {}, "down"}, [this] { shift(1); });
        m_delete = offer({"views.delete", "Delete View", {}, 0, {}, "delete"}, [this] {
            m_studio.edit("Delete view",
                          [this](Scene& scene) { scene.views.erase(scene.views.begin() + m_list->currentRow()); });
        });
        return row;
    }

    QWidget* makeRow(ViewSetting& setting) {
        Document& document = m_studio.document();
        const QString label = "View: " + setting.row.label.toLower();
        setting.editor = makeParamEditor(setting.row);
        connect(setting.editor, &ParamEditor::dragStarted, this, [&document, label] { document.beginGesture(label); });
        connect(setting.editor, &ParamEditor::dragEnded, this, [this, &document, &setting](bool cancelled) {
            cancelled ? document.cancelGesture() : document.endGesture();
            if (!setting.concernsPresentation) {
                goToPicked();
            }
        });
        connect(setting.editor, &ParamEditor::edited, this, [this, &setting, label](const ParamValue& value) {
            change(label, [&](View& view) { setting.write(view, value); });
            if (!setting.concernsPresentation) {
                goToPicked();
            }
        });
        QWidget* row = formRow(setting.row.label, setting.editor, setting.row.help);
        row->layout()->setContentsMargins(4, 0, 0, 0);
        return row;
    }

    void change(const QString& label, const std::function<void(View&)>& edit) {
        if (picked() != nullptr) {
            m_studio.edit(label, [&](Scene& scene) { edit(scene.views.at(m_list->currentRow())); });
        }
    }

    void add() {
        const QString name = freeViewName(m_studio.scene(), views().empty() ? "Overview" : "View");
        m_studio.edit("Add view", [&](Scene& scene) { scene.views.push_back({name, framedCamera(m_studio)}); });
        pick(int(views().size()) - 1);
        m_studio.window().showDock("views");
        m_list->setFocus();
        showFrameGuide(m_studio);
        goToPicked();
    }

    void shift(int places) {
        const int row = m_list->currentRow();
        m_studio.edit("Reorder views",
                      [&](Scene& scene) { std::swap(scene.views.at(row), scene.views.at(row + places)); });
        pick(row + places);
    }

    void rename(const QListWidgetItem* item) {
        m_studio.edit("Rename view", [&](Scene& scene) { renameView(scene, m_list->row(item), item->text()); });
        pick(m_list->currentRow());
    }

    void goToPicked() {
        showSettings();
        if (const View* view = picked()) {
            lookThrough(m_studio, view->camera);
        }
    }

    /// Lists the views, and makes the nearest row to `wanted` the current one.
    void pick(int wanted) {
        const QSignalBlocker quiet(m_list);
        const int count = int(views().size());
        while (m_list->count() > count) {
            delete m_list->takeItem(count);
        }
        for (int row = 0; row < count; ++row) {
            QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
            item->setText(views()[row].name);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            item->setIcon(icon(row == 0 ? "guide" : "camera"));
            item->setForeground(row == 0 || views()[row].presented ? theme::text : theme::disabledText);
        }
        m_list->setCurrentRow(std::min(std::max(wanted, 0), count - 1));
        showSettings();
    }

    void showSettings() {
        const View* view = picked();
        const int row = m_list->currentRow();
        for (const ViewSetting& setting : m_settings) {
            setting.editor->setValue(setting.read(view != nullptr ? *view : View()));
            // The overview is always presented, and holds still.
            setting.editor->setEnabled(view != nullptr && (row > 0 || !setting.concernsPresentation));
        }
        m_update->setEnabled(view != nullptr);
        m_delete->setEnabled(view != nullptr);
        m_earlier->setEnabled(row > 0);
        m_later->setEnabled(view != nullptr && row + 1 < m_list->count());
    }

    Studio& m_studio;
    QListWidget* m_list = new QListWidget;
    std::vector<ViewSetting> m_settings = viewSettings();
    QAction* m_update = nullptr;
    QAction* m_earlier = nullptr;
    QAction* m_later = nullptr;
    QAction* m_delete = nullptr;
};

} // namespace

void installViewsDock(Studio& studio) {
    studio.window().addDock({"views", "Views", DockPlace::LeftBottom, 400}, new ViewsDock(studio));
}

} // namespace burin
