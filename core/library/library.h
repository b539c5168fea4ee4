#pragma once

#include "core/base/error.h"

#include <map>
#include <vector>

namespace burin {

/// Where the entries of one library live, and how they are read and written.
template <class Entry>
struct LibraryKind {
    QString noun;   ///< As in "there is no material".
    QString folder; ///< Its name in the resources and in the data folder.
    QString suffix;
    Entry (*read)(const QString& path);
    void (*write)(const Entry& entry, const QString& path);
};

/// Built-in entries and the user's own, one file each. Every change is written at once or throws an Error.
/// Names are any text, and those that differ only in case count as the same.
template <class Entry>
class Library {
public:
    /// The built-in ones, then the personal ones, each by name. A change invalidates references to them.
    const std::vector<Entry>& entries() const { return m_entries; }
    QStringList names() const;
    const Entry* find(const QString& name) const;
    /// Throws a UsageError that offers the nearest name, or the Error of a broken file of this name.
    const Entry& require(const QString& name) const;
    /// Whether a word from the command line means a file rather than an entry.
    bool meansFile(const QString& pathOrName) const;

    /// `wanted`, with a number after it if that name is taken.
    QString freeName(const QString& wanted) const;
    QString personalFolder() const;

    /// Adds a personal entry, or replaces the personal one of that name. Built-in ones cannot be changed.
    void save(Entry entry);
    /// Returns the name of the personal copy.
    QString duplicate(const QString& name);
    void rename(const QString& name, const QString& newName);
    void remove(const QString& name);
    /// Returns the name that the entry got, which is a new one if its own was taken.
    QString importFile(const QString& path);
    void exportFile(const QString& name, const QString& path) const;

protected:
    /// Reads every file. One that is broken is left out, with a warning.
    Library(LibraryKind<Entry> kind, Warnings& warnings);

private:
    void readFolder(const QString& folder, bool builtIn, Warnings& warnings);
    const Entry& requirePersonal(const QString& name) const;
    QString freePath(const QString& name) const;
    void store(Entry entry, const QString& path);
    void forget(const QString& name);

    LibraryKind<Entry> m_kind;
    std::vector<Entry> m_entries;
    std::map<QString, QString> m_personalPaths; ///< By name.
    std::map<QString, QString> m_faults;        ///< By the stem of a broken file.
};

} // namespace burin
