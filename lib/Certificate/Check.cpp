// Hands the steps to the checker for their version and their kind.
#include "Certificate/Aim.h"
#include "Certificate/Replay.h"
#include "Game/Model/Cases.h"
#include "Game/Positional/View.h"
#include "Support/Try.h"

namespace gamec {
namespace checking {

/// On a full board Black has met his goal exactly if White has not blocked it. So this game, in
/// which she is Black and wants to block, has the other verdict.
static PositionalGame opponentsGame(PositionalGame game) {
  game.blackGoal = Aim(std::move(game.blackGoal), false).asOwnGoal();
  for (CellInfo &cell : game.cells)
    if (cell.stone)
      cell.stone = opponentOf(*cell.stone);
  for (Player &player : game.schedule)
    player = opponentOf(player);
  return game;
}

static Error checkPositional(const Sources &sources, Certificate certificate,
                             const PositionalGame &game, Steps steps, Listener *listener) {
  if (const std::optional<StringRef> line = std::exchange(steps.makerLine, std::nullopt)) {
    const size_t numFree = llvm::count_if(game.cells, [](const CellInfo &c) { return !c.stone; });
    if (!game.whiteGoal.empty() || certificate.depth < numFree)
      return sources.error(*line,
                           "this needs a white with no goal, and a depth that fills the board");
    certificate.verdict = certificate.verdict == Verdict::Win ? Verdict::NoWin : Verdict::Win;
    return checkPositional(sources, certificate, opponentsGame(game), std::move(steps), listener);
  }
  return isLemma(steps.rules.back())
             ? checkLemmas(sources, certificate, game, steps)
             : Replay(sources, certificate, game, std::move(steps), listener).run();
}

/// Some steps hold only of conditions that are multiplied out, as all were before Game IR 4. So
/// `attempt` gets that form of the same rules if it fails on the first.
static Error inEitherForm(const Question &question, function_ref<Error(const Question &)> attempt) {
  Error error = attempt(question);
  const std::vector<Gate> guards = error ? question.rules->roots() : std::vector<Gate>();
  if (llvm::all_of(guards, [&](Gate gate) { return question.rules->circuit.as<GoalTest>(gate); }))
    return error;
  Expected<Question> listed = multipliedOut(question);
  if (llvm::errorToBool(listed ? attempt(*listed) : listed.takeError()))
    return error;
  llvm::consumeError(std::move(error));
  return Error::success();
}

Error checkSteps(const Sources &sources, const Certificate &certificate, const Question &question,
                 Steps steps, Listener *listener) {
  if (question.isPositional())
    return certificate.version != "2"
               ? checkPositional(sources, certificate, viewOf(question), std::move(steps), listener)
               : sources.error(certificate.version,
                               "the certificate is for another game: version 2 is for games with a "
                               "rulebook, and the input is positional");
  if (certificate.version == "2")
    return inEitherForm(question, [&](const Question &form) {
      return checkStrategy(sources, certificate, form, steps);
    });
  PositionalGame plain;
  Error error = inEitherForm(question, [&](const Question &form) {
    return withoutRulebook(form, certificate.depth).moveInto(plain);
  });
  if (error)
    return sources.error(certificate.version,
                         "the certificate is for another game: version " + certificate.version +
                             " is for positional games, and the input is not one",
                         {{{}, llvm::toString(std::move(error))}});
  return checkPositional(sources, certificate, plain, std::move(steps), listener);
}

} // namespace checking

Expected<size_t> checkCertificate(const Sources &sources, const Certificate &certificate,
                                  const Question &question) {
  GAMEC_TRY_VALUE(steps, checking::readSteps(sources, certificate, question));
  const size_t numSteps = steps.rules.size();
  GAMEC_TRY(checking::checkSteps(sources, certificate, question, std::move(steps)));
  return numSteps;
}

} // namespace gamec
