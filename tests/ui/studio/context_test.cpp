#include "render/context/backend.h"
#include "render/context/qt/surface_stock.h"
#include "tests/support/test.h"

#include <future>

using namespace burin;

class ContextTest : public QObject {
    Q_OBJECT

private slots:
    // As on quitting, where the main thread waits for its workers and handles no events.
    void workersGetQtContextsWhileTheMainThreadWaits() {
        const SurfaceStock stock;
        std::vector<std::future<bool>> workers(6);
        for (std::future<bool>& worker : workers) {
            worker = std::async(std::launch::async, [] { return makeQtBackend() != nullptr; });
        }
        for (std::future<bool>& worker : workers) {
            QVERIFY(worker.get());
        }
    }

    void withoutAStockAWorkerGetsNoneAtOnce() {
        QVERIFY(std::async(std::launch::async, [] { return makeQtBackend() == nullptr; }).get());
    }
};

BURIN_TEST(ContextTest)
#include "context_test.moc"
