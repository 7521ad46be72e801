#include "Search/Monotone/Connect/ResistorNetwork.h"

#include <cmath>
#include <cstring>

namespace gamec::searching {

/// Keeps a node that is cut off from dividing by zero.
constexpr float leak = 1e-9F;
constexpr size_t lanes = 8;

/// Each of the first `count` nodes in turn is replaced by wires between the later ones that it
/// touches. Only what is right of the diagonal counts, and the diagonal gets the sum of that.
// ThreadSanitizer is not yet running when the loader chooses a clone.
#if defined(__x86_64__) && !defined(__SANITIZE_THREAD__)
__attribute__((target_clones("avx2", "default")))
#endif
void eliminateNodes(float *matrix, size_t count, size_t size, size_t stride) {
  using Lanes = float __attribute__((vector_size(lanes * sizeof(float))));
  for (size_t node = 0; node < count; ++node) {
    float *row = &matrix[node * stride];
    float sum = leak;
    SmallVector<uint16_t, 64> touched(size);
    size_t numTouched = 0;
    for (size_t a = node + 1; a < size; ++a) {
      sum += row[a];
      touched[numTouched] = a;
      numTouched += row[a] > leak ? 1 : 0;
    }
    for (size_t a : ArrayRef<uint16_t>(touched).take_front(numTouched)) {
      const float share = row[a] / sum;
      for (size_t b = a / lanes * lanes; b < stride; b += lanes) {
        Lanes from, to;
        std::memcpy(&from, &row[b], sizeof(Lanes));
        std::memcpy(&to, &matrix[a * stride + b], sizeof(Lanes));
        to += from * share;
        std::memcpy(&matrix[a * stride + b], &to, sizeof(Lanes));
      }
    }
    row[node] = sum;
  }
}

void ResistorNetwork::reset(size_t numNodes) {
  size = numNodes;
  stride = (size + lanes - 1) / lanes * lanes;
  wires.clear();
}

ArrayRef<float> ResistorNetwork::currents(size_t numTerminals) {
  reduced.assign(size * stride, 0);
  for (const Wire &wire : wires)
    reduced[wire.low * stride + wire.high] = wire.conductance;
  const size_t firstTerminal = size - numTerminals;
  eliminateNodes(reduced.data(), firstTerminal, size, stride);
  totals.assign(size, 0);
  // Between two, both directions give the same.
  for (size_t source = numTerminals == 2 ? size - 1 : firstTerminal; source < size; ++source)
    addCurrentsFrom(source, firstTerminal);
  return totals;
}

void ResistorNetwork::addCurrentsFrom(size_t source, size_t firstTerminal) {
  float conductance = leak;
  for (size_t sink = firstTerminal; sink < size; ++sink)
    if (sink != source)
      conductance += reduced[std::min(source, sink) * stride + std::max(source, sink)];
  voltages.assign(size, 0);
  voltages[source] = 1 / conductance;
  for (size_t node = firstTerminal; node-- > 0;) {
    const float *row = &reduced[node * stride];
    float sum = 0;
    for (size_t a = node + 1; a < size; ++a)
      sum += row[a] * voltages[a];
    voltages[node] = sum / row[node];
  }
  for (const Wire &wire : wires) {
    const float current = wire.conductance * std::abs(voltages[wire.low] - voltages[wire.high]);
    totals[wire.low] += current;
    totals[wire.high] += current;
  }
}

} // namespace gamec::searching
