#include "Search/Hex/Circuit.h"

#include <cmath>

namespace gamec::searching {

void Circuit::reset(size_t numNodes) {
  size = numNodes;
  wires.assign(size * size, 0);
}

void Circuit::solve() {
  // Keeps a node that is cut off from dividing by zero.
  constexpr float leak = 1e-9F;
  // Each node in turn is replaced by wires between the later nodes that it touches.
  reduced = wires;
  for (size_t node = 0; node + 2 < size; ++node) {
    float *row = &reduced[node * size];
    row[node] = leak;
    for (size_t a = node + 1; a < size; ++a)
      row[node] += row[a];
    for (size_t a = node + 1; a < size; ++a)
      if (const float share = row[a] / row[node]; share > leak)
        for (size_t b = a + 1; b < size; ++b)
          reduced[a * size + b] += share * row[b];
  }
  voltages.assign(size, 0);
  voltages.back() = 1 / (leak + reduced[(size - 2) * size + size - 1]);
  for (size_t node = size - 2; node-- > 0;) {
    for (size_t a = node + 1; a < size; ++a)
      voltages[node] += reduced[node * size + a] * voltages[a];
    voltages[node] /= reduced[node * size + node];
  }
}

float Circuit::currentThrough(size_t node) const {
  float total = 0;
  for (size_t other = 0; other < size; ++other)
    total += wires[node * size + other] * std::abs(voltages[node] - voltages[other]);
  return total / 2;
}

} // namespace gamec::searching
