#include "core/export/vector/vector_options.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace burin {
namespace {

struct NamedPage {
    const char* name;
    double width;
    double height;
};

constexpr std::array<NamedPage, 10> namedPages{{{"A0", 841, 1189},
                                                {"A1", 594, 841},
                                                {"A2", 420, 594},
                                                {"A3", 297, 420},
                                                {"A4", 210, 297},
                                                {"A5", 148, 210},
                                                {"A6", 105, 148},
                                                {"letter", 215.9, 279.4},
                                                {"legal", 215.9, 355.6},
                                                {"tabloid", 279.4, 431.8}}};

std::optional<PageSize> pageByName(const QString& text) {
    const auto match = QRegularExpression("^(\\w+)(?:[- ](landscape|portrait))?$").match(text);
    for (const NamedPage& page : namedPages) {
        if (match.captured(1) == QString(page.name).toLower()) {
            const bool lies = match.captured(2) == u"landscape";
            return PageSize{lies ? dvec2(page.height, page.width) : dvec2(page.width, page.height),
                            match.captured(2).isEmpty()};
        }
    }
    return {};
}

std::optional<PageSize> pageByMeasure(const QString& text) {
    const auto match = QRegularExpression("^([\\d.,]+) *[x×] *([\\d.,]+) *(mm|cm|in)?$").match(text);
    const double unit = match.captured(3) == u"in" ? 25.4 : (match.captured(3) == u"cm" ? 10 : 1);
    const dvec2 size =
        unit * dvec2(parseNumber(match.captured(1)).value_or(0), parseNumber(match.captured(2)).value_or(0));
    if (std::min(size.x, size.y) < 25 || std::max(size.x, size.y) > 5000) {
        return {};
    }
    return PageSize{size, false};
}

} // namespace

PageSize parsePageSize(const QString& text) {
    const QString plain = text.trimmed().toLower();
    for (const std::optional<PageSize>& page : {pageByName(plain), pageByMeasure(plain)}) {
        if (page) {
            return *page;
        }
    }
    throw UsageError('"' + text + "\" is not a page size. Give one of " + pageSizeNames().join(", ") +
                     ", with -landscape or -portrait if you like, or WxH from 25 to 5000 mm, as in 300x200.");
}

QStringList pageSizeNames() {
    QStringList names;
    for (const NamedPage& page : namedPages) {
        names << page.name;
    }
    return names;
}

QString PlotFigures::summary() const {
    const auto metres = [](double millimetres) { return QString::number(millimetres / 1000, 'f', 1); };
    return paths == 0 ? QString()
                      : QString("%1 paths: %2 m with the pen down and %3 m with it up (%4 m before ordering).")
                            .arg(QString::number(paths), metres(penDown), metres(penUp), metres(penUpUnordered));
}

} // namespace burin
