#include "ComputerPlayer.h"

#include "Driver/Opponent.h"
#include "Game/Question.h"
#include "Search/Driver/Guess.h"
#include "StatusLine.h"
#include "Support/Try.h"

namespace gamec {
namespace {

/// While it lives, a search with its options counts the seconds on a terminal. Elsewhere a long
/// one says once that it is thinking.
class SearchIndicator {
public:
  explicit SearchIndicator(std::chrono::duration<double> timeout) {
    options.timeout = timeout;
    options.progress = [this](const SearchProgress &) { show(); };
  }

  SearchOptions options;

private:
  using Clock = std::chrono::steady_clock;

  void show() {
    const auto seconds = (Clock::now() - start) / std::chrono::seconds(1);
    status.show("Thinking... " + std::to_string(seconds) + " s");
    if (!llvm::errs().is_displayed() && seconds > 0 && !std::exchange(hasSaidSo, true))
      llvm::errs() << "Thinking...\n";
  }

  const Clock::time_point start = Clock::now();
  StatusLine status;
  bool hasSaidSo = false;
};

} // namespace

Expected<Solution> ComputerPlayer::think(const Question &question, bool shortest) const {
  SearchIndicator indicator(timeout);
  indicator.options.shortest = shortest;
  return search(question, indicator.options);
}

Expected<Solution> ComputerPlayer::think(const Question &question) const {
  return think(question, /*shortest=*/false);
}

/// A move that puts off the loss for as long as the search can tell. In `lost`, Black wins and
/// White is to move.
Expected<Move> ComputerPlayer::resist(Question lost) const {
  const Move any = legalMoves(lost).front();
  GAMEC_TRY_VALUE(loss, think(lost, /*shortest=*/true));
  lost.depth = loss.noWinUpTo.value_or(0);
  GAMEC_TRY_VALUE(delay, think(lost));
  return delay.advice.value_or(any);
}

/// Wins if it can, or else avoids a loss, or else resists.
Expected<Move> ComputerPlayer::chooseByRulebook(const Question &question,
                                                const Solution &result) const {
  const bool isBlack = question.mover() == Player::Black;
  if (result.verdict == Verdict::Unknown && result.advice)
    return *result.advice;
  if (result.verdict == Verdict::Win)
    return isBlack ? *result.move : resist(question);
  GAMEC_TRY_VALUE(turned, askAboutOpponent(question));
  GAMEC_TRY_VALUE(other, think(turned));
  if (other.verdict == Verdict::Win && isBlack)
    return resist(turned);
  const Solution &guide = isBlack || other.verdict == Verdict::Win ? other : result;
  return guide.advice.value_or(legalMoves(question).front());
}

Expected<Move> ComputerPlayer::chooseMove(const Question &question, const Solution &result) const {
  return question.isPositional() ? guessMove(question, result, SearchIndicator(timeout).options)
                                 : chooseByRulebook(question, result);
}

} // namespace gamec
