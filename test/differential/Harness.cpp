#include "Harness.h"

#include "Certificate/Certificate.h"
#include "Emit/Emit.h"
#include "Formats.h"
#include "Game/Clock.h"
#include "Prove/Prover.h"
#include "Search/Parallel/ThreadPool.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/Support/Program.h"

#include <fstream>

namespace gamec {

Error require(bool condition, const Twine &what) {
  return condition ? Error::success() : makeError(what);
}

std::string capture(function_ref<void(raw_ostream &)> print) {
  std::string text;
  llvm::raw_string_ostream out(text);
  print(out);
  return out.str();
}

Error trySeeds(const SeedFlags &seeds, unsigned jobs, function_ref<Error(uint32_t)> trial,
               function_ref<Error(uint32_t, Error)> explain) {
  std::atomic<bool> failed{false};
  std::optional<Error> failure;
  runInParallel(seeds.count, jobs, [&](size_t index) {
    if (failed)
      return;
    Error error = trial(seeds.first + index);
    if (error && !failed.exchange(true))
      failure.emplace(explain(seeds.first + index, std::move(error)));
    else
      llvm::consumeError(std::move(error));
  });
  return failure ? std::move(*failure) : Error::success();
}

Expected<size_t> verifyProof(const Question &game, const Solution &result) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("certificate", result.certificate));
  GAMEC_TRY_VALUE(certificate, readCertificate(sources, text));
  GAMEC_TRY(require(certificate.verdict == result.verdict && certificate.depth == result.depth,
                    "the certificate claims something else"));
  return checkCertificate(sources, certificate, game);
}

static Expected<PositionalGame> viewOfLoaded(Expected<Question> question) {
  if (!question)
    return question.takeError();
  return viewOf(*question);
}

Expected<PositionalGame> loadPositional(StringRef input, const InputOptions &options) {
  return viewOfLoaded(loadQuestion(input, options));
}

Expected<PositionalGame> readPositional(Sources &sources, StringRef text) {
  return viewOfLoaded(readQuestion(sources, text));
}

Expected<CellSolution> search(const PositionalGame &game, const SearchOptions &options) {
  GAMEC_TRY_VALUE(result, search(questionOf(game), options));
  return withMoves<Cell>(std::move(result), [](Move move) { return cellOf(move); });
}

Expected<size_t> verifyProof(const PositionalGame &game, const CellSolution &result) {
  return verifyProof(questionOf(game),
                     withMoves<Move>(result, [](Cell cell) { return moveTaking(cell); }));
}

Expected<Question> checkLeastDepth(StringRef spec, const InputOptions &input, size_t leastDepth) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add("random.game", spec));
  GAMEC_TRY_VALUE(game, readQuestion(sources, text, input));
  GAMEC_TRY(verify(game));
  const bool isWon = leastDepth <= game.depth;
  SearchOptions options;
  options.certificate = true;
  options.memoryBytes = 1U << 20;
  for (const bool shortest : {false, true}) {
    options.shortest = shortest;
    GAMEC_TRY_VALUE(result, search(game, options));
    GAMEC_TRY(require(result.verdict == (isWon ? Verdict::Win : Verdict::NoWin),
                      "the search says " + nameOf(result.verdict)));
    GAMEC_TRY(require(result.depth == (isWon && shortest ? leastDepth : game.depth),
                      "the search gives the depth " + Twine(result.depth)));
    GAMEC_TRY(verifyProof(game, result).takeError());
  }
  return std::move(game);
}

static Error checkJointProof(const PositionalGame &game, const searching::GeneralAnswer &first,
                             searching::ThreadPool &pool, searching::Signals &signals) {
  // Positions of more cells are meant for lemmas.
  if (game.freeCells().size() > 16)
    return Error::success();
  auto oracle = [&](ArrayRef<Move> line) { return line.empty() ? first : pool.decide(line); };
  CellSolution result;
  result.verdict = first.verdict;
  result.depth = game.depth();
  GAMEC_TRY(searching::proveByReplay(game, {result.verdict, result.depth},
                                     {oracle, signals, 3U << 20, &pool})
                .moveInto(result.certificate));
  return verifyProof(game, result).takeError();
}

