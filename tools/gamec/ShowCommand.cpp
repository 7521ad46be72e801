#include "Commands.h"
#include "Compile/Compile.h"
#include "Game/Moves.h"
#include "InputFlags.h"
#include "Search/Search.h"
#include "Show/Show.h"
#include "Support/OutputFlags.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

enum class PictureFormat { Text, Svg };

StringRef shownColorOf(const Game &game, Player player) {
  return nameOf(game.shownColorOf(player));
}

/// In Hex, White has no goal of her own, and wins by the path of the dual. That is only a claim, so
/// Black must be blocked too.
std::optional<Player> shownWinnerOf(const Game &game) {
  const CellSet white = game.stonesOf(Player::White);
  if (game.dual && game.whiteGoal.empty() && connects(game.dual->network, white) &&
      !holds(game.blackGoal, white.complement()))
    return Player::White;
  return winnerOf(game);
}

std::string describeTurn(const Game &game) {
  if (const std::optional<Player> winner = shownWinnerOf(game))
    return (shownColorOf(game, *winner) + " has won").str();
  if (game.rules && outcomeOf(game))
    return "the game is a draw";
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

Expected<Verdict> markWinning(const Game &game, std::optional<double> seconds, Marks &marks) {
  SearchOptions options;
  options.allMoves = true;
  if (seconds) {
    constexpr double decades = 1e9;
    options.timeout = std::chrono::duration<double>(std::min(*seconds, decades));
  }
  GAMEC_TRY_VALUE(result, search(game, options));
  marks.winning = result.moves;
  const std::string asked = shownColorOf(game, Player::Black).str();
  if (result.verdict == Verdict::Unknown)
    marks.caption.emplace_back("not solved in the time given");
  else if (result.verdict == Verdict::Win)
    marks.caption.push_back(asked + " can force a win within the depth");
  else
    marks.caption.push_back(asked + " cannot force a win within the depth");
  if (game.rules && !result.moves.empty())
    marks.caption.push_back((result.moves.size() == 1 ? "winning move: " : "winning moves: ") +
                            llvm::join(namesOfMoves(game, result.moves), " "));
  return result.verdict;
}

} // namespace

Expected<ExitCode> runShow(Arguments arguments) {
  InputFlags input;
  OutputFlags<PictureFormat> output(
      "What to write (default: svg if -o ends in .svg, or text)",
      {{PictureFormat::Text, "text", {".txt"}, "characters for a terminal"},
       {PictureFormat::Svg, "svg", {".svg"}, "a picture"}});
  cl::opt<OptLevel> level(
      cl::desc("Which cells to mark as pruned:"), cl::init(OptLevel::O1), cl::ZeroOrMore,
      cl::values(clEnumValN(OptLevel::O0, "O0", "none"),
                 clEnumValN(OptLevel::O1, "O1", "those that compiling at -O1 drops (default)")));
  cl::opt<bool> solve("solve", cl::desc("Search for the winning moves, and mark them"));
  cl::opt<double> timeout("timeout",
                          cl::desc("Give up solving after this long, with exit status 2"),
                          cl::value_desc("seconds"));
  if (!parseOptions(arguments, "Draws a position.\n\n"
                               "EXAMPLE: gamec show hex -D size=4 --solve -o hex.svg\n"))
    return ExitCode::Failed;

  std::optional<double> seconds;
  if (timeout.getNumOccurrences() != 0) {
    if (!solve || !(timeout > 0))
      return makeError("--timeout is for --solve, and takes a positive number of seconds");
    seconds = timeout;
  }

  GAMEC_TRY_VALUE(game, input.load());
  GAMEC_TRY(refuseToOverwrite(output.path(), input.filesRead()));
  GAMEC_TRY_VALUE(format, output.format());
  Marks marks;
  marks.caption.push_back(describeTurn(game));
  if (level != OptLevel::O0 && !shownWinnerOf(game) && !(game.rules && outcomeOf(game)))
    GAMEC_TRY(markPruned(game, marks));
  ExitCode code = ExitCode::Done;
  if (solve) {
    GAMEC_TRY_VALUE(verdict, markWinning(game, seconds, marks));
    code = verdict == Verdict::Unknown ? ExitCode::Unknown : code;
  }

  GAMEC_TRY(writeOutput(output.path(), [&](raw_ostream &out) {
    (format == PictureFormat::Svg ? drawSvg : drawText)(game, marks, out);
    return Error::success();
  }));
  return code;
}

} // namespace gamec
