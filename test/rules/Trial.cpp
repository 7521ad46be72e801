#include "Trial.h"

#include "Driver/Load.h"
#include "Driver/NamedMoves.h"
#include "Driver/Opponent.h"
#include "Import/Bddl.h"
#include "Support/Try.h"

#include <set>

namespace gamec {
namespace ruled = tiny::ruled;

std::vector<TextFile> filesOf(const ruled::Game &spec) {
  if (spec.form == ruled::Form::Bddl) {
    const auto [problem, domain] = ruled::bddlOf(spec);
    return {{".ig", problem}, {"-domain.ig", domain}};
  }
  if (spec.form == ruled::Form::Language && ruled::fitsLanguage(spec))
    return {{".game", ruled::specOf(spec)}};
  return {{".ir", ruled::gameIROf(spec)}};
}

static Expected<Question> readAsBlacks(const ruled::Game &spec) {
  Sources sources;
  const std::vector<TextFile> files = filesOf(spec);
  GAMEC_TRY_VALUE(problem, sources.add("random", files[0].text));
  if (files.size() == 1)
    return readQuestion(sources, problem);
  return readBddl(sources, problem, [&] { return sources.add("domain", files[1].text); });
}

Expected<Question> readRandomGame(const ruled::Game &spec, int player) {
  GAMEC_TRY_VALUE(game, readAsBlacks(spec));
  if (player == 1)
    return askAboutOpponent(std::move(game));
  return std::move(game);
}

static ruled::Stones stonesAfter(const Question &game, Move move) {
  const BoardPosition after = afterMove(game, move).board();
  ruled::Stones stones{};
  for (Cell cell : after.cells.ids())
    if (const std::optional<Player> stone = after.cells[cell].stone)
      stones[static_cast<size_t>(after.shownColorOf(*stone))] |= 1U << indexOf(cell);
  return stones;
}

bool areSameMoves(const Trial &trial, ArrayRef<Move> moves,
                  ArrayRef<ruled::NaiveReferee::Move> expected) {
  if (trial.spec.form == ruled::Form::GameIR)
    return std::equal(moves.begin(), moves.end(), expected.begin(), expected.end(),
                      [](Move move, const ruled::NaiveReferee::Move &naive) {
                        return indexOf(move) == static_cast<size_t>(naive.index);
                      });
  // A reader numbers and merges moves in its own way.
  std::set<ruled::Stones> ours, theirs;
  for (Move move : moves)
    ours.insert(stonesAfter(trial.game, move));
  for (const ruled::NaiveReferee::Move &move : expected)
    theirs.insert(move.after);
  return ours == theirs;
}

static Error checkLongestPlay(const Trial &trial) {
  const std::optional<size_t> bound = longestPlay(trial.game);
  trial.tally.add("length of play", bound ? "bounded" : "unbounded");
  if (!bound)
    return Error::success();
  const size_t wait = trial.spec.opening.size() + trial.spec.cycle.size() + 1;
  return require(static_cast<size_t>(trial.referee.lastEvent(static_cast<int>(*bound + wait))) <=
                     *bound,
                 "play goes on beyond longestPlay, which is " + Twine(*bound));
}

Error checkRules(const Trial &trial) {
  const MoveList moves = legalMoves(trial.game);
  GAMEC_TRY(require(trial.game.depth == static_cast<size_t>(trial.spec.depth), "wrong depth read"));
  GAMEC_TRY(require(trial.spec.depth == 0 || areSameMoves(trial, moves, trial.referee.firstMoves()),
                    "wrong legal moves"));
  if (!moves.empty()) {
    const Move move = moves[trial.dice.below(moves.size())];
    const std::string name = nameOfMove(trial.game, move);
    GAMEC_TRY(require(findMove(trial.game, name) == move, "a name finds another move: " + name));
  }
  return checkLongestPlay(trial);
}

} // namespace gamec
