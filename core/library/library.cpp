#include "core/library/library.h"

#include "core/base/text.h"
#include "core/files/data_folder.h"
#include "core/files/json.h"
#include "core/files/material_file.h"
#include "core/files/preset_file.h"

#include <QDir>
#include <QRegularExpression>

namespace burin {
namespace {

QString foldedName(const QString& name) {
    return name.trimmed().normalized(QString::NormalizationForm_C).toCaseFolded();
}

/// Something like `name` that every platform takes as the name of a file in the folder, and as nothing else.
QString safeStem(const QString& name, const QString& otherwise) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}_]+)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|(com|lpt)\p{N})$)");
    const QString stem = foldedName(name.left(50)).replace(unsafe, " ").trimmed().replace(' ', '-');
    if (stem.isEmpty()) {
        return otherwise;
    }
    return device.match(stem).hasMatch() ? stem + '-' + otherwise : stem;
}

QString checkedName(const QString& name, const QString& noun) {
    if (name.trimmed().isEmpty()) {
        throw Error(QString("a %1 needs a name. Give it one.").arg(noun));
    }
    return name.trimmed();
}

template <class Entry>
void insertInOrder(std::vector<Entry>& entries, Entry entry) {
    const auto place = [](const Entry& each) { return std::pair(!each.builtIn, foldedName(each.name)); };
    const auto later = std::ranges::upper_bound(entries, place(entry), {}, place);
    entries.insert(later, std::move(entry));
}

} // namespace

template <class Entry>
Library<Entry>::Library(LibraryKind<Entry> kind, Warnings& warnings) : m_kind(std::move(kind)) {
    readFolder(":/resources/" + m_kind.folder, true, warnings);
    readFolder(personalFolder(), false, warnings);
}

template <class Entry>
void Library<Entry>::readFolder(const QString& folder, bool builtIn, Warnings& warnings) {
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*." + m_kind.suffix}, QDir::Files, QDir::Name)) {
        try {
            Entry entry = m_kind.read(file.filePath());
            entry.builtIn = builtIn;
            // A file that was copied by hand still carries the name of its original.
            if (const Entry* other = find(entry.name)) {
                const QString taken = other->name;
                entry.name = freeName(file.completeBaseName());
                warnings << QString("%1: another %2 is named %3, so this one is listed as %4.")
                                .arg(file.filePath(), m_kind.noun, inQuotes(taken), inQuotes(entry.name));
            }
            if (!builtIn) {
                m_personalPaths[entry.name] = file.filePath();
            }
            insertInOrder(m_entries, std::move(entry));
        } catch (const Error& error) {
            m_faults[safeStem(file.completeBaseName(), {})] = error.message();
            warnings << error.message();
        }
    }
}

template <class Entry>
QStringList Library<Entry>::names() const {
    QStringList result;
    for (const Entry& entry : m_entries) {
        result << entry.name;
    }
    return result;
}

template <class Entry>
const Entry* Library<Entry>::find(const QString& name) const {
    const auto found =
        std::ranges::find(m_entries, foldedName(name), [](const Entry& entry) { return foldedName(entry.name); });
    return found != m_entries.end() ? &*found : nullptr;
}

template <class Entry>
const Entry& Library<Entry>::require(const QString& name) const {
    if (const Entry* entry = find(name)) {
        return *entry;
    }
    if (const auto fault = m_faults.find(safeStem(name, m_kind.noun)); fault != m_faults.end()) {
        throw Error(fault->second);
    }
    throw UsageError(QString("there is no %1 %2. %3").arg(m_kind.noun, inQuotes(name), suggestion(name, names())));
}

template <class Entry>
const Entry& Library<Entry>::requirePersonal(const QString& name) const {
    const Entry& entry = require(name);
    if (entry.builtIn) {
        throw Error(QString("the %1 %2 is built in and cannot be changed. Duplicate it, or choose another name.")
                        .arg(m_kind.noun, inQuotes(entry.name)));
    }
    return entry;
}

