#pragma once

#include "core/base/progress.h"
#include "core/scene/scene.h"

namespace burin::bench {

/// Two quantities that were measured in the same run, and what their ratio should be.
struct Row {
    QString name;
    QString description;
    double measured = 0;
    double against = 1;
    QString unit;
    double target = 1;
    bool targetIsFloor = false;

    double ratio() const { return measured / against; }
    bool holds() const { return targetIsFloor ? ratio() >= target : ratio() <= target; }
};

/// The shortest time in seconds of each, run in turn, so that a busy moment of the machine falls on neither alone.
std::pair<double, double> timeBoth(int rounds, const std::function<void()>& first, const std::function<void()>& second);

/// For short work, where one lucky round would decide the shortest time: the mean of the middle half of each one's
/// rounds.
std::vector<double> timeTypically(int rounds, const std::vector<std::function<void()>>& works);

/// The most memory that this process has held so far, in bytes; 0 where the system does not say.
double peakMemory();

/// A knotted, ribbed tube of about this many triangles, so that its lines turn and close as a model's do.
Mesh knotMesh(size_t triangles);

} // namespace burin::bench
