#include "Import/SgfChoice.h"

#include "Support/Try.h"

#include "llvm/Support/Path.h"

#include <numeric>

namespace gamec {

static std::string textOf(const SgfGame &game, StringRef property) {
  const SgfValue *value = game.find(property);
  return value ? value->text() : "";
}

/// A note for each of the first few of `indices`.
static std::vector<Note> listGames(ArrayRef<SgfGame> games, ArrayRef<size_t> indices) {
  constexpr size_t mostListed = 10;
  std::vector<Note> notes;
  for (const size_t index : indices.take_front(mostListed)) {
    std::string line = "#" + std::to_string(index + 1);
    if (const std::string name = textOf(games[index], "GN"); !name.empty())
      line += " '" + name + "'";
    const std::string black = textOf(games[index], "PB");
    const std::string white = textOf(games[index], "PW");
    if (!black.empty() && !white.empty())
      line += (", " + Twine(black) + " against " + white).str();
    notes.push_back({{}, line});
  }
  if (indices.size() > mostListed)
    notes.push_back({{}, "and " + std::to_string(indices.size() - mostListed) + " more"});
  return notes;
}

static bool fitsChoice(const SgfGame &game, size_t index, StringRef choice) {
  if (choice.empty())
    return index == 0;
  StringRef digits = choice;
  const bool isMarked = digits.consume_front("#");
  size_t number = 0;
  const bool isNumber = !digits.getAsInteger(10, number);
  return (isNumber && number == index + 1) ||
         (!(isNumber && isMarked) && textOf(game, "GN") == choice);
}

static Error explainNoChoice(const Sources &sources, ArrayRef<SgfGame> games, StringRef choice) {
  std::vector<size_t> all(games.size());
  std::iota(all.begin(), all.end(), 0);
  if (choice.empty())
    return sources.error(games[1].where,
                         "a second game: this file has " + Twine(games.size()) +
                             "; choose one with --game=NUMBER or --game=NAME",
                         listGames(games, all));
  std::vector<std::string> names;
  for (const SgfGame &game : games)
    if (game.find("GN"))
      names.push_back(textOf(game, "GN"));
  return sources.error({},
                       "'" + sources.nameOf(games.front().where) + "' has no game '" + choice +
                           "'" +
                           didYouMean(choice, std::vector<StringRef>(names.begin(), names.end())),
                       listGames(games, all));
}

Expected<ChosenSgfGame> chooseSgfGame(Sources &sources, StringRef file, StringRef choice) {
  std::vector<size_t> matches;
  auto wanted = [&](const SgfGame &game, size_t index) {
    if (!fitsChoice(game, index, choice))
      return false;
    matches.push_back(index);
    return matches.size() == 1;
  };
  GAMEC_TRY_VALUE(games, readSgfCollection(sources, file, wanted));
  if (matches.empty() || (choice.empty() && games.size() > 1))
    return explainNoChoice(sources, games, choice);
  const std::string place = "#" + std::to_string(matches.front() + 1);
  if (matches.size() > 1)
    return sources.error({},
                         "--game=" + choice + " fits " + Twine(matches.size()) +
                             " games; choose one by its place, as in --game='" + place + "'",
                         listGames(games, matches));
  const std::string name = llvm::sys::path::filename(sources.nameOf(file)).str();
  return ChosenSgfGame{std::move(games[matches.front()]),
                       games.size() == 1 ? name : name + " " + place};
}

} // namespace gamec
