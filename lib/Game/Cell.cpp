#include "Game/Cell.h"

#include <numeric>

namespace gamec {

Relation::Relation(size_t numCells, const std::vector<Edge> &edges) {
  std::vector<uint32_t> next(numCells + 1);
  for (const Edge &edge : edges)
    ++next[indexOf(edge.first) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Cell> grouped(edges.size());
  for (const auto &[from, to] : edges)
    grouped[next[indexOf(from)]++] = to;

  Cell *begin = grouped.data();
  for (size_t from = 0; from < numCells; ++from) {
    Cell *end = grouped.data() + next[from];
    std::sort(begin, end);
    successors.add(ArrayRef<Cell>(begin, std::unique(begin, end)));
    begin = end;
  }
}

bool Relation::contains(Cell from, Cell to) const {
  return std::binary_search((*this)[from].begin(), (*this)[from].end(), to);
}

std::vector<Relation::Edge> Relation::edges() const {
  std::vector<Edge> result;
  result.reserve(numEdges());
  for (Cell from : cells())
    for (Cell to : (*this)[from])
      result.emplace_back(from, to);
  return result;
}

Relation Relation::reversed() const {
  std::vector<Edge> flipped = edges();
  for (auto &[from, to] : flipped)
    std::swap(from, to);
  return {numCells(), flipped};
}

} // namespace gamec
