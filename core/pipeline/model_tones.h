#pragma once

#include "core/scene/scene.h"

namespace burin {

/// The kinds of line and the pen that a model opens with.
void giveInkersOutlines(ParamSet& look);
/// Sets the materials of a model that was just read to full modelling, with lines fine enough to carry it.
void giveModelling(Scene& scene);

/// Lets the colours of a freshly imported model drive its materials, scaled so that its lighter areas are bare paper.
/// A model of one flat colour stays white, unless that colour is dark.
void adoptModelTones(Scene& scene);

/// A library material that follows the model's colours, and has no white point of its own, gets this scene's.
Material fittedToModel(Material material, const Scene& scene);

/// Gives a freshly imported model of very many small things, such as a street, a finer pen than a figure gets.
void fitPenToDetail(Scene& scene);

} // namespace burin
