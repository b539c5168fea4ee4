#include "core/files/data_folder.h"

#include "core/base/error.h"

#include <QDir>
#include <QStandardPaths>

namespace burin {

QString dataFolder(const QString& name) {
    // Unlike the application's own location, this does not depend on how the running program has named itself.
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/burin/" + name;
}

void requireFolder(const QString& path) {
    if (!QDir().mkpath(path)) {
        throw Error(path,
                    "this folder cannot be created. Free some space, or check the permissions of those above it.");
    }
}

} // namespace burin
