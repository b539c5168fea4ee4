#pragma once

#include "core/import/draft/model_text.h"
#include "core/import/draft/scalars.h"

#include <string>
#include <vector>

namespace burin {

struct PlyProperty {
    std::string name;
    ScalarType type = ScalarType::Float;
    std::optional<ScalarType> countType; ///< Only for a list.
};

struct PlyElement {
    std::string name;
    size_t count = 0;
    std::vector<PlyProperty> properties;

    /// The place of the first property with one of the names, or −1.
    int find(std::initializer_list<std::string_view> names) const;
};

/// The header of a text or binary PLY file, and its records one after the other.
class PlyFile {
public:
    /// Throws unless the file is long enough for all that its header declares.
    explicit PlyFile(const QByteArray& bytes);

    const std::vector<PlyElement>& elements() const { return m_elements; }
    const QString& textureFile() const { return m_textureFile; }

    /// The next record: for each property its one value, or its list.
    void readRecord(const PlyElement& element, std::vector<std::vector<double>>& record);

private:
    void readHeaderLine(std::string_view keyword, WordScanner& words);
    void checkDeclaredSizes() const;
    double readScalar(ScalarType type);

    QByteArray m_bytes;
    WordScanner m_scanner;
    std::string_view m_format;
    std::vector<PlyElement> m_elements;
    QString m_textureFile;
};

} // namespace burin
