#pragma once

#include "core/params/param_set.h"

#include <QWidget>

#include <functional>

namespace burin {

class ParamEditor;
class Studio;
struct Scene;

/// The rows of the parameter table in one scope.
std::vector<Param> rowsOf(ParamScope scope);

/// Controls for rows of the parameter table, with their help and a reset button each. A row shows only while its
/// conditions hold. If the rows span several groups, each folds under its heading.
class ParamForm : public QWidget {
    Q_OBJECT

public:
    explicit ParamForm(const std::vector<Param>& rows, QWidget* parent = nullptr);

    const ParamSet& values() const { return m_values; }
    /// Emits nothing.
    void setValues(const ParamSet& values);

signals:
    /// values() holds the new value already.
    void edited(const QString& key, const burin::ParamValue& value);
    void dragStarted(const QString& key);
    void dragEnded(bool cancelled);

private:
    struct Row {
        Param param;
        QWidget* widget = nullptr;
        ParamEditor* editor = nullptr;
        QWidget* reset = nullptr;
        QWidget* group = nullptr;
    };

    Row makeRow(const Param& param);
    ParamSet usualValues() const;
    void change(const QString& key, const ParamValue& value);
    void showRowsInEffect();

    std::vector<Row> m_rows;
    ParamSet m_values;
};

/// Where in the scene a form's values live.
struct ParamBinding {
    /// The set to show, or null to disable the form. Asked after every change of the scene or the selection.
    std::function<const ParamSet*(const Scene&)> read;
    /// Stores one value, in as many sets as it likes, and updates what derives from it. It may throw an Error.
    std::function<void(Scene&, const QString& key, const ParamValue& value)> write;
};

/// Keeps the form and the document in step. A typed value, a reset or a whole drag is one undo step.
void bindToDocument(ParamForm& form, Studio& studio, const ParamBinding& binding);

} // namespace burin
