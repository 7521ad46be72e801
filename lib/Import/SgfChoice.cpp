#include "Import/SgfChoice.h"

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

Expected<size_t> chooseSgfGame(const Sources &sources, ArrayRef<SgfGame> games, StringRef choice) {
  if (choice.empty() && games.size() == 1)
    return 0;
  StringRef digits = choice;
  const bool isMarked = digits.consume_front("#");
  size_t number = 0;
  const bool isPlace = !digits.getAsInteger(10, number) && number - 1 < games.size();
  if (isPlace && isMarked)
    return number - 1;

  std::vector<std::string> names;
  std::vector<size_t> all;
  std::vector<size_t> matches;
  for (const SgfGame &game : games) {
    const size_t index = all.emplace_back(all.size());
    if (names.emplace_back(textOf(game, "GN")) == choice || (isPlace && index + 1 == number))
      matches.push_back(index);
  }
  if (choice.empty())
    return sources.error(games[1].where,
                         "a second game: this file has " + Twine(games.size()) +
                             "; choose one with --game=NUMBER or --game=NAME",
                         listGames(games, all));
  if (matches.size() == 1)
    return matches.front();
  if (!matches.empty())
    return sources.error({},
                         "--game=" + choice + " fits " + Twine(matches.size()) +
                             " games; choose one by its place, as in --game='#" +
                             Twine(matches.front() + 1) + "'",
                         listGames(games, matches));
  llvm::erase_if(names, std::mem_fn(&std::string::empty));
  return sources.error({},
                       "'" + sources.nameOf(games.front().where) + "' has no game '" + choice +
                           "'" +
                           didYouMean(choice, std::vector<StringRef>(names.begin(), names.end())),
                       listGames(games, all));
}

} // namespace gamec
