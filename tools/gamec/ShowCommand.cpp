#include "Commands.h"
#include "Compile/Compile.h"
#include "InputFlags.h"
#include "Show/Show.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Path.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

enum class PictureFormat { Text, Svg };

StringRef shownColorOf(const Game &game, Player player) {
  return nameOf(game.colorsSwapped ? opponentOf(player) : player);
}

/// In Hex, White has no goal of her own, and wins by the path of the dual.
std::optional<Player> shownWinnerOf(const Game &game) {
  if (game.dual && connects(game.dual->network, game.stonesOf(Player::White)))
    return Player::White;
  return winnerOf(game);
}

std::string describeTurn(const Game &game) {
  if (const std::optional<Player> winner = shownWinnerOf(game))
    return (shownColorOf(game, *winner) + " has won").str();
  if (legalMoves(game).empty())
    return "no move is left";
  return (shownColorOf(game, game.schedule.front()) + " to move, depth " + Twine(game.depth()))
      .str();
}

Error markPruned(const Game &game, Marks &marks) {
  GAMEC_TRY_VALUE(simplified, simplify(game));
  llvm::StringSet<> kept;
  for (const CellInfo &cell : simplified.cells)
    kept.insert(cell.name);
  for (Cell cell : game.freeCells())
    if (!kept.contains(game.cells[cell].name))
      marks.pruned.push_back(cell);
  return Error::success();
}

} // namespace

Expected<ExitCode> runShow(Arguments arguments) {
  InputFlags input;
  cl::opt<std::string> output("o", cl::desc("Write to this file, not to standard output"),
                              cl::value_desc("file"), cl::init("-"));
  cl::opt<PictureFormat> emit(
      "emit", cl::desc("What to write (default: svg if -o ends in .svg, or text)"),
      cl::values(clEnumValN(PictureFormat::Text, "text", "characters for a terminal"),
                 clEnumValN(PictureFormat::Svg, "svg", "a picture")));
  cl::opt<OptLevel> level(
      cl::desc("Which cells to mark as pruned:"), cl::init(OptLevel::O1), cl::ZeroOrMore,
      cl::values(clEnumValN(OptLevel::O0, "O0", "none"),
                 clEnumValN(OptLevel::O1, "O1", "those that compiling at -O1 drops (default)")));
  if (!parseOptions(arguments, "Draws a position.\n\n"
                               "EXAMPLE: gamec show hex -D size=4 --solve -o hex.svg\n"))
    return ExitCode::Failed;

  GAMEC_TRY_VALUE(game, input.load());
  Marks marks;
  marks.caption.push_back(describeTurn(game));
  if (level != OptLevel::O0 && !shownWinnerOf(game))
    GAMEC_TRY(markPruned(game, marks));

  const bool isSvg = emit.getNumOccurrences() != 0
                         ? emit == PictureFormat::Svg
                         : llvm::sys::path::extension(output).equals_insensitive(".svg");
  if (Error error = writeOutput(output, [&](raw_ostream &out) {
        (isSvg ? drawSvg : drawText)(game, marks, out);
        return Error::success();
      }))
    return error;
  return ExitCode::Done;
}

} // namespace gamec
