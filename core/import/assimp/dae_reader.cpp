#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/import/assimp/assimp_reader.h"
#include "core/import/assimp/dae_bad_faces.h"
#include "core/import/assimp/dae_clip_library.h"
#include "core/import/assimp/dae_fittings.h"
#include "core/import/assimp/dae_restating.h"
#include "core/import/draft/faults.h"
#include "core/import/readers.h"

#include <QXmlStreamReader>

namespace burin {
namespace {

/// What Assimp would trip over or lose: declared sizes, nodes that instance themselves, and the names behind the ids.
class DaeSurvey {
public:
    DaeSurvey(const QString& text, DaeClipLibrary& clips) : m_textBytes(double(text.size())) {
        QXmlStreamReader xml(text);
        xml.setNamespaceProcessing(false);
        for (size_t depth = 0; !xml.atEnd();) {
            const QXmlStreamReader::TokenType token = xml.readNext();
            if (token == QXmlStreamReader::StartElement) {
                readElement(xml.qualifiedName(), xml.attributes());
                clips.startElement(xml.qualifiedName(), xml.attributes(), xml.characterOffset());
                requireNodeDepthLimit(std::max<size_t>(++depth, 16) - 16);
            } else if (token == QXmlStreamReader::EndElement) {
                --depth;
                clips.endElement(xml.qualifiedName(), xml.characterOffset());
                if (xml.qualifiedName() == u"node") {
                    m_open.pop_back();
                }
            }
        }
        // Assimp forgives some slips of hand-made XML, such as a bare ampersand, so only a missing end is fatal here.
        if (xml.hasError() && !text.right(4096).contains("</COLLADA>")) {
            throw damagedModel("invalid XML in line " + QString::number(xml.lineNumber()));
        }
        for (size_t node = 0; node < m_nodes.size(); ++node) {
            measure(node, 1);
        }
    }

    QString nameOf(const QString& id) const {
        const auto found = m_names.find(id);
        return found != m_names.end() ? found->second : id.startsWith("$ColladaAutoName$") ? QString() : id;
    }

private:
    struct Branch {
        std::vector<size_t> children;
        QStringList instances;
        bool entered = false;
        double size = 0; ///< Of the tree below it, with instances expanded; 0 until measured.
    };

    void readElement(QStringView name, const QXmlStreamAttributes& attributes) {
        const double count = attributes.value("count").toDouble();
        if (name == u"triangles" || name == u"polylist" || name == u"polygons") {
            requireTriangleLimit(m_faces += count);
        }
        if (count < 0 || count > m_textBytes) {
            throw damagedModel("it declares more data than it holds");
        }
        const QString id = attributes.value("id").toString();
        if (!id.isEmpty() && !attributes.value("name").isEmpty() && name != u"visual_scene") {
            m_names.emplace(id, attributes.value("name").toString());
        }
        if (name == u"node") {
            if (!m_open.empty()) {
                m_nodes[m_open.back()].children.push_back(m_nodes.size());
            }
            m_nodesById.emplace(id, m_nodes.size());
            m_open.push_back(m_nodes.size());
            m_nodes.emplace_back();
        } else if (name == u"instance_node" && !m_open.empty()) {
            m_nodes[m_open.back()].instances << attributes.value("url").mid(1).toString();
        }
    }

    double measure(size_t index, size_t depth) {
        Branch& node = m_nodes[index];
        if (node.size > 0) {
            return node.size;
        }
        if (std::exchange(node.entered, true)) {
            throw damagedModel("a node is its own ancestor");
        }
        requireNodeDepthLimit(depth);
        double size = 1;
        for (const size_t child : node.children) {
            size += measure(child, depth + 1);
        }
        for (const QString& id : node.instances) {
            const auto found = m_nodesById.find(id);
            size += found != m_nodesById.end() ? measure(found->second, depth + 1) : 0;
        }
        requireTriangleLimit(size);
        return node.size = size;
    }

    double m_textBytes;
    double m_faces = 0;
    std::vector<Branch> m_nodes;
    std::vector<size_t> m_open;
    std::map<QString, size_t> m_nodesById;
    std::map<QString, QString> m_names;
};

/// Without the declaration, whose encoding is often wrong after an editor has saved the file.
QString plainXml(const QByteArray& bytes) {
    const QString text = decodeText(bytes).trimmed();
    return text.startsWith("<?xml") ? text.mid(text.indexOf("?>") + 2) : text;
}

/// On anything else Assimp never gets past the word, and fills the memory.
void requireWholeIndices(const DaeTree& tree) {
    const auto isOfAnInteger = [](QChar letter) {
        return (letter >= '0' && letter <= '9') || letter <= ' ' || letter == '-' || letter == '+';
    };
    for (const QStringView name : {u"p", u"h"}) {
        for (const DaeElement* list : tree.root()[u"library_geometries"].all(name)) {
            if (!list->content.contains('<') && !list->content.contains('&') &&
                !std::ranges::all_of(list->content, isOfAnInteger)) {
                throw damagedModel("a face has an index that is no whole number");
            }
        }
    }
}

void readDespiteBadFaces(const QByteArray& xml, const DaeMorphs& morphs, ModelDraft& draft, const Progress& progress) {
    try {
        readWithAssimp(xml, morphs, draft, progress);
    } catch (const Error&) {
        QString text = QString::fromUtf8(xml);
        draft = {.path = draft.path, .badFaces = removeBadDaeFaces(text)};
        if (draft.badFaces == 0) {
            throw;
        }
        readWithAssimp(text.toUtf8(), morphs, draft, progress);
    }
}

} // namespace

void readDae(const QByteArray& bytes, ModelDraft& draft, const Progress& progress) {
    DaeTree tree(plainXml(bytes));
    requireWholeIndices(tree);
    trimDaeValues(tree);
    bridgeDaeHoles(tree);
    joinDaeAnimations(tree);
    const DaeMorphs morphs(tree);
    QString text = tree.restated();
    DaeClipLibrary clips;
    const DaeSurvey survey(text, clips);
    clips.restateIn(text);
    const QByteArray restated = std::exchange(text, {}).toUtf8();
    progress.report(0.2F);
    readDespiteBadFaces(restated, morphs, draft, progress);
    morphs.apply(draft);
    addDaeFittings(tree, draft);
    for (Clip& clip : draft.clips) {
        // Assimp says the name of a lone animation twice.
        const QString half = clip.name.left(clip.name.size() / 2);
        clip.name = clip.name == half + '_' + half ? half : clip.name;
    }
    clips.apply(draft.clips);
    for (auto& [id, node] : draft.scene.nodes) {
        node.name = survey.nameOf(node.name);
    }
    for (auto& [id, mesh] : draft.meshes) {
        mesh.name = survey.nameOf(mesh.name);
    }
}

} // namespace burin
