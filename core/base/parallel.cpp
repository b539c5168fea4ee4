#include "core/base/parallel.h"

#include <QSemaphore>
#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <exception>

namespace burin {

void parallelFor(size_t count, size_t grain, const std::function<void(size_t begin, size_t end)>& body) {
    std::atomic<size_t> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    const auto drain = [&] {
        try {
            for (size_t begin = next.fetch_add(grain); begin < count && !failed; begin = next.fetch_add(grain)) {
                body(begin, std::min(begin + grain, count));
            }
        } catch (...) {
            if (!failed.exchange(true)) {
                failure = std::current_exception();
            }
        }
    };

    // Only idle threads are asked and the caller works too, so a nested call cannot wait for itself.
    // Qt's global pool comes and goes with the application object, so this has its own.
    static QThreadPool& pool = *new QThreadPool;
    QSemaphore finished;
    const auto help = [&] {
        drain();
        finished.release();
    };
    int helpers = 0;
    while (helpers + 1 < pool.maxThreadCount() && size_t(helpers + 1) * grain < count && pool.tryStart(help)) {
        ++helpers;
    }
    drain();
    finished.acquire(helpers);
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace burin
