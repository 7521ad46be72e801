// For a race that is played to the end. Depth-first search drowns in its first bad move there, so
// once that has had a head start, it takes turns with WinFinder.
#include "Game/Clock.h"
#include "Search/Driver/Engine.h"
#include "Search/Monotone/Threats/WinFinder.h"

namespace gamec::searching {
namespace {

template <size_t Words>
class ThreatSearch final : public Engine {
public:
  ThreatSearch(const Schedule &schedule, std::shared_ptr<const SetGame> listed,
               std::unique_ptr<Engine> overSets, const Storage &storage, uint64_t headStart)
      : clock(schedule), game(std::move(listed)), overSets(std::move(overSets)),
        finder(*game, storage), credit(static_cast<int64_t>(headStart)) {}

  Answer decide(const Query &query, Budget &budget) override {
    std::optional<Position> position = positionAfter(query);
    Answer answer;
    for (uint64_t slice = 1'000'000; position && !budget.isExhausted(); slice += slice / 2) {
      const bool isFindersTurn = credit <= 0;
      const uint64_t start = budget.spent;
      const uint64_t limit = budget.limit;
      budget.limit = std::min(limit, start + std::max<uint64_t>(slice, std::abs(credit)) *
                                                 (isFindersTurn ? tuning::finderStepsPerStep : 1));
      if (!isFindersTurn)
        answer = overSets->decide(query, budget);
      else if (const std::optional<unsigned> move = finder.findWin(*position, budget))
        answer = {Verdict::Win, *move == noMove ? std::nullopt : std::optional(game->cells[*move])};
      else if (finder.hasGivenUp)
        position.reset();
      budget.limit = limit;
      // Whoever has just answered is the likelier to answer the next question too.
      if (answer.verdict != Verdict::Unknown)
        return answer;
      const auto spent = static_cast<int64_t>(budget.spent - start);
      credit += isFindersTurn ? spent / tuning::finderStepsPerStep : -spent;
    }
    return position ? answer : overSets->decide(query, budget);
  }

private:
  using Position = typename WinFinder<Words>::Position;

  /// Gives none if the game is over.
  std::optional<Position> positionAfter(const Query &query) const {
    if (query.line.size() >= query.horizon)
      return std::nullopt;
    Position position{{}, {}, clock.moverAt(0), clock.movesOf(Player::Black, 0, query.horizon)};
    for (Cell cell : query.line) {
      const unsigned move = game->numberOf(cell);
      if (move != noMove && finder.winsAtOnce(position, move))
        return std::nullopt;
      position = position.after(move);
    }
    return position;
  }

  const Clock clock;
  const std::shared_ptr<const SetGame> game;
  const std::unique_ptr<Engine> overSets;
  WinFinder<Words> finder;
  /// The steps that the search over sets is still owed.
  int64_t credit;
};

template <size_t Words>
EngineMaker withFinder(const PositionalGame &game, std::shared_ptr<const SetGame> sets,
                       EngineMaker overSets, uint64_t headStart) {
  return [&game, sets = std::move(sets), overSets = std::move(overSets),
          headStart](const Storage &storage) {
    return std::make_unique<ThreatSearch<Words>>(
        game.schedule, sets, overSets(storage.part(0, storage.bytes - storage.bytes / 4)),
        storage.part(1, storage.bytes / 4), headStart);
  };
}

} // namespace

EngineMaker prepareThreatSearch(const PositionalGame &game, size_t horizon,
                                const std::shared_ptr<const SetGame> &sets, uint64_t headStart) {
  if (!sets || game.whiteGoal.empty() || horizon + 1 < game.freeCells().size() ||
      sets->black.size() + sets->white.size() > tuning::mostThreatSets ||
      sets->cells.size() > Bits<6>::capacity)
    return nullptr;
  EngineMaker overSets = prepareSetSearch(game, horizon, sets);
  if (!overSets)
    return nullptr;
  return sets->cells.size() <= Bits<1>::capacity
             ? withFinder<1>(game, sets, std::move(overSets), headStart)
             : withFinder<6>(game, sets, std::move(overSets), headStart);
}

} // namespace gamec::searching
