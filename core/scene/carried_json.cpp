#include "core/scene/carried_json.h"

#include <QJsonDocument>

namespace burin {

QJsonObject jsonOf(const Carried& carried) {
    return carried.json.isEmpty() ? QJsonObject() : QJsonDocument::fromJson(carried.json.toUtf8()).object();
}

QString carriedText(const QJsonObject& json) {
    return json.isEmpty() ? QString() : QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonObject withTextureUses(QJsonObject material, const std::function<QJsonObject(QJsonObject)>& replace) {
    for (const QString& key : material.keys()) {
        if (key == u"extras" || !material.value(key).isObject()) {
            continue;
        }
        const QJsonObject member = material.value(key).toObject();
        if (!key.contains(u"Texture") || !member.contains(u"index")) {
            material[key] = withTextureUses(member, replace);
        } else if (const QJsonObject use = replace(member); use.isEmpty()) {
            material.remove(key);
        } else {
            material[key] = use;
        }
    }
    return material;
}

QJsonObject withTextureSources(QJsonObject texture, const std::function<int(int)>& replace) {
    const auto replaceIn = [&](QJsonObject& owner) {
        const int source = owner.contains(u"source") ? replace(owner.take(u"source").toInt(-1)) : -1;
        if (source >= 0) {
            owner["source"] = source;
        }
        return source >= 0;
    };
    const QJsonObject given = texture.take(u"extensions").toObject();
    QJsonObject extensions;
    for (const QString& name : given.keys()) {
        if (QJsonObject extension = given[name].toObject(); replaceIn(extension)) {
            extensions[name] = extension;
        }
    }
    if (!extensions.isEmpty()) {
        texture["extensions"] = extensions;
    }
    return replaceIn(texture) || !extensions.isEmpty() ? texture : QJsonObject();
}

QJsonObject withUvSet(QJsonObject use, const std::function<int(int)>& replace) {
    if (use.contains(u"texCoord")) {
        use["texCoord"] = replace(use.value(u"texCoord").toInt());
    }
    if (QJsonObject extensions = use.value(u"extensions").toObject(); extensions.contains(u"KHR_texture_transform")) {
        extensions["KHR_texture_transform"] = withUvSet(extensions.value(u"KHR_texture_transform").toObject(), replace);
        use["extensions"] = extensions;
    }
    return use;
}

} // namespace burin
