// The toolchains that the user's lists of solvers and preprocessors stand for.
#pragma once

#include "Solve/Solvers.h"

namespace gamec {

struct Portfolio {
  enum class IfMissing : uint8_t { Fail, GoOnWithOthers };

  std::vector<Toolchain> toolchains;

  /// Each string is a list for splitToolNames. Every solver comes after each preprocessor whose
  /// output it reads, and alone if there is none or if one is named "none" or "".
  static Expected<Portfolio> find(ArrayRef<std::string> solvers,
                                  ArrayRef<std::string> preprocessors,
                                  IfMissing ifMissing = IfMissing::Fail);

  /// What some toolchain reads, QDIMACS first.
  SmallVector<SolverInput> inputs() const;
  /// The solvers and preprocessors, some perhaps more than once.
  std::vector<SolverDescription> tools() const;
  bool canGiveAssignment() const;
};

} // namespace gamec
