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
std::vector<double> timeInTurn(int rounds, const std::vector<std::function<void()>>& works);
std::pair<double, double> timeBoth(int rounds, const std::function<void()>& first, const std::function<void()>& second);

/// The most memory that this process has held so far, in bytes; 0 where the system does not say.
double peakMemory();

/// A knotted, ribbed tube of about this many triangles, so that its lines turn and close as a model's do.
Mesh knotMesh(size_t triangles);

} // namespace burin::bench
