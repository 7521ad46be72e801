// Black needs only his hopeful moves (Refutation.h), and White only the undominated cells that stop
// his threats (Templates.h). A player who is left with no move has lost, so the move that led there
// wins. A win of Black's is one more threat against White's move before it.
#include "Analysis/Openings.h"

#include "Analysis/Refutation.h"
#include "Analysis/Templates.h"

#include <deque>
#include <set>

namespace gamec::threats {
namespace {

class OpeningTree {
public:
  OpeningTree(const Family &family, Player starter, const Mask &firstMoves,
              ArrayRef<Symmetry> symmetries)
      : symmetries(symmetries) {
    nodes.push_back({{{}, {}, firstMoves}, family, starter, nullptr, {}});
  }

  void grow(unsigned numMoves, Work &work) {
    // If there are more, the first get enough work to be of use, and the last none.
    constexpr size_t mostAtOnce = 200;
    for (size_t first = 0; numMoves > 0 && first < nodes.size(); --numMoves) {
      const size_t end = nodes.size();
      size_t numLeft = 0;
      for (size_t index = first; index < end; ++index)
        numLeft += isOpen(nodes[index]) ? nodes[index].moves.count() : 0;
      work.lend(std::min(numMoves, 3U), [&](Work &share) {
        for (; first < end; ++first)
          for (Cell move : cellsOf(isOpen(nodes[first]) ? nodes[first].moves : Mask()))
            share.lend(std::min(numLeft--, mostAtOnce),
                       [&](Work &own) { addChild(nodes[first], move, own); });
      });
    }
  }

  Openings result() const {
    const Node &root = nodes.front();
    Openings openings{{}, root.moves, {}};
    if (root.isWon || !root.moves.any())
      openings.winner = root.isWon ? root.mover : opponentOf(root.mover);
    // Two ways to one position may keep different moves, of which none need be in both.
    std::set<std::pair<Mask, Mask>> listed;
    // A formula that is not told the winner also needs the positions that are decided.
    for (const Node &node : llvm::drop_begin(nodes))
      if (!node.isWon && (openings.winner || isOpen(node)) &&
          listed.emplace(node.black, node.white).second)
        openings.positions.push_back(node);
    return openings;
  }

private:
  struct Node : Opening {
    Family family;
    Player mover;
    Node *parent;
    Cell lastMove;
    /// The mover has a win.
    bool isWon = false;
    /// With White to move, this is Black's relevance zone against the moves that are gone.
    Mask zone = {};
  };

  static bool isOpen(const Node &node) {
    return !node.isWon && node.moves.any() &&
           (!node.parent || (has(node.parent->moves, node.lastMove) && isOpen(*node.parent)));
  }

  void addChild(Node &parent, Cell move, Work &work) {
    if (!isOpen(parent) || !has(parent.moves, move) || !work.spend(20 * parent.family.sets.size()))
      return;
    const bool isBlacks = parent.mover == Player::Black;
    if (isBlacks && has(parent.family.threats(), move))
      return blackWins(parent, move, {});
    Node &node = nodes.emplace_back(
        Node{{parent.black, parent.white, {}},
             isBlacks ? parent.family.afterBlack(move, work) : parent.family.afterWhite(move, work),
             opponentOf(parent.mover),
             &parent,
             move});
    (isBlacks ? node.black : node.white) |= maskOf(move);
    dropHarmlessSets(node.family, work);
    if (isBlacks)
      listWhiteMoves(node, work);
    else
      listBlackMoves(node, work);
  }

  void listBlackMoves(Node &node, Work &work) {
    node.moves =
        lowestImages(symmetriesAt(node), hopefulMoves(node.family, node.family.cells(), work));
    if (!node.moves.any())
      whiteHolds(*node.parent);
  }

  void listWhiteMoves(Node &node, Work &work) {
    const Mask cells = node.family.cells();
    if (!cells.any())
      return whiteHolds(node);
    const MustPlay found = mustPlay(node.family, node.family.undominated(cells), work);
    const auto fixing = symmetriesAt(node);
    node.moves = lowestImages(fixing, found.moves);
    // A move that stands for its images relies on the images of its cells too.
    node.zone = fixing.empty() ? found.zone : cells;
    if (!node.moves.any())
      blackWins(*node.parent, node.lastMove, node.zone);
  }

  /// He wins by `move` and the cells of `zone`, and so also if White's last move is anywhere else.
  static void blackWins(Node &node, Cell move, const Mask &zone) {
    node.isWon = true;
    node.moves = maskOf(move);
    Node *parent = node.parent;
    if (!parent)
      return;
    parent->moves &= zone | node.moves;
    parent->zone |= zone | node.moves;
    if (!parent->moves.any() && parent->parent)
      blackWins(*parent->parent, parent->lastMove, parent->zone);
  }

  static void whiteHolds(Node &node) {
    node.isWon = true;
    Node *parent = node.parent;
    if (!parent)
      return;
    parent->moves -= maskOf(node.lastMove);
    if (!parent->moves.any() && parent->parent)
      whiteHolds(*parent->parent);
  }

  SmallVector<const Symmetry *> symmetriesAt(const Node &node) const {
    SmallVector<const Symmetry *> fixing;
    const auto stones = cellsOf(node.black | node.white);
    for (const Symmetry &symmetry : symmetries)
      if (llvm::all_of(stones, [&](Cell cell) { return symmetry[indexOf(cell)] == indexOf(cell); }))
        fixing.push_back(&symmetry);
    return fixing;
  }

  static Mask lowestImages(ArrayRef<const Symmetry *> fixing, const Mask &moves) {
    Mask lowest;
    moves.forEach([&](unsigned cell) {
      for (unsigned before = UINT32_MAX; std::exchange(before, cell) != cell;)
        for (const Symmetry *symmetry : fixing)
          cell = std::min<unsigned>(cell, (*symmetry)[cell]);
      lowest.insert(cell);
    });
    return lowest;
  }

  const ArrayRef<Symmetry> symmetries;
  std::deque<Node> nodes;
};

} // namespace

Openings listOpenings(const Family &family, Player starter, const Mask &firstMoves,
                      ArrayRef<Symmetry> symmetries) {
  OpeningTree tree(family, starter, firstMoves, symmetries);
  Work work = family.budget(10'000'000 * family.effort());
  const unsigned numMoves = family.effort() < 3 ? 4 : family.effort() < 8 ? 5 : 7;
  tree.grow(numMoves, work);
  return tree.result();
}

} // namespace gamec::threats