template <class Entry>
bool Library<Entry>::meansFile(const QString& pathOrName) const {
    const bool looksLikePath = pathOrName.contains('/') || pathOrName.contains('\\') ||
                               QStringList{m_kind.suffix, "json"}.contains(QFileInfo(pathOrName).suffix().toLower());
    const bool exists = QFileInfo(pathOrName).isFile();
    return find(pathOrName) != nullptr ? looksLikePath && exists : looksLikePath || exists;
}

template <class Entry>
QString Library<Entry>::freeName(const QString& wanted) const {
    const QString name = wanted.trimmed().isEmpty() ? m_kind.noun : wanted.trimmed();
    return uniqueName(name, [this](const QString& candidate) { return find(candidate) != nullptr; });
}

template <class Entry>
QString Library<Entry>::personalFolder() const {
    return dataFolder(m_kind.folder);
}

template <class Entry>
QString Library<Entry>::freePath(const QString& name) const {
    const auto pathOf = [this](QString stem) {
        return personalFolder() + '/' + stem.replace(' ', '-') + '.' + m_kind.suffix;
    };
    return pathOf(uniqueName(safeStem(name, m_kind.noun), [&](const QString& stem) {
        const QFileInfo file(pathOf(stem));
        return file.exists() || file.isSymLink();
    }));
}

template <class Entry>
void Library<Entry>::store(Entry entry, const QString& path) {
    requireFolder(personalFolder());
    entry.builtIn = false;
    m_kind.write(entry, path);
    forget(entry.name);
    m_personalPaths[entry.name] = path;
    insertInOrder(m_entries, std::move(entry));
}

template <class Entry>
void Library<Entry>::forget(const QString& name) {
    if (const Entry* entry = find(name)) {
        m_personalPaths.erase(entry->name);
        m_entries.erase(m_entries.begin() + (entry - m_entries.data()));
    }
}

template <class Entry>
void Library<Entry>::save(Entry entry) {
    entry.name = checkedName(entry.name, m_kind.noun);
    const QString path =
        find(entry.name) != nullptr ? m_personalPaths.at(requirePersonal(entry.name).name) : freePath(entry.name);
    store(std::move(entry), path);
}

template <class Entry>
QString Library<Entry>::duplicate(const QString& name) {
    Entry copy = require(name);
    copy.name = freeName(copy.name);
    save(copy);
    return copy.name;
}

template <class Entry>
void Library<Entry>::rename(const QString& name, const QString& newName) {
    Entry entry = requirePersonal(name);
    const QString oldName = std::exchange(entry.name, checkedName(newName, m_kind.noun));
    const Entry* other = find(entry.name);
    if (other != nullptr && other->name != oldName) {
        throw Error(
            QString("there is a %1 named %2 already. Choose another name.").arg(m_kind.noun, inQuotes(other->name)));
    }
    const bool onlyCaseChanges = other != nullptr;
    save(std::move(entry));
    if (!onlyCaseChanges) {
        remove(oldName);
    }
}

template <class Entry>
void Library<Entry>::remove(const QString& name) {
    QFile file(m_personalPaths.at(requirePersonal(name).name));
    if (file.exists() && !file.remove()) {
        throw Error(
            file.fileName(),
            QString("the file cannot be deleted (%1). Check the permissions of its folder.").arg(file.errorString()));
    }
    forget(name);
}

template <class Entry>
QString Library<Entry>::importFile(const QString& path) {
    Entry entry = m_kind.read(path);
    entry.name = freeName(entry.name);
    save(entry);
    return entry.name;
}

template <class Entry>
void Library<Entry>::exportFile(const QString& name, const QString& path) const {
    m_kind.write(require(name), path);
}

template class Library<LibraryMaterial>;
template class Library<Preset>;

} // namespace burin
