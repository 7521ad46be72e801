// The passes into, on and out of Play IR. An encoding is one goal treatment and one board pass.
#pragma once

#include "Analysis/Analyses.h"
#include "Encode/Threats/Knowledge.h"
#include "Game/Question.h"
#include "Game/Trait.h"
#include "Play/Play.h"

namespace gamec {

/// How Black shows the cells by which he has won.
enum class Witness {
  /// A variable for each set, or for each cell and place in the path or shape.
  PerCell,
  /// The codes of the cells.
  Coded,
  /// As Coded, but of a path only the midpoint, then the midpoint of a half that White picks, ...
  Squaring,
};

/// States the game over an abstract board. White's goal may have sets and paths only.
Expected<Play> buildPlay(const PositionalGame &game, Witness witness);
constexpr Traits buildPlayNeeds = positional;

/// The explicit board with the static analyses of -O2 built in. None if they do not apply.
std::optional<Play> buildThreatPlay(const PositionalGame &game, Analyses &analyses,
                                    Knowledge knowledge = {});
/// Builds the same in the compact shape.
std::optional<Play> buildTemplatePlay(const PositionalGame &game, Analyses &analyses,
                                      Knowledge knowledge);
/// This one is true exactly when Black cannot force a win. White's moves are the black ones.
std::optional<Play> buildBlockingPlay(const PositionalGame &game, Analyses &analyses,
                                      Knowledge knowledge);
constexpr Traits buildThreatPlayNeeds = positional.with(Trait::Alternating);

/// The board of a game with a rulebook.
enum class RuleBoard {
  /// Explicit, with every action at every move.
  Plain,
  /// Explicit, with only what can be reached by each move.
  Reachable,
  /// As Reachable, and before each move it is asked whether the mover wins at once.
  Threats,
  Lifted,
};

/// States a game with a rulebook, with its board spelled out.
Expected<Play> buildRulePlay(const Question &question, RuleBoard kind);

// Each of these spells out an abstract board.
Error makeExplicit(Play &play);
Error makeCorrective(Play &play);
Error lift(Play &play);
Error statelessify(Play &play);

/// About how many variables and literals the formula will have, without building it.
double estimateSize(const Play &play);

Error formulaTooLarge();

/// Turns cells into bits and loops into their instances. A constraint that already is a set of
/// clauses becomes those clauses, with no gate.
Expected<Formula> bitBlast(const Play &play);

} // namespace gamec
