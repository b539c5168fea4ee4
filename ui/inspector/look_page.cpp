#include "ui/inspector/look_page.h"

#include "ui/params/param_form.h"
#include "ui/studio/studio.h"

namespace burin {
namespace {

void addLookForm(Studio& studio) {
    auto* form = new ParamForm(rowsOf(ParamScope::Look));
    const auto read = [](const Scene& scene) { return &scene.look; };
    const auto write = [](Scene& scene, const QString& key, const ParamValue& value) { scene.look.set(key, value); };
    bindToDocument(*form, studio, {read, write});
    studio.inspector().addSection({.page = InspectorPage::Look, .widget = form});
}

void addObjectForm(Studio& studio) {
    const Selection& selection = studio.selection();
    std::vector<Param> rows = rowsOf(ParamScope::Object);
    // That belongs to the selected node itself, and stands with its transform.
    std::erase_if(rows, [](const Param& row) { return row.key == paramRow("object.piece").key; });
    auto* form = new ParamForm(rows);
    const auto read = [&selection](const Scene& scene) -> const ParamSet* {
        const std::vector<Id> objects = selection.objects();
        const bool activeIsObject = std::ranges::contains(objects, selection.active());
        return objects.empty() ? nullptr
                               : &scene.nodes.at(activeIsObject ? selection.active() : objects.front()).params;
    };
    const auto write = [&selection](Scene& scene, const QString& key, const ParamValue& value) {
        for (const Id object : selection.objects()) {
            scene.nodes.at(object).params.set(key, value);
        }
    };
    bindToDocument(*form, studio, {read, write});
    studio.inspector().addSection(
        {InspectorPage::Object, {}, 500, form, [&selection] { return !selection.objects().empty(); }});
}

} // namespace

void installLookPage(Studio& studio) {
    addLookForm(studio);
    addObjectForm(studio);
}

} // namespace burin
