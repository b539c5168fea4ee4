#include "ui/export/export_dialog.h"

#include "core/export/engines/export_folder.h"
#include "core/params/param_text.h"
#include "ui/document/scene_files.h"
#include "ui/export/export_targets.h"
#include "ui/navigation/frame_guide.h"
#include "ui/params/param_editor.h"
#include "ui/studio/studio.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QStackedWidget>

namespace burin {
namespace {

/// The settings of one target. They are remembered from one export to the next.
class ExportPage : public QWidget {
public:
    explicit ExportPage(ExportTarget target) : m_target(std::move(target)) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(10, 0, 0, 0);
        layout->setSpacing(3);
        layout->addWidget(noteLabel(m_target.note));
        layout->addSpacing(10);
        for (const Param& row : m_target.settings) {
            m_values[row.key] = rememberedValue(row);
            ParamEditor* editor = makeParamEditor(row);
            editor->setValue(m_values[row.key]);
            connect(editor, &ParamEditor::edited, this, [this, &row](const ParamValue& value) {
                m_values[row.key] = value;
                QSettings().setValue(settingsKey(row), formatValue(row, value));
                refresh();
            });
            layout->addWidget(m_rows[row.key] = formRow(row.label, editor, row.help));
        }
        layout->addSpacing(6);
        layout->addWidget(m_printedSize);
        layout->addWidget(m_fault);
        layout->addStretch();
        m_fault->setObjectName("exportFault");
        m_fault->setStyleSheet("color: " + theme::accent.name());
        if (const auto* frames = findChild<ParamEditor*>("frames")) {
            frames->findChild<QLineEdit*>()->setPlaceholderText("All, or such as 0-119");
        }
        for (const auto& [key, text] : {std::pair("scale", "As the camera shows it"), {"page", "Just the picture"}}) {
            if (const auto* editor = findChild<ParamEditor*>(key); editor != nullptr && isEmptyByDefault(key)) {
                editor->findChild<QLineEdit*>()->setPlaceholderText(text);
            }
        }
        refresh();
    }

    const ExportTarget& target() const { return m_target; }
    const QMap<QString, ParamValue>& values() const { return m_values; }

    /// Says on the page what is wrong, if anything is.
    bool isSound() {
        if (m_target.check != nullptr) {
            m_fault->setText(capitalized(failureOf([this] { m_target.check({.settings = m_values}); }).value_or("")));
        }
        return m_fault->text().isEmpty();
    }

private:
    QString settingsKey(const Param& row) const { return "export/" + m_target.name + '/' + row.key; }

    bool isEmptyByDefault(const QString& key) const {
        return std::ranges::find(m_target.settings, key, &Param::key)->defaultValue == ParamValue(QString());
    }

    ParamValue rememberedValue(const Param& row) const {
        const QVariant stored = QSettings().value(settingsKey(row));
        if (row.type == ParamType::Choice) {
            return row.choices.contains(stored.toString()) ? stored.toString() : row.defaultValue;
        }
        try {
            return stored.isValid() ? parseValue(row, stored.toString()) : row.defaultValue;
        } catch (const UsageError&) {
            return row.defaultValue;
        }
    }

    void refresh() {
        isSound();
        for (const Param& row : m_target.settings) {
            m_rows[row.key]->setVisible(std::ranges::all_of(row.conditions, [this](const ParamCondition& condition) {
                return condition.values.contains(std::get<QString>(m_values[condition.key]));
            }));
        }
        m_printedSize->setVisible(m_values.value("page", QString()) == ParamValue(QString()));
        if (m_values.contains("dpi")) {
            const auto centimetres = [this](const QString& side) {
                return QString::number(std::get<double>(m_values[side]) / std::get<double>(m_values["dpi"]) * 2.54, 'f',
                                       1);
            };
            m_printedSize->setText(QString("Prints at %1 × %2 cm.").arg(centimetres("width"), centimetres("height")));
        }
    }

