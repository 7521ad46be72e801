#include "Forgery.h"

#include "Convert.h"
#include "Harness.h"
#include "Prove/ProofText.h"
#include "StepWords.h"
#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include <random>
#include <set>

namespace gamec {
namespace {

/// A certificate whose steps can be changed.
class Draft {
public:
  explicit Draft(StringRef certificate)
      : isOfMaker(certificate.contains("\nmaker\n")), steps(stepsOf(certificate)) {}

  std::string textFor(const PositionalGame &game, Verdict verdict) {
    dropUnused(steps);
    const std::string text = certificateWith(steps, game, verdict);
    return isOfMaker ? searching::ProofText(game, {verdict, game.depth()}).finishByMakersGame(text)
                     : text;
  }

  /// Changes the step, or one that may lead to it.
  void mutate(size_t step, const PositionalGame &game, std::mt19937 &random) {
    if (random() % 4 == 0 && shareAStep(random))
      return;
    if (random() % 3 == 0)
      step += random() % (steps.size() - step);
    StepWords &words = steps[step];
    const size_t index = random() % words.size();
    if (index == 0)
      words = step == 0 ? StepWords{"potential"} : steps[random() % step];
    else if (random() % 3 == 0)
      dropOperands(words, index);
    else if (stepIn(words[index]))
      words[index] = std::to_string(1 + random() % step);
    else if (words[index] != ":")
      words[index] = game.cells[Cell{static_cast<uint32_t>(random() % game.numCells())}].name;
  }

  /// Of the step, and of those that name it.
  std::set<std::string> rulesAround(size_t step) const {
    std::set<std::string> rules{steps[step].front()};
    for (const StepWords &words : steps)
      if (llvm::is_contained(words, std::to_string(step + 1)))
        rules.insert(words.front());
    return rules;
  }
  size_t size() const { return steps.size(); }
  size_t headerLines() const { return isOfMaker ? 9 : 8; }

private:
  /// Answers the moves of some step all by the first one's step, or by that of the pass.
  bool shareAStep(std::mt19937 &random) {
    std::vector<StepWords *> answers;
    for (StepWords &words : steps)
      if ((words.front() == "cover" || words.front() == "answer") && words.size() > 3)
        answers.push_back(&words);
    if (answers.empty())
      return false;
    StepWords &words = *answers[random() % answers.size()];
    const size_t first = words.front() == "cover" ? 2 : 1;
    for (size_t index = first + 1; index < words.size(); ++index)
      if (stepIn(words[index]) && stepIn(words[first]))
        words[index] = words[first];
    return true;
  }

  /// Two that belong together, so that the step can mostly still be read.
  static void dropOperands(StepWords &words, size_t index) {
    const size_t other = words.front() == "cover" ? index + words.size() / 2 : index + 1;
    if (other < words.size()) {
      words.erase(words.begin() + static_cast<ptrdiff_t>(other));
      words.erase(words.begin() + static_cast<ptrdiff_t>(index));
    }
  }

  const bool isOfMaker;
  std::vector<StepWords> steps;
};

/// Mostly a game that is a little worse for the prover.
tiny::Game similarGame(tiny::Game spec, Verdict verdict, std::mt19937 &random) {
  const int prover = verdict == Verdict::Win ? 0 : 1;
  auto anyCell = [&] { return 1U << random() % spec.numCells; };
  auto anySet = [&](int player) -> tiny::Mask * {
    for (tiny::Term &term : spec.goals[player])
      if (term.kind == tiny::Term::Sets && !term.sets.empty())
        return &term.sets[random() % term.sets.size()];
    return nullptr;
  };
  const unsigned change = random() % 8;
  if (tiny::Mask *set = anySet(prover); set && change < 2) {
    *set |= anyCell();
  } else if (set = anySet(1 - prover); set && change < 4) {
    const tiny::Mask smaller = *set & (random() % 2 == 0 ? *set - 1 : ~anyCell());
    *set = smaller == 0 ? *set : smaller;
  } else if (change == 4 && spec.schedule.size() >= 2) {
    const size_t length = spec.schedule.size();
    spec.schedule.resize(prover == 0 ? length - 2 : length + 2);
    for (size_t time = length; time < spec.schedule.size(); ++time)
      spec.schedule[time] = spec.schedule[time - 2];
  } else if (const auto smaller =
                 change == 5 ? tiny::smallerGames(spec) : std::vector<tiny::Game>();
             !smaller.empty()) {
    return smaller[random() % smaller.size()];
  } else {
    tiny::Mask added = 0;
    for (size_t size = 2 + random() % 3; size > 0; --size)
      added |= anyCell();
    spec.goals[1 - prover].emplace_back().sets = {added};
  }
  return spec;
}

/// The checker's message, if it refuses.
std::optional<std::string> refusalOf(Draft &draft, const PositionalGame &game, Verdict verdict) {
  CellSolution forged;
  forged.verdict = verdict;
  forged.depth = game.depth();
  forged.certificate = draft.textFor(game, verdict);
  Error error = verifyProof(game, forged).takeError();
  return error ? std::optional(llvm::toString(std::move(error))) : std::nullopt;
}

} // namespace

Error Forgeries::requireRefusal(StringRef certificate, const PositionalGame &game, Verdict verdict,
                                uint32_t seed) {
  constexpr int numMendings = 6;
  std::mt19937 random(seed);
  Draft draft(certificate);
  for (int mending = 0; mending < numMendings; ++mending) {
    const std::optional<std::string> refusal = refusalOf(draft, game, verdict);
    if (!refusal)
      return makeError("the checker accepts a false claim:\n" + draft.textFor(game, verdict));
    size_t line = 0;
    StringRef(*refusal).split(':').second.consumeInteger(10, line);
    if (StringRef(*refusal).contains("a depth that fills the board")) {
      tally.add("false claims refused", "maker");
      break;
    }
    const size_t step = line - draft.headerLines() - 1;
    if (step >= draft.size())
      return makeError("the checker names no step: " + *refusal);
    if (StringRef(*refusal).contains("was first used"))
      tally.add("false claims refused", "shared");
    else if (StringRef(*refusal).contains("after the moves"))
      for (const std::string &rule : draft.rulesAround(step))
        tally.add("false claims refused", rule);
    draft.mutate(step, game, random);
  }
  return Error::success();
}

Error Forgeries::attempt(const tiny::Game &spec, const CellSolution &result, uint32_t seed) {
  constexpr int numGames = 4;
  const bool isWin = result.verdict == Verdict::Win;
  GAMEC_TRY(requireRefusal(result.certificate, gameOf(spec), isWin ? Verdict::NoWin : Verdict::Win,
                           seed));
  std::mt19937 random(seed);
  for (int trial = 0; trial < numGames; ++trial) {
    const tiny::Game other = similarGame(spec, result.verdict, random);
    if (tiny::playOut(other).blackWins != isWin)
      GAMEC_TRY(addNote(requireRefusal(result.certificate, gameOf(other), result.verdict, random()),
                        "about\n" + tiny::textOf(other)));
  }
  return Error::success();
}

} // namespace gamec
