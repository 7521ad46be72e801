// Random positions of a game, which depend on nothing but the game and a seed.
#pragma once

#include "Analysis/RuleSymmetry.h"

#include <set>

namespace gamec::bench {

/// A range includes both its ends.
struct Range {
  uint32_t least = 0;
  uint32_t most = 0;

  /// "4..8", or "4" for one number.
  static std::optional<Range> parse(StringRef text);
  std::string str() const;
};

struct Opening {
  enum class Kind : uint8_t { New, Duplicate, Ended };
  Kind kind = Kind::Ended;
  /// The rest is set only for a new one.
  std::vector<std::string> moves = {};
  Question position = {};
};

class Openings {
public:
  /// Plays a number of moves from `lengths`: one after which Black is to move, if there is one.
  /// Each position keeps `depth` moves of the schedule.
  Openings(const Question &start, uint64_t seed, Range lengths, size_t depth);

  /// A duplicate has the stones and turns of an earlier position, up to a symmetry of the game.
  Opening next();

  /// If it does not, only equal positions count as duplicates.
  bool knowsSymmetries() const { return blocks.has_value(); }

private:
  uint64_t drawBelow(uint64_t bound);
  uint64_t fingerprintOfStones(const Question &position) const;

  const Question &start;
  uint64_t state;
  std::vector<size_t> lengths;
  size_t depth;
  std::optional<PointBlocks> blocks;
  std::set<std::pair<uint64_t, Schedule>> seen;
};

} // namespace gamec::bench
