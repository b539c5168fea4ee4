#include "ui/params/param_form.h"

#include "core/params/param_table.h"
#include "core/params/param_text.h"
#include "core/props/props.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/section.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace burin {
namespace {

QVBoxLayout* tightColumn(QWidget* owner, int spacing) {
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacing);
    return layout;
}

/// A group that begins with a switch that is off, such as an unused light, starts folded.
bool startsOpen(const Param& first) {
    return first.defaultValue != ParamValue(QString("off"));
}

QString changeLabel(const QString& key) {
    const Param& row = requireParam(key);
    return row.group.isEmpty() || row.group == row.label ? row.label : row.group + ": " + row.label.toLower();
}

} // namespace

std::vector<Param> rowsOf(ParamScope scope) {
    std::vector<Param> rows = paramTable();
    std::erase_if(rows, [scope](const Param& row) { return row.scope() != scope; });
    return rows;
}

ParamForm::ParamForm(const std::vector<Param>& rows, QWidget* parent) : QWidget(parent) {
    const bool grouped = std::ranges::any_of(rows, [&](const Param& row) { return row.group != rows.front().group; });
    QVBoxLayout* layout = tightColumn(this, 0);
    std::map<QString, std::pair<QWidget*, QLayout*>> groups;
    QLayout* foldLayout = nullptr;
    for (const Param& param : rows) {
        auto& [group, groupLayout] = groups[param.group];
        if (group == nullptr) {
            auto* body = new QWidget;
            groupLayout = tightColumn(body, 3);
            group = grouped ? new Section(param.group, body, startsOpen(param)) : body;
            layout->addWidget(group);
        }
        if (!param.isFineTuning || m_rows.empty()) {
            foldLayout = nullptr;
        } else if (foldLayout == nullptr) {
            auto* body = new QWidget;
            foldLayout = tightColumn(body, 3);
            auto* fold = new Section(m_rows.back().param.label + " in detail", body, false);
            fold->setObjectName("fold");
            groupLayout->addWidget(fold);
        }
        m_rows.push_back(makeRow(param));
        m_rows.back().group = group;
        (foldLayout != nullptr ? foldLayout : groupLayout)->addWidget(m_rows.back().widget);
    }
    showRowsInEffect();
}

ParamForm::Row ParamForm::makeRow(const Param& param) {
    const QString key = param.key;
    ParamEditor* editor = makeParamEditor(param);
    connect(editor, &ParamEditor::edited, this, [this, key](const ParamValue& value) { change(key, value); });
    connect(editor, &ParamEditor::dragStarted, this, [this, key] { emit dragStarted(key); });
    connect(editor, &ParamEditor::dragEnded, this, &ParamForm::dragEnded);

    QToolButton* reset = iconButton("reset", "Reset");
    reset->setObjectName(key + ".reset");
    reset->setIconSize({12, 12});
    reset->setFocusPolicy(Qt::NoFocus);
    connect(reset, &QToolButton::clicked, this, [this, key] { change(key, usualValues().value(key)); });
    return {param, formRow(param.label, editor, param.help + "\n" + key, reset), editor, reset};
}

void ParamForm::setValues(const ParamSet& values) {
    if (values == m_values) {
        return;
    }
    const ParamSet before = std::exchange(m_values, values);
    for (const Row& row : m_rows) {
        if (before.value(row.param.key) != values.value(row.param.key)) {
            row.editor->setValue(values.value(row.param.key));
        }
    }
    showRowsInEffect();
}

ParamSet ParamForm::usualValues() const {
    // Each kind of prop starts with a size of its own, and its kind is nothing to reset.
    const bool isProp = !m_rows.empty() && m_rows.front().param.key.startsWith(u"prop.");
    return isProp ? defaultProp(m_values.text("prop.kind")).params : ParamSet();
}

void ParamForm::change(const QString& key, const ParamValue& value) {
    setValues(ParamSet(m_values).set(key, value));
    emit edited(key, value);
}

void ParamForm::showRowsInEffect() {
    const ParamSet usual = usualValues();
    std::map<QWidget*, bool> groupIsUsed;
    for (const Row& row : m_rows) {
        const bool inEffect = m_values.isInEffect(row.param);
        row.widget->setVisible(inEffect);
        const QString usualText = formatValue(row.param, usual.value(row.param.key));
        row.reset->setToolTip(plainToolTip(usualText.isEmpty() ? "Reset" : "Reset to " + usualText));
        row.reset->setVisible(m_values.value(row.param.key) != usual.value(row.param.key));
        groupIsUsed[row.group] |= inEffect;
    }
    for (const auto& [group, used] : groupIsUsed) {
        group->setVisible(used);
    }
}

void bindToDocument(ParamForm& form, Studio& studio, const ParamBinding& binding) {
    Document& document = studio.document();
    const auto show = [&form, &document, read = binding.read] {
        const ParamSet* values = read(document.scene());
        form.setEnabled(values != nullptr);
        form.setValues(values != nullptr ? *values : ParamSet());
    };
    QObject::connect(&document, &Document::changed, &form, show);
    QObject::connect(&studio.selection(), &Selection::changed, &form, show);
    QObject::connect(&studio.selection(), &Selection::materialChanged, &form, show);
    QObject::connect(&form, &ParamForm::edited, &form,
                     [&studio, show, write = binding.write](const QString& key, const ParamValue& value) {
                         studio.edit(changeLabel(key), [&](Scene& scene) { write(scene, key, value); });
                         show();
                     });
    QObject::connect(&form, &ParamForm::dragStarted, &form,
                     [&document](const QString& key) { document.beginGesture(changeLabel(key)); });
    QObject::connect(&form, &ParamForm::dragEnded, &form,
                     [&document](bool cancelled) { cancelled ? document.cancelGesture() : document.endGesture(); });
    show();
}

} // namespace burin
