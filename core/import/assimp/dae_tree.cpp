#include "core/import/assimp/dae_tree.h"

#include "core/import/draft/faults.h"
#include "core/import/draft/model_text.h"

#include <cmath>

namespace burin {
namespace {

const DaeElement& noDaeElement() {
    static const DaeElement none;
    return none;
}

void collectDaeElements(const DaeElement& element, QStringView wanted, std::vector<const DaeElement*>& found) {
    for (const DaeElement& child : element.children) {
        if (child.name == wanted) {
            found.push_back(&child);
        }
        collectDaeElements(child, wanted, found);
    }
}

} // namespace

const DaeElement& DaeElement::operator[](QStringView child) const {
    const auto found = std::ranges::find_if(children, [&](const DaeElement& each) { return each.name == child; });
    return found != children.end() ? *found : noDaeElement();
}

const DaeElement& DaeElement::input(QStringView semantic) const {
    const auto found = std::ranges::find_if(
        children, [&](const DaeElement& each) { return each.attributes.value("semantic") == semantic; });
    return found != children.end() ? *found : noDaeElement();
}

std::vector<const DaeElement*> DaeElement::all(QStringView wanted) const {
    std::vector<const DaeElement*> found;
    collectDaeElements(*this, wanted, found);
    return found;
}

QStringList DaeElement::words() const {
    return content.toString().simplified().split(' ', Qt::SkipEmptyParts);
}

double DaeElement::number(double fallback) const {
    const double value = numberFromWord(content.trimmed().toString().toStdString());
    return std::isfinite(value) ? value : fallback;
}

DaeTree::DaeTree(QString text) : m_text(std::move(text)) {
    constexpr size_t levelsAboveNodes = 16;
    const QStringView view(m_text);
    QXmlStreamReader xml(m_text);
    xml.setNamespaceProcessing(false);
    std::vector<std::pair<DaeElement*, qsizetype>> open{{&m_document, 0}};
    while (!xml.atEnd()) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        const qsizetype offset = std::min<qsizetype>(xml.characterOffset(), view.size());
        if (token == QXmlStreamReader::StartElement) {
            requireNodeDepthLimit(std::max(open.size(), levelsAboveNodes) - levelsAboveNodes);
            open.back().first->children.push_back({xml.qualifiedName().toString(), xml.attributes()});
            open.emplace_back(&open.back().first->children.back(), offset);
        } else if (token == QXmlStreamReader::EndElement) {
            const auto [element, inner] = open.back();
            const qsizetype start = std::max<qsizetype>(view.lastIndexOf('<', inner - 1), 0);
            element->whole = view.sliced(start, offset - start);
            element->content = view.sliced(inner, std::max<qsizetype>(view.lastIndexOf('<', offset - 1) - inner, 0));
            open.pop_back();
        }
    }
    if (open.size() > 1) {
        m_document = {};
    }
    index(m_document);
}

void DaeTree::index(const DaeElement& element) {
    for (const DaeElement& child : element.children) {
        if (const QString id = child.attribute("id"); !id.isEmpty()) {
            m_byId.emplace(id, &child);
        }
        index(child);
    }
}

const DaeElement& DaeTree::at(const QString& url) const {
    const auto found = m_byId.find(url.startsWith('#') ? url.mid(1) : url);
    return found != m_byId.end() ? *found->second : noDaeElement();
}

std::vector<double> DaeTree::numbersOf(const DaeElement& source, size_t width) const {
    const QByteArray text = source[u"float_array"].content.toLatin1();
    const size_t stride =
        std::max<size_t>(source[u"technique_common"][u"accessor"].attribute("stride").toUInt(), width);
    std::vector<double> numbers;
    WordScanner words(text);
    size_t place = 0;
    for (std::string_view word = words.word(); !word.empty(); word = words.word()) {
        if (place++ % stride < width) {
            numbers.push_back(numberFromWord(word));
        }
    }
    numbers.resize(numbers.size() / width * width);
    return numbers;
}

const DaeElement& DaeTree::positionsOf(const DaeElement& geometry) const {
    return at(geometry[u"mesh"][u"vertices"].input(u"POSITION").attribute("source"));
}

void DaeTree::replace(QStringView stretch, const QString& with) {
    if (!stretch.isNull()) {
        m_replacements[stretch.data() - m_text.constData()] = {stretch.size(), with};
    }
}

QString DaeTree::restated() const {
    QString result;
    qsizetype copied = 0;
    for (const auto& [start, replacement] : m_replacements) {
        if (start >= copied) {
            result.append(QStringView(m_text).sliced(copied, start - copied)).append(replacement.second);
            copied = start + replacement.first;
        }
    }
    return copied == 0 ? m_text : result.append(QStringView(m_text).sliced(copied));
}

} // namespace burin
