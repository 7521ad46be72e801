// Writes certificates of version 2. It walks the game by the checker's reading of the rules, which
// says where a line may stop. The moves that need thought are the search's.
#include "Certificate/Horizon.h"
#include "Game/Moves.h"
#include "Prove/ProofText.h"
#include "Prove/Prover.h"
#include "Search/Driver/Table.h"
#include "Support/Diagnostic.h"
#include "Support/Limits.h"

#include "llvm/ADT/MapVector.h"

namespace gamec::searching {
namespace {

class RulebookProver {
public:
  RulebookProver(const Game &game, const checking::Umpire &umpire, const Claim &claim,
                 const MoveOracle &oracle)
      : umpire(umpire), claim(claim), moveAfter(oracle.moveAfter), signals(oracle.signals),
        horizon(umpire, claim.verdict, claim.depth), text(game, claim), shared(oracle.bytes) {}

  Expected<std::string> run() {
    if (step(umpire.start()) && !text.isFull())
      return text.finish();
    if (signals.stop)
      return "";
    if (text.isFull())
      return makeError("the certificate would pass the limit of " + Twine(limits::fileBytes >> 20) +
                       " MiB");
    return makeError("internal error: the search's strategy fails by the checker's rules");
  }

private:
  using NamedMove = checking::NamedMove;
  using Position = checking::Position;

  struct Step {
    uint32_t number = 0;
    /// It may serve other positions too, and is cheap to find again.
    bool isShort = false;
  };

  /// Every line ends in `done`, so it is the first step to be written.
  static constexpr uint32_t done = 1;

  static Key keyOf(const Position &position) {
    constexpr size_t cellsPerWord = 32;
    Key key;
    key.add(position.time, 0);
    for (size_t first = 0; first < position.board.size(); first += cellsPerWord) {
      uint64_t word = 0;
      for (size_t cell = first; cell < std::min(first + cellsPerWord, position.board.size());
           ++cell)
        word = word << 2 | static_cast<uint64_t>(position.board[cell]);
      key.add(word, first + 1);
    }
    return key;
  }

  bool hasEnded(const Position &position) const {
    return position.outcome || position.time == claim.depth;
  }
  bool isProversTurn(const Position &position) const {
    return aimOf(umpire.moverAt(position.time)) == claim.verdict;
  }

  Step add(const std::string &rule, bool isShort) {
    return {isShort ? text.addLeaf(rule) : text.addStep(rule), isShort};
  }

  /// None if the search is stopped, a limit is passed or the strategy fails.
  std::optional<Step> step(const Position &position) {
    if (horizon.isSettled(position))
      return add("done", true);
    if (signals.stop || text.isFull() || hasEnded(position))
      return std::nullopt;
    const Key key = keyOf(position);
    if (const Step *known = shared.find(key))
      return *known;
    const uint32_t before = text.size();
    const std::optional<Step> result = isProversTurn(position) ? play(position) : answer(position);
    if (result && !result->isShort)
      shared.store(key, *result, 16 * uint64_t{text.size() - before});
    return result;
  }

  std::optional<Step> stepAfter(const Position &position, const NamedMove &move) {
    line.push_back(static_cast<Move>(move.index));
    const std::optional<Step> result = step(umpire.after(position, move.index));
    line.pop_back();
    return result;
  }

  bool isHopelessForOpponent(const Position &position) const {
    return !isProversTurn(position) &&
           llvm::all_of(umpire.movesIn(position), [&](const NamedMove &move) {
             return horizon.isSettled(umpire.after(position, move.index));
           });
  }

  /// A move that needs next to no new steps: it settles the claim, leads to a position that is
  /// proved already, or leaves the opponent only moves that settle it.
  const NamedMove *findCheapMove(const Position &position, ArrayRef<NamedMove> moves) const {
    std::vector<std::pair<const NamedMove *, Position>> open;
    for (const NamedMove &move : moves) {
      Position next = umpire.after(position, move.index);
      if (horizon.isSettled(next))
        return &move;
      if (!hasEnded(next))
        open.emplace_back(&move, std::move(next));
    }
    for (const auto &[move, next] : open)
      if (shared.find(keyOf(next)))
        return move;
    for (const auto &[move, next] : open)
      if (open.size() == 1 || isHopelessForOpponent(next))
        return move;
    return nullptr;
  }

  const NamedMove *askForMove(ArrayRef<NamedMove> moves) const {
    const Answer found = moveAfter(line);
    if (found.verdict != claim.verdict)
      return nullptr;
    for (const NamedMove &move : moves)
      if (!found.move || indexOf(*found.move) == move.index)
        return &move;
    return nullptr;
  }

  std::optional<Step> play(const Position &position) {
    const std::vector<NamedMove> moves = umpire.movesIn(position);
    const NamedMove *move = findCheapMove(position, moves);
    if (!move)
      move = askForMove(moves);
    const std::optional<Step> next = move ? stepAfter(position, *move) : std::nullopt;
    if (!next)
      return std::nullopt;
    return add("play " + move->word() + ' ' + std::to_string(next->number), next->number == done);
  }

  std::optional<Step> answer(const Position &position) {
    const std::vector<NamedMove> moves = umpire.movesIn(position);
    std::vector<uint32_t> replies;
    for (const NamedMove &move : moves) {
      const std::optional<Step> reply = stepAfter(position, move);
      if (!reply)
        return std::nullopt;
      replies.push_back(reply->number);
    }
    llvm::SmallMapVector<uint32_t, size_t, 16> uses;
    for (uint32_t reply : replies)
      ++uses[reply];
    const uint32_t usual = std::max_element(uses.begin(), uses.end(), llvm::less_second())->first;
    std::string rule = "answer " + std::to_string(usual);
    for (const auto &[move, reply] : llvm::zip(moves, replies))
      if (reply != usual)
        rule += ' ' + move.word() + ' ' + std::to_string(reply);
    return add(rule, usual == done && uses.size() == 1);
  }

  const checking::Umpire &umpire;
  Claim claim;
  function_ref<Answer(ArrayRef<Move>)> moveAfter;
  Signals &signals;
  checking::Horizon horizon;
  ProofText text;
  Table<Step> shared;
  MoveList line;
};

} // namespace

Expected<std::string> proveByRulebook(const Game &game, const Claim &claim,
                                      const MoveOracle &oracle) {
  const std::optional<checking::Umpire> umpire = checking::Umpire::of(game);
  if (!umpire)
    return makeError("cannot write a certificate: a shape has too many placements");
  return RulebookProver(game, *umpire, claim, oracle).run();
}

} // namespace gamec::searching
