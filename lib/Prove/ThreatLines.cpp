#include "Prove/ThreatLines.h"

#include "Search/Monotone/Threats/Forcing.h"

namespace gamec::searching {
namespace {

template <size_t Words>
class ThreatLinesOver final : public ThreatLines {
public:
  ThreatLinesOver(const SetGame &game, const Lists<Cell> &own, const Lists<Cell> &other)
      : game(game), ownSets(own, game.cells.size()), otherSets(other, game.cells.size()),
        forcing(ownSets, otherSets) {}

  CellList findWin(const CellBits &stones, const CellBits &free, unsigned movesLeft) override {
    const Set own = numbered(stones);
    const Set other = numbered(~(stones | free));
    if (const Set wins = ownSets.threats(own, other); wins.any())
      return {game.cells[wins.first()]};
    Position position{own, other, otherSets.threats(other, own), movesLeft};
    if (!forcing.findWin(position))
      return {};
    // A short line relies on few cells, and so answers many moves.
    for (position.movesLeft = 2;; position.movesLeft += position.movesLeft / 2) {
      position.movesLeft = std::min(position.movesLeft, movesLeft);
      if (const auto line = forcing.findWin(position))
        return withReplies(*line, own, other);
      if (position.movesLeft == movesLeft)
        return {};
    }
  }

  std::optional<Cell> threatAfter(Cell move, const CellBits &stones,
                                  const CellBits &free) const override {
    const unsigned number = game.numberOf(move);
    if (number == noMove)
      return std::nullopt;
    const Set threats = ownSets.threatsThrough(number, numbered(stones) | Set::of(number),
                                               numbered(~(stones | free)));
    return threats.any() ? std::optional(game.cells[threats.first()]) : std::nullopt;
  }

private:
  using Set = Bits<Words>;
  using Position = typename Forcing<Words>::Position;

  Set numbered(const CellBits &cells) const {
    Set set;
    for (unsigned cell : cells.set_bits())
      if (const unsigned number = game.numberOf(Cell{cell}); number != noMove)
        set.insert(number);
    return set;
  }

  CellList withReplies(ArrayRef<uint16_t> line, Set own, Set other) const {
    CellList moves;
    for (unsigned move : line) {
      own.insert(move);
      const Set threats = ownSets.threatsThrough(move, own, other);
      other.insert(threats.first());
      moves.push_back(game.cells[move]);
      moves.push_back(game.cells[threats.first()]);
      if (threats.count() > 1) {
        moves.push_back(game.cells[(threats - other).first()]);
        break;
      }
    }
    return moves;
  }

  const SetGame &game;
  const SetsByCell<Words> ownSets, otherSets;
  Forcing<Words> forcing;
};

} // namespace

std::unique_ptr<ThreatLines> ThreatLines::of(const SetGame &game, Player prover) {
  const Lists<Cell> &own = prover == Player::Black ? game.black : game.white;
  const Lists<Cell> &other = prover == Player::Black ? game.white : game.black;
  if (game.cells.size() <= Bits<1>::capacity)
    return std::make_unique<ThreatLinesOver<1>>(game, own, other);
  if (game.cells.size() <= Bits<6>::capacity)
    return std::make_unique<ThreatLinesOver<6>>(game, own, other);
  return nullptr;
}

} // namespace gamec::searching
