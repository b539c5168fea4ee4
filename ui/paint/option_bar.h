#pragma once

#include "ui/paint/paint_context.h"

#include <QWidget>

class QBoxLayout;

namespace burin {

/// A row of controls, each bound to one of the paint settings. A control's object name is "paint." and its name.
class PaintOptionBar : public QWidget {
public:
    template <class T>
    using Access = std::function<T&(PaintSettings::Values&)>;

    struct Caption {
        QString name;
        QString label;
        QString help;
    };

    explicit PaintOptionBar(PaintContext& context);

    /// With the unit "%", the setting runs from 0 to 1.
    QWidget* addNumber(const Caption& caption, const QString& unit, double least, double most,
                       const Access<double>& access);
    QWidget* addCheck(const Caption& caption, const Access<bool>& access);
    template <class Enum>
    void addChoice(const Caption& caption, const QStringList& choices, const Access<Enum>& access) {
        addIndex(
            caption, choices, [access](PaintSettings::Values values) { return int(access(values)); },
            [access](PaintSettings::Values& values, int index) { access(values) = Enum(index); });
    }
    void addSoftBorder();
    void addSymmetry();
    void add(QWidget* control);
    /// Calls `show` now and after every change of the settings.
    void follow(const std::function<void(PaintSettings::Values)>& show);

private:
    void addIndex(const Caption& caption, const QStringList& choices,
                  const std::function<int(PaintSettings::Values)>& read,
                  const std::function<void(PaintSettings::Values&, int)>& write);
    void add(QWidget* control, const Caption& caption);

    PaintContext& m_context;
    QBoxLayout* m_layout;
};

} // namespace burin
