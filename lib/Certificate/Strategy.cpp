// Checks version 2. The steps are taken from the last to the first, and each hands the positions
// after its moves to the earlier steps that it names.
#include "Certificate/Horizon.h"
#include "Certificate/Steps.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"

namespace gamec::checking {
namespace {

class StrategyChecker {
public:
  StrategyChecker(const Sources &sources, const Certificate &certificate,
                  const Interpreter &interpreter, const Steps &steps)
      : sources(sources), interpreter(interpreter), steps(steps), depth(certificate.depth),
        prover(certificate.verdict == Verdict::Win ? Player::Black : Player::White),
        horizon(interpreter, certificate.verdict, depth), arrivals(steps.rules.size()) {}

  Error run() {
    current = steps.rules.size() - 1;
    GAMEC_TRY(check(current, interpreter.start()));
    while (current-- > 0) {
      if (const auto found = waiting.find(current); found != waiting.end()) {
        const Position position = std::move(found->second);
        waiting.erase(found);
        GAMEC_TRY(check(current, position));
      }
    }
    return Error::success();
  }

private:
  /// How a step was first reached. It serves only to explain a failure.
  struct Arrival {
    uint32_t from;
    NamedMove move;
  };

  Error fail(uint32_t step, const Twine &message) const {
    std::vector<NamedMove> backwards(sinceCurrent.rbegin(), sinceCurrent.rend());
    for (uint32_t at = current; at + 1 < steps.rules.size(); at = arrivals[at].from)
      backwards.push_back(arrivals[at].move);
    std::string moves;
    for (const NamedMove &move : llvm::reverse(backwards))
      moves += ' ' + move.word();
    return addNote(sources.error(steps.lines[step], message),
                   moves.empty() ? "before the first move" : "after the moves" + moves);
  }

  /// Such a step is cheap enough to check in every position that comes to it.
  bool isShort(uint32_t step) const {
    const ArrayRef<uint32_t> next = steps.next[step];
    return next.empty() || (next.size() == 1 && steps.rules[next[0]] == Rule::Done);
  }

  Error check(uint32_t step, const Position &position) {
    const Rule rule = steps.rules[step];
    const bool hasEnded = position.outcome || position.time == depth;
    if (rule == Rule::Done || hasEnded)
      return horizon.isSettled(position) ? Error::success() : fail(step, whyUnsettled(position));
    const Player mover = interpreter.moverIn(position);
    if ((mover == prover) != (rule == Rule::Play))
      return fail(step, "it is " + nameOf(mover) + "'s turn");

    llvm::StringMap<uint32_t> listed;
    const ArrayRef<uint32_t> next = steps.next[step];
    const ArrayRef<StringRef> words = steps.moves[step];
    for (const auto &[word, target] : llvm::zip(words, next.take_back(words.size())))
      if (!listed.try_emplace(word, target).second)
        return fail(step, word + " is answered twice");
    std::vector<std::pair<NamedMove, uint32_t>> branches;
    for (const NamedMove &move : interpreter.movesIn(position)) {
      if (const auto found = listed.find(move.word()); found != listed.end()) {
        branches.emplace_back(move, found->second);
        listed.erase(found);
      } else if (rule == Rule::Answer) {
        branches.emplace_back(move, next.front());
      }
    }
    for (StringRef word : words)
      if (listed.count(word) != 0)
        return fail(step, word + " is not a legal move");
    for (const auto &[move, target] : branches)
      GAMEC_TRY(follow(position, move, target));
    return Error::success();
  }

  Error follow(const Position &before, const NamedMove &move, uint32_t step) {
    constexpr size_t maxWaitingBytes = size_t{2} << 30;
    const Position position = interpreter.after(before, move.move);
    sinceCurrent.push_back(move);
    if (isShort(step)) {
      GAMEC_TRY(check(step, position));
    } else if (const auto [found, isNew] = waiting.try_emplace(step, position); isNew) {
      arrivals[step] = {current, move};
      if (waiting.size() * (4 * sizeof(Position) + position.values.size()) > maxWaitingBytes)
        return fail(step, "the shared positions pass the limit of 2 GiB");
    } else if (!(found->second == position)) {
      return fail(step, "this step is used for two different positions");
    }
    sinceCurrent.pop_back();
    return Error::success();
  }

  StringRef whyUnsettled(const Position &position) const {
    if (position.outcome == Outcome::Draw)
      return "the game has ended in a draw";
    if (position.outcome)
      return prover == Player::Black ? "white has won" : "black has won";
    if (prover == Player::White)
      return "black may still win";
    return position.time == depth ? "no move is left, and black has not won" : "black has not won";
  }

  const Sources &sources;
  const Interpreter &interpreter;
  const Steps &steps;
  size_t depth;
  Player prover;
  Horizon horizon;

  uint32_t current = 0;
  /// For the earlier steps that have been reached and are not short.
  llvm::DenseMap<uint32_t, Position> waiting;
  std::vector<Arrival> arrivals;
  std::vector<NamedMove> sinceCurrent;
};

} // namespace

Error checkStrategy(const Sources &sources, const Certificate &certificate,
                    const Question &question, const Steps &steps) {
  const std::optional<Interpreter> interpreter = Interpreter::of(question);
  if (!interpreter)
    return sources.error(steps.lines.back(), "a shape has too many placements to check");
  return StrategyChecker(sources, certificate, *interpreter, steps).run();
}

} // namespace gamec::checking
