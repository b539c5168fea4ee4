#pragma once

#include "core/scene/animation.h"

#include <QXmlStreamAttributes>

#include <map>

namespace burin {

/// The named clips of a COLLADA file. Assimp 5.2 overlooks them, and no version heeds their start and end.
class DaeClipLibrary {
public:
    /// `offset` is the place in the text just past the tag.
    void startElement(QStringView name, const QXmlStreamAttributes& attributes, qsizetype offset);
    void endElement(QStringView name, qsizetype offset);

    /// Restates each clip as one animation, in the form that Assimp 5.2 does read.
    void restateIn(QString& text) const;
    /// Names and cuts what Assimp made of the restated clips.
    void apply(std::vector<Clip>& clips) const;

private:
    struct Entry {
        QString name;
        double start = 0;
        double end = 0;
        QStringList animations;
    };

    std::vector<Entry> m_entries;
    std::vector<std::pair<QString, qsizetype>> m_open;
    std::map<QString, std::pair<qsizetype, qsizetype>> m_contents; ///< Of each animation, up to and with its end tag.
};

} // namespace burin
