// What the built-in search is asked, and what it answers.
#pragma once

#include "Game/Verdict.h"

#include <chrono>
#include <functional>
#include <string>
#include <vector>

namespace gamec {

struct SearchProgress {
  /// The depth being searched.
  size_t depth = 0;
  uint64_t positions = 0;
  /// As in the result.
  std::optional<size_t> noWinUpTo;
};

struct SearchOptions {
  /// Find the least depth that wins.
  bool shortest = false;
  /// Find every winning first move; with `shortest`, those that win at the least depth.
  bool allMoves = false;
  /// Prove the verdict in the format of docs/certificate-format.md.
  bool certificate = false;
  std::optional<std::chrono::duration<double>> timeout;
  unsigned jobs = 1;
  /// The most that the tables of positions may take, for all jobs together.
  size_t memoryBytes = size_t{1} << 30;
  /// Both are called on the calling thread only: `progress` a few times a second, `interrupted`
  /// more often. Once `interrupted` returns true the search ends as it does on a time-out.
  std::function<void(const SearchProgress &)> progress;
  std::function<bool()> interrupted;
  /// A file to go on from if it exists, and to which the search is saved as it goes.
  std::string checkpoint = {};
  /// Gives up after about this many steps of a few nanoseconds, and with one job at the same point
  /// in every run. Listing moves and writing a certificate are not counted.
  std::optional<uint64_t> mostSteps = {};
  /// If set, a certificate that would pass a limit does not fail the search. This gets the error,
  /// from any thread, and the result has its verdict and no certificate.
  std::function<void(Error)> onNoCertificate = {};
  /// If not empty, the name of the engine to use. With `shortest`, other engines search the lesser
  /// depths that it does not take.
  std::string engine = {};
};

template <typename MoveType>
struct BasicSearchResult {
  /// Unknown if the search was stopped before all that was asked for was found.
  Verdict verdict = Verdict::Unknown;
  /// The game's depth, or on a win with `shortest` the least depth that wins.
  size_t depth = 0;
  /// A winning first move, if Black moves first and has not won already.
  std::optional<MoveType> move;
  /// With `allMoves`, where there is a `move`: every winning first move.
  std::vector<MoveType> moves;
  /// For whoever moves first: a move that keeps the verdict, if it favours that player, or the most
  /// promising one if it is unknown. None if the search has no preference.
  std::optional<MoveType> advice;
  /// The greatest depth shown to have no win.
  std::optional<size_t> noWinUpTo;
  /// The least depth shown to have a win, which an unknown verdict may have too.
  std::optional<size_t> winWithin;
  /// With `certificate`, unless the verdict is unknown: the proof of the verdict at `depth`.
  std::string certificate;
  uint64_t positions = 0;
  /// The name of the engine that found the verdict, or was looking for it. Empty if none ran.
  std::string engine = {};
  /// The verdict is unknown, and `advice` is only the first move that was tried.
  bool isAdviceArbitrary = false;
};

/// The same result, with `convert` applied to each move.
template <typename To, typename From, typename Convert>
BasicSearchResult<To> withMoves(BasicSearchResult<From> from, Convert convert) {
  auto converted = [&](std::optional<From> move) {
    return move ? std::optional<To>(convert(*move)) : std::nullopt;
  };
  std::vector<To> moves(from.moves.size());
  llvm::transform(from.moves, moves.begin(), convert);
  llvm::sort(moves);
  return {from.verdict,           from.depth,
          converted(from.move),   std::move(moves),
          converted(from.advice), from.noWinUpTo,
          from.winWithin,         std::move(from.certificate),
          from.positions,         std::move(from.engine),
          from.isAdviceArbitrary};
}

} // namespace gamec
