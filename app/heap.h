#pragma once

#include <QSize>

#include <atomic>
#include <future>

namespace burin::cli {

/// Suits the allocator to a short process that frees and allocates large arrays in turn. Handing each back to the
/// system would cost a page fault for every page of the next.
void keepFreedMemory();

/// While it lives, another thread has the system provide the memory that drawing a picture will take, where that is
/// possible. A core is idle while a model is read, and later the memory would come page by page.
class EarlyMemory {
public:
    /// It starts once `before` is done. By then the reader's process has been forked, after which every page that was
    /// there faults again.
    EarlyMemory(QSize picture, std::shared_future<void> before);
    EarlyMemory(const EarlyMemory&) = delete;
    EarlyMemory& operator=(const EarlyMemory&) = delete;
    ~EarlyMemory() { m_isOver = true; }

private:
    std::atomic<bool> m_isOver = false;
    std::future<void> m_providing;
};

} // namespace burin::cli
