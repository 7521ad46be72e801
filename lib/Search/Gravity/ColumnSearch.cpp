// The search for games on columns, such as Connect Four: alpha-beta with a null window.
//
// A score is the mover's. It is 0 for a draw, and for a win one more than the slots left free, so
// it does not depend on the horizon, and the table serves them all. A search with an `aim` returns
// a lower bound that reaches the aim, or an upper bound that does not.
#include "Search/Driver/Engine.h"
#include "Search/Gravity/ColumnRank.h"
#include "Search/Gravity/FollowUp.h"
#include "Search/Gravity/ScoreTable.h"

namespace gamec::searching {
namespace {

template <size_t Words>
class ColumnSearch final : public GeneralEngine {
public:
  ColumnSearch(const ColumnGame &game, Player first, const Storage &storage)
      : tables(game), table(storage), blackSide(first == Player::Black ? 0 : 1),
        numSlots(countSlots(game.all)), numColumns(countSlots(game.bottoms)),
        children((numSlots + 1) * numColumns) {}

  GeneralAnswer decide(const GeneralQuery &query, Budget &allowed) override {
    budget = &allowed;
    std::array<Slots, 2> taken{};
    for (size_t time = 0; time < query.line.size(); ++time)
      taken[time % 2] |= slotsOf(query.line[time], time % 2);
    for (unsigned side = 0; side < 2; ++side)
      for (Slots set : tables.game.sets[side])
        if ((set & ~taken[side]) == 0)
          return {side == blackSide ? Verdict::Win : Verdict::NoWin};
    const Position position = Position::of(tables, taken);
    if (position.free == 0)
      return {Verdict::NoWin};

    const bool isBlacks = position.side == blackSide;
    const int blacksAim = std::max(1, numSlots + 1 - static_cast<int>(query.horizon));
    const int aim = isBlacks ? blacksAim : 1 - blacksAim;
    const MoveList &moves = tables.game.moves[position.side];
    isCutShort = false;
    const Choice choice = chooseAtRoot(position, aim);
    if (isCutShort)
      return {Verdict::Unknown, moves[choice.slot]};
    GeneralAnswer answer;
    const int blacksScore = isBlacks ? choice.score : -choice.score;
    answer.verdict = blacksScore >= blacksAim ? Verdict::Win : Verdict::NoWin;
    answer.reach =
        blacksScore <= 0 ? SIZE_MAX : numSlots - blacksScore + (blacksScore >= blacksAim ? 1 : 0);
    if (choice.score >= aim)
      answer.move = moves[choice.slot];
    return answer;
  }

private:
  using Position = ColumnPosition<Words>;

  struct Choice {
    int score;
    unsigned slot;

    /// Keeps the better move, and returns its score.
    int consider(int otherScore, unsigned otherSlot) {
      if (otherScore > score)
        *this = {otherScore, otherSlot};
      return score;
    }
  };
  struct Child {
    Position position;
    Key key;
    unsigned slot;
    int rank;
  };

  /// A move that is no action comes when all slots are taken, and takes none.
  Slots slotsOf(ArrayRef<Move> moves, unsigned side) const {
    Slots slots = 0;
    for (int slot = 0; slot < numSlots; ++slot)
      slots |= llvm::is_contained(moves, tables.game.moves[side][slot]) ? slotBit(slot) : 0;
    return slots;
  }

  Choice chooseAtRoot(const Position &position, int aim) {
    const int numFree = countSlots(position.free);
    if (const Slots wins = position.own.threats & position.playable; wins != 0)
      return {numFree, firstSlot(wins)};
    const Visit visit(*budget, position.key());
    return choose(position, position.safeMoves(tables.game), aim);
  }

  /// A bound that settles the matter without a search, for a mover who cannot win at once.
  std::optional<int> staticBound(const Position &position, int aim) const {
    const int numFree = countSlots(position.free);
    if (numFree <= 1)
      return 0;
    if (position.safeMoves(tables.game) == 0)
      return 1 - numFree;
    if (const int most = position.own.live.any() ? numFree - 2 : 0; most < aim)
      return most;
    if (const int least = position.other.live.any() ? std::min(0, 3 - numFree) : 0; least >= aim)
      return least;
    const int most = FollowUp<Words>(position, tables).bound(aim);
    return most < aim ? std::optional(most) : std::nullopt;
  }

  std::optional<int> recall(const Key &key, int aim) const {
    const ScoreTable::Entry *entry = table.find(key);
    if (!entry || (entry->least < aim && entry->most >= aim))
      return std::nullopt;
    return entry->least >= aim ? entry->least : entry->most;
  }

  int solve(const Child &node, int aim) {
    const uint64_t start = budget->spent;
    budget->visit(40);
    // Another job may have found it since the moves were ordered.
    if (const std::optional<int> known = recall(node.key, aim))
      return *known;
    const Visit visit(*budget, node.key);
    const int score = choose(node.position, node.position.safeMoves(tables.game), aim).score;
    if (!isCutShort)
      table.store(node.key, score >= aim ? score : INT8_MIN, score >= aim ? INT8_MAX : score,
                  budget->spent - start);
    return score;
  }

