#include "core/export/vector/page.h"

#include <QColor>
#include <QXmlStreamWriter>

namespace burin::vectors {
namespace {

/// Without the characters that XML cannot hold even when escaped.
QString xmlText(const QString& text) {
    QString kept;
    for (const char32_t code : text.toUcs4()) {
        kept += code < 0x20 || code == 0xfffe || code == 0xffff ? QString(' ') : QString::fromUcs4(&code, 1);
    }
    return kept;
}

QString colorName(dvec3 color) {
    return QColor::fromRgbF(float(color.r), float(color.g), float(color.b)).name();
}

QString plainNumber(double number) {
    return QString::number(number, 'g', 7);
}

/// Path data in mm. Each point is rounded before it is made relative, so that errors do not add up.
class PathData {
public:
    explicit PathData(const Placement& placement)
        : m_placement(placement), m_decimals(placement.decimals()), m_steps(placement.stepsPerMillimetre()) {}

    void add(const Path& path, bool isClosed) {
        dvec2 pen = stepsOf(path.start);
        m_text += 'M';
        addPoint(pen);
        char command = 'M';
        for (const Curve& curve : path.curves) {
            if (const char wanted = curve.isStraight ? 'l' : 'c'; std::exchange(command, wanted) != wanted) {
                m_text += wanted;
            }
            for (size_t index = curve.isStraight ? 2 : 0; index < 3; ++index) {
                addPoint(stepsOf(curve.points[index]) - pen);
            }
            pen = stepsOf(curve.points[2]);
        }
        m_text += isClosed ? "z" : "";
    }

    QString take() { return QString::fromLatin1(std::exchange(m_text, {})); }

private:
    dvec2 stepsOf(vec2 point) const {
        return glm::round((m_placement.corner + dvec2(point) * m_placement.scale) * m_steps);
    }

    void addPoint(dvec2 steps) {
        for (const double value : {steps.x, steps.y}) {
            QByteArray digits = QByteArray::number(qint64(std::abs(value))).rightJustified(m_decimals, '0');
            digits.insert(digits.size() - m_decimals, '.');
            while (digits.endsWith('0')) {
                digits.chop(1);
            }
            if (digits.back() == '.') {
                digits.chop(1);
            }
            if (value < 0 || m_text.back() <= '9') {
                m_text += value < 0 ? '-' : ' ';
            }
            m_text += digits.isEmpty() ? "0" : digits;
        }
    }

    Placement m_placement;
    int m_decimals;
    double m_steps;
    QByteArray m_text;
};

void startSvgLayer(QXmlStreamWriter& xml, const QString& name, const QString& parent = {}) {
    xml.writeStartElement("g");
    xml.writeAttribute("id", "layer-" + (parent + ' ' + name).trimmed().toLower().replace(' ', '-'));
    xml.writeAttribute("inkscape:groupmode", "layer");
    xml.writeAttribute("inkscape:label", name);
}

void writeSvgPath(QXmlStreamWriter& xml, const QString& name, PathData& data) {
    xml.writeEmptyElement("path");
    if (!name.isEmpty()) {
        xml.writeAttribute("inkscape:label", xmlText(name));
    }
    xml.writeAttribute("d", data.take());
}

void writeSvgGroups(QXmlStreamWriter& xml, const std::vector<Group>& groups, bool isFilled,
                    const Placement& placement) {
    PathData data(placement);
    for (const Group& group : groups) {
        for (const Path& path : group.paths) {
            data.add(path, isFilled);
            if (!isFilled || &path == &group.paths.back()) {
                writeSvgPath(xml, group.name, data);
            }
        }
    }
}

void writeSvgLayer(QXmlStreamWriter& xml, const Layer& layer, const Placement& placement) {
    const bool isFilled = layer.penWidth == 0;
    startSvgLayer(xml, layer.name);
    xml.writeAttribute("fill", isFilled ? colorName(layer.color) : "none");
    if (!isFilled) {
        xml.writeAttribute("stroke", colorName(layer.color));
        xml.writeAttribute("stroke-width", QString::number(layer.penWidth, 'g', 5));
        xml.writeAttribute("stroke-linecap", "round");
        xml.writeAttribute("stroke-linejoin", "round");
    }
    writeSvgGroups(xml, layer.groups, isFilled, placement);
    for (const Layer& sublayer : layer.sublayers) {
        startSvgLayer(xml, sublayer.name, layer.name);
        writeSvgGroups(xml, sublayer.groups, isFilled, placement);
        xml.writeEndElement();
    }
    xml.writeEndElement();
}

} // namespace

void writeSvg(const Page& page, QIODevice& file) {
    const QString width = plainNumber(page.placement.pageSize.x);
    const QString height = plainNumber(page.placement.pageSize.y);
    QXmlStreamWriter xml(&file);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(0);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeNamespace("http://www.inkscape.org/namespaces/inkscape", "inkscape");
    xml.writeNamespace("http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd", "sodipodi");
    xml.writeAttribute("width", width + "mm");
    xml.writeAttribute("height", height + "mm");
    xml.writeAttribute("viewBox", "0 0 " + width + ' ' + height);
    xml.writeTextElement("title", xmlText(page.title));
    if (page.figures.paths > 0) {
        xml.writeTextElement("desc", page.figures.summary());
    }
    xml.writeEmptyElement("sodipodi:namedview");
    xml.writeAttribute("pagecolor", colorName(page.paper));
    if (page.showsPaper) {
        startSvgLayer(xml, "Paper");
        xml.writeEmptyElement("rect");
        xml.writeAttribute("width", width);
        xml.writeAttribute("height", height);
        xml.writeAttribute("fill", colorName(page.paper));
        xml.writeEndElement();
    }
    for (const Layer& layer : page.layers) {
        writeSvgLayer(xml, layer, page.placement);
    }
    xml.writeEndDocument();
}

} // namespace burin::vectors
