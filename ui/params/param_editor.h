#pragma once

#include "core/params/param.h"

#include <QWidget>

namespace burin {

/// The control for one parameter. Its object name is the parameter's key.
class ParamEditor : public QWidget {
    Q_OBJECT

public:
    /// Emits nothing.
    virtual void setValue(const ParamValue& value) = 0;

signals:
    void edited(const burin::ParamValue& value);
    /// Around the edits of a drag, or of a colour dialog.
    void dragStarted();
    void dragEnded(bool cancelled);
};

/// The row need not be in the parameter table, so a tool may describe its own settings with one. The choices of a
/// Text are suggestions.
ParamEditor* makeParamEditor(const Param& row);

/// A label and a control in the columns of a ParamForm, with `trailing` in the place of its reset button.
QWidget* formRow(const QString& label, QWidget* control, const QString& help = {}, QWidget* trailing = nullptr);

} // namespace burin
