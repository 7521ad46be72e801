#include "Solve/Oracle.h"

#include "Game/Moves.h"
#include "Game/Rules.h"
#include "Solve/FormulaTexts.h"
#include "Support/Try.h"

#include <set>

namespace gamec {

static std::optional<Cell> decodeMove(const Game &game, const Emitted &emitted,
                                      ArrayRef<int> assignment) {
  if (assignment.empty())
    return std::nullopt;
  // A variable that the solver leaves out counts as false.
  const std::set<int> chosen(assignment.begin(), assignment.end());
  auto isTrue = [&](int literal) {
    return (chosen.count(std::abs(literal)) != 0) == (literal > 0);
  };
  const MoveList legal = legalMoves(game);
  const std::vector<std::string> names = namesOfMoves(game, legal);
  for (const Emitted::FirstMove &move : emitted.firstMoves)
    if (llvm::all_of(move.literals, isTrue))
      if (const auto name = llvm::find(names, move.cell); name != names.end())
        return legal[name - names.begin()];
  return std::nullopt;
}

static Expected<FormulaTexts> compileFor(const Portfolio &portfolio, const Game &game,
                                         const CompileOptions &options) {
  GAMEC_TRY_VALUE(formula, compile(game, options));
  return FormulaTexts(formula, portfolio);
}

std::string Oracle::dispute() {
  const std::lock_guard<std::mutex> guard(mutex);
  return firstDispute;
}

void Oracle::remember(const std::string &digest, const RaceResult &result) {
  const std::lock_guard<std::mutex> guard(mutex);
  if (!firstDispute.empty())
    return;
  if (result.isDisputed)
    firstDispute = result.problem;
  else if (result.verdict != Verdict::Unknown &&
           known.try_emplace(digest, result.verdict).first->second != result.verdict)
    firstDispute = "two runs on the same formula gave opposite answers";
}

Expected<Oracle::Reply> Oracle::ask(const Game &game, const CompileOptions &options, bool wantGuess,
                                    const std::function<bool()> &isCancelled) {
  GAMEC_TRY_VALUE(texts, compileFor(portfolio, game, options));
  const std::string digest = texts.digest();
  if (const std::lock_guard<std::mutex> guard(mutex); !wantGuess && known.count(digest) != 0)
    return Reply{known[digest], {}, {}};
  if (isCancelled())
    return Reply();

  GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
  const std::string stem = scratch.file("formula");
  GAMEC_TRY(texts.write(stem));
  const std::vector<Entrant> entrants = entrantsOf(portfolio, stem, wantGuess);
  ProcessRequest limits;
  limits.isCancelled = isCancelled;
  GAMEC_TRY_VALUE(result, race(entrants, limits));
  remember(digest, result);
  Reply reply{result.verdict, {}, result.problem};
  if (result.winner && result.verdict == Verdict::Win)
    reply.guess =
        decodeMove(game, texts.emittedFor(*entrants[*result.winner].toolchain), result.assignment);
  return reply;
}

} // namespace gamec
