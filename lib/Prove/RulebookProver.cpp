// Writes certificates of version 2. It walks the game by the checker's reading of the rules, which
// says where a line may stop. The moves that need thought are the search's.
#include "Certificate/Horizon.h"
#include "Game/Question.h"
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
  RulebookProver(const Question &question, const checking::Interpreter &interpreter,
                 const Claim &claim, const MoveOracle &oracle)
      : interpreter(interpreter), claim(claim), moveAfter(oracle.moveAfter),
        signals(oracle.signals), horizon(interpreter, claim.verdict, claim.depth),
        board(question.board()),
        text(2, board, question.rules->hasFixedTurns() ? question.schedule() : Schedule(), claim),
        shared(oracle.bytes) {}

  Expected<std::string> run() {
    if (step(interpreter.start()) && !text.isFull())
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
    constexpr size_t perWord = sizeof(uint64_t);
    Key key;
    key.add(uint64_t{position.time} << 32 | indexOf(position.turn), 0);
    for (size_t first = 0; first < position.values.size(); first += perWord) {
      uint64_t word = 0;
      std::memcpy(&word, &position.values[first],
                  std::min(perWord, position.values.size() - first));
      key.add(word, first + 1);
    }
    return key;
  }

  bool hasEnded(const Position &position) const {
    return position.outcome || position.time == claim.depth;
  }
  bool isProversTurn(const Position &position) const {
    return aimOf(interpreter.moverIn(position)) == claim.verdict;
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
    line.push_back(move.move);
    const std::optional<Step> result = step(interpreter.after(position, move.move));
    line.pop_back();
    return result;
  }

  bool isHopelessForOpponent(const Position &position) const {
    return !isProversTurn(position) &&
           llvm::all_of(interpreter.movesIn(position), [&](const NamedMove &move) {
             return horizon.isSettled(interpreter.after(position, move.move));
           });
  }

  /// A move that needs next to no new steps: it settles the claim, leads to a position that is
  /// proved already, or leaves the opponent only moves that settle it.
  const NamedMove *findCheapMove(const Position &position, ArrayRef<NamedMove> moves) const {
    std::vector<std::pair<const NamedMove *, Position>> open;
    for (const NamedMove &move : moves) {
      Position next = interpreter.after(position, move.move);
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
    const GeneralAnswer found = moveAfter(line);
    if (found.verdict != claim.verdict)
      return nullptr;
    for (const NamedMove &move : moves)
      if (!found.move || found.move == move.move)
        return &move;
    return nullptr;
  }

  std::optional<Step> play(const Position &position) {
    const std::vector<NamedMove> moves = interpreter.movesIn(position);
    const NamedMove *move = findCheapMove(position, moves);
    if (!move)
      move = askForMove(moves);
    const std::optional<Step> next = move ? stepAfter(position, *move) : std::nullopt;
    if (!next)
      return std::nullopt;
    return add("play " + move->word() + ' ' + std::to_string(next->number), next->number == done);
  }

  std::optional<Step> answer(const Position &position) {
    const std::vector<NamedMove> moves = interpreter.movesIn(position);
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

  const checking::Interpreter &interpreter;
  Claim claim;
  function_ref<GeneralAnswer(ArrayRef<Move>)> moveAfter;
  Signals &signals;
  checking::Horizon horizon;
  const BoardPosition board;
  ProofText text;
  Table<Step> shared;
  MoveList line;
};

} // namespace

Expected<std::string> proveByRulebook(const Question &question, const Claim &claim,
                                      const MoveOracle &oracle) {
  const std::optional<checking::Interpreter> interpreter = checking::Interpreter::of(question);
  if (!interpreter)
    return makeError("cannot write a certificate: a shape has too many placements");
  return RulebookProver(question, *interpreter, claim, oracle).run();
}

} // namespace gamec::searching
