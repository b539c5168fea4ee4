#pragma once

#include <QAction>
#include <QKeySequence>

#include <functional>
#include <map>
#include <set>
#include <vector>

class QMainWindow;
class QMenu;

namespace burin {

struct ActionSpec {
    QString id;   ///< Such as "file.open". Rebound keys are stored under it, so it never changes.
    QString text; ///< As in the menu: "&Open…".
    /// Such as "File" or "View/Overlays"; empty for none. Menus are made on demand, and the bar reads
    /// File, Edit, Add, Object, Paint, Material, any others, View, Window, Help.
    QString menu;
    /// Entries are sorted by it, with a separator between hundreds. A submenu stands where its first entry would.
    /// File has 100 new and open, 200 save, 300 import and reload, 400 export, 900 quit. Edit has 100 undo,
    /// 200 select, 900 preferences. View has 100 frame, 200 camera, 300 mode and overlays.
    int order = 500;
    QKeySequence shortcut;
    QString icon; ///< The stem of a file in resources/icons.
    QString help; ///< One sentence, for the tooltip and the status bar.
};

/// Every command of the studio, with its place in the menus and its key, which the user may rebind.
class ActionRegistry : public QObject {
    Q_OBJECT

public:
    struct Entry {
        ActionSpec spec;
        QAction* action = nullptr;
        QKeySequence shortcut;
        bool held = false;
    };

    explicit ActionRegistry(QMainWindow& window);

    QAction* add(const ActionSpec& spec, const std::function<void()>& run);
    /// `set` is called when the user toggles it, but not for QAction::setChecked.
    QAction* addToggle(const ActionSpec& spec, bool checked, const std::function<void(bool)>& set);
    /// Registers an action that exists already.
    QAction* adopt(const ActionSpec& spec, QAction* action);
    /// A key that does nothing by itself, but changes what a drag does while it is down.
    void addHeldKey(const ActionSpec& spec);
    bool isHeld(const QString& id) const { return m_held.contains(id); }

    /// Null if there is none.
    QAction* find(const QString& id) const;
    /// The menu at a path. One whose entries come and go, such as recent files, may be filled directly.
    QMenu* menu(const QString& path, int order = 500);

    const std::vector<Entry>& entries() const { return m_entries; }
    QKeySequence shortcut(const QString& id) const;
    /// The key as the platform writes it, for hints.
    QString shortcutText(const QString& id) const;
    /// Remembers the key, and takes it from the action that had it, whose id it returns.
    QString rebind(const QString& id, const QKeySequence& shortcut);
    void resetShortcuts();

signals:
    void shortcutsChanged();
    void heldKeysChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void enter(Entry entry);
    void bind(Entry& entry, const QKeySequence& shortcut);
    void place(QWidget* parent, QAction* action, int order);

    QMainWindow& m_window;
    std::vector<Entry> m_entries;
    std::map<QString, QMenu*> m_menus;
    std::map<QWidget*, std::multimap<int, QAction*>> m_placed;
    std::set<QString> m_held;
};

} // namespace burin
