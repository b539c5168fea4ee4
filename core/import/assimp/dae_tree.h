#pragma once

#include <QXmlStreamAttributes>

#include <map>
#include <vector>

namespace burin {

/// An element of a COLLADA text. Whatever is asked for and missing is empty.
struct DaeElement {
    QString name;
    QXmlStreamAttributes attributes;
    QStringView whole;   ///< With its tags.
    QStringView content; ///< Between them.
    std::vector<DaeElement> children;

    const DaeElement& operator[](QStringView child) const;
    QString attribute(const char* key) const { return attributes.value(key).toString(); }
    /// Its `input` of this semantic.
    const DaeElement& input(QStringView semantic) const;
    /// Those of this name at any depth, in the text's order.
    std::vector<const DaeElement*> all(QStringView wanted) const;
    QStringList words() const;
    double number(double fallback = 0) const;
};

/// For reading what Assimp loses, and for restating what it refuses. It is empty if the text is not well formed.
class DaeTree {
public:
    explicit DaeTree(QString text);
    DaeTree(const DaeTree&) = delete;
    DaeTree& operator=(const DaeTree&) = delete;

    const DaeElement& root() const { return m_document[u"COLLADA"]; }
    /// By its id, with or without a # in front.
    const DaeElement& at(const QString& url) const;
    /// The numbers of a `source`, `width` for each of its entries.
    std::vector<double> numbersOf(const DaeElement& source, size_t width) const;
    /// The `source` of a geometry's positions.
    const DaeElement& positionsOf(const DaeElement& geometry) const;

    /// Replaces a stretch of the text. One that lies within an earlier stretch is passed over.
    void replace(QStringView stretch, const QString& with);
    QString restated() const;

private:
    void index(const DaeElement& element);

    QString m_text;
    DaeElement m_document;
    std::map<QString, const DaeElement*> m_byId;
    std::map<qsizetype, std::pair<qsizetype, QString>> m_replacements;
};

} // namespace burin
