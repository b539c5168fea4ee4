#pragma once

#include <QtGlobal>

namespace burin {

enum class WorkerMessage : qint32 { Progress, Warning, Failure, Scene };

/// Precedes each message on the worker's standard output. Both ends are the same program, so it travels as it is.
struct WorkerHeader {
    WorkerMessage kind = WorkerMessage::Progress;
    float fraction = 0;
    qint64 size = 0; ///< Of what follows: the stage, a sentence, or the encoded scene.
};

} // namespace burin
