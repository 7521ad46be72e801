#include "Harness.h"
#include "Import/Pg.h"

using namespace gamec;

/// The written file must agree with `game` on who has won, for every set of stones.
static void checkWrittenPg(const PositionalGame &game) {
  std::string text;
  llvm::raw_string_ostream out(text);
  llvm::cantFail(emitPg(questionOf(game), out));
  Sources sources;
  Expected<PositionalGame> again = readPg(sources, llvm::cantFail(sources.add("written", text)));
  fuzzRequire(static_cast<bool>(again), "cannot read the written file:\n" + text);
  fuzzRequire(winnerOf(game) == Player::White || winnerOf(*again) == winnerOf(game),
              "the written file has another winner:\n" + text);
  for (uint32_t mask = 0; mask < 1U << game.numCells() && !winnerOf(game); ++mask) {
    CellSet owned(game.numCells());
    for (Cell cell : game.cells.ids())
      if (mask >> indexOf(cell) & 1)
        owned.insert(cell);
    for (Player player : {Player::Black, Player::White})
      fuzzRequire(holds(game.goalOf(player), owned) == holds(again->goalOf(player), owned),
                  "the written file has another goal:\n" + text);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [&](Sources &sources, StringRef text) {
    Expected<PositionalGame> game = readPg(sources, text, {size % 4 == 0, std::nullopt});
    if (game && game->numCells() <= 6)
      checkWrittenPg(*game);
    return fuzzGame(std::move(game));
  });
}
