#include "Analysis/WideBits.h"

namespace gamec {

WideBits::Parts WideBits::copyOf(const std::vector<Part> &parts) {
  return std::make_unique<std::vector<Part>>(parts);
}

bool WideBits::highContains(unsigned index) const {
  const size_t part = index / quickCapacity - 1;
  return high && part < high->size() && (*high)[part].contains(index % quickCapacity);
}

void WideBits::insertHigh(unsigned index) {
  if (!high)
    high = std::make_unique<std::vector<Part>>();
  high->resize(std::max(high->size(), index / quickCapacity));
  (*high)[index / quickCapacity - 1].insert(index % quickCapacity);
}

unsigned WideBits::countHigh() const {
  unsigned total = 0;
  for (const Part &part : *high)
    total += part.count();
  return total;
}

unsigned WideBits::firstHigh() const {
  size_t part = 0;
  while (!(*high)[part].any())
    ++part;
  return (part + 1) * quickCapacity + (*high)[part].first();
}

bool WideBits::isHighWithin(const WideBits &other) const {
  return other.high && high->size() <= other.high->size() &&
         std::equal(high->begin(), high->end(), other.high->begin(),
                    [](const Part &a, const Part &b) { return a.isWithin(b); });
}

WideBits &WideBits::combineHigh(const WideBits &other, void (*combine)(Part &, const Part &)) {
  const size_t numOthers = other.high ? other.high->size() : 0;
  if (!high)
    high = std::make_unique<std::vector<Part>>();
  high->resize(std::max(high->size(), numOthers));
  for (size_t part = 0; part < high->size(); ++part)
    combine((*high)[part], part < numOthers ? (*other.high)[part] : Part());
  while (!high->empty() && !high->back().any())
    high->pop_back();
  if (high->empty())
    high.reset();
  return *this;
}

} // namespace gamec
