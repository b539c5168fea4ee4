#include "ui/services/action_registry.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenuBar>
#include <QSettings>

namespace burin {
namespace {

QString shortcutSetting(const QString& id) {
    return "shortcuts/" + id;
}

int menuBarOrder(const QString& title) {
    static const QStringList titles{"File", "Edit", "Add", "Object", "Paint", "Material", "", "View", "Window", "Help"};
    return int(titles.indexOf(titles.contains(title) ? title : ""));
}

} // namespace

ActionRegistry::ActionRegistry(QMainWindow& window) : m_window(window) {
    qApp->installEventFilter(this);
}

QAction* ActionRegistry::add(const ActionSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(&m_window);
    connect(action, &QAction::triggered, this, [run] { run(); });
    return adopt(spec, action);
}

QAction* ActionRegistry::addToggle(const ActionSpec& spec, bool checked, const std::function<void(bool)>& set) {
    auto* action = new QAction(&m_window);
    action->setCheckable(true);
    action->setChecked(checked);
    connect(action, &QAction::triggered, this, set);
    return adopt(spec, action);
}

QAction* ActionRegistry::adopt(const ActionSpec& spec, QAction* action) {
    action->setObjectName(spec.id);
    action->setText(spec.text);
    action->setStatusTip(spec.help);
    if (!spec.icon.isEmpty()) {
        action->setIcon(icon(spec.icon));
        // In a menu an icon would hide the check mark.
        action->setIconVisibleInMenu(!action->isCheckable());
    }
    m_window.addAction(action);
    if (!spec.menu.isEmpty()) {
        place(menu(spec.menu, spec.order), action, spec.order);
    }
    enter({spec, action});
    return action;
}

void ActionRegistry::addHeldKey(const ActionSpec& spec) {
    enter({spec, new QAction(spec.text, &m_window), {}, true});
}

void ActionRegistry::enter(Entry entry) {
    const QVariant stored = QSettings().value(shortcutSetting(entry.spec.id));
    const QKeySequence wanted = stored.isValid() ? QKeySequence(stored.toString()) : entry.spec.shortcut;
    // Qt fires neither of two actions that share a key, so one keeps it: the user's choice, or else the first.
    const auto rival = std::ranges::find(m_entries, wanted, &Entry::shortcut);
    const bool contested = !wanted.isEmpty() && rival != m_entries.end();
    if (contested && stored.isValid()) {
        bind(*rival, {});
    }
    bind(entry, contested && !stored.isValid() ? QKeySequence() : wanted);
    m_entries.push_back(std::move(entry));
}

void ActionRegistry::bind(Entry& entry, const QKeySequence& shortcut) {
    entry.shortcut = shortcut;
    if (entry.held) {
        return;
    }
    entry.action->setShortcut(shortcut);
    const QString keys = shortcut.isEmpty() ? "" : " (" + shortcut.toString(QKeySequence::NativeText) + ")";
    entry.action->setToolTip(plainToolTip(withoutMnemonic(entry.spec.text) + keys, entry.spec.help));
}

QAction* ActionRegistry::find(const QString& id) const {
    const auto found = std::ranges::find_if(m_entries, [&](const Entry& entry) { return entry.spec.id == id; });
    return found != m_entries.end() ? found->action : nullptr;
}

QMenu* ActionRegistry::menu(const QString& path, int order) {
    if (const auto found = m_menus.find(path); found != m_menus.end()) {
        return found->second;
    }
    const QString title = path.section('/', -1);
    const bool isTop = title == path;
    auto* made = new QMenu(isTop ? "&" + title : title, &m_window);
    QWidget* parent = isTop ? static_cast<QWidget*>(m_window.menuBar()) : menu(path.section('/', 0, -2), order);
    place(parent, made->menuAction(), isTop ? menuBarOrder(title) : order);
    return m_menus[path] = made;
}

void ActionRegistry::place(QWidget* parent, QAction* action, int order) {
    constexpr int groupSize = 100;
    std::multimap<int, QAction*>& placed = m_placed[parent];
    placed.emplace(order, action);
    for (QAction* former : parent->actions()) {
        parent->removeAction(former);
        if (former->isSeparator()) {
            delete former;
        }
    }
    int group = placed.begin()->first / groupSize;
    for (const auto& [rank, entry] : placed) {
        if (std::exchange(group, rank / groupSize) != rank / groupSize) {
            auto* separator = new QAction(parent);
            separator->setSeparator(true);
            parent->addAction(separator);
        }
        parent->addAction(entry);
    }
}

QKeySequence ActionRegistry::shortcut(const QString& id) const {
    const auto found = std::ranges::find(m_entries, find(id), &Entry::action);
    return found != m_entries.end() ? found->shortcut : QKeySequence();
}

QString ActionRegistry::shortcutText(const QString& id) const {
    return shortcut(id).toString(QKeySequence::NativeText);
}

QString ActionRegistry::rebind(const QString& id, const QKeySequence& shortcut) {
    QString loser;
    for (Entry& entry : m_entries) {
        const bool gains = entry.spec.id == id;
        if (gains || (!shortcut.isEmpty() && entry.shortcut == shortcut)) {
            bind(entry, gains ? shortcut : QKeySequence());
            QSettings().setValue(shortcutSetting(entry.spec.id), entry.shortcut.toString());
            loser = gains ? loser : entry.spec.id;
        }
    }
    emit shortcutsChanged();
    return loser;
}

void ActionRegistry::resetShortcuts() {
    QSettings().remove("shortcuts");
    for (Entry& entry : std::exchange(m_entries, {})) {
        enter(std::move(entry));
    }
    emit shortcutsChanged();
}

bool ActionRegistry::eventFilter(QObject* watched, QEvent* event) {
    const size_t before = m_held.size();
    if (event->type() == QEvent::WindowDeactivate) {
        m_held.clear();
    } else if ((event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease) && watched->isWidgetType()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        for (const Entry& entry : m_entries) {
            if (!entry.held || entry.shortcut.isEmpty() || entry.shortcut[0].key() != key->key() ||
                key->isAutoRepeat()) {
                continue;
            }
            if (event->type() == QEvent::KeyRelease) {
                m_held.erase(entry.spec.id);
            } else if (entry.shortcut[0].keyboardModifiers() == key->modifiers()) {
                m_held.insert(entry.spec.id);
            }
        }
    }
    if (m_held.size() != before) {
        emit heldKeysChanged();
    }
    return false;
}

} // namespace burin
