#include "ComputerPlayer.h"

#include "Driver/Question.h"
#include "Game/Rules.h"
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

Expected<SearchResult> ComputerPlayer::think(const Game &game, bool shortest) const {
  SearchIndicator indicator(timeout);
  indicator.options.shortest = shortest;
  return search(game, indicator.options);
}

Expected<SearchResult> ComputerPlayer::think(const Game &game) const {
  return think(game, /*shortest=*/false);
}

/// A move that puts off the loss for as long as the search can tell. In `lost`, Black wins and
/// White is to move.
Expected<Move> ComputerPlayer::resist(Game lost) const {
  const Move any = legalMoves(lost).front();
  GAMEC_TRY_VALUE(loss, think(lost, /*shortest=*/true));
  lost.schedule.resize(loss.noWinUpTo.value_or(0));
  GAMEC_TRY_VALUE(delay, think(lost));
  return delay.advice.value_or(any);
}

/// Wins if it can, or else avoids a loss, or else resists.
Expected<Move> ComputerPlayer::chooseByRulebook(const Game &game,
                                                const SearchResult &result) const {
  const bool isBlack = game.schedule.front() == Player::Black;
  if (result.verdict == Verdict::Unknown && result.advice)
    return *result.advice;
  if (result.verdict == Verdict::Win)
    return isBlack ? *result.move : resist(game);
  GAMEC_TRY_VALUE(turned, askAboutOpponent(game));
  GAMEC_TRY_VALUE(other, think(turned));
  if (other.verdict == Verdict::Win && isBlack)
    return resist(turned);
  const SearchResult &guide = isBlack || other.verdict == Verdict::Win ? other : result;
  return guide.advice.value_or(legalMoves(game).front());
}

Expected<Move> ComputerPlayer::chooseMove(const Game &game, const SearchResult &result) const {
  return game.rules ? chooseByRulebook(game, result)
                    : guessCell(game, result, SearchIndicator(timeout).options);
}

} // namespace gamec
