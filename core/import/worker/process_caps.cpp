#include "core/import/worker/process_caps.h"

#include <QThread>

#include <algorithm>

#ifdef Q_OS_WIN
#include <windows.h>
#else
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace burin {
namespace {

#ifdef Q_OS_WIN

int64_t physicalMemory() {
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    return GlobalMemoryStatusEx(&status) ? int64_t(status.ullTotalPhys) : 0;
}

void applyCaps(int64_t memoryBytes, double processorSeconds) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION caps{};
    caps.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_PROCESS_MEMORY | JOB_OBJECT_LIMIT_PROCESS_TIME | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
    caps.BasicLimitInformation.PerProcessUserTimeLimit.QuadPart = LONGLONG(processorSeconds * 1e7);
    caps.ProcessMemoryLimit = SIZE_T(memoryBytes);
    const HANDLE job = CreateJobObjectW(nullptr, nullptr);
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &caps, sizeof caps);
    AssignProcessToJobObject(job, GetCurrentProcess());
}

#else

int64_t physicalMemory() {
    return int64_t(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
}

/// AddressSanitizer reserves terabytes, after which any cap fails every allocation.
constexpr bool reservesShadowMemory =
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
    true;
#else
    false;
#endif

void applyCaps(int64_t memoryBytes, double processorSeconds) {
    const auto lower = [](auto resource, rlim_t cap) {
        rlimit limit{};
        getrlimit(resource, &limit);
        limit.rlim_cur = std::min(limit.rlim_cur, cap);
        setrlimit(resource, &limit);
    };
    if (!reservesShadowMemory) {
        lower(RLIMIT_DATA, rlim_t(memoryBytes));
    }
    lower(RLIMIT_CPU, rlim_t(processorSeconds));
    lower(RLIMIT_CORE, 0);
}

#endif

} // namespace

int64_t defaultImportMemory() {
    return std::max(physicalMemory() / 2, int64_t(2) << 30);
}

void capThisProcess(int64_t memoryBytes, double seconds) {
    applyCaps(memoryBytes, (seconds + 1) * QThread::idealThreadCount());
}

} // namespace burin
