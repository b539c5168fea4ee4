#include "ui/help/shortcut_editor.h"

#include "ui/studio/studio.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace burin {
namespace {

QString commandPath(const ActionSpec& spec) {
    const QString place = spec.menu.isEmpty() ? capitalized(spec.id.section('.', 0, 0)) : spec.menu;
    return QString(place).replace('/', " › ") + " › " + withoutMnemonic(spec.text);
}

/// Takes the first key at once, where Qt's control would wait a second for more. Escape changes nothing.
class KeyCatcher : public QKeySequenceEdit {
public:
    explicit KeyCatcher(std::function<void(const QKeySequence&)> caught) : m_caught(std::move(caught)) {}

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape) {
            clearFocus();
            return;
        }
        const QKeySequence before = keySequence();
        QKeySequenceEdit::keyPressEvent(event);
        const QKeySequence pressed = keySequence();
        setKeySequence(before);
        if (!pressed.isEmpty()) {
            m_caught(pressed);
        }
    }

private:
    std::function<void(const QKeySequence&)> m_caught;
};

/// Changes take effect at once.
class ShortcutEditor : public QDialog {
public:
    ShortcutEditor(ActionRegistry& actions, QWidget* parent) : QDialog(parent), m_actions(actions) {
        setWindowTitle("Keyboard Shortcuts");
        setAttribute(Qt::WA_DeleteOnClose);
        resize(560, 560);
        m_search->setObjectName("shortcutSearch");
        m_search->setPlaceholderText("Search commands and keys");
        m_list->setHeaderLabels({"Command", "Key"});
        m_list->setRootIsDecorated(false);
        m_list->header()->resizeSection(0, 350);
        for (const ActionRegistry::Entry& entry : actions.entries()) {
            auto* row = new QTreeWidgetItem(m_list, {commandPath(entry.spec)});
            row->setData(0, Qt::UserRole, entry.spec.id);
            row->setData(1, Qt::UserRole, entry.spec.shortcut);
        }
        m_list->sortItems(0, Qt::AscendingOrder);
        layOut();

        connect(m_search, &QLineEdit::textChanged, this, &ShortcutEditor::refresh);
        connect(m_list, &QTreeWidget::currentItemChanged, this, &ShortcutEditor::refresh);
        connect(m_list, &QTreeWidget::itemClicked, m_keys, qOverload<>(&QWidget::setFocus));
        connect(&actions, &ActionRegistry::shortcutsChanged, this, &ShortcutEditor::refresh);
        refresh();
    }

private:
    void layOut() {
        auto* keyLayout = new QHBoxLayout(m_keyRow);
        keyLayout->setContentsMargins(0, 0, 0, 0);
        keyLayout->addWidget(plainLabel("Key"));
        keyLayout->addWidget(m_keys, 1);
        const auto addButton = [&](const QString& text, const auto& act) {
            auto* button = new QPushButton(text);
            button->setAutoDefault(false);
            connect(button, &QPushButton::clicked, this, act);
            keyLayout->addWidget(button);
        };
        addButton("None", [this] { rebind({}); });
        addButton("Default", [this] { rebind(m_list->currentItem()->data(1, Qt::UserRole).value<QKeySequence>()); });

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QPushButton* resetAll = buttons->addButton("Reset All", QDialogButtonBox::ResetRole);
        resetAll->setAutoDefault(false);
        connect(resetAll, &QPushButton::clicked, &m_actions, &ActionRegistry::resetShortcuts);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        for (QWidget* part : std::initializer_list<QWidget*>{m_search, m_list, m_keyRow, m_note, buttons}) {
            layout->addWidget(part);
        }
    }

    QString currentId() const {
        return m_list->currentItem() != nullptr ? m_list->currentItem()->data(0, Qt::UserRole).toString() : QString();
    }

    void rebind(const QKeySequence& keys) {
        const QString loser = m_actions.rebind(currentId(), keys);
        for (const ActionRegistry::Entry& entry : m_actions.entries()) {
            if (entry.spec.id == loser) {
                m_note->setText(commandPath(entry.spec) + " had this key, and now has none.");
            }
        }
        m_list->setFocus();
    }

    void refresh() {
        for (int index = 0; index < m_list->topLevelItemCount(); ++index) {
            QTreeWidgetItem& row = *m_list->topLevelItem(index);
            const QKeySequence keys = m_actions.shortcut(row.data(0, Qt::UserRole).toString());
            row.setText(1, keys.toString(QKeySequence::NativeText));
            row.setForeground(1, keys == row.data(1, Qt::UserRole).value<QKeySequence>() ? theme::text : theme::accent);
            row.setHidden(!(row.text(0) + ' ' + row.text(1)).contains(m_search->text(), Qt::CaseInsensitive));
        }
        const QSignalBlocker quiet(m_keys);
        m_keys->setKeySequence(m_actions.shortcut(currentId()));
        m_keyRow->setEnabled(!currentId().isEmpty());
        m_note->setText("Click a command, then press its new key.");
    }

    ActionRegistry& m_actions;
    QLineEdit* m_search = new QLineEdit;
    QTreeWidget* m_list = new QTreeWidget;
    QWidget* m_keyRow = new QWidget;
    QKeySequenceEdit* m_keys = new KeyCatcher([this](const QKeySequence& keys) { rebind(keys); });
    QLabel* m_note = noteLabel({});
};

} // namespace

void installShortcutEditor(Studio& studio) {
    studio.actions().add({"edit.shortcuts", "&Keyboard Shortcuts…", "Edit", 900, {}, "keyboard", "Changes any key."},
                         [&studio] { (new ShortcutEditor(studio.actions(), &studio.window()))->open(); });
}

} // namespace burin
