#include "Search/Monotone/Pairings/PairingFormula.h"

#include <cadical.hpp>

namespace gamec::searching {
namespace {

struct ConflictCounter final : CaDiCaL::Learner {
  bool learning(int) override {
    ++count;
    return false;
  }
  void learn(int) override {}
  uint64_t count = 0;
};

} // namespace

PairingFormula::PairingFormula(size_t numCells, ArrayRef<Cell> openings)
    : solver(std::make_unique<CaDiCaL::Solver>()), isUsed(numCells, 0) {
  solver->set("quiet", 1);
  solver->set("lucky", 0);
  int hasOpening = 0;
  for (Cell cell : openings)
    addExclusive(variableOf(cell, cell), hasOpening);
}

PairingFormula::~PairingFormula() = default;

void PairingFormula::addClause(ArrayRef<int> literals) {
  for (int literal : literals)
    solver->add(literal);
  solver->add(0);
}

void PairingFormula::addExclusive(int variable, int &anySoFar) {
  const int before = std::exchange(anySoFar, ++numVariables);
  addClause({-variable, anySoFar});
  if (before != 0) {
    addClause({-before, anySoFar});
    addClause({-before, -variable});
  }
}

int PairingFormula::variableOf(Cell first, Cell second) {
  int &variable = variables[{first, second}];
  if (variable == 0) {
    variable = ++numVariables;
    addExclusive(variable, isUsed[first]);
    if (second != first)
      addExclusive(variable, isUsed[second]);
  }
  return variable;
}

void PairingFormula::requireBlocked(ArrayRef<Cell> set, uint64_t &steps) {
  std::vector<int> ways;
  for (size_t place = 0; place < set.size(); ++place) {
    if (const auto opening = variables.find({set[place], set[place]}); opening != variables.end())
      ways.push_back(opening->second);
    for (Cell other : set.drop_front(place + 1))
      ways.push_back(variableOf(set[place], other));
  }
  addClause(ways);
  steps += 100 * ways.size();
}

PairingFormula::Status PairingFormula::advance(uint64_t &steps) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  ConflictCounter conflicts;
  solver->connect_learner(&conflicts);
  const int stepsPerConflict = 5000 + 3 * numVariables;
  solver->limit("conflicts", 20 + 10'000'000 / stepsPerConflict);
  const int status = solver->solve();
  solver->disconnect_learner();
  steps += uint64_t{40} * numVariables + conflicts.count * stepsPerConflict;
  return status == satisfiable     ? Status::Solved
         : status == unsatisfiable ? Status::Impossible
                                   : Status::Open;
}

Pairing PairingFormula::pairing() const {
  Pairing found;
  for (const auto &[cells, variable] : variables) {
    if (solver->val(variable) < 0)
      continue;
    if (cells.first == cells.second)
      found.opening = cells.first;
    else
      found.pairs.push_back({cells.first, cells.second});
  }
  return found;
}

} // namespace gamec::searching
