#include "app/heap.h"

#include <QThread>

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace burin::cli {

#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)

namespace {

constexpr int megabyte = 1 << 20;
constexpr int mostEarlyBytes = 224 * megabyte;
constexpr double bytesPerPixel = 110;

/// Returns where the room starts that the heap has gained at its top. It takes no memory until it is used.
char* widenHeap(int bytes) {
    constexpr int usualPadding = 128 << 10;
    char* const end = static_cast<char*>(sbrk(0));
    mallopt(M_TOP_PAD, bytes);
    void* const volatile pastTheEnd = std::malloc(4 * size_t(megabyte));
    std::free(pastTheEnd);
    mallopt(M_TOP_PAD, usualPadding);
    return end - reinterpret_cast<uintptr_t>(end) % uintptr_t(sysconf(_SC_PAGESIZE));
}

} // namespace

void keepFreedMemory() {
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, mostEarlyBytes + 32 * megabyte);
    // In one arena a thread reuses what another has freed, but many threads would queue for it.
    if (QThread::idealThreadCount() <= 4) {
        mallopt(M_ARENA_MAX, 1);
    }
}

EarlyMemory::EarlyMemory(QSize picture, std::shared_future<void> before) {
    char* const start =
        widenHeap(int(std::min<double>(bytesPerPixel * picture.width() * picture.height(), mostEarlyBytes)));
    char* const end = static_cast<char*>(sbrk(0));
    m_providing = std::async(std::launch::async, [this, start, end, before = std::move(before)] {
        before.wait();
        // The advice leaves the contents alone, so it does not matter who is using them.
        for (char* at = start; at + megabyte <= end && !m_isOver; at += megabyte) {
            if (madvise(at, megabyte, MADV_POPULATE_WRITE) != 0) {
                return;
            }
        }
    });
}

#else

void keepFreedMemory() {}

EarlyMemory::EarlyMemory(QSize, std::shared_future<void>) {}

#endif

} // namespace burin::cli
