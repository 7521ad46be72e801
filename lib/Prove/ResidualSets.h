// The opponent's sets while a certificate is written, each as the sorted cells that it lacks.
#pragma once

#include "Game/Cell.h"

namespace gamec::searching {

Lists<Cell> afterProverTakes(const Lists<Cell> &sets, Cell move);
Lists<Cell> afterOpponentTakes(const Lists<Cell> &sets, Cell move);

/// Those that `moves` suffice for.
Lists<Cell> liveSets(const Lists<Cell> &sets, size_t moves);
/// Without each live set that holds another.
Lists<Cell> withoutLiveSupersets(const Lists<Cell> &sets, size_t moves);

} // namespace gamec::searching
