#include "Bench/Pairs.h"

#include "Bench/Campaign.h"
#include "Certificate/Certificate.h"
#include "Driver/Load.h"
#include "Game/GameText.h"
#include "Import/Pg.h"
#include "Search/Solution.h"
#include "Support/Process.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"

#include <mutex>

namespace gamec::bench {
namespace {

/// Whether Black's win can come with the move at `time`, and before the next.
bool canBringWin(const Question &question, size_t time) {

  const Player mover = question.moverAt(time);
  if (question.isPositional())
    return mover == Player::Black;
  const Role &role = question.rules->roleOf(mover);
  const Player next = question.moverAt(time + 1);
  return llvm::any_of(role.endings,
                      [&](const Ending &ending) {
                        return outcomeOf(ending.result, mover) == Outcome::BlackWins;
                      }) ||
         (mover == Player::White && role.noMove == NoMove::Resigns) ||
         question.rules->roleOf(next).noMove ==
             (next == Player::Black ? NoMove::Wins : NoMove::Loses);
}

/// The greatest depth under `depth` whose last move matters, or zero.
size_t depthJustBelow(const Question &question, size_t depth) {
  size_t below = std::max<size_t>(depth, 1) - 1;
  while (below > 0 && !canBringWin(question, below - 1))
    --below;
  return below;
}

SearchOptions repeatableSearch() {
  SearchOptions options;
  options.memoryBytes = size_t{256} << 20;
  options.interrupted = wasInterrupted;
  return options;
}

/// Writes the instance's text, and gives the game that a reader of that text gets.
Expected<Question> writeInstance(Question question, InstanceFormat format,
                                 CertifiedInstance &instance) {
  question.depth = instance.depth;
  llvm::raw_string_ostream out(instance.text);
  if (format == InstanceFormat::Pg)
    GAMEC_TRY(emitPg(question, out));
  else
    print(question, out);
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add(instance.file, out.str()));
  return readQuestion(sources, text);
}

Error certifyInstance(const Question &question, CertifiedInstance &instance) {
  SearchOptions options = repeatableSearch();
  options.certificate = true;
  GAMEC_TRY_VALUE(result, search(question, options));
  if (result.verdict == Verdict::Unknown)
    return makeError("interrupted");
  instance.certificate = std::move(result.certificate);
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.add(instance.certificateFile, instance.certificate));
  GAMEC_TRY_VALUE(certificate, readCertificate(sources, text));
  if (certificate.verdict != instance.verdict || certificate.depth != instance.depth)
    return makeError("WRONG VERDICT: the search gives both answers for " + instance.file);
  return checkCertificate(sources, certificate, question).takeError();
}

/// Fills in `pair`, if the position is to be kept.
Expected<TryResult> tryPosition(const Question &position, size_t number, const PairOptions &wanted,
                                Pair &pair) {
  SearchOptions options = repeatableSearch();
  options.shortest = true;
  options.mostSteps = wanted.mostSteps;
  GAMEC_TRY_VALUE(result, search(position, options));
  if (result.verdict != Verdict::Win)
    return result.verdict == Verdict::NoWin ? TryResult::NoWin : TryResult::TooHard;
  const size_t below = depthJustBelow(position, result.depth);
  if (result.depth < wanted.depths.least || below == 0)
    return TryResult::TooShort;

  SmallVector<Question, 2> games;
  for (CertifiedInstance &half : pair.halves) {
    half.verdict = games.empty() ? Verdict::Win : Verdict::NoWin;
    half.depth = games.empty() ? result.depth : below;
    std::string stem;
    llvm::raw_string_ostream(stem) << llvm::format("p%05zu-", number) << nameOf(half.verdict);
    half.file = stem + (wanted.format == InstanceFormat::Pg ? ".pg" : ".game-ir");
    half.certificateFile = stem + ".cert";
    GAMEC_TRY(writeInstance(position, wanted.format, half).moveInto(games.emplace_back()));
    if (!wanted.mustSurvive)
      continue;
    GAMEC_TRY_VALUE(formula, compile(games.back(), *wanted.mustSurvive));
    if (formula.isConstant())
      return TryResult::Decided;
  }
  for (size_t half = 0; half < games.size(); ++half)
    GAMEC_TRY(certifyInstance(games[half], pair.halves[half]));
  return TryResult::Kept;
}

