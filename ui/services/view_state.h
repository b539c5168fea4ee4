#pragma once

#include "render/frame.h"

#include <QObject>

namespace burin {

/// How one viewport looks at the scene. None of it is saved or undone.
class ViewState : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Its size and quality mean nothing: the viewport chooses them.
    const Frame& frame() const { return m_frame; }
    const Camera& camera() const { return m_frame.camera; }
    const Moment& moment() const { return m_frame.moment; }
    Pass pass() const { return m_frame.pass; }
    const Overlays& overlays() const { return m_frame.overlays; }

    void setCamera(const Camera& camera) { assign(m_frame.camera, camera); }
    void setMoment(const Moment& moment) { assign(m_frame.moment, moment); }
    void setPass(Pass pass) { assign(m_frame.pass, pass); }
    void setPageShare(double share) { assign(m_frame.pageShare, share); }
    void setOverlays(const Overlays& overlays) { assign(m_frame.overlays, overlays); }
    /// As in `setOverlay(&Overlays::wireframe, true)`.
    void setOverlay(bool Overlays::* overlay, bool shown) { assign(m_frame.overlays.*overlay, shown); }

    /// Set it while a clip plays or the camera glides, so that slow frames are drawn as drafts. Drags need not.
    void setMoving(bool moving) { assign(m_moving, moving); }
    bool isMoving() const { return m_moving; }

signals:
    void changed();

private:
    template <class T>
    void assign(T& member, const T& value) {
        if (member != value) {
            member = value;
            emit changed();
        }
    }

    Frame m_frame;
    bool m_moving = false;
};

} // namespace burin
