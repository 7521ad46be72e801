// The opponent's sets while a certificate is written, each as the sorted cells that it lacks.
#pragma once

#include "Game/Cell.h"

namespace gamec::searching {

Lists<Cell> afterProverTakes(const Lists<Cell> &sets, Cell move);
Lists<Cell> afterOpponentTakes(const Lists<Cell> &sets, Cell move);

/// Keeps those that `moves` suffice for.
Lists<Cell> liveSets(const Lists<Cell> &sets, size_t moves);
Lists<Cell> withoutLiveSupersets(const Lists<Cell> &sets, size_t moves);

} // namespace gamec::searching
