#pragma once

#include "core/paint/fill.h"

#include <QObject>

namespace burin {

enum class LineGoal { Erase, Thicken, Restore };

/// What the user has set in the option bars. It is remembered between sessions, and is no part of the scene.
class PaintSettings : public QObject {
    Q_OBJECT

public:
    static constexpr double leastRadius = 3;
    static constexpr double mostRadius = 600;
    static constexpr double finestPen = 0.2;
    static constexpr double broadestPen = 4;

    struct Values {
        Brush brush;                                                     ///< What all brushes share.
        std::array<double, 9> strengths{1, 1, 0.6, 1, 1, 1, 0.35, 1, 1}; ///< By BrushKind.
        Fill fill;
        bool keepsBrushwork = true;
        double reach = 80;         ///< Of a guide, in pixels.
        QString material = "gray"; ///< For the Material brush and the fill: a name in the scene or the library.
        bool inked = true;
        double penWidth = 1.5; ///< Like the weight, a multiple of the usual width.
        double lineWeight = 2;
        LineGoal lineGoal = LineGoal::Erase;
        bool operator==(const Values&) const = default;
    };

    PaintSettings();
    ~PaintSettings() override;

    const Values& values() const { return m_values; }
    Brush brush(BrushKind kind) const;
    void change(const std::function<void(Values&)>& edit);
    /// Off, or back on for the axes that it last had.
    void toggleSymmetry();

signals:
    void changed();

private:
    Values m_values;
    SymmetryAxes m_lastSymmetry{true, false, false};
};

} // namespace burin
