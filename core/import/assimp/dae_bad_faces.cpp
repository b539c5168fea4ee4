#include "core/import/assimp/dae_bad_faces.h"

#include <QXmlStreamReader>

#include <map>

namespace burin {
namespace {

/// A `triangles`, `polylist` or `polygons` element.
struct DaeFaces {
    QString material;
    QString inputs;                                     ///< As XML.
    std::vector<std::pair<qsizetype, qlonglong>> sizes; ///< An offset within a corner, and how much it can index.
    qsizetype stride = 1;
    QStringList cornerCounts;
    QStringList indices;
};

class DaeFaceSieve {
public:
    explicit DaeFaceSieve(const QString& text) : m_xml(text) {
        m_xml.setNamespaceProcessing(false);
        qsizetype copied = 0;
        while (!m_xml.atEnd()) {
            if (m_xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            const QStringView name = m_xml.qualifiedName();
            if (name == u"triangles" || name == u"polylist" || name == u"polygons") {
                const qsizetype start = text.lastIndexOf('<', m_xml.characterOffset() - 1);
                sifted += text.mid(copied, start - copied) + soundPolylist(readFaces());
                copied = m_xml.characterOffset();
            } else {
                noteSize(name, m_xml.attributes());
            }
        }
        sifted += text.mid(copied);
    }

    QString sifted;
    size_t removed = 0;

private:
    qlonglong sizeOf(const QXmlStreamAttributes& input) const {
        const auto found = m_sizes.find(input.value("source").mid(1).toString());
        return found != m_sizes.end() ? found->second : std::numeric_limits<qlonglong>::max();
    }

    void noteSize(QStringView name, const QXmlStreamAttributes& attributes) {
        if (name == u"source" || name == u"vertices") {
            m_holder = attributes.value("id").toString();
        } else if (name == u"accessor") {
            m_sizes[m_holder] = attributes.value("count").toLongLong();
        } else if (name == u"input" && attributes.value("semantic") == u"POSITION") {
            m_sizes[m_holder] = sizeOf(attributes);
        }
    }

    DaeFaces readFaces() {
        const bool isOneFaceEach = m_xml.qualifiedName() == u"polygons";
        DaeFaces faces{.material = m_xml.attributes().value("material").toString()};
        const auto readWords = [&] {
            return m_xml.readElementText(QXmlStreamReader::SkipChildElements)
                .simplified()
                .split(' ', Qt::SkipEmptyParts);
        };
        while (m_xml.readNextStartElement()) {
            if (m_xml.qualifiedName() == u"vcount") {
                faces.cornerCounts = readWords();
            } else if (m_xml.qualifiedName() == u"p") {
                const QStringList words = readWords();
                faces.indices += words;
                if (isOneFaceEach) {
                    faces.cornerCounts << QString::number(words.size() / faces.stride);
                }
            } else {
                readInput(faces);
                m_xml.skipCurrentElement();
            }
        }
        if (faces.cornerCounts.isEmpty()) {
            faces.cornerCounts.fill("3", faces.indices.size() / faces.stride / 3);
        }
        return faces;
    }

    void readInput(DaeFaces& faces) const {
        if (m_xml.qualifiedName() != u"input") {
            return;
        }
        const QXmlStreamAttributes attributes = m_xml.attributes();
        const qsizetype offset = attributes.value("offset").toUShort();
        faces.sizes.emplace_back(offset, sizeOf(attributes));
        faces.stride = std::max(faces.stride, offset + 1);
        faces.inputs += "<input";
        for (const QXmlStreamAttribute& attribute : attributes) {
            faces.inputs +=
                QString(" %1=\"%2\"").arg(attribute.qualifiedName(), attribute.value().toString().toHtmlEscaped());
        }
        faces.inputs += "/>";
    }

    QString soundPolylist(const DaeFaces& faces) {
        QStringList cornerCounts;
        QStringList indices;
        qsizetype first = 0;
        for (const QString& corners : faces.cornerCounts) {
            const qsizetype length = corners.toUInt() * faces.stride;
            const QStringList face = faces.indices.mid(first, length);
            first += face.size();
            bool isSound = face.size() == length;
            for (qsizetype corner = 0; isSound && corner < length; corner += faces.stride) {
                isSound = std::ranges::all_of(faces.sizes, [&](const auto& size) {
                    return face[corner + size.first].toLongLong() < size.second;
                });
            }
            if (isSound) {
                cornerCounts << corners;
                indices += face;
            } else {
                ++removed;
            }
        }
        return cornerCounts.isEmpty()
                   ? QString()
                   : QString(R"(<polylist count="%1" material="%2">%3<vcount>%4</vcount><p>%5</p></polylist>)")
                         .arg(QString::number(cornerCounts.size()), faces.material.toHtmlEscaped(), faces.inputs,
                              cornerCounts.join(' '), indices.join(' '));
    }

    QXmlStreamReader m_xml;
    QString m_holder; ///< The id of the last `source` or `vertices`.
    std::map<QString, qlonglong> m_sizes;
};

} // namespace

size_t removeBadDaeFaces(QString& text) {
    DaeFaceSieve sieve(text);
    text = std::move(sieve.sifted);
    return sieve.removed;
}

} // namespace burin
