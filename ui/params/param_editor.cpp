#include "ui/params/param_editor.h"

#include "ui/services/task_runner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/scrub_field.h"
#include "ui/widgets/text_fields.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace burin {
namespace {

/// Lays out the controls that a function below adds, and shows values through the function that it returns.
class ComposedEditor : public ParamEditor {
public:
    using Shower = std::function<void(const ParamValue&)>;
    using Builder = Shower (*)(ComposedEditor&, const Param&);

    ComposedEditor(const Param& row, Builder build) : m_value(row.defaultValue) {
        auto* box =
            new QBoxLayout(row.type == ParamType::Vector ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
        box->setContentsMargins(0, 0, 0, 0);
        box->setSpacing(1);
        setObjectName(row.key);
        m_show = build(*this, row);
        m_show(m_value);
    }

    const ParamValue& value() const { return m_value; }
    void setValue(const ParamValue& value) override {
        m_value = value;
        m_show(value);
    }
    void commit(const ParamValue& value) {
        if (value != m_value) {
            setValue(value);
            emit edited(value);
        }
    }
    template <class Control>
    Control* add(Control* control) {
        layout()->addWidget(control);
        return control;
    }

private:
    ParamValue m_value;
    Shower m_show;
};

using Shower = ComposedEditor::Shower;

ScrubField* addScrubField(ComposedEditor& editor, const Param& row) {
    auto* field = editor.add(new ScrubField(row.minimum, row.maximum));
    field->setUnit(row.unit);
    field->setInteger(row.type == ParamType::Integer);
    field->setAccessibleName(row.label);
    QObject::connect(field, &ScrubField::dragStarted, &editor, &ParamEditor::dragStarted);
    QObject::connect(field, &ScrubField::dragEnded, &editor, &ParamEditor::dragEnded);
    return field;
}

Shower buildNumber(ComposedEditor& editor, const Param& row) {
    ScrubField* field = addScrubField(editor, row);
    QObject::connect(field, &ScrubField::edited, &editor, [&editor](double value) { editor.commit(value); });
    return [field](const ParamValue& value) { field->setValue(std::get<double>(value)); };
}

Shower buildVector(ComposedEditor& editor, const Param& row) {
    std::array<ScrubField*, 3> fields{};
    for (int axis = 0; axis < 3; ++axis) {
        fields.at(axis) = addScrubField(editor, row);
        fields.at(axis)->setLabel(QChar('X' + axis));
        QObject::connect(fields.at(axis), &ScrubField::edited, &editor, [&editor, axis](double value) {
            dvec3 vector = std::get<dvec3>(editor.value());
            vector[axis] = value;
            editor.commit(vector);
        });
    }
    return [fields](const ParamValue& value) {
        for (int axis = 0; axis < 3; ++axis) {
            fields.at(axis)->setValue(std::get<dvec3>(value)[axis]);
        }
    };
}

Shower buildToggle(ComposedEditor& editor, const Param& row) {
    auto* box = editor.add(new QCheckBox);
    box->setAccessibleName(row.label);
    box->setMinimumHeight(theme::rowHeight);
    QObject::connect(box, &QCheckBox::clicked, &editor, [&editor](bool checked) { editor.commit(checked); });
    return [box](const ParamValue& value) { box->setChecked(std::get<bool>(value)); };
}

QString choiceLabel(const Param& row, const QString& choice) {
    if (row.key == paramRow("material.style").key && choice == u"tam") {
        return "Tonal art map";
    }
    return row.key == u"format" || choice == u"uv" ? choice.toUpper() : capitalized(choice);
}

Shower buildChoice(ComposedEditor& editor, const Param& row) {
    auto* box = editor.add(new QComboBox);
    box->setAccessibleName(row.label);
    box->setMaxVisibleItems(20);
    box->setFocusPolicy(Qt::TabFocus);
    for (const QString& choice : row.choices) {
        box->addItem(choiceLabel(row, choice), choice);
    }
    QObject::connect(box, &QComboBox::activated, &editor,
                     [&editor, box] { editor.commit(box->currentData().toString()); });
    return [box](const ParamValue& value) { box->setCurrentIndex(box->findData(std::get<QString>(value))); };
}

/// Any text, with a list of suggestions.
Shower buildOpenChoice(ComposedEditor& editor, const Param& row) {
    auto* box = editor.add(new QComboBox);
    box->setAccessibleName(row.label);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setMaxVisibleItems(20);
    box->addItems(row.choices);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 32);
    releaseKeysOnEnter(*box->lineEdit());
    const auto commit = [&editor, box] { editor.commit(box->currentText()); };
    QObject::connect(box->lineEdit(), &QLineEdit::editingFinished, &editor, commit);
    QObject::connect(box, &QComboBox::activated, &editor, [box, commit] {
        commit();
        box->clearFocus();
    });
    return [box](const ParamValue& value) {
        box->setCurrentIndex(box->findText(std::get<QString>(value)));
        box->setEditText(std::get<QString>(value));
    };
}

Shower buildText(ComposedEditor& editor, const Param& row) {
    if (!row.choices.isEmpty()) {
        return buildOpenChoice(editor, row);
    }
    auto* line = editor.add(new QLineEdit);
    line->setAccessibleName(row.label);
    releaseKeysOnEnter(*line);
    QObject::connect(line, &QLineEdit::editingFinished, &editor, [&editor, line] { editor.commit(line->text()); });
    return [line](const ParamValue& value) { line->setText(std::get<QString>(value)); };
}

QColor colorOfValue(const ParamValue& value) {
    const vec3 color(std::get<dvec3>(value));
    return QColor::fromRgbF(color.r, color.g, color.b);
}

void openColorDialog(ComposedEditor& editor, const QString& title) {
    const ParamValue before = editor.value();
    auto* dialog = new QColorDialog(colorOfValue(before), &editor);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    QObject::connect(dialog, &QColorDialog::currentColorChanged, &editor, [&editor](const QColor& color) {
        editor.commit(dvec3(color.red(), color.green(), color.blue()) / 255.0);
    });
    QObject::connect(dialog, &QDialog::finished, &editor, [&editor, before](int result) {
        if (result != QDialog::Accepted) {
            editor.commit(before);
        }
        emit editor.dragEnded(result != QDialog::Accepted);
    });
    emit editor.dragStarted();
    dialog->open();
}

Shower buildColor(ComposedEditor& editor, const Param& row) {
    auto* button = editor.add(new QPushButton);
    button->setAccessibleName(row.label);
    QObject::connect(button, &QPushButton::clicked, &editor,
                     [&editor, title = row.label] { openColorDialog(editor, title); });
    return [button](const ParamValue& value) {
        const QColor color = colorOfValue(value);
        const QColor legible = qGray(color.rgb()) > 128 ? theme::control : theme::dimText;
        button->setText(color.name());
        button->setStyleSheet(QString("QPushButton { background: %1; color: %2 }").arg(color.name(), legible.name()));
    };
}

void chooseImage(ComposedEditor& editor, const QString& title) {
    const QString path =
        askOpenPath(&editor, {title, "images", {"Pictures (*.png *.jpg *.jpeg *.bmp *.gif)", "All files (*)"}});
    if (path.isEmpty()) {
        return;
    }
    if (const std::optional<QString> failure = failureOf([&] { editor.commit(loadImage(path)); })) {
        showErrorDialog(editor.window(), "Could not read the picture", *failure);
    }
}

Shower buildImage(ComposedEditor& editor, const Param& row) {
    auto* button = editor.add(new QPushButton);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QToolButton* clear = editor.add(iconButton("close", "Remove the picture"));
    QObject::connect(button, &QPushButton::clicked, &editor,
                     [&editor, title = row.label] { chooseImage(editor, title); });
    QObject::connect(clear, &QToolButton::clicked, &editor, [&editor] { editor.commit(ImageRef()); });
    return [button, clear](const ParamValue& value) {
        const auto& image = std::get<ImageRef>(value);
        const bool visible = image && !image->pixels().isNull();
        button->setText(image ? escapeMnemonic(QFileInfo(image->name()).fileName()) : "Choose…");
        button->setIcon(visible ? QPixmap::fromImage(image->pixels().scaled(32, 32)) : icon("picture"));
        clear->setVisible(image != nullptr);
    };
}

} // namespace

