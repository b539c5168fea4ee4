#pragma once

#include "core/scene/scene.h"

#include <functional>

namespace burin::test {

/// Lets tests write JSON with ' for ", as moc cannot read raw strings that hold quotes.
inline QString withQuotes(QString text) {
    return text.replace('\'', '"');
}

ImageRef smallPicture(const QString& name);

/// A tiny scene in which every kind of thing that is saved has a value other than its default.
/// tests/data/version1.burin holds it, so what it has must not change.
Scene sceneWithEverything(const QString& sourcePath = {});

/// Every row of the scope, at a value that follows from the seed.
ParamSet randomParams(ParamScope scope, unsigned seed);

#ifdef Q_OS_UNIX
/// Runs `work` in a copy of this process. Returns the message of its Error, "killed" if a signal ended it, or nothing.
/// `meanwhile` runs here and gets the child's process id.
QString inChildProcess(const std::function<void()>& work, const std::function<void(int)>& meanwhile = {});
#endif

} // namespace burin::test
