#include "Generate.h"

#include "../gamec/InputFlags.h"
#include "Bench/FamilyFolder.h"
#include "Solve/Portfolio.h"
#include "Support/Limits.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/FileSystem.h"

#include <thread>

namespace gamec::bench {
namespace {

namespace cl = llvm::cl;

Expected<Range> rangeOf(const cl::opt<std::string> &flag) {
  if (const std::optional<Range> range = Range::parse(flag))
    return *range;
  return makeError("--" + flag.ArgStr + " takes a number or a range such as 5..9, of at most " +
                   Twine(limits::depth) + ", not '" + flag + "'");
}

/// A suite's paths start at its own folder.
std::string asToolOfSuite(StringRef name) {
  llvm::SmallString<128> path(name);
  if (name.contains('/') || isDescriptionPath(name))
    llvm::sys::fs::make_absolute(path);
  return path.str().str();
}

struct GenerateFlags {
  cl::opt<std::string> output{"o", cl::Required, cl::desc("The folder to write: new or empty"),
                              cl::value_desc("dir")};
  cl::opt<uint64_t> seed{"seed", cl::desc("Chooses the positions (default: 1)"),
                         cl::value_desc("S"), cl::init(1)};
  cl::opt<unsigned> count{"count", cl::desc("How many pairs of a win and a no-win (default: 10)"),
                          cl::value_desc("N"), cl::init(10)};
  cl::opt<std::string> opening{"opening", cl::desc("How many random moves (default: 2..8)"),
                               cl::value_desc("A..B"), cl::init("2..8")};
  cl::opt<std::string> depths{"depths",
                              cl::desc("The least winning depths wanted (default: 3..15)"),
                              cl::value_desc("A..B"), cl::init("3..15")};
  cl::opt<unsigned> tries{"tries", cl::desc("The most openings to try (default: 200 a pair)"),
                          cl::value_desc("N")};
  cl::opt<unsigned> effort{"effort",
                           cl::desc("Millions of search steps for one position (default: 100)"),
                           cl::value_desc("N"), cl::init(100)};
  cl::opt<bool> keepDecided{"keep-decided", cl::desc("Keep pairs that compiling decides")};
  cl::opt<InstanceFormat> format{
      "format", cl::desc("How to write an instance"), cl::init(InstanceFormat::GameIR),
      cl::values(clEnumValN(InstanceFormat::GameIR, "game-ir", "for any game (default)"),
                 clEnumValN(InstanceFormat::Pg, "pg", "for a positional game"))};
  cl::opt<std::string> encoding{"encoding", cl::desc("The encoding (default: auto)"),
                                cl::value_desc("name"), cl::init("auto")};
  cl::opt<unsigned> level{"level", cl::desc("How much to simplify, as with -O (default: 2)"),
                          cl::value_desc("0|1|2"), cl::init(2)};
  cl::opt<std::string> solver{"solver", cl::desc("Grade the instances with this solver"),
                              cl::value_desc("name"), cl::init("depqbf")};
  cl::opt<std::string> preprocessor{"preprocessor", cl::desc("Run this before the solver"),
                                    cl::value_desc("name"), cl::init("none")};
  cl::opt<double> timeLimit{"time-limit", cl::desc("Seconds a job of the suite (default: 60)"),
                            cl::value_desc("seconds"), cl::init(Limits().seconds)};
  cl::opt<bool> cpuClock{"cpu-clock", cl::desc("Limit and report CPU time, not wall time")};
  cl::opt<unsigned> jobs{"jobs", cl::desc("How many at once (default: one a core)"),
                         cl::value_desc("N"),
                         cl::init(std::max(std::thread::hardware_concurrency(), 1U))};

  bool grades() const { return solver.getNumOccurrences() + preprocessor.getNumOccurrences() != 0; }

  Error check() const {
    constexpr unsigned mostJobs = 1024;
    for (const cl::opt<unsigned> *flag : {&count, &tries, &effort})
      if (flag->getNumOccurrences() != 0 && *flag == 0)
        return makeError("--" + flag->ArgStr + " takes a positive number");
    if (jobs == 0 || jobs > mostJobs)
      return makeError("--jobs takes a number from 1 to " + Twine(mostJobs));
    if (level > 2)
      return makeError("--level takes 0, 1 or 2");
    if (!(timeLimit > 0 && timeLimit < 1e9))
      return makeError("--time-limit takes a positive number of seconds");
    if (output.empty() || output == "-")
      return makeError("-o takes the name of a folder");
    const Configuration setup = configuration();
    if (grades() && setup.usesQbfSolver())
      return Portfolio::find(setup.solver, setup.preprocessor).takeError();
    return Error::success();
  }

