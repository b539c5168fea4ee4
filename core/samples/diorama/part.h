#pragma once

#include "core/samples/diorama/inks.h"
#include "core/samples/diorama/place.h"
#include "core/samples/diorama/shape.h"

#include <functional>

namespace burin::diorama {

/// How a node departs from its rest, in its own frame, as the phase runs from 0 to 1 through the loop.
using Motion = std::function<Transform(double phase)>;

/// Swings between −1 and 1, `beats` times in a loop.
double swing(double phase, int beats);
/// Rises from 0 to 1 and falls back, `beats` times in a loop.
double bounce(double phase, int beats);

/// A scene while pieces are added to it.
struct Workshop {
    Scene& scene;
    std::map<Id, Motion> motions;

    dmat4 worldFromNode(Id node, std::optional<double> phase = {}) const;
    /// Turns the motions into keys of the scene's looping clip.
    void recordClip() const;
};

/// A node under construction.
class Part {
public:
    explicit Part(Workshop& workshop, Id node = noId) : m_workshop(&workshop), m_node(node) {}

    Id id() const { return m_node; }
    Workshop& workshop() const { return *m_workshop; }

    Part group(const char* name, const Place& place = {}) const;
    /// Adds an object. Equal shapes share one mesh.
    Part add(const char* name, const Shape& shape, const char* material, const Place& place = {}) const;
    /// Adds a flat mark that throws no shadow. Its hairline of an outline only smooths its edge.
    Part mark(const char* name, const Shape& shape, const char* material, const Place& place = {}) const;

    /// Draws a pen stroke through the knots, which swells in its middle. They lie in the plane that `place` puts in the
    /// frame of the mesh, and land on the surface that faces its +Z. `width` is a multiple of the usual one.
    Part draw(const Knots& stroke, const Place& place, double width) const;
    /// The same for the curve of a tube or the outline of a cutout, with an even line.
    Part trace(const Shape& shape, const Place& place, double width) const;

    /// Shrinks lettering that a stand-in font has made wider than this.
    Part within(double width) const;
    Part outline(double width) const;
    /// Has no line where it runs into another part, as a finger does into its hand.
    Part seamless() const;
    /// Throws no shadow.
    Part shadowless() const;
    /// Takes no shadow.
    Part unshadowed() const;
    Part moves(Motion motion) const;

    /// A point of this part, at rest, in the frame of another.
    dvec3 pointIn(const Part& other, dvec3 point) const;

private:
    Part drawPoints(const std::vector<dvec4>& points, const Place& place) const;

    Workshop* m_workshop;
    Id m_node;
};

} // namespace burin::diorama
