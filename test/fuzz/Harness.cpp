#include "Harness.h"

#include "Game/GameText.h"
#include "Show/Pictures.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

void fuzzRequire(bool condition, const Twine &what) {
  if (condition)
    return;
  llvm::errs() << what << '\n';
  std::abort();
}

int fuzzReader(const uint8_t *data, size_t size, function_ref<Error(Sources &, StringRef)> read) {
  Sources sources;
  Expected<StringRef> text = sources.add("input", llvm::toStringRef(ArrayRef(data, size)));
  llvm::toString(text ? read(sources, *text) : text.takeError());
  return 0;
}

Error fuzzGame(Expected<Question> game) {
  if (!game)
    return game.takeError();
  if (Error error = verify(*game))
    fuzzRequire(false, llvm::toString(std::move(error)));
  if (game->numCells() > 30)
    return Error::success();
  drawText(*game, {}, llvm::nulls());
  drawSvg(*game, {}, llvm::nulls());
  return fuzzRoundTrip(std::move(game), parseGameIR);
}

Error fuzzGame(Expected<PositionalGame> game) {
  if (!game)
    return game.takeError();
  if (Error error = verify(*game))
    fuzzRequire(false, llvm::toString(std::move(error)));
  return fuzzGame(questionOf(std::move(*game)));
}

} // namespace gamec
