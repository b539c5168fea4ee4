#pragma once

#include <QColor>
#include <QPointF>
#include <QString>

class QPainter;

namespace burin {

/// The colours of the studio, for whatever paints itself. resources/studio/theme.qss names them as `@name`.
namespace theme {
constexpr QColor frame{0x1b, 0x1b, 0x1c};   ///< Between panels, and around the page.
constexpr QColor well{0x21, 0x21, 0x23};    ///< Lists and text fields.
constexpr QColor panel{0x2b, 0x2b, 0x2d};   ///< Docks and bars.
constexpr QColor header{0x34, 0x34, 0x37};  ///< Section headings.
constexpr QColor control{0x40, 0x40, 0x44}; ///< Buttons and sliders.
constexpr QColor hover{0x4d, 0x4d, 0x52};
constexpr QColor fill{0x63, 0x66, 0x6e}; ///< The filled part of a slider.
constexpr QColor text{0xe2, 0xe2, 0xe2};
constexpr QColor dimText{0xa2, 0xa2, 0xa6};
constexpr QColor disabledText{0x6c, 0x6c, 0x70};
constexpr QColor accent{0xf2, 0x8c, 0x28};   ///< What is selected or active, on the page too.
constexpr QColor selected{0x7a, 0x4e, 0x22}; ///< Behind selected text.
constexpr QColor axisX{0xe5, 0x48, 0x4d};
constexpr QColor axisY{0x5b, 0xb5, 0x3c};
constexpr QColor axisZ{0x3e, 0x86, 0xe8};
constexpr int rowHeight = 22;
} // namespace theme

/// Gives the whole application its style, palette and font. A label with the property `dim` set is gray, and a button
/// with `primary` stands out.
void applyTheme();

/// A line of text on a dark pill, legible over any drawing. `side` says which of its edges, or its centre, is at `at`.
void paintTag(QPainter& painter, QPointF at, const QString& text, Qt::Alignment side = Qt::AlignHCenter);

} // namespace burin
