#pragma once

#include "core/paint/brush.h"

#include <QFrame>

#include <set>

namespace burin {

class MeshJobs;
class Studio;

/// A note at the top of the viewport that the mesh is too coarse for the brush, with a button to subdivide it.
class SubdivisionOffer : public QFrame {
    Q_OBJECT

public:
    SubdivisionOffer(Studio& studio, MeshJobs& jobs);

    /// After a stroke: shows the offer for these mirror images of a dab, or hides it if there are none. A mesh for
    /// which the user has declined gets no more offers.
    void offerFor(const std::vector<Dab>& dabs);
    void subdivide(const std::vector<Dab>& dabs);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// A press beside the buttons must not paint on what lies behind.
    void mousePressEvent(QMouseEvent* /*event*/) override {}

private:
    void place();

    Studio& m_studio;
    MeshJobs& m_jobs;
    std::vector<Dab> m_dabs;
    Id m_mesh = noId;
    std::set<Id> m_declined;
};

} // namespace burin