  Configuration configuration() const {
    return {
        encoding, static_cast<int>(level), {}, asToolOfSuite(preprocessor), asToolOfSuite(solver)};
  }

  Expected<PairOptions> pairOptions() const {
    constexpr size_t triesPerPair = 200;
    PairOptions result;
    result.seed = seed;
    result.numPairs = count;
    result.mostTries = tries.getNumOccurrences() != 0 ? size_t{tries} : triesPerPair * count;
    GAMEC_TRY(rangeOf(opening).moveInto(result.openings));
    GAMEC_TRY(rangeOf(depths).moveInto(result.depths));
    result.mostSteps = uint64_t{effort} * 1'000'000;
    result.format = format;
    GAMEC_TRY_VALUE(chosen, parseEncoding(encoding));
    if (!keepDecided)
      result.mustSurvive = CompileOptions{{}, chosen, static_cast<OptLevel>(level.getValue())};
    return result;
  }

  std::string describe(const Question &start, const PairOptions &wanted) const {
    return llvm::formatv("Positions of {0} at their least winning depth and just below, from "
                         "--seed={1} --opening={2} --depths={3} --effort={4}{5}",
                         start.name, wanted.seed, wanted.openings.str(), wanted.depths.str(),
                         effort.getValue(), keepDecided ? " --keep-decided" : "");
  }
};

/// The game gets moves for the longest opening and win, or all it has if its turns have no pattern.
Expected<Question> loadStart(InputFlags &input, const PairOptions &wanted) {
  if (input.hasDepth())
    return makeError("generate finds each position's depth, and takes no --depth",
                     {"--depths=A..B gives the least winning depths that are wanted"});
  Expected<Question> question =
      input.load(Depth{std::min(wanted.openings.most + wanted.depths.most, limits::depth)});
  if (question || !input.canLoadAgain())
    return question;
  llvm::consumeError(question.takeError());
  return input.load();
}

/// This fails at once, and not at the first position that is kept.
Error checkOptionsApply(const Question &start, const PairOptions &wanted, StringRef encodingName) {
  if (!hasTrait(start, Trait::OnlyBoard))
    return makeError("generate needs " + describe(Trait::OnlyBoard));
  if (wanted.format == InstanceFormat::Pg && !start.isPositional())
    return makeError("a .pg file cannot say the rules of '" + start.name + "'",
                     {"--format=game-ir writes any game"});
  GAMEC_TRY_VALUE(encoding, parseEncoding(encodingName));
  return encoding ? checkApplies(*encoding, start) : Error::success();
}

} // namespace

Expected<ExitCode> runGenerate(Arguments arguments) {
  InputFlags input;
  GenerateFlags flags;
  if (!parseOptions(arguments, "Makes seeded positions of a game, at their least winning depth and "
                               "just below, with certificates.\n\n"
                               "EXAMPLE: gamec-bench generate hex -D size=6 --depths=11..15 "
                               "--solver=depqbf -o family\n"))
    return ExitCode::Failed;
  GAMEC_TRY(flags.check());
  GAMEC_TRY_VALUE(wanted, flags.pairOptions());
  GAMEC_TRY_VALUE(start, loadStart(input, wanted));
  GAMEC_TRY(checkOptionsApply(start, wanted, flags.encoding));
  catchInterrupts();
  GAMEC_TRY_VALUE(folder, FamilyFolder::claim(flags.output));
  GAMEC_TRY_VALUE(found, findPairs(start, wanted, flags.jobs));
  const std::string advice = "allow more with --tries, --opening, --depths, --effort or "
                             "--keep-decided";
  if (found.pairs.empty())
    return makeError("found no pair in " + found.describeTries(), {advice});

  GAMEC_TRY(folder.write(found.pairs, flags.describe(start, wanted), flags.configuration(),
                         {flags.timeLimit, 0, flags.cpuClock}));
  GAMEC_TRY(writeFile("-", found.describeTries() + "\n"));
  const bool isShort = found.pairs.size() < wanted.numPairs;
  if (isShort)
    warn("the family has only " + Twine(found.pairs.size()) + " of " + Twine(wanted.numPairs) +
             " pairs",
         {advice});
  if (flags.grades())
    GAMEC_TRY(folder.grade(flags.jobs));
  return isShort ? ExitCode::Unknown : ExitCode::Done;
}

} // namespace gamec::bench