Error checkJobs(const Question &game, Verdict expected) {
  using namespace searching;
  const auto view = game.isPositional() ? std::optional(viewOf(game)) : std::nullopt;
  const size_t horizon =
      view ? Clock(view->schedule).trimmed(usefulDepth(game)) : usefulDepth(game);
  if (horizon == 0 || winnerOf(game) || outcomeOf(game))
    return Error::success();
  Signals signals;
  Budget budget(signals, 0);
  ThreadPool pool(game, horizon, chooseEngine(game, view ? &*view : nullptr, horizon, budget),
                  {3, 3U << 20, signals, nullptr, 500});
  GeneralAnswer answer;
  for (uint64_t steps = 5000; answer.verdict == Verdict::Unknown; steps *= 2) {
    budget.renew(steps);
    answer = pool.advance(budget);
  }
  GAMEC_TRY(require(answer.verdict == expected, "the jobs say " + nameOf(answer.verdict)));
  if (view)
    GAMEC_TRY(checkJointProof(*view, answer, pool, signals));
  if (answer.verdict != aimOf(game.mover()) || !answer.move)
    return Error::success();
  GAMEC_TRY_VALUE(rest, search(afterMove(game, *answer.move)));
  return require(rest.verdict == expected, "the jobs name a wrong move");
}

Expected<std::string> findDepqbf() {
  const llvm::ErrorOr<std::string> path = llvm::sys::findProgramByName("depqbf");
  if (!path)
    return makeError("depqbf is not installed");
  return *path;
}

std::atomic<size_t> FormulaJudge::numSolverRuns;

Expected<bool> FormulaJudge::check(const Formula &formula, bool isTrue, bool asQcirToo) {
  const std::string clauses = capture([&](raw_ostream &out) { emitQdimacs(formula, out); });
  GAMEC_TRY(tiny::checkQdimacs(clauses));
  GAMEC_TRY_VALUE(isDecided, checkTruth(clauses, isTrue, "QDIMACS"));
  if (isDecided && asQcirToo) {
    GAMEC_TRY_VALUE(
        circuit, tiny::qcirToQdimacs(capture([&](raw_ostream &out) { emitQcir(formula, out); })));
    GAMEC_TRY(checkTruth(circuit, isTrue, "QCIR").takeError());
  }
  return isDecided;
}

Expected<bool> FormulaJudge::checkTruth(StringRef clauses, bool isTrue, StringRef format) {
  constexpr size_t mostKnown = 200;
  if (known.size() > mostKnown)
    known.clear();
  const StringRef body = clauses.substr(clauses.find("p cnf"));
  ProcessResult result;
  if (const auto found = known.find(body); found != known.end()) {
    result.code = found->second;
  } else {
    GAMEC_TRY_VALUE(scratch, ScratchDirectory::create());
    ProcessRequest request{command};
    request.arguments.push_back(scratch.file("formula"));
    // Not by writeFile: LLVM keeps a list of all temporary files, which makes a long run quadratic.
    std::ofstream file(request.arguments.back());
    file << clauses.str() << std::flush;
    GAMEC_TRY(require(file.good(), "cannot write the formula"));
    GAMEC_TRY(runProcess(request).moveInto(result));
    ++numSolverRuns;
    if (result.end == ProcessResult::End::Exited)
      known[body] = result.code;
  }
  if (result.exitedWith(isTrue ? 10 : 20))
    return true;
  if (result.exitedWith(0) && command.size() > 1)
    return false;
  return makeError("the naive player says " + Twine(isTrue ? "win" : "no win") +
                   ", but DepQBF ends the " + format + " formula with " + result.describe());
}

} // namespace gamec
