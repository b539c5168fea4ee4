#pragma once

#include <QAbstractItemView>

namespace burin {

/// While the view has no rows it shows `invitation`, and while all of them are hidden it says that nothing matches.
void addEmptyNote(QAbstractItemView& view, const QString& invitation);

} // namespace burin
