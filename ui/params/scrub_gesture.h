#pragma once

#include "core/document/document.h"
#include "ui/widgets/scrub_field.h"

namespace burin {

/// Makes all edits during a drag of the field one undo step.
inline void undoDragsAsOne(ScrubField& field, Document& document, const QString& label) {
    QObject::connect(&field, &ScrubField::dragStarted, &document, [&document, label] { document.beginGesture(label); });
    QObject::connect(&field, &ScrubField::dragEnded, &document,
                     [&document](bool cancelled) { cancelled ? document.cancelGesture() : document.endGesture(); });
}

} // namespace burin
