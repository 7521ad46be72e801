// Shannon's guess at good moves in a connection game: the cells that carry most current between the
// borders. It only orders moves.
#pragma once

#include "Support/LLVM.h"

#include <vector>

namespace gamec::searching {

class Circuit {
public:
  /// The last node is the source, and the one before it the sink.
  void reset(size_t numNodes);
  void join(size_t a, size_t b, float conductance) {
    wires[a * size + b] = wires[b * size + a] = conductance;
  }
  /// For a total current of 1.
  void solve();
  float currentThrough(size_t node) const;

private:
  size_t size = 0;
  std::vector<float> wires;
  std::vector<float> reduced;
  std::vector<float> voltages;
};

} // namespace gamec::searching
