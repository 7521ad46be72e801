#include "Driver/Input.h"

#include "Game/GameText.h"
#include "Import/Depth.h"
#include "Import/Pg.h"
#include "Import/Record.h"
#include "Support/Installation.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"

namespace gamec {
namespace fs = llvm::sys::fs;
namespace {

enum class InputFormat { Language, Pg, GameIR, Sgf, Link };

StringRef describe(InputFormat format) {
  switch (format) {
  case InputFormat::Language:
    return "a .game file";
  case InputFormat::Pg:
    return "a .pg file";
  case InputFormat::GameIR:
    return "Game IR";
  case InputFormat::Sgf:
  case InputFormat::Link:
    return "a game record";
  }
  llvm_unreachable("unknown format");
}

StringRef firstWordAfterComments(StringRef text) {
  while (text.consume_front("//"))
    text = text.split('\n').second.ltrim();
  return text.take_while([](char c) { return llvm::isAlpha(c) || c == '-'; });
}

Expected<InputFormat> detectFormat(const Sources &sources, StringRef file) {
  const StringRef text = file.ltrim();
  if (text.empty())
    return makeError("'" + sources.nameOf(file) + "' is empty");
  if (text.front() == '(')
    return InputFormat::Sgf;
  if (looksLikeLink(text))
    return InputFormat::Link;
  if (text.front() == '#' || text.front() == '%')
    return InputFormat::Pg;
  const StringRef word = firstWordAfterComments(text);
  if (word == "play-ir" || word == "formula-ir")
    return sources.error(word, "this is no longer a game; gamec-opt reads it");
  return word == "game-ir" ? InputFormat::GameIR : InputFormat::Language;
}

Error checkOptionsApply(InputFormat format, StringRef name, const InputOptions &options) {
  struct Use {
    bool given;
    StringRef option;
    InputFormat format;
  };
  for (const Use &use : {Use{!options.parameters.empty(), "-D", InputFormat::Language},
                         {!options.importDirectories.empty(), "-I", InputFormat::Language},
                         {!options.gameName.empty(), "--game", InputFormat::Language},
                         {options.pgGraphIsCut, "--pg-goal", InputFormat::Pg},
                         {options.toMove.has_value(), "--to-move", InputFormat::Sgf},
                         {options.afterMove.has_value(), "--after-move", InputFormat::Sgf}})
    if (use.given && use.format != (format == InputFormat::Link ? InputFormat::Sgf : format))
      return makeError(use.option + " is for " + describe(use.format) + ", and '" + name + "' is " +
                       describe(format));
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

Expected<Game> readInput(InputFormat format, Sources &sources, StringRef text,
                         const InputOptions &options) {
  switch (format) {
  case InputFormat::Language:
    return elaborate(sources, text, options);
  case InputFormat::Pg:
    return readPg(sources, text, {options.pgGraphIsCut, options.depth});
  case InputFormat::GameIR:
    return readGameIR(sources, text, options.depth);
  case InputFormat::Sgf:
  case InputFormat::Link: {
    GAMEC_TRY_VALUE(record, (format == InputFormat::Sgf ? readSgf : readLink)(sources, text));
    return positionOf(sources, record, {options.depth, options.toMove, options.afterMove});
  }
  }
  llvm_unreachable("unknown format");
}

/// A title above a `.pg` file or a record makes it look like the language.
Error explainFormat(Error error, InputFormat format, StringRef name) {
  const std::string ending = name.rsplit('.').second.lower();
  if (format != InputFormat::Language || (ending != "pg" && ending != "sgf" && ending != "hsgf"))
    return error;
  return addNote(std::move(error), "read as a .game file, because a .pg file starts with '#' or "
                                   "'%', and an SGF record with '('");
}

} // namespace

Expected<Game> readGame(Sources &sources, StringRef text, const InputOptions &options) {
  GAMEC_TRY_VALUE(format, detectFormat(sources, text));
  GAMEC_TRY(checkOptionsApply(format, sources.nameOf(text), options));

  Expected<Game> game = readInput(format, sources, text, options);
  if (!game)
    return explainFormat(game.takeError(), format, sources.nameOf(text));
  GAMEC_TRY(verify(*game));
  if (winnerOf(*game) == Player::White && holds(game->blackGoal, game->stonesOf(Player::Black)))
    return makeError("both players have already won in '" + sources.nameOf(text) + "'");
  return game;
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