    ExportTarget m_target;
    QMap<QString, ParamValue> m_values;
    QMap<QString, QWidget*> m_rows;
    QLabel* m_printedSize = noteLabel({});
    QLabel* m_fault = noteLabel({});
};

/// A folder that holds other things gets a new one inside it.
QString askExportFolder(Studio& studio, const QString& engine) {
    QString chosen = QFileDialog::getExistingDirectory(&studio.window(), "Export " + engine + ": choose where");
    if (chosen.isEmpty() || isExportFolder(chosen)) {
        return chosen;
    }
    const QString stem = QFileInfo(suggestedFileName(studio.document(), "folder")).completeBaseName();
    return QDir(chosen).filePath(stem + '-' + engine.toLower().remove('.'));
}

QString askExportPath(Studio& studio, const ExportPage& page) {
    const ExportTarget& target = page.target();
    QStringList suffixes{target.suffix};
    // The chosen format comes first, but a name that ends in another means that one.
    if (const auto format = std::ranges::find(target.settings, "format", &Param::key);
        format != target.settings.end()) {
        suffixes = QStringList{std::get<QString>(page.values()["format"])} + format->choices;
        suffixes.removeDuplicates();
    }
    if (suffixes.first().isEmpty()) {
        return askExportFolder(studio, target.name);
    }
    QStringList filters;
    for (const QString& suffix : suffixes) {
        filters << QString("%1 file (*.%2)").arg(suffix.toUpper(), suffix);
    }
    return askSavePath(&studio.window(), {"Export " + target.name, "exports", filters,
                                          suggestedFileName(studio.document(), suffixes.first())});
}

void startExport(Studio& studio, const ExportPage& page) {
    const QString path = askExportPath(studio, page);
    if (path.isEmpty()) {
        return;
    }
    const ExportRequest request{studio.scene(), framedViewport(studio), page.values(), path};
    const TaskSpec spec{.title = "Exporting", .failure = "Could not export", .tiedToScene = false};
    studio.tasks().run(spec, [&studio, request, run = page.target().run](const Progress& progress) {
        Warnings warnings;
        run(request, progress, warnings);
        return [&studio, name = QFileInfo(request.path).fileName(), warnings] {
            studio.notify("Exported " + name);
            studio.warn(warnings);
        };
    });
}

void showExportDialog(Studio& studio) {
    QDialog dialog(&studio.window());
    dialog.setWindowTitle("Export");
    dialog.resize(600, 400);
    auto* list = new QListWidget;
    list->setObjectName("exportTargets");
    list->setFixedWidth(140);
    auto* pages = new QStackedWidget;
    for (const ExportTarget& target : exportTargets(studio.scene())) {
        list->addItem(target.name);
        list->item(list->count() - 1)->setSizeHint({0, theme::rowHeight + 6});
        pages->addWidget(new ExportPage(target));
    }
    QObject::connect(list, &QListWidget::currentRowChanged, pages, &QStackedWidget::setCurrentIndex);
    list->setCurrentRow(std::clamp(QSettings().value("export/target").toInt(), 0, list->count() - 1));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton("Export…", QDialogButtonBox::AcceptRole)->setProperty("primary", true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&dialog, pages] {
        // A field that still has the focus has not handed over its text.
        dialog.setFocus();
        if (dynamic_cast<ExportPage&>(*pages->currentWidget()).isSound()) {
            dialog.accept();
        }
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* columns = new QHBoxLayout;
    columns->addWidget(list);
    columns->addWidget(pages);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addLayout(columns);
    layout->addWidget(buttons);

    if (dialog.exec() == QDialog::Accepted) {
        QSettings().setValue("export/target", list->currentRow());
        startExport(studio, dynamic_cast<const ExportPage&>(*pages->currentWidget()));
    }
}

} // namespace

void installExportDialog(Studio& studio) {
    QAction* action = studio.actions().add({"file.export", "&Export…", "File", 400, Qt::CTRL | Qt::Key_E, "export",
                                            "Takes the drawing to print, a plotter, an animation or an engine."},
                                           [&studio] { showExportDialog(studio); });
    action->setEnabled(false);
    QObject::connect(&studio.document(), &Document::changed, action,
                     [&studio, action] { action->setEnabled(!studio.scene().meshes.empty()); });
}

} // namespace burin
