#include "core/import/assimp/dae_clip_library.h"

#include "core/import/draft/faults.h"

namespace burin {
namespace {

QString restatedId(size_t index) {
    return "burin-clip-" + QString::number(index);
}

Channel cutChannel(const Channel& whole, double start, double end) {
    std::vector<double> times{start};
    std::ranges::copy_if(whole.times, std::back_inserter(times),
                         [&](float time) { return time > float(start) && time < float(end); });
    times.push_back(end);
    Channel cut{whole.node, whole.property};
    for (const double time : times) {
        cut.times.push_back(float(time - start));
        std::ranges::copy(sampleChannel(whole, time), std::back_inserter(cut.values));
    }
    return cut;
}

} // namespace

void DaeClipLibrary::startElement(QStringView name, const QXmlStreamAttributes& attributes, qsizetype offset) {
    if (name == u"animation") {
        m_open.emplace_back(attributes.value("id").toString(), offset);
    } else if (name == u"animation_clip") {
        m_entries.push_back({attributes.value(attributes.hasAttribute("name") ? "name" : "id").toString(),
                             attributes.value("start").toDouble(), attributes.value("end").toDouble()});
    } else if (name == u"instance_animation" && !m_entries.empty()) {
        m_entries.back().animations << attributes.value("url").mid(1).toString();
    }
}

void DaeClipLibrary::endElement(QStringView name, qsizetype offset) {
    if (name == u"animation") {
        if (offset > m_open.back().second) {
            m_contents[m_open.back().first] = {m_open.back().second, offset - m_open.back().second};
        }
        m_open.pop_back();
    }
}

void DaeClipLibrary::restateIn(QString& text) const {
    constexpr qsizetype mostLetters = 500'000'000;
    QString added;
    for (size_t index = 0; index < m_entries.size(); ++index) {
        QString content;
        for (const QString& id : m_entries[index].animations) {
            if (const auto found = m_contents.find(id); found != m_contents.end()) {
                content += "<animation>" + text.mid(found->second.first, found->second.second);
            }
            if (added.size() + content.size() > mostLetters) {
                throw damagedModel("its clips repeat more animation than can be held");
            }
        }
        if (!content.isEmpty()) {
            // Assimp only finds an animation that has a channel of its own, so this one gets one that moves nothing.
            added +=
                QString("<library_animations><animation id='%1'>%2<sampler id='%1-idle'/>"
                        "<channel source='#%1-idle' target='%1/idle'/></animation></library_animations>"
                        "<library_animation_clips name='%1'><instance_animation url='#%1'/></library_animation_clips>")
                    .arg(restatedId(index), content);
        }
    }
    if (const qsizetype end = text.lastIndexOf("</COLLADA>"); end >= 0) {
        text.insert(end, added);
    }
}

void DaeClipLibrary::apply(std::vector<Clip>& clips) const {
    std::map<QString, const Entry*> entries;
    for (size_t index = 0; index < m_entries.size(); ++index) {
        entries[restatedId(index)] = entries[m_entries[index].name] = &m_entries[index];
    }
    for (Clip& clip : clips) {
        const auto found = entries.find(clip.name);
        if (found == entries.end()) {
            continue;
        }
        const Entry& entry = *found->second;
        clip.name = entry.name;
        if (entry.end > entry.start) {
            clip.seconds = float(entry.end - entry.start);
            for (Channel& channel : clip.channels) {
                if (!channel.times.empty()) {
                    channel = cutChannel(channel, entry.start, entry.end);
                }
            }
        }
    }
}

} // namespace burin
