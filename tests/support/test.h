#pragma once

#include "core/base/error.h"
#include "tests/support/paths.h"

#include <QTest>

#include <functional>
#include <memory>

namespace burin::test {

using TestFactory = std::unique_ptr<QObject> (*)();
bool registerTest(const char* sourceFile, TestFactory factory);

/// The message of the Error that `action` throws; empty if it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace burin::test

/// Makes a Qt Test class runnable under the name of its source file.
#define BURIN_TEST(Class)                                                                                              \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        burin::test::registerTest(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define REQUIRE_SHARED()                                                                                               \
    if (!burin::test::hasShared()) {                                                                                   \
        QSKIP("The folder ../shared is absent.");                                                                      \
    }

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double measured = (actual);                                                                              \
        const double wanted = (expected);                                                                              \
        QVERIFY2(std::abs(measured - wanted) <= (tolerance),                                                           \
                 qPrintable(QString("measured %1, wanted %2").arg(measured).arg(wanted)));                             \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString& whole = (text);                                                                                 \
        QVERIFY2(whole.contains(part), qPrintable("in: " + whole));                                                    \
    } while (false)