/// Threads take the tries in order and finish what they take, so the tries up to the last pair that
/// is needed are those of one thread. Later ones are ignored, with their errors.
class PairFinder {
public:
  PairFinder(const Question &start, const PairOptions &wanted)
      : wanted(wanted), openings(start, wanted.seed, wanted.openings, wanted.depths.most) {}

  Expected<FoundPairs> run(unsigned parallelism) {
    if (!openings.knowsSymmetries())
      warn("cannot find the symmetries of this game's goal, so only equal positions are dropped");
    runInParallel(parallelism, parallelism, [&](size_t) {
      while (tryNext()) {
      }
    });
    eraseProgress();
    Expected<FoundPairs> found = collect();
    for (auto &entry : errors)
      llvm::consumeError(std::move(entry.second));
    return found;
  }

private:
  bool tryNext() {
    std::unique_lock<std::mutex> lock(mutex);
    const size_t index = results.size();
    if (index >= wanted.mostTries || pairs.size() >= wanted.numPairs || !errors.empty() ||
        wasInterrupted())
      return false;
    drawProgress(pairs.size(), wanted.numPairs);
    const Opening opening = openings.next();
    results.push_back(opening.kind == Opening::Kind::Ended ? TryResult::Ended
                                                           : TryResult::Duplicate);
    if (opening.kind != Opening::Kind::New)
      return true;

    lock.unlock();
    Pair pair{opening.moves, {}};
    Expected<TryResult> result = tryPosition(opening.position, index + 1, wanted, pair);
    lock.lock();
    if (!result)
      errors.emplace(index,
                     addNote(result.takeError(), "the position is " + opening.position.name));
    else if (results[index] = *result; *result == TryResult::Kept)
      pairs.emplace(index, std::move(pair));
    return true;
  }

  Expected<FoundPairs> collect() {
    if (wasInterrupted())
      return makeError("interrupted; nothing was written");
    FoundPairs found;
    for (size_t index = 0; index < results.size() && found.pairs.size() < wanted.numPairs;
         ++index) {
      if (const auto failed = errors.find(index); failed != errors.end())
        return std::move(failed->second);
      found.results.push_back(results[index]);
      if (results[index] == TryResult::Kept)
        found.pairs.push_back(std::move(pairs[index]));
    }
    return found;
  }

  const PairOptions &wanted;
  /// Guards the rest, in which a try goes by its index.
  std::mutex mutex;
  Openings openings;
  std::vector<TryResult> results;
  std::map<size_t, Pair> pairs;
  std::map<size_t, Error> errors;
};

} // namespace

std::string FoundPairs::describeTries() const {
  constexpr std::pair<TryResult, StringRef> words[] = {
      {TryResult::Kept, "kept"},
      {TryResult::Ended, "over within the opening"},
      {TryResult::Duplicate, "seen before"},
      {TryResult::TooShort, "won too soon"},
      {TryResult::NoWin, "not won within --depths"},
      {TryResult::TooHard, "beyond --effort"},
      {TryResult::Decided, "decided by compiling"}};
  std::vector<std::string> parts;
  for (const auto &[result, text] : words)
    if (const size_t count = llvm::count(results, result))
      parts.push_back((Twine(count) + " " + text).str());
  return std::to_string(results.size()) + (results.size() == 1 ? " try: " : " tries: ") +
         llvm::join(parts, ", ");
}

Expected<FoundPairs> findPairs(const Question &start, const PairOptions &wanted,
                               unsigned parallelism) {
  return PairFinder(start, wanted).run(parallelism);
}

} // namespace gamec::bench
