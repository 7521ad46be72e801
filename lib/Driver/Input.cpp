#include "Driver/Input.h"

#include "Driver/Format.h"
#include "Driver/Question.h"
#include "Driver/RecordGame.h"
#include "Game/GameText.h"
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

Expected<Game> readGameIR(const Sources &sources, StringRef text, std::optional<Depth> depth) {
  Expected<Game> game = parseGameIR(sources, text);
  if (game && depth)
    GAMEC_TRY(setDepth(*game, *depth));
  return game;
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

Expected<Game> readInput(InputFormat format, Sources &sources, StringRef text,
                         const InputOptions &options) {
  const RecordOptions ofRecord{options.depth, options.toMove, options.afterMove};
  switch (format) {
  case InputFormat::Language:
    return elaborate(sources, text, options);
  case InputFormat::Pg:
    return readPg(sources, text, {options.pgGraphIsCut, options.depth});
  case InputFormat::GameIR:
    return readGameIR(sources, text, options.depth);
  case InputFormat::Sgf:
    return gameOfRecord(sources, readSgf(sources, text, options.gameName), ofRecord);
  case InputFormat::Psq:
    return gameOfRecord(sources, readPsq(sources, text), ofRecord);
  case InputFormat::Link:
    return gameOfRecord(sources, readLink(sources, text), ofRecord);
  case InputFormat::Bddl:
    return readBddl(
        sources, text, [&] { return openDomain(sources, text, options.domain); }, options.depth);
  }
  llvm_unreachable("unknown format");
}

Error verifyInput(const Game &game, StringRef name) {
  GAMEC_TRY(verify(game));
  if (winnerOf(game) == Player::White && holds(game.blackGoal, game.stonesOf(Player::Black)))
    return makeError("both players have already won in '" + name + "'");
  return Error::success();
}

/// Lengthens the schedule by `numMoves`. Only a rulebook and the input know how the turns go on, so
/// the input may be read again.
Error makeRoomForMoves(Game &game, size_t numMoves, InputFormat format, StringRef name,
                       StringRef text, InputOptions options) {
  options.depth = Depth{std::min<uint32_t>(game.depth() + numMoves, limits::depth)};
  if (format != InputFormat::Language || game.rules)
    return setDepth(game, *options.depth);
  Sources again;
  GAMEC_TRY_VALUE(copy, again.add(name, text));
  return elaborate(again, copy, options).moveInto(game);
}

Error playFirst(Game &game, InputFormat format, StringRef name, StringRef text,
                const InputOptions &options) {
  const std::vector<StringRef> moves = splitMoves(options.moves, game);
  const bool isToTheEnd =
      !(options.depth && options.depth->moves) && isPlayedOut(game, game.depth());
  if (!isToTheEnd)
    GAMEC_TRY(makeRoomForMoves(game, moves.size(), format, name, text, options));
  GAMEC_TRY(playMoves(game, moves));
  if (isToTheEnd && game.rules && longestPlay(game))
    return setDepth(game, Depth());
  return Error::success();
}

/// From the game as `text` gives it to the position and player that are asked about.
Expected<Game> poseQuestion(Game game, InputFormat format, StringRef name, StringRef text,
                            const InputOptions &options) {
  GAMEC_TRY(verifyInput(game, name));
  if (!options.moves.empty())
    GAMEC_TRY(playFirst(game, format, name, text, options));
  if (options.player && game.shownColorOf(Player::Black) != *options.player)
    return askAboutOpponent(std::move(game));
  return game;
}

} // namespace

Expected<Game> readGame(Sources &sources, StringRef text, const InputOptions &options) {
  GAMEC_TRY_VALUE(format, detectFormat(sources, text));
  GAMEC_TRY(checkOptionsApply(format, sources.nameOf(text), options));

  Expected<Game> game = readInput(format, sources, text, options);
  if (!game)
    return explainFormat(game.takeError(), format, sources, text);
  return poseQuestion(std::move(*game), format, sources.nameOf(text), text, options);
}

Error checkInput(Sources &sources, StringRef input, const InputOptions &options) {
  GAMEC_TRY_VALUE(text, openInput(sources, input));
  GAMEC_TRY_VALUE(format, detectFormat(sources, text));
  if (format != InputFormat::Language)
    return readGame(sources, text, options).takeError();
  GAMEC_TRY(checkOptionsApply(format, sources.nameOf(text), options));
  Expected<std::optional<Game>> game = checkAndElaborate(sources, text, options);
  if (!game)
    return explainFormat(game.takeError(), format, sources, text);
  return *game ? poseQuestion(std::move(**game), format, sources.nameOf(text), text, options)
                     .takeError()
               : Error::success();
}

Expected<Game> loadGame(Sources &sources, StringRef input, const InputOptions &options) {
  GAMEC_TRY_VALUE(text, openInput(sources, input));
  return readGame(sources, text, options);
}

Expected<Game> loadGame(StringRef input, const InputOptions &options) {
  Sources sources;
  return loadGame(sources, input, options);
}

} // namespace gamec
