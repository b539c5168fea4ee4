#include "core/export/mesh/dae_xml.h"

namespace burin {
namespace {

/// XML has no way to write control characters, and readers cut names at about a thousand bytes.
QString xmlSafe(const QString& text) {
    constexpr qsizetype longestName = 250;
    std::u32string letters;
    for (const char32_t letter : text.toUcs4().mid(0, longestName)) {
        letters += letter < ' ' || letter == 0xFFFE || letter == 0xFFFF ? U' ' : letter;
    }
    return QString::fromStdU32String(letters);
}

} // namespace

DaeXml::DaeXml(QByteArray& output) : m_xml(&output) {
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(1);
    m_xml.writeStartDocument();
}

void DaeXml::element(const QString& name, const Attributes& attributes, const std::function<void()>& content) {
    m_xml.writeStartElement(name);
    for (const auto& [key, value] : attributes) {
        m_xml.writeAttribute(key, key == "name" ? xmlSafe(value) : value);
    }
    if (content) {
        content();
    }
    m_xml.writeEndElement();
}

void DaeXml::text(const QString& name, const Attributes& attributes, const QString& content) {
    element(name, attributes, [&] { m_xml.writeCharacters(content); });
}

void DaeXml::input(const QString& semantic, const QString& sourceId, int offset, int set) {
    Attributes attributes{{"semantic", semantic}, {"source", '#' + sourceId}};
    if (offset >= 0) {
        attributes.emplace_back("offset", QString::number(offset));
    }
    if (set >= 0) {
        attributes.emplace_back("set", QString::number(set));
    }
    element("input", attributes);
}

void DaeXml::accessor(const QString& id, size_t numberCount, const QStringList& params, const QString& type) {
    const size_t stride = type == "float4x4" ? 16 : params.size();
    element("technique_common", {}, [&] {
        const Attributes attributes{{"source", '#' + id + "-array"},
                                    {"count", QString::number(numberCount / stride)},
                                    {"stride", QString::number(stride)}};
        element("accessor", attributes, [&] {
            for (const QString& param : params) {
                element("param", {{"name", param}, {"type", type}});
            }
        });
    });
}

void DaeXml::floatSource(const QString& id, const std::vector<float>& numbers, const QString& params) {
    element("source", {{"id", id}}, [&] {
        text("float_array", {{"id", id + "-array"}, {"count", QString::number(numbers.size())}}, daeNumbers(numbers));
        accessor(id, numbers.size(), params.split(' '), params == "TRANSFORM" ? "float4x4" : "float");
    });
}

void DaeXml::nameSource(const QString& id, const QStringList& names, const QString& param) {
    element("source", {{"id", id}}, [&] {
        text("Name_array", {{"id", id + "-array"}, {"count", QString::number(names.size())}}, names.join(' '));
        accessor(id, names.size(), {param}, "name");
    });
}

std::vector<double> daeMatrix(const dmat4& matrix) {
    std::vector<double> numbers(16);
    for (int index = 0; index < 16; ++index) {
        numbers[index] = matrix[index % 4][index / 4];
    }
    return numbers;
}

} // namespace burin