  /// Before any move is searched, each gets a static bound, and is then looked up. So the table has
  /// time to arrive from memory.
  Choice choose(const Position &position, Slots moves, int aim) {
    const int numFree = countSlots(position.free);
    Choice best{1 - numFree, firstSlot(position.playable)};
    Child *const first = &children[numFree * numColumns];
    Child *last = first;
    for (moves = withoutEquals(position, moves); moves != 0; moves &= moves - 1) {
      last->slot = firstSlot(moves);
      last->position = position.after(last->slot, tables);
      if (const std::optional<int> reply = staticBound(last->position, 1 - aim)) {
        if (best.consider(-*reply, last->slot) >= aim)
          return best;
        continue;
      }
      last->key = last->position.key();
      table.prefetch(last++->key);
    }
    for (Child *child = first; child != last && last - first > 1; ++child)
      child->rank = rankOfMove(position, child->slot, child->position, tables);

    std::array<const Child *, maxSlots> order;
    size_t count = 0;
    for (const Child *child = first; child != last; ++child) {
      if (const std::optional<int> reply = recall(child->key, 1 - aim)) {
        if (best.consider(-*reply, child->slot) >= aim)
          return best;
        continue;
      }
      size_t place = count++;
      for (; place > 0 && order[place - 1]->rank < child->rank; --place)
        order[place] = order[place - 1];
      order[place] = child;
    }
    return searchInTurn({order.data(), count}, best, aim);
  }

  Choice searchInTurn(llvm::MutableArrayRef<const Child *> order, Choice best, int aim) {
    for (; !order.empty(); order = order.drop_front()) {
      budget->attemptNext(order, [](const Child *child) { return child->slot; });
      isCutShort = budget->isExhausted();
      const int reply = isCutShort ? 0 : solve(*order.front(), 1 - aim);
      if (isCutShort)
        return {0, order.front()->slot};
      if (best.consider(-reply, order.front()->slot) >= aim)
        break;
    }
    return best;
  }

  /// Keeps one of the moves on columns that no longer matter, and one of two mirror images.
  Slots withoutEquals(const Position &position, Slots moves) const {
    Slots idle = 0;
    forEachSlot(moves, [&](unsigned slot) {
      const SlotFacts<Words> &facts = tables.slots[slot];
      const unsigned side = position.side;
      if (!position.own.live.meets(facts.through[side] | facts.above[side]) &&
          !position.other.live.meets(facts.through[side ^ 1] | facts.above[side ^ 1]))
        idle |= slotBit(slot);
    });
    moves &= ~(idle & (idle - 1));
    return countSlots(position.free) + tuning::mirroredPlies > numSlots
               ? withoutMirrorImages(position, moves)
               : moves;
  }

  /// The one symmetry that is tried reverses the order of the columns.
  Slots withoutMirrorImages(const Position &position, Slots moves) const {
    SmallVector<unsigned, 16> ends;
    forEachSlot(position.playable, [&](unsigned slot) { ends.push_back(slot); });
    for (size_t index = 0; index < ends.size() / 2; ++index)
      if (countSlots(tables.over(ends[index])) != countSlots(tables.over(ends.rbegin()[index])))
        return moves;
    const auto imageOf = [&](Slots slots) {
      Slots image = 0;
      for (size_t index = 0; index < ends.size(); ++index)
        image |= (slots & tables.slots[ends[index]].column) >> ends[index] << ends.rbegin()[index];
      return image;
    };
    for (unsigned side = 0; side < 2; ++side) {
      SmallVector<Slots, 128> sets;
      (side == position.side ? position.own : position.other).live.forEach([&](unsigned set) {
        sets.push_back(tables.game.sets[side][set] & position.free);
      });
      if (!llvm::all_of(sets, [&](Slots set) { return llvm::is_contained(sets, imageOf(set)); }))
        return moves;
    }
    const Slots lowerHalf = slotBit(ends[ends.size() / 2]) - 1;
    return moves & ~imageOf(moves & lowerHalf);
  }

  const ColumnTables<Words> tables;
  ScoreTable table;
  const unsigned blackSide;
  const int numSlots;
  const size_t numColumns;
  /// Each number of free slots has room here for a position's children.
  std::vector<Child> children;

  Budget *budget = nullptr;
  /// The budget has run out, so scores mean nothing.
  bool isCutShort = false;
};

} // namespace

GeneralEngineMaker prepareColumnSearch(const Question &question, size_t horizon, Budget &) {
  std::optional<ColumnGame> columns = asColumnGame(question, horizon);
  if (!columns)
    return nullptr;
  return [columns = std::move(*columns),
          first = question.mover()](const Storage &storage) -> std::unique_ptr<GeneralEngine> {
    const size_t numSets = std::max(columns.sets[0].size(), columns.sets[1].size());
    if (numSets <= Bits<1>::capacity)
      return std::make_unique<ColumnSearch<1>>(columns, first, storage);
    if (numSets <= Bits<2>::capacity)
      return std::make_unique<ColumnSearch<2>>(columns, first, storage);
    return std::make_unique<ColumnSearch<maxColumnSets / 64>>(columns, first, storage);
  };
}

} // namespace gamec::searching
