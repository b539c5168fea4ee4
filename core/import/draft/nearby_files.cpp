#include "core/import/draft/nearby_files.h"

#include "core/base/limits.h"
#include "core/import/draft/model_text.h"

#include <QDir>
#include <QRegularExpression>
#include <QStringDecoder>

#include <deque>
#include <fstream>

namespace burin {
namespace {

namespace fs = std::filesystem;

QString textOfPath(const fs::path& path) {
    const std::u8string bytes = path.u8string();
    return nameFromBytes({reinterpret_cast<const char*>(bytes.data()), bytes.size()})
        .normalized(QString::NormalizationForm_C);
}

/// The name as it is and, since bytes that are no UTF-8 were read as Latin-1, as each common code page reads them.
QStringList readingsOf(const QString& name) {
    QStringList readings{name};
    QByteArray bytes;
    for (const QChar letter : name) {
        bytes += letter.unicode() < 256 ? QByteArray(1, letter.toLatin1()) : QString(letter).toUtf8();
    }
    if (!bytes.isValidUtf8()) {
        for (const char* page : {"windows-1252", "Shift_JIS", "GBK", "windows-1251", "EUC-KR", "Big5", "windows-1250",
                                 "windows-1253", "windows-1254", "IBM866", "IBM437"}) {
            if (QStringDecoder decoder(page); decoder.isValid()) {
                readings << decoder(bytes);
            }
        }
    }
    return readings;
}

/// Hands `visit` the entries of a folder in order of their names, as far as the budget goes.
template <class Visit>
void visitFolder(const fs::path& folder, int& budget, Visit visit) {
    std::error_code error;
    std::vector<fs::directory_entry> entries;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator() && budget-- > 0;
         entry.increment(error)) {
        entries.push_back(*entry);
    }
    std::sort(entries.begin(), entries.end());
    std::ranges::for_each(entries, visit);
}

} // namespace

NearbyFiles::NearbyFiles(const QString& modelPath) {
    constexpr int deepest = 3;
    // Beside the model's own folder lie those of other models, whose pictures may well have the same names.
    static const QRegularExpression forPictures("^(tex|map|image|img|material|sourceimage)",
                                                QRegularExpression::CaseInsensitiveOption);
    int budget = 30'000;
    std::error_code error;
    const fs::path home = QFileInfo(modelPath).absoluteDir().filesystemAbsolutePath();
    std::deque<std::pair<fs::path, int>> folders{{home, 0}};
    for (bool isHome = true; !folders.empty(); folders.pop_front(), isHome = false) {
        const fs::path folder = folders.front().first;
        const int depth = folders.front().second;
        const QString folderName = textOfPath(folder.filename());
        visitFolder(folder, budget, [&](const fs::directory_entry& entry) {
            const QString name = textOfPath(entry.path().filename());
            if (entry.is_regular_file(error)) {
                m_files.push_back({entry.path(), name, folderName});
            } else if (entry.is_directory(error) && depth < deepest && !name.startsWith('.')) {
                folders.emplace_back(entry.path(), depth + 1);
            }
        });
        if (isHome) {
            visitFolder(home.parent_path(), budget, [&](const fs::directory_entry& entry) {
                if (forPictures.match(textOfPath(entry.path().filename())).hasMatch() && entry.is_directory(error)) {
                    folders.emplace_back(entry.path(), 1);
                }
            });
        }
    }
}

const NearbyFiles::File* NearbyFiles::find(const QString& reference) const {
    static const QStringList pictureKinds{"png", "jpg", "jpeg", "webp", "tif", "tiff", "tga", "bmp"};
    const auto same = [](const QString& first, const QString& second) {
        return first.compare(second, Qt::CaseInsensitive) == 0;
    };
    const File* best = nullptr;
    int bestScore = 0;
    for (const QString& reading : readingsOf(reference.trimmed())) {
        const QString path = reading.normalized(QString::NormalizationForm_C).replace('\\', '/');
        const QString name = path.section('/', -1);
        const QString stem = name.section('.', 0, -2) + '.';
        for (const File& file : m_files) {
            const bool isOtherKind = stem.size() > 1 && file.name.startsWith(stem, Qt::CaseInsensitive) &&
                                     pictureKinds.contains(file.name.mid(stem.size()), Qt::CaseInsensitive);
            int score = same(file.name, name) ? 3 : isOtherKind ? 1 : 0;
            score += score > 0 && same(file.folder, path.section('/', -2, -2)) ? 1 : 0;
            if (score > bestScore) {
                bestScore = score;
                best = &file;
            }
        }
    }
    return best;
}

QByteArray readNearbyFile(const NearbyFiles::File& file) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(file.path, error);
    if (error || size > std::uintmax_t(limits::fileBytes)) {
        return {};
    }
    QByteArray bytes(qsizetype(size), Qt::Uninitialized);
    return std::ifstream(file.path, std::ios::binary).read(bytes.data(), bytes.size()) ? bytes : QByteArray();
}

} // namespace burin
