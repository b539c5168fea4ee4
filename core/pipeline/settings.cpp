#include "core/pipeline/settings.h"

#include "core/base/error.h"
#include "core/params/param_table.h"
#include "core/params/param_text.h"
#include "core/pipeline/model_tones.h"
#include "core/props/props.h"
#include "core/strokes/keep_drawings.h"

namespace burin {
namespace {

void applyToProps(Scene& scene, const Setting& setting) {
    for (auto& [id, asset] : scene.meshes) {
        if (asset.prop && asset.prop->params.isInEffect(*setting.row)) {
            Prop prop = *asset.prop;
            prop.params.set(setting.row->key, setting.value);
            const QString name = asset.name;
            asset = buildProp(prop);
            asset.name = name;
        }
    }
}

} // namespace

Setting parseSetting(const QString& text) {
    const qsizetype equals = text.indexOf('=');
    if (equals < 0) {
        throw UsageError(QString("\"%1\" has no value. Write KEY=VALUE, as in material.spacing=9.").arg(text));
    }
    const Param& row = requireParam(text.left(equals).trimmed());
    return {&row, parseValue(row, text.mid(equals + 1))};
}

void applySetting(Scene& scene, const Setting& setting) {
    const QString& key = setting.row->key;
    switch (setting.row->scope()) {
    case ParamScope::Material:
        for (auto& [name, material] : scene.materials) {
            material.set(key, setting.value);
        }
        break;
    case ParamScope::Object:
        for (const Id object : objectsOf(scene)) {
            scene.nodes.at(object).params.set(key, setting.value);
        }
        break;
    case ParamScope::Prop:
        applyToProps(scene, setting);
        break;
    case ParamScope::Look:
        scene.look.set(key, setting.value);
        break;
    }
}

void useOneMaterial(Scene& scene, const QString& name, const Material& material) {
    const Scene before = scene;
    scene.materials = {{name, fittedToModel(material, scene)}};
    for (auto& [id, node] : scene.nodes) {
        std::ranges::fill(node.materials, name);
    }
    keepDrawings(scene, before);
}

} // namespace burin
