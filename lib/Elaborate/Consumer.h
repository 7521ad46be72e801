// Lists that are used one member at a time, so that a million sets need not all be stored.
#pragma once

#include "Elaborate/Budget.h"
#include "Elaborate/Value.h"

namespace gamec::elab {

struct Consumer {
  enum class Members : bool { AreDropped, AreKept };

  /// Returns whether it wants more.
  function_ref<bool(const Value &)> visit;
  /// Whether a member, or any list that `visit` makes, can outlive the visit.
  Members members;

  /// Visits the member that `make` returns.
  template <typename Make>
  bool take(Budget &budget, Make make) const {
    if (members == Members::AreKept)
      return visit(make());
    const Budget::Temporaries temporaries(budget);
    return visit(make());
  }
};

} // namespace gamec::elab
