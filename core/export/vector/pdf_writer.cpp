// QPdfWriter rounds pages to whole points and has neither layers nor gray ink, and all that is needed here is paths.
#include "core/export/vector/page.h"

#include <QIODevice>

namespace burin::vectors {
namespace {

constexpr double pointsPerMillimetre = 72 / 25.4;

QByteArray pdfNumbers(std::initializer_list<double> numbers, int decimals = 4) {
    QByteArray text;
    for (const double number : numbers) {
        text += QByteArray::number(number, 'f', decimals) + ' ';
    }
    return text;
}

/// As hexadecimal UTF-16, in which no character means anything.
QByteArray pdfText(const QString& text) {
    QByteArray hex = "<feff";
    for (const QChar unit : text) {
        hex += QByteArray::number(unit.unicode(), 16).rightJustified(4, '0');
    }
    return hex + '>';
}

/// Grays are given as such, so that a press prints black lines from one plate.
QByteArray pdfColor(dvec3 color, bool forStrokes) {
    const QByteArray text =
        color == dvec3(color.r) ? pdfNumbers({color.r}) + "g\n" : pdfNumbers({color.r, color.g, color.b}) + "rg\n";
    return forStrokes ? text.toUpper() : text;
}

void addPdfPath(QByteArray& content, const Path& path, dvec2 origin, double scale) {
    const auto addPoint = [&](vec2 point) {
        const dvec2 steps = origin + dvec2(point) * scale;
        content += QByteArray::number(std::llround(steps.x)) + ' ' + QByteArray::number(std::llround(steps.y)) + ' ';
    };
    addPoint(path.start);
    content += "m\n";
    for (const Curve& curve : path.curves) {
        std::for_each(curve.points.begin() + (curve.isStraight ? 2 : 0), curve.points.end(), addPoint);
        content += curve.isStraight ? "l\n" : "c\n";
    }
}

QByteArray pdfContent(const Page& page) {
    const Placement& placement = page.placement;
    const dvec2 size = placement.pageSize * pointsPerMillimetre;
    const double steps = placement.stepsPerMillimetre();
    QByteArray content;
    if (page.showsPaper && page.paper != dvec3(1)) {
        content += pdfColor(page.paper, false) + pdfNumbers({0, 0, size.x, size.y}) + "re f\n";
    }
    content += pdfNumbers({pointsPerMillimetre / steps, 0, 0, -pointsPerMillimetre / steps, 0, size.y}, 12);
    content += "cm 1 J 1 j\n";
    int layerCount = 0;
    for (const Layer& layer : page.layers) {
        const bool isFilled = layer.penWidth == 0;
        content += "/OC /L" + QByteArray::number(layerCount++) + " BDC\n" + pdfColor(layer.color, !isFilled);
        content += isFilled ? QByteArray() : pdfNumbers({layer.penWidth * steps}, 2) + "w\n";
        const auto addGroups = [&](const std::vector<Group>& groups) {
            for (const Group& group : groups) {
                for (const Path& path : group.paths) {
                    addPdfPath(content, path, placement.corner * steps, placement.scale * steps);
                    content += isFilled ? "h\n" : "S\n";
                }
                content += isFilled ? "f\n" : "";
            }
        };
        addGroups(layer.groups);
        for (const Layer& sublayer : layer.sublayers) {
            content += "/OC /L" + QByteArray::number(layerCount++) + " BDC\n";
            addGroups(sublayer.groups);
            content += "EMC\n";
        }
        content += "EMC\n";
    }
    return content;
}

/// Numbered from 1. The first is the catalogue, and the second the file's information.
std::vector<QByteArray> pdfObjects(const Page& page) {
    constexpr int firstLayerObject = 6;
    QByteArray layers;
    QByteArray layersByName;
    QByteArray order;
    QStringList names;
    const auto addLayer = [&](const Layer& layer) {
        const QByteArray reference = QByteArray::number(firstLayerObject + names.size()) + " 0 R ";
        layers += reference;
        order += reference;
        layersByName += "/L" + QByteArray::number(names.size()) + ' ' + reference;
        names << layer.name;
    };
    for (const Layer& layer : page.layers) {
        addLayer(layer);
        if (!layer.sublayers.empty()) {
            order += '[';
            std::ranges::for_each(layer.sublayers, addLayer);
            order += "] ";
        }
    }
    // Qt puts the length before the zlib stream.
    const QByteArray stream = qCompress(pdfContent(page)).mid(4);
    const dvec2 size = page.placement.pageSize * pointsPerMillimetre;
    std::vector<QByteArray> objects{
        "<< /Type /Catalog /Pages 3 0 R /OCProperties << /OCGs [" + layers + "] /D << /Order [" + order + "] >> >> >>",
        "<< /Title " + pdfText(page.title) + " /Subject " + pdfText(page.figures.summary()) + " /Producer (Burin) >>",
        "<< /Type /Pages /Kids [4 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 3 0 R /MediaBox [0 0 " + pdfNumbers({size.x, size.y}) +
            "] /Contents 5 0 R /Resources << /Properties << " + layersByName + ">> >> >>",
        "<< /Filter /FlateDecode /Length " + QByteArray::number(stream.size()) + " >>\nstream\n" + stream +
            "\nendstream",
    };
    for (const QString& name : names) {
        objects.push_back("<< /Type /OCG /Name " + pdfText(name) + " >>");
    }
    return objects;
}

} // namespace

void writePdf(const Page& page, QIODevice& file) {
    const std::vector<QByteArray> objects = pdfObjects(page);
    const QByteArray count = QByteArray::number(qsizetype(objects.size()) + 1);
    QByteArray body = "%PDF-1.5\n%\xe2\xe3\xcf\xd3\n";
    QByteArray table = "xref\n0 " + count + "\n0000000000 65535 f \n";
    int number = 0;
    for (const QByteArray& object : objects) {
        table += QByteArray::number(body.size()).rightJustified(10, '0') + " 00000 n \n";
        body += QByteArray::number(++number) + " 0 obj\n" + object + "\nendobj\n";
    }
    file.write(body + table + "trailer\n<< /Size " + count + " /Root 1 0 R /Info 2 0 R >>\nstartxref\n" +
               QByteArray::number(body.size()) + "\n%%EOF\n");
}

} // namespace burin::vectors
