#pragma once

#include <QString>

namespace burin::test {

QString sourcePath(const QString& relative);
/// A file of the optional folder of public models that lies beside the checkout.
QString sharedPath(const QString& relative);
bool hasShared();
QString programPath();

} // namespace burin::test
