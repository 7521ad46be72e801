// Gives a search for pairings a share of the time of another engine, once that has had a head
// start.
//
// A player who answers each move in a pair with the partner gets a cell of every pair. If that
// leaves the opponent none of her sets, White has blocked Black's goal at any depth, or Black has
// met it by the time that the board is full.
#include "Certificate/Aim.h"
#include "Certificate/Goals.h"
#include "Game/Clock.h"
#include "Game/Trait.h"
#include "Search/Driver/Engine.h"
#include "Search/Driver/ProofWriter.h"
#include "Search/Monotone/Pairings/PairingFinder.h"

namespace gamec::searching {
namespace {

class PairingSearch final : public Engine {
public:
  /// One job is enough to look. The others learn what it has found once it is asked for a proof.
  struct Shared {
    bool hasSeeker = false;
    const PairingFinder *winner = nullptr;
  };

  PairingSearch(const PositionalGame &game, size_t horizon, std::unique_ptr<Engine> engine,
                uint64_t preparation, const std::shared_ptr<Shared> &shared)
      : game(game), clock(game.schedule), horizon(horizon), engine(std::move(engine)),
        isSeeker(!std::exchange(shared->hasSeeker, true)), shared(shared),
        engineSteps(preparation) {}

  Answer decide(const Query &query, Budget &budget) override {
    // Restricted first moves are asked about one by one.
    const bool isInitial = query.line.size() == (game.firstMoves ? 1 : 0);
    if (!isSeeker)
      winner = shared->winner;
    else if (isInitial && engineSteps > tuning::engineHeadStart)
      seek(budget);
    if (const Answer answer = follow(query); answer.verdict != Verdict::Unknown)
      return answer;
    const uint64_t before = budget.spent;
    const Answer answer = engine->decide(query, budget);
    engineSteps += isInitial ? budget.spent - before : 0;
    return answer;
  }

  bool prove(Player prover, ProofWriter &text, Budget &budget) override {
    shared->winner = winner;
    return (winner && winner->player == prover && write(*winner->found, text)) ||
           engine->prove(prover, text, budget);
  }

private:
  uint64_t shareOf(const PairingFinder &finder) const {
    return (engineSteps - tuning::engineHeadStart) /
           (finder.knowsAllSets() ? tuning::listedPairingShare : tuning::pairingShare);
  }

  void seek(Budget &budget) {
    if (finders.empty()) {
      finders.push_back(std::make_unique<PairingFinder>(game, Player::White));
      if (hasTrait(game, Trait::MakerBreaker) && fillsBoardInTurn(game, horizon))
        finders.push_back(std::make_unique<PairingFinder>(game, Player::Black));
    }
    // Its share bounds the work, even where choosing the engine has overdrawn the budget.
    const uint64_t limit = std::exchange(budget.limit, Budget::unlimited);
    for (const std::unique_ptr<PairingFinder> &finder : finders) {
      while (!winner && !finder->isOver() && finder->spent < shareOf(*finder) &&
             !budget.isExhausted())
        budget.visit(finder->advance());
      if (finder->found)
        winner = finder.get();
    }
    budget.limit = limit;
  }

  /// The answer is unknown unless the pairing still holds after the line.
  Answer follow(const Query &query) const {
    const size_t time = query.line.size();
    if (!winner || time >= query.horizon)
      return {};
    const Player player = winner->player;
    IdVector<Cell, std::optional<Player>> owners(game.numCells());
    for (size_t past = 0; past < time; ++past)
      if (query.line[past] != pass)
        owners[query.line[past]] = clock.moverAt(past);
    CellList urgent;
    CellList untouched;
    if (const std::optional<Cell> opening = winner->found->opening;
        opening && owners[*opening] != player)
      urgent.push_back(*opening);
    for (const auto &[first, second] : winner->found->pairs)
      if (owners[first] != player && owners[second] != player)
        (owners[first] || owners[second] ? urgent : untouched)
            .push_back(owners[first] ? second : first);
    const bool isHisTurn = clock.moverAt(time) == player;
    if (!urgent.empty() && (!isHisTurn || urgent.size() > 1 || owners[urgent.front()]))
      return {};
    // Passes may have cost him the time.
    if (player == Player::Black &&
        urgent.size() + untouched.size() > clock.movesOf(player, time, query.horizon))
      return {};
    const CellList &moves = urgent.empty() ? untouched : urgent;
    return {aimOf(player), isHisTurn && !moves.empty() ? std::optional(moves[0]) : std::nullopt};
  }

  /// The verdict does not rest on this, but a certificate that cannot be checked is of no use.
  bool canBeChecked(ArrayRef<Cell> owned, ArrayRef<Cell> pairs) const {
    std::optional<Goal> goal =
        checking::withoutShapes(game.blackGoal, CellSet::all(game.numCells()));
    checking::WorkBudget allowance;
    return goal && game.numCells() <= checking::maxCellsForLemmas &&
           checking::Aim(std::move(*goal), winner->player == Player::Black)
               .followsFromPairs(CellSet(game.numCells(), owned), pairs, allowance);
  }

  bool write(const Pairing &pairing, ProofWriter &text) const {
    CellList owned = game.stonesOf(winner->player).list();
    if (pairing.opening)
      owned.push_back(*pairing.opening);
    std::vector<Cell> pairs;
    for (const auto &pair : pairing.pairs)
      llvm::append_range(pairs, pair);
    if (!canBeChecked(owned, pairs))
      return false;
    const uint32_t step = text.add("pairing", text.add("cells", {}, owned), pairs);
    if (pairing.opening)
      text.add("take", step, *pairing.opening);
    return true;
  }

  const PositionalGame &game;
  const Clock clock;
  const size_t horizon;
  const std::unique_ptr<Engine> engine;
  const bool isSeeker;
  const std::shared_ptr<Shared> shared;
  /// Only work on the initial position counts.
  uint64_t engineSteps;
  std::vector<std::unique_ptr<PairingFinder>> finders;
  const PairingFinder *winner = nullptr;
};

} // namespace

EngineMaker withPairings(const PositionalGame &game, size_t horizon, EngineMaker make,
                         uint64_t preparation) {
  if (positional.with(Trait::Alternating).missingIn(game) ||
      horizon != Clock(game.schedule).trimmed(std::min(game.depth(), game.freeCells().size())))
    return make;
  return [&game, horizon, preparation, make = std::move(make),
          shared = std::make_shared<PairingSearch::Shared>()](const Storage &storage) {
    return std::make_unique<PairingSearch>(game, horizon, make(storage), preparation, shared);
  };
}

} // namespace gamec::searching
