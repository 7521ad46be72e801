#include "Claimed.h"
#include "Commands.h"
#include "Compile/Pipeline.h"
#include "Game/Question.h"
#include "InputFlags.h"
#include "Page/Page.h"
#include "Search/Solution.h"
#include "Show/Pictures.h"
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

StringRef shownColorOf(const Question &question, Player player) {
  return nameOf(question.shownColorOf(player));
}

std::string describeTurn(const Question &question) {
  if (const std::optional<Player> winner = shownWinnerOf(question))
    return (shownColorOf(question, *winner) + " has won").str();
  if (statedOutcomeOf(question))
    return "the game is a draw";
  if (legalMoves(question).empty())
    return "no move is left";
  return (shownColorOf(question, question.mover()) + " to move, depth " + Twine(question.depth))
      .str();
}

Error markPruned(const Question &question, Annotations &marks) {
  GAMEC_TRY_VALUE(simplified, simplify(question));
  llvm::StringSet<> kept;
  for (Cell cell : simplified.rules->cells())
    kept.insert(simplified.rules->nameOf(cell));
  for (Cell cell : question.board().freeCells())
    if (!kept.contains(question.rules->nameOf(cell)))
      marks.pruned.push_back(cell);
  return Error::success();
}

Expected<Verdict> markWinning(const Question &question, SearchOptions options, Annotations &marks) {
  options.allMoves = true;
  GAMEC_TRY_VALUE(result, search(question, options));
  marks.winning = result.moves;
  const std::string asked = shownColorOf(question, Player::Black).str();
  if (result.verdict == Verdict::Unknown)
    marks.caption.emplace_back("not solved in the time given");
  else if (result.verdict == Verdict::Win)
    marks.caption.push_back(asked + " can force a win within the depth");
  else
    marks.caption.push_back(asked + " cannot force a win within the depth");
  if (!question.isPositional() && !result.moves.empty())
    marks.caption.push_back((result.moves.size() == 1 ? "winning move: " : "winning moves: ") +
                            llvm::join(namesOfMoves(question, result.moves), " "));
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

Expected<ExitCode> showPicture(const Question &question, PictureFormat format,
                               const ShowFlags &flags) {
  if (flags.hasCertificate() || flags.pageLimit.getNumOccurrences() != 0)
    return makeError("--certificate and --page-limit are for a page", {"give -o FILE.html"});
  Annotations marks;
  marks.caption.push_back(describeTurn(question));
  if (flags.level != OptLevel::O0 && !shownWinnerOf(question) && !statedOutcomeOf(question))
    GAMEC_TRY(markPruned(question, marks));
  ExitCode code = ExitCode::Done;
  if (flags.solve) {
    GAMEC_TRY_VALUE(verdict, markWinning(question, flags.searchOptions(), marks));
    code = verdict == Verdict::Unknown ? ExitCode::Unknown : code;
  }
  GAMEC_TRY(writeOutput(flags.output.path(), [&](raw_ostream &out) {
    (format == PictureFormat::Svg ? drawSvg : drawText)(question, marks, out);
    return Error::success();
  }));
  return code;
}

/// None if the time runs out.
Expected<std::optional<Certificate>> findProof(const Question &question, SearchOptions options,
                                               Sources &sources) {
  options.certificate = true;
  GAMEC_TRY_VALUE(result, search(question, options));
  if (result.verdict == Verdict::Unknown)
    return std::nullopt;
  GAMEC_TRY_VALUE(text, sources.add("<proof>", result.certificate));
  return readCertificate(sources, text);
}

Expected<ExitCode> showPage(const Question &question, Sources &sources,
                            std::optional<Certificate> certificate, const ShowFlags &flags) {
  if (flags.solve)
    GAMEC_TRY(findProof(question, flags.searchOptions(), sources).moveInto(certificate));
  const PageProof proof{sources, certificate.value_or(Certificate())};
  const auto mostBytes =
      static_cast<size_t>(std::min<double>(flags.pageLimit, 1 << 20) * (1 << 20));
  GAMEC_TRY_VALUE(html, makePage(question, certificate ? &proof : nullptr,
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
  Question question;
  std::optional<Certificate> certificate;
  if (flags.hasCertificate()) {
    GAMEC_TRY_VALUE(claimed, loadClaimed(flags.input, sources, flags.certificate));
    question = std::move(claimed.question);
    certificate = claimed.certificate;
  } else {
    GAMEC_TRY(flags.input.load().moveInto(question));
  }
  GAMEC_TRY(refuseToOverwrite(flags.output.path(), flags.input.filesRead()));
  GAMEC_TRY(refuseToOverwrite(flags.output.path(), sources.filesRead()));
  GAMEC_TRY_VALUE(format, flags.output.format());
  return format == PictureFormat::Html ? showPage(question, sources, certificate, flags)
                                       : showPicture(question, format, flags);
}

} // namespace gamec
