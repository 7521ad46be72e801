#include "Driver/Load.h"

#include "Driver/Format.h"
#include "Driver/NamedMoves.h"
#include "Driver/Opponent.h"
#include "Driver/RecordGame.h"
#include "Game/GameText.h"
#include "Game/Model/Interpreter.h"
#include "Game/Positional/View.h"
#include "Import/Bddl.h"
#include "Import/Depth.h"
#include "Import/Pg.h"
#include "Import/Record.h"
#include "Support/Installation.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"

namespace gamec {
namespace fs = llvm::sys::fs;
namespace {

Error checkOptionsApply(InputFormat format, StringRef name, const InputOptions &options) {
  struct Use {
    bool given;
    StringRef option;
    InputFormat format;
  };
  const bool isRecord = format == InputFormat::Psq || format == InputFormat::Link;
  for (const Use &use : {Use{!options.parameters.empty(), "-D", InputFormat::Language},
                         {!options.importDirectories.empty(), "-I", InputFormat::Language},
                         {options.pgGraphIsCut, "--pg-goal", InputFormat::Pg},
                         {!options.domain.empty(), "--domain", InputFormat::Bddl},
                         {options.toMove.has_value(), "--to-move", InputFormat::Sgf},
                         {options.afterMove.has_value(), "--after-move", InputFormat::Sgf}})
    if (use.given && use.format != (isRecord ? InputFormat::Sgf : format))
      return makeError(use.option + " is for " + describe(use.format) + ", and '" + name + "' is " +
                       describe(format));
  if (!options.gameName.empty() && format != InputFormat::Language && format != InputFormat::Sgf)
    return makeError("--game is for a .game file or an SGF collection, and '" + name +
                     "' is neither");
  if (options.depth && options.depth->moves > limits::depth)
    return makeError("the depth is over the limit of " + Twine(limits::depth));
  return Error::success();
}

Expected<StringRef> openInput(Sources &sources, StringRef input) {
  const bool isFile = fs::exists(input) && !fs::is_directory(input);
  if (!isFile && looksLikeLink(input.ltrim()))
    return sources.add("<link>", input);
  if (input == "-" || isFile || input.contains('.'))
    return sources.load(input);
  const std::string inLibrary = stdlibDirectory() + "/" + input.str() + ".game";
  if (fs::exists(inLibrary))
    return sources.load(inLibrary);
  if (input.contains('/') || fs::exists(input))
    return sources.load(input);
  const std::vector<std::string> names = libraryNames();
  return makeError("no file or library game is named '" + input + "'" +
                       didYouMean(input, std::vector<StringRef>(names.begin(), names.end())),
                   {"the library is in " + stdlibDirectory()});
}

Expected<Question> verified(Expected<PositionalGame> game) {
  if (!game)
    return game.takeError();
  GAMEC_TRY(verify(*game));
  return questionOf(std::move(*game));
}

/// Only the language and a rulebook say how the turns go on.
Error changeDepth(Question &question, Depth depth, InputFormat format) {
  if (!question.isPositional() || format == InputFormat::Language)
    return setDepth(question, depth);
  PositionalGame game = viewOf(question);
  GAMEC_TRY(setDepth(game, depth));
  question = questionOf(std::move(game));
  return Error::success();
}

Expected<Question> readGameIR(const Sources &sources, StringRef text, std::optional<Depth> depth) {
  GAMEC_TRY_VALUE(question, parseGameIR(sources, text));
  if (depth)
    GAMEC_TRY(changeDepth(question, *depth, InputFormat::GameIR));
  return std::move(question);
}

Expected<StringRef> openDomain(Sources &sources, StringRef problem, StringRef given) {
  if (!given.empty())
    return sources.load(given);
  const StringRef name = sources.nameOf(problem);
  if (!llvm::is_contained(sources.filesRead(), name))
    return makeError("the BDDL problem '" + name + "' needs a domain", {"give --domain=FILE"});
  const std::string beside = domainBeside(name);
  if (!fs::exists(beside))
    return makeError("the BDDL problem '" + name + "' has no domain.ig beside it",
                     {"name its domain with --domain=FILE"});
  return sources.load(beside);
}

Expected<Question> readInput(InputFormat format, Sources &sources, StringRef text,
                             const InputOptions &options) {
  const RecordOptions ofRecord{options.depth, options.toMove, options.afterMove};
  switch (format) {
  case InputFormat::Language:
    return elaborateQuestion(sources, text, options);
  case InputFormat::Pg:
    return verified(readPg(sources, text, {options.pgGraphIsCut, options.depth}));
  case InputFormat::GameIR:
    return readGameIR(sources, text, options.depth);
  case InputFormat::Sgf:
    return verified(gameOfRecord(sources, readSgf(sources, text, options.gameName), ofRecord));
  case InputFormat::Psq:
    return verified(gameOfRecord(sources, readPsq(sources, text), ofRecord));
  case InputFormat::Link:
    return verified(gameOfRecord(sources, readLink(sources, text), ofRecord));
  case InputFormat::Bddl:
    return readBddl(
        sources, text, [&] { return openDomain(sources, text, options.domain); }, options.depth);
  }
  llvm_unreachable("unknown format");
}

Error playFirst(Question &question, InputFormat format, const InputOptions &options) {
  const std::vector<StringRef> moves = splitMoves(options.moves, question);
  const bool isToTheEnd =
      !(options.depth && options.depth->moves) && isPlayedOut(question, question.depth);
  if (!isToTheEnd)
    GAMEC_TRY(changeDepth(
        question, {std::min<uint32_t>(question.depth + moves.size(), limits::depth)}, format));
  GAMEC_TRY(playMoves(question, moves));
  if (isToTheEnd && !question.isPositional() && longestPlay(question))
    return setDepth(question, Depth());
  return Error::success();
}

/// From the game as its input gives it to the state and player that are asked about.
Expected<Question> poseQuestion(Question question, InputFormat format, StringRef name,
                                const InputOptions &options) {
  if (question.isPositional() && winnerOf(question) == Player::White &&
      judge(*question.rules, question.state, Player::Black))
    return makeError("both players have already won in '" + name + "'");
  if (!options.moves.empty())
    GAMEC_TRY(playFirst(question, format, options));
  if (options.player && question.shownColorOf(Player::Black) != *options.player)
    return askAboutOpponent(std::move(question));
  return question;
}

} // namespace

Expected<Question> readQuestion(Sources &sources, StringRef text, const InputOptions &options) {
  GAMEC_TRY_VALUE(format, detectFormat(sources, text));
  GAMEC_TRY(checkOptionsApply(format, sources.nameOf(text), options));

  Expected<Question> question = readInput(format, sources, text, options);
  if (!question)
    return explainFormat(question.takeError(), format, sources, text);
  return poseQuestion(std::move(*question), format, sources.nameOf(text), options);
}

Error checkInput(Sources &sources, StringRef input, const InputOptions &options) {
  GAMEC_TRY_VALUE(text, openInput(sources, input));
  GAMEC_TRY_VALUE(format, detectFormat(sources, text));
  if (format != InputFormat::Language)
    return readQuestion(sources, text, options).takeError();
  GAMEC_TRY(checkOptionsApply(format, sources.nameOf(text), options));
  Expected<std::optional<Question>> question = checkAndElaborateQuestion(sources, text, options);
  if (!question)
    return explainFormat(question.takeError(), format, sources, text);
  return *question ? poseQuestion(std::move(**question), format, sources.nameOf(text), options)
                         .takeError()
                   : Error::success();
}

Expected<Question> loadQuestion(Sources &sources, StringRef input, const InputOptions &options) {
  GAMEC_TRY_VALUE(text, openInput(sources, input));
  return readQuestion(sources, text, options);
}

Expected<Question> loadQuestion(StringRef input, const InputOptions &options) {
  Sources sources;
  return loadQuestion(sources, input, options);
}

} // namespace gamec
