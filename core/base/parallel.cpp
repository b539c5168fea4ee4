#include "core/base/parallel.h"

#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <exception>
#include <memory>
#include <mutex>
#include <shared_mutex>

namespace burin {
namespace {

/// Outlives the call, since a helper may wake only after all the work is done.
struct Crew {
    std::shared_mutex atWork;
    bool dismissed = false;
};

} // namespace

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

    // Qt's global pool comes and goes with the application object, so this has its own.
    static QThreadPool& pool = *new QThreadPool;
    const auto crew = std::make_shared<Crew>();
    const auto help = [crew, &drain] {
        const std::shared_lock working(crew->atWork);
        if (!crew->dismissed) {
            drain();
        }
    };
    // The caller works too, and waits only for helpers that have begun, so a nested call cannot wait for itself.
    int workers = 1;
    while (workers < pool.maxThreadCount() && size_t(workers) * grain < count && pool.tryStart(help)) {
        ++workers;
    }
    drain();
    const std::unique_lock allDone(crew->atWork);
    crew->dismissed = true;
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace burin
