// Bounds the time and the memory of elaboration, by one limit on its steps.
#pragma once

#include "Elaborate/Mistake.h"

namespace gamec::elab {

/// Memory is counted in units of about 6 bytes, and a unit costs a step. Only lists are ever freed
/// early, so only they go through `store`, where the first 300 MB are free.
class Budget {
public:
  static constexpr uint64_t perElement = 12;
  /// For a relation or a term of a goal, however small.
  static constexpr uint64_t perTable = 64;

  /// Fails now if `steps` are sure to fail later.
  void require(uint64_t steps, StringRef where) const {
    if (steps > left)
      fail(where, "elaboration passes the limit of " + Twine(limits::elaborationSteps) + " steps");
  }
  void spend(uint64_t steps, StringRef where) {
    require(steps, where);
    left -= steps;
  }
  /// For members of a list, and `bulk` units that they hold.
  void store(uint64_t numElements, uint64_t bulk, StringRef where) {
    const uint64_t total = held + perElement * numElements + bulk;
    spend(numElements + bulk + total - std::min(total, paidFor), where);
    held = total;
    paidFor = std::max(paidFor, total);
  }

  /// No list that is made while it exists outlives it.
  class Temporaries {
  public:
    explicit Temporaries(Budget &budget) : budget(budget), held(budget.held) {}
    Temporaries(const Temporaries &) = delete;
    ~Temporaries() { budget.held = held; }

  private:
    Budget &budget;
    const uint64_t held;
  };

  /// While it exists, steps come from a second allowance. It is for work that may prove needless,
  /// which must never be what takes a game past the limit.
  class Aside {
  public:
    explicit Aside(Budget &budget) : budget(budget), wasAside(std::exchange(budget.isAside, true)) {
      swapAllowances();
    }
    Aside(const Aside &) = delete;
    ~Aside() {
      swapAllowances();
      budget.isAside = wasAside;
    }
    /// Takes up to `steps`.
    void forfeit(uint64_t steps) { budget.left -= std::min(budget.left, steps); }
    bool isUsedUp() const { return budget.left == 0; }

  private:
    void swapAllowances() {
      if (!wasAside)
        std::swap(budget.left, budget.spare);
    }

    Budget &budget;
    const bool wasAside;
  };

private:
  uint64_t left = limits::elaborationSteps;
  uint64_t spare = limits::elaborationSteps / 4;
  uint64_t held = 0;
  uint64_t paidFor = limits::elaborationSteps;
  bool isAside = false;
};

} // namespace gamec::elab
