#include "InputFlags.h"

#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace cl = llvm::cl;

enum class PgGoalFlag { Cut };

struct InputFlags::Options {
  cl::opt<std::string> input{cl::Positional, cl::desc("INPUT")};
  cl::opt<std::string> depth{
      "depth", cl::desc("Moves of both players together (default: the input's, or full)"),
      cl::value_desc("N|full")};
  cl::list<std::string> parameters{"D", cl::Prefix, cl::desc("Set a parameter of the game"),
                                   cl::value_desc("name=value")};
  cl::list<std::string> imports{"I", cl::Prefix, cl::desc("Look for imports in this folder too"),
                                cl::value_desc("folder")};
  cl::opt<std::string> game{
      "game", cl::desc("Which game of a .game file (default: the last) or of an SGF collection"),
      cl::value_desc("name|number")};
  cl::opt<PgGoalFlag> pgGoal{
      "pg-goal", cl::desc("How to read the graph of a .pg file (default: Black needs a path)"),
      cl::values(clEnumValN(PgGoalFlag::Cut, "cut", "it is White's, and Black must cut it"))};
  cl::opt<std::string> domain{
      "domain", cl::desc("The domain of a BDDL problem (default: the domain.ig beside it)"),
      cl::value_desc("file")};
  cl::opt<Player> toMove{
      "to-move", cl::desc("In a game record, who moves and whose win is asked about"),
      cl::values(
          clEnumValN(Player::Black, "black", "joins top and bottom in Hex, and starts Gomoku"),
          clEnumValN(Player::White, "white", "joins left and right in Hex"))};
  cl::opt<std::string> afterMove{
      "after-move", cl::desc("In a game record, take the position after this many moves"),
      cl::value_desc("N")};
  cl::opt<std::string> moves{"moves", cl::desc("Play these first; the depth counts from there"),
                             cl::value_desc("a1,b2,...")};
  cl::opt<Player> player{
      "player", cl::desc("Whose win is asked about (default: Black, or a record's next player)"),
      cl::values(clEnumValN(Player::Black, "black", "can Black force a win?"),
                 clEnumValN(Player::White, "white", "can White?"))};
};

InputFlags::InputFlags() : options(std::make_unique<Options>()) {}

InputFlags::~InputFlags() = default;

static Expected<uint32_t> parseMoveCount(const cl::opt<std::string> &flag, StringRef expected) {
  const StringRef text = flag;
  if (text.empty() || !llvm::all_of(text, llvm::isDigit))
    return makeError("--" + flag.ArgStr + " takes " + expected + ", not '" + text + "'");
  uint32_t count = 0;
  if (text.getAsInteger(10, count) || count > limits::depth)
    return makeError("--" + flag.ArgStr + " is over the limit of " + Twine(limits::depth));
  return count;
}

bool InputFlags::hasDepth() const { return options->depth.getNumOccurrences() != 0; }

bool InputFlags::canLoadAgain() const { return options->input != "-" && options->domain != "-"; }

Expected<InputOptions> InputFlags::inputOptions(std::optional<Depth> depth) const {
  if (options->input.empty())
    return makeError("no input", {"give a file, a link, '-' for standard input or a library game "
                                  "such as 'hex'; --help lists the options"});
  InputOptions result;
  if (depth) {
    result.depth = depth;
  } else if (StringRef(options->depth).equals_insensitive("full")) {
    result.depth = Depth();
  } else if (hasDepth()) {
    GAMEC_TRY_VALUE(moves, parseMoveCount(options->depth, "a number of moves or 'full'"));
    result.depth = Depth{moves};
  }
  if (options->afterMove.getNumOccurrences() != 0) {
    GAMEC_TRY_VALUE(moves, parseMoveCount(options->afterMove, "a number of moves"));
    result.afterMove = moves;
  }
  for (StringRef parameter : options->parameters) {
    const auto [name, value] = parameter.split('=');
    if (name.empty() || !parameter.contains('='))
      return makeError("-D takes name=value, not '" + parameter + "'");
    result.parameters.emplace_back(name, value);
  }
  result.importDirectories.assign(options->imports.begin(), options->imports.end());
  result.gameName = options->game;
  result.pgGraphIsCut = options->pgGoal.getNumOccurrences() != 0;
  if (options->toMove.getNumOccurrences() != 0)
    result.toMove = options->toMove.getValue();
  if (options->player.getNumOccurrences() != 0)
    result.player = options->player.getValue();
  result.moves = options->moves;
  if (options->domain.getNumOccurrences() != 0 && options->domain.empty())
    return makeError("--domain takes the name of a file");
  result.domain = options->domain;
  return result;
}

Error InputFlags::check() const {
  GAMEC_TRY_VALUE(result, inputOptions(std::nullopt));
  Sources sources;
  Error error = checkInput(sources, options->input, result);
  sources.takeWarnings().print(llvm::errs(), "gamec", true);
  return error;
}

Expected<Question> InputFlags::load(std::optional<Depth> depth) {
  GAMEC_TRY_VALUE(result, inputOptions(depth));
  Sources sources;
  Expected<Question> question = loadQuestion(sources, options->input, result);
  const bool isFirstLoad = files.empty();
  if (isFirstLoad)
    sources.takeWarnings().print(llvm::errs(), "gamec", true);
  files = sources.filesRead();
  return question;
}

} // namespace gamec