ParamEditor* makeParamEditor(const Param& row) {
    static const std::map<ParamType, ComposedEditor::Builder> builders{
        {ParamType::Number, buildNumber}, {ParamType::Integer, buildNumber}, {ParamType::Toggle, buildToggle},
        {ParamType::Choice, buildChoice}, {ParamType::Text, buildText},      {ParamType::Color, buildColor},
        {ParamType::Vector, buildVector}, {ParamType::Image, buildImage}};
    return new ComposedEditor(row, builders.at(row.type));
}

QWidget* formRow(const QString& label, QWidget* control, const QString& help, QWidget* trailing) {
    constexpr int trailingWidth = 20;
    auto* row = new QWidget;
    auto* caption = new ElidedLabel(label);
    caption->setProperty("dim", true);
    caption->setFixedHeight(theme::rowHeight);
    caption->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    control->setSizePolicy(QSizePolicy::Ignored, control->sizePolicy().verticalPolicy());
    row->setToolTip(plainToolTip(label, help));

    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, trailing != nullptr ? 0 : trailingWidth + 2, 0);
    layout->setSpacing(2);
    layout->addWidget(caption, 43, Qt::AlignTop);
    layout->addWidget(control, 57);
    if (trailing != nullptr) {
        QSizePolicy policy = trailing->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        trailing->setSizePolicy(policy);
        trailing->setFixedSize(trailingWidth, theme::rowHeight);
        layout->addWidget(trailing, 0, Qt::AlignTop);
    }
    return row;
}

} // namespace burin
