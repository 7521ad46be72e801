// The driver of the search. It leaves certificates to its caller, since lib/Prove builds on it.
#pragma once

#include "Search/Parallel/ThreadPool.h"
#include "Search/Solution.h"

namespace gamec::searching {

/// A verdict, with what the search can lend to the writer of its certificate.
struct Decision {
  const Question &question;
  /// It is null unless the game is positional.
  const PositionalGame *view;
  const SearchOptions &options;
  Claim claim;
  /// The search has shown the claim at this horizon, with `advice` as the first move.
  size_t horizon;
  std::optional<Move> advice;
  Signals &signals;
  /// The writer's own tables may take this much.
  size_t bytes;
  /// Gives the engines for the horizon. They last until `dropPools` frees all tables.
  function_ref<ThreadPool &()> pool;
  function_ref<void()> dropPools;
};

/// Returns an empty text if the search is stopped.
using Certifier = Expected<std::string> (*)(const Decision &);

/// Does as `search` does, with the certificate from `certify`, or with none if that is null.
Expected<Solution> runSearch(const Question &question, const SearchOptions &options,
                             Certifier certify);

} // namespace gamec::searching
