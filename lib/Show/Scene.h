// What the text and the SVG picture have in common.
#pragma once

#include "Show/Show.h"

namespace gamec {

enum class Look : uint8_t { Black, White, Free, Pruned, Winning };

struct Scene {
  using Place = std::array<uint32_t, 3>;

  Scene(const Game &game, const Marks &marks);

  /// The colour that the input gives to a player of the game.
  Player colorOf(Player player) const { return game.colorsSwapped ? opponentOf(player) : player; }
  std::optional<Cell> cellAt(const Place &place) const { return grid[indexIn(place)]; }
  std::string layerTitle(uint32_t layer) const;
  /// The looks to explain, and their meanings.
  std::vector<std::pair<Look, StringRef>> key() const;

  const Game &game;
  IdVector<Cell, Look> looks;
  /// Null if the game has no layout that can be drawn.
  const Layout *layout = nullptr;
  Place extent{};
  /// What each layer adds to names like `a1`; empty unless every cell's name follows its place.
  std::vector<StringRef> layerSuffixes;
  /// Who joins left and right, and who joins top and bottom, in the input's colours.
  std::array<std::optional<Player>, 2> joins;

private:
  size_t indexIn(const Place &place) const {
    return (size_t{place[2]} * extent[1] + place[1]) * extent[0] + place[0];
  }
  bool fillGrid();
  void findLayerSuffixes();
  void findSides(const Network &network, Player player);

  std::vector<std::optional<Cell>> grid;
};

/// The number of characters in UTF-8 text.
size_t displayWidth(StringRef text);

} // namespace gamec
