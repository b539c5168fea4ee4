#include "tests/support/paths.h"

#include <QDir>

namespace burin::test {

QString sourcePath(const QString& relative) {
    return QDir::cleanPath(QStringLiteral(BURIN_SOURCE_DIR) + '/' + relative);
}

QString sharedPath(const QString& relative) {
    return sourcePath("../shared/" + relative);
}

bool hasShared() {
    return QDir(sharedPath("models")).exists();
}

QString programPath() {
    return QStringLiteral(BURIN_PROGRAM);
}

} // namespace burin::test
