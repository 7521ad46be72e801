// Shannon's guess at good moves in a game of connection: the cells that carry most current between
// the regions. It only orders moves.
#pragma once

#include "Support/LLVM.h"

#include <vector>

namespace gamec::searching {

class ResistorNetwork {
public:
  /// The last nodes are the terminals.
  void reset(size_t numNodes);
  void join(size_t a, size_t b, float conductance) {
    wires.push_back({static_cast<uint16_t>(std::min(a, b)), static_cast<uint16_t>(std::max(a, b)),
                     conductance});
  }
  /// For each node, what flows through it when each terminal in turn sends 1 to the others.
  ArrayRef<float> currents(size_t numTerminals);

private:
  struct Wire {
    uint16_t low, high;
    float conductance;
  };

  void addCurrentsFrom(size_t source, size_t firstTerminal);

  size_t size = 0;
  /// Each row of `reduced` is this long.
  size_t stride = 0;
  std::vector<Wire> wires;
  std::vector<float> reduced, voltages, totals;
};

} // namespace gamec::searching
