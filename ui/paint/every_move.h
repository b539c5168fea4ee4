#pragma once

#include <QCoreApplication>

namespace burin {

/// Qt drops the moves of the mouse that queue up during a slow frame, which would turn a curve into its chord.
/// While one of these lives, all of them arrive.
class EveryMove {
public:
    EveryMove() { QCoreApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, false); }
    ~EveryMove() { QCoreApplication::setAttribute(Qt::AA_CompressHighFrequencyEvents, m_compressed); }
    EveryMove(const EveryMove&) = delete;
    EveryMove& operator=(const EveryMove&) = delete;

private:
    bool m_compressed = QCoreApplication::testAttribute(Qt::AA_CompressHighFrequencyEvents);
};

} // namespace burin
