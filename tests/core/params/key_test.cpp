#include "core/base/error.h"
#include "core/params/param_set.h"
#include "tests/support/test.h"

using namespace burin;

namespace {

constexpr std::array<const char*, 3> spellings{"material.tone", "material.tonne", "material.style"};

template <typename Value, size_t Spelling>
concept Compiles = requires { typename std::integral_constant<size_t, Key<Value>(spellings[Spelling]).place()>; };

} // namespace

class KeyTest : public QObject {
    Q_OBJECT

private slots:
    void onlyAKeyOfTheRightTypeCompiles() {
        QVERIFY((Compiles<double, 0>));
        QVERIFY((Compiles<ParamValue, 0>));
        QVERIFY((Compiles<QString, 2>));
        QVERIFY((!Compiles<double, 1>));
        QVERIFY((!Compiles<ParamValue, 1>));
        QVERIFY((!Compiles<bool, 0>));
        QVERIFY((!Compiles<double, 2>));
    }

    void theCompilersListIsTheTable() {
        QCOMPARE(param::listed.size(), paramTable().size());
        for (size_t place = 0; place < param::listed.size(); ++place) {
            QCOMPARE(std::string(param::listed[place].key), paramTable()[place].key.toStdString());
            QCOMPARE(param::listed[place].alternative, paramTable()[place].defaultValue.index());
        }
    }

    void aKeyLeadsToThatOfAnotherLight() {
        QCOMPARE(NumberKey("light.azimuth").ofLight(0).row().key, QString("light.azimuth"));
        QCOMPARE(NumberKey("light.azimuth").ofLight(2).row().key, QString("light3.azimuth"));
    }

    void onlyAScreenOfDotsHasNoSecondAngle() {
        const Param& angle = paramRow("material.crossAngle");
        ParamSet material;
        QVERIFY(material.set("material.style", "cross").isInEffect(angle));
        QVERIFY(!material.set("material.dots", true).isInEffect(angle));
        QVERIFY(material.set("material.style", "tam").isInEffect(angle));
    }

    void aKeyFromTheUserIsCheckedAsItIsRead() {
        QVERIFY_THROWS_EXCEPTION(UsageError, ParamSet().value(QString("material.tonne")));
    }
};

BURIN_TEST(KeyTest)
#include "key_test.moc"
