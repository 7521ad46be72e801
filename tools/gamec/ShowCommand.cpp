#include "Claimed.h"
#include "Commands.h"
#include "Compile/Compile.h"
#include "Game/Moves.h"
#include "InputFlags.h"
#include "Page/Page.h"
#include "Search/Search.h"
#include "Show/Show.h"
#include "Show/Standing.h"
#include "Support/OutputFlags.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;
namespace {

enum class PictureFormat { Text, Svg, Html };

StringRef shownColorOf(const Game &game, Player player) {
  return nameOf(game.shownColorOf(player));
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

Expected<Verdict> markWinning(const Game &game, SearchOptions options, Marks &marks) {
  options.allMoves = true;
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

struct ShowFlags {
  InputFlags input;
  OutputFlags<PictureFormat> output{
      "What to write (default: by the ending of -o, or text)",
      {{PictureFormat::Text, "text", {".txt"}, "characters for a terminal"},
       {PictureFormat::Svg, "svg", {".svg"}, "a picture"},
       {PictureFormat::Html, "html", {".html", ".htm"}, "a page to play on, in one file"}}};
  cl::opt<OptLevel> level{
      cl::desc("Which cells to mark as pruned:"), cl::init(OptLevel::O1), cl::ZeroOrMore,
      cl::values(clEnumValN(OptLevel::O0, "O0", "none"),
                 clEnumValN(OptLevel::O1, "O1", "those that compiling at -O1 drops (default)"))};
  cl::opt<bool> solve{"solve",
                      cl::desc("Mark the winning moves; on a page, answer by the strategy")};
  cl::opt<double> timeout{"timeout",
                          cl::desc("Give up solving after this long, with exit status 2"),
                          cl::value_desc("seconds")};
  cl::opt<std::string> certificate{"certificate",
                                   cl::desc("On a page, answer by this proof, in place of --solve"),
                                   cl::value_desc("file")};
  cl::opt<double> pageLimit{"page-limit", cl::desc("Refuse a larger page (default: 32)"),
                            cl::value_desc("MiB"), cl::init(32)};

  bool hasCertificate() const { return certificate.getNumOccurrences() != 0; }

  Error check() const {
    if (timeout.getNumOccurrences() != 0 && (!solve || !(timeout > 0)))
      return makeError("--timeout is for --solve, and takes a positive number of seconds");
    if (hasCertificate() && solve)
      return makeError("give --solve or --certificate, not both");
    if (!(pageLimit > 0))
      return makeError("--page-limit takes a positive number of MiB");
    return Error::success();
  }

  SearchOptions searchOptions() const {
    SearchOptions options;
    if (timeout.getNumOccurrences() != 0)
      options.timeout = std::chrono::duration<double>(timeout);
    return options;
  }
};

Expected<ExitCode> showPicture(const Game &game, PictureFormat format, const ShowFlags &flags) {
  if (flags.hasCertificate() || flags.pageLimit.getNumOccurrences() != 0)
    return makeError("--certificate and --page-limit are for a page", {"give -o FILE.html"});
  Marks marks;
  marks.caption.push_back(describeTurn(game));
  if (flags.level != OptLevel::O0 && !shownWinnerOf(game) && !(game.rules && outcomeOf(game)))
    GAMEC_TRY(markPruned(game, marks));
  ExitCode code = ExitCode::Done;
  if (flags.solve) {
    GAMEC_TRY_VALUE(verdict, markWinning(game, flags.searchOptions(), marks));
    code = verdict == Verdict::Unknown ? ExitCode::Unknown : code;
  }
  GAMEC_TRY(writeOutput(flags.output.path(), [&](raw_ostream &out) {
    (format == PictureFormat::Svg ? drawSvg : drawText)(game, marks, out);
    return Error::success();
  }));
  return code;
}

/// None if the time runs out.
Expected<std::optional<Certificate>> findProof(const Game &game, SearchOptions options,
                                               Sources &sources) {
  options.certificate = true;
  GAMEC_TRY_VALUE(result, search(game, options));
  if (result.verdict == Verdict::Unknown)
    return std::nullopt;
  GAMEC_TRY_VALUE(text, sources.add("<proof>", result.certificate));
  return readCertificate(sources, text);
}

Expected<ExitCode> showPage(const Game &game, Sources &sources,
                            std::optional<Certificate> certificate, const ShowFlags &flags) {
  if (flags.solve)
    GAMEC_TRY(findProof(game, flags.searchOptions(), sources).moveInto(certificate));
  const PageProof proof{sources, certificate.value_or(Certificate())};
  const auto mostBytes =
      static_cast<size_t>(std::min<double>(flags.pageLimit, 1 << 20) * (1 << 20));
  GAMEC_TRY_VALUE(html, makePage(game, certificate ? &proof : nullptr,
                                 flags.solve ? "Not solved in the time given." : "", mostBytes));
  sources.takeWarnings().print(llvm::errs(), "gamec", true);
  GAMEC_TRY(writeFile(flags.output.path(), html));
  return flags.solve && !certificate ? ExitCode::Unknown : ExitCode::Done;
}

} // namespace

Expected<ExitCode> runShow(Arguments arguments) {
  ShowFlags flags;
  if (!parseOptions(arguments, "Draws a position, or makes a page on which to play from it.\n\n"
                               "EXAMPLE: gamec show hex -D size=4 --solve -o hex.html\n"))
    return ExitCode::Failed;
  GAMEC_TRY(flags.check());

  Sources sources;
  Game game;
  std::optional<Certificate> certificate;
  if (flags.hasCertificate()) {
    GAMEC_TRY_VALUE(claimed, loadClaimed(flags.input, sources, flags.certificate));
    game = std::move(claimed.game);
    certificate = claimed.certificate;
  } else {
    GAMEC_TRY(flags.input.load().moveInto(game));
  }
  GAMEC_TRY(refuseToOverwrite(flags.output.path(), flags.input.filesRead()));
  GAMEC_TRY(refuseToOverwrite(flags.output.path(), sources.filesRead()));
  GAMEC_TRY_VALUE(format, flags.output.format());
  return format == PictureFormat::Html ? showPage(game, sources, certificate, flags)
                                       : showPicture(game, format, flags);
}

} // namespace gamec
