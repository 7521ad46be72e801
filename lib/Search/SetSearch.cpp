// Depth-first search in which a position is what is left of the winning sets. Each rule is sound at
// any depth and for any schedule:
//
// - A set of Black's that lacks more cells than he has moves is dropped, as is one that holds
//   another. Positions that differ only in dropped sets share an entry of the table.
// - Black need not try a cell if every set through it, of either player, also holds another cell:
//   swap the two in a winning strategy.
// - White need only try the cells that all of Black's proofs so far rely on (Zone.h).
// - A win in fewer moves is a win. Short ones are tried first, since they rely on few cells.
// - If Black cannot win while White only blocks, a goal of her own does not help him.
// - Potentials and pairings (Pairing.h), and symmetries that fix every move made (Symmetries.cpp).
#include "Search/Engine.h"
#include "Search/Pairing.h"
#include "Search/SetGame.h"
#include "Search/Table.h"
#include "Search/Zone.h"

#include <deque>

namespace gamec::searching {
namespace {

static int P(const char *n, int d) {
  const char *v = getenv(n);
  return v ? atoi(v) : d;
} // TUNE
static const int pIid = P("IID", 4), pSub = P("SUB", 2), pPair = P("PAIR", 5), pSib = P("SIB", 1),
                 pRelax = P("RELAX", 2000000), pPass = P("PASS", 0), pW = P("WW", 0); // TUNE

template <size_t Words>
class SetSearch final : public Engine {
public:
  SetSearch(const Schedule &schedule, std::shared_ptr<const SetGame> listed, size_t bytes)
      : clock(schedule), game(std::move(listed)), verdicts(bytes / 2), zones(bytes / 2),
        initialBlack(toBits(game->black)), initialWhite(toBits(game->white)) {
    for (const Symmetry &symmetry : game->symmetries)
      allSymmetries.push_back(&symmetry);
  }

  Answer decide(const Question &question, Budget &allowed) override {
    budget = &allowed;
    const Symmetry *turn = nullptr;
    const std::vector<unsigned> line = leastImageOf(question.line, turn);
    Position position{initialBlack, initialWhite, allSymmetries, 0,
                      clock.trimmed(question.horizon)};
    if (line.size() > position.end)
      return {Verdict::NoWin};
    level = 0;
    position = shortened(position, position.end, frameAt(level++));
    for (unsigned move : line) {
      const Player mover = clock.moverAt(position.time);
      if (move != noMove &&
          llvm::is_contained(mover == Player::Black ? position.black : position.white,
                             Set::of(move)))
        return {aimOf(mover)};
      position = after(position, move, frameAt(level++));
    }

    Root root;
    for (Cell cell : question.failed)
      if (const unsigned move = numberOf(cell); move != noMove)
        root.failed.insert(move);
    Proof proof;
    Answer answer{solve(position, proof, &root)};
    if (answer.verdict != Verdict::Unknown && proof.move != noMove)
      answer.move = game->cells[turn ? llvm::find(*turn, proof.move) - turn->begin() : proof.move];
    answer.open = std::move(root.open);
    return answer;
  }

private:
  using Set = Bits<Words>;
  static constexpr unsigned noMove = UINT16_MAX;

  struct Position {
    /// Those that he has enough moves for.
    ArrayRef<Set> black;
    /// All that Black has not blocked, since zones depend on them.
    ArrayRef<Set> white;
    ArrayRef<const Symmetry *> symmetries;
    size_t time;
    /// Just after a move of Black's.
    size_t end;
  };
  struct Proof {
    unsigned move = noMove;
    /// For a win.
    Zone<Set> zone;
  };
  struct Root {
    Set failed;
    CellList open;
  };
  /// What one pass over the sets finds.
  struct Survey {
    Set blackCells, blackThreats, whiteCells, whiteThreats;
    uint64_t potential = 0;
    unsigned fewestMissing = UINT32_MAX;
  };
  struct Known {
    uint16_t move;
    Verdict verdict;
  };
  /// Storage for one level of recursion.
  struct Frame {
    std::vector<Set> black, white;
    std::vector<const Symmetry *> symmetries;
    std::vector<uint64_t> moves;
  };

  static std::vector<Set> toBits(const Lists<Cell> &lists) {
    std::vector<Set> sets(lists.size());
    for (size_t index = 0; index < sets.size(); ++index)
      for (Cell cell : lists[index])
        sets[index].insert(indexOf(cell));
    return sets;
  }

  unsigned numberOf(Cell cell) const {
    const auto found = llvm::lower_bound(game->cells, cell);
    return found != game->cells.end() && *found == cell ? found - game->cells.begin() : noMove;
  }

  /// Of symmetric lines, the search itself takes the least, so the table knows most about it.
  std::vector<unsigned> leastImageOf(ArrayRef<Cell> cells, const Symmetry *&turn) const {
    std::vector<unsigned> line;
    for (Cell cell : cells)
      line.push_back(numberOf(cell));
    std::vector<unsigned> least = line;
    std::vector<unsigned> image = line;
    for (const Symmetry *symmetry : allSymmetries) {
      for (size_t time = 0; time < line.size(); ++time)
        image[time] = line[time] == noMove ? noMove : (*symmetry)[line[time]];
      if (image < least) {
        least = image;
        turn = symmetry;
      }
    }
    return least;
  }

  Frame &frameAt(size_t index) {
    if (index == frames.size())
      frames.push_back(std::make_unique<Frame>());
    return *frames[index];
  }

  static Set *roomFor(ArrayRef<Set> sets, std::vector<Set> &storage) {
    if (storage.size() < sets.size())
      storage.resize(sets.size());
    return storage.data();
  }

  /// Copies the sets that `keep` returns true for, having changed them as it likes.
  template <typename Keep>
  ArrayRef<Set> filter(ArrayRef<Set> sets, std::vector<Set> &storage, Keep keep) {
    Set *kept = roomFor(sets, storage);
    size_t count = 0;
    for (Set set : sets) {
      const bool stays = keep(set);
      kept[count] = set;
      count += stays ? 1 : 0;
    }
    budget->spent += sets.size() * Words / 2;
    return {kept, count};
  }

  Position shortened(Position position, size_t end, Frame &frame) {
    const unsigned moves = clock.movesOf(Player::Black, position.time, end);
    position.black =
        filter(position.black, frame.black, [&](Set &s) { return s.count() <= moves; });
    position.end = end;
    return position;
  }

  Position after(Position position, unsigned move, Frame &frame) {
    const Set taken = move == noMove ? Set() : Set::of(move);
    auto isUnblocked = [&](Set &set) { return !set.meets(taken); };
    if (clock.moverAt(position.time++) == Player::Black) {
      const unsigned moves = clock.movesOf(Player::Black, position.time, position.end);
      SmallVector<Set, 16> small;
      for (const Set &set : position.black)
        if (set.meets(taken) && set.count() <= pSub + 1U && small.size() < 16)
          small.push_back(set - taken);
      position.black = filter(position.black, frame.black, [&](Set &set) {
        bool holdsAnother = false;
        for (const Set &other : small)
          holdsAnother |= other.isWithin(set);
        const bool isRedundant = holdsAnother && !set.meets(taken);
        set -= taken;
        return !isRedundant && set.count() <= moves;
      });
      position.white = filter(position.white, frame.white, isUnblocked);
    } else {
      position.black = filter(position.black, frame.black, isUnblocked);
      position.white = filter(position.white, frame.white, [&](Set &set) {
        set -= taken;
        return true;
      });
    }
    frame.symmetries.clear();
    for (const Symmetry *symmetry : position.symmetries)
      if (move == noMove || (*symmetry)[move] == move)
        frame.symmetries.push_back(symmetry);
    position.symmetries = frame.symmetries;
    return position;
  }

  Survey survey(const Position &position) const {
    Survey found;
    for (const Set &set : position.black) {
      const unsigned missing = set.count();
      found.blackCells |= set;
      found.blackThreats |= missing == 1 ? set : Set();
      found.potential += weightOfSet(missing);
      found.fewestMissing = std::min(found.fewestMissing, missing);
    }
    for (const Set &set : position.white) {
      found.whiteCells |= set;
      found.whiteThreats |= set.count() == 1 ? set : Set();
    }
    return found;
  }

  Key keyOf(const Position &position, const Survey &found) const {
    Key key;
    for (const Set &set : position.black)
      key.add(set, 0);
    for (const Set &set : position.white)
      key.add(set, 1);
    size_t length = position.end - position.time;
    if (!clock.alternates(position.time, position.end)) {
      key.add(uint64_t{position.time} << 32 | length, 2);
      return key;
    }
    // Once there are moves enough to fill every cell that counts, more make no difference.
    if (position.white.empty())
      length = std::min<size_t>(length, found.blackCells.count());
    key.add(2 * length + (clock.moverAt(position.time) == Player::Black ? 1 : 0), 3);
    return key;
  }

  /// Black completes a set at `move`, after White has made `passes` moves anywhere else.
  static void addFinish(const Position &position, unsigned move, unsigned passes, Zone<Set> &zone) {
    zone.levels[0].insert(move);
    for (const Set &set : position.white)
      if (!set.contains(move))
        zone.levelFor(set.count() - passes) |= set;
  }

  /// At the root a win for White must come with its move, so no cut-off is taken for her there.
  Verdict solve(const Position &position, Proof &proof, Root *root = nullptr) {
    if (position.black.empty())
      return Verdict::NoWin;
    budget->visit(20 + 2 * Words * (position.black.size() + position.white.size()));
    const Player mover = clock.moverAt(position.time);
    const Survey found = survey(position);
    const Set &threats = mover == Player::Black ? found.blackThreats : found.whiteThreats;
    if (threats.any()) {
      proof.move = threats.first();
      if (mover == Player::Black)
        addFinish(position, proof.move, 0, proof.zone);
      return aimOf(mover);
    }
    if ((!root || mover == Player::Black) && isPotentialTooLow(found.potential, mover) &&
        clock.whiteAlwaysReplies(position.time, position.end))
      return Verdict::NoWin;

    const bool isWorthStoring = clock.movesOf(Player::Black, position.time, position.end) > 2;
    const Key key = isWorthStoring ? keyOf(position, found) : Key();
    if (isWorthStoring)
      if (const std::optional<Verdict> verdict = recall(key, proof))
        return *verdict;
    if (budget->isExhausted())
      return Verdict::Unknown;

    const uint64_t start = budget->spent;
    Frame &frame = frameAt(level++);
    const Verdict verdict = expand(position, found, frame, proof, root);
    --level;
    // The zone would lack the proofs for the moves that were left out.
    if (isWorthStoring && verdict != Verdict::Unknown && !(root && root->failed.any())) {
      verdicts.store(key, {static_cast<uint16_t>(proof.move), verdict}, budget->spent - start);
      if (verdict == Verdict::Win)
        zones.store(key, proof.zone, budget->spent - start);
    }
    return verdict;
  }

  std::optional<Verdict> recall(const Key &key, Proof &proof) const {
    const Known *known = verdicts.find(key);
    if (!known)
      return std::nullopt;
    if (known->verdict == Verdict::Win) {
      const Zone<Set> *zone = zones.find(key);
      if (!zone)
        return std::nullopt;
      proof.zone = *zone;
    }
    proof.move = known->move;
    return known->verdict;
  }

  Verdict expand(const Position &position, const Survey &found, Frame &frame, Proof &proof,
                 Root *root) {
    const Player mover = clock.moverAt(position.time);
    const bool isLastOfTurn =
        position.time + 1 < position.end && clock.moverAt(position.time + 1) != mover;
    const Set &threats = mover == Player::Black ? found.whiteThreats : found.blackThreats;
    const Set forced = isLastOfTurn ? threats : Set();

    Proof relaxed;
    if (!position.white.empty() && !forced.any()) {
      Position blocking = position;
      blocking.white = {};
      Root top;
      const uint64_t limit = budget->limit;
      budget->limit = std::min<uint64_t>(limit, budget->spent + pRelax);
      const Verdict verdict = solve(blocking, relaxed, &top);
      budget->limit = limit;
      if (verdict == Verdict::NoWin) {
        proof.move = relaxed.move;
        return verdict;
      }
    }
    return mover == Player::Black
               ? tryBlackMoves(position, found, forced, relaxed.move, frame, proof, root)
               : tryWhiteMoves(position, found, forced, frame, proof, root);
  }

  Verdict tryBlackMoves(const Position &position, const Survey &found, const Set &forced,
                        unsigned hint, Frame &frame, Proof &proof, Root *root) {
    if (forced.count() > 1)
      return Verdict::NoWin;
    const unsigned moves = clock.movesOf(Player::Black, position.time, position.end);
    const bool isAnswered = clock.whiteAlwaysReplies(position.time, position.end);
    if (isAnswered && moves >= (unsigned)pPair && hasPairing(position, found))
      return Verdict::NoWin;
    if (const unsigned fewer = std::min<unsigned>(moves - 1, pIid); fewer >= found.fewestMissing) {
      const size_t end = clock.afterBlackMoves(position.time, fewer);
      if (solve(shortened(position, end, frame), proof) == Verdict::Win)
        return Verdict::Win;
    }

    Set open = forced.any() ? forced : promisingMoves(position, found, moves, isAnswered);
    if (!forced.any() && hint != noMove)
      weights[hint] = UINT64_MAX;
    orderMoves(open, frame);
    if (root)
      open -= root->failed;
    for (uint64_t entry : frame.moves) {
      const unsigned move = moveOf(entry);
      if (!open.contains(move))
        continue;
      Proof reply;
      const Verdict verdict = solve(after(position, move, frame), reply);
      if (verdict == Verdict::Unknown)
        return giveUp(frame, open, root);
      if (verdict == Verdict::Win) {
        proof = {move, reply.zone};
        proof.zone.levels[0].insert(move);
        return verdict;
      }
      open.erase(move);
      for (const Symmetry *symmetry : position.symmetries)
        open.erase((*symmetry)[move]);
    }
    proof.move = noMove;
    return Verdict::NoWin;
  }

  /// Black's moves that are not dominated and leave him potential enough. Sets `weights`.
  Set promisingMoves(const Position &position, const Survey &found, unsigned moves,
                     bool isAnswered) {
    (found.blackCells | found.whiteCells).forEach([&](unsigned cell) {
      weights[cell] = 0;
      companions[cell] = Set::all();
    });
    // A set that needs all of his moves is lost unless he plays in it.
    uint64_t kept = 0;
    for (const Set &set : position.black) {
      const unsigned missing = set.count();
      const uint64_t weight = weightOfSet(missing);
      kept += missing < moves ? weight : 0;
      set.forEach([&](unsigned cell) {
        weights[cell] += missing < moves ? weight : 2 * weight;
        companions[cell] &= set;
      });
    }
    Set open = found.blackCells | found.whiteCells;
    if (isAnswered)
      open.forEach([&](unsigned cell) {
        if (isPotentialTooLow(kept + weights[cell], Player::White))
          open.erase(cell);
      });
    const Set hopeless = (found.blackCells | found.whiteCells) - open;
    const unsigned whiteMoves = clock.movesOf(Player::White, position.time, position.end);
    Set live = found.blackCells;
    for (const Set &set : position.white) {
      if (const unsigned missing = set.count(); missing <= whiteMoves) {
        live |= set;
        set.forEach([&](unsigned cell) {
          weights[cell] += weightOfSet(missing + 1);
          companions[cell] &= set;
        });
      }
    }
    open &= live;
    // Of cells that dominate each other, the last one stays.
    Set(open).forEach([&](unsigned cell) {
      if ((companions[cell] - Set::of(cell)).meets(open | hopeless))
        open.erase(cell);
    });
    return open;
  }

  bool hasPairing(const Position &position, const Survey &found) {
    if (position.black.size() > 2 * found.blackCells.count())
      return false;
    Lists<Cell> sets;
    CellList cells;
    for (const Set &set : position.black) {
      cells.clear();
      set.forEach([&](unsigned cell) { cells.push_back(Cell{cell}); });
      sets.add(cells);
    }
    budget->spent += sets.size() * sets.flat().size() / 4;
    return findPairing(sets, game->cells.size()).has_value();
  }

  Verdict tryWhiteMoves(const Position &position, const Survey &found, const Set &forced,
                        Frame &frame, Proof &proof, Root *root) {
    Set open = found.blackCells | found.whiteCells;
    if (forced.any()) {
      open = Set::of(forced.first());
      addFinish(position, open.first(), 1, proof.zone);
      if (forced.count() > 1) {
        addFinish(position, (forced - open).first(), 1, proof.zone);
        return Verdict::Win;
      }
    } else {
      open.forEach([&](unsigned cell) { weights[cell] = 0; });
      for (ArrayRef<Set> sets : {position.black, position.white})
        for (const Set &set : sets) {
          const uint64_t weight = weightOfSet(set.count() * (2 + pW) / 2);
          set.forEach([&](unsigned cell) { weights[cell] += weight; });
        }
    }
    orderMoves(open, frame);
    if (root)
      open -= root->failed;

    auto cover = [&](unsigned move, const Zone<Set> &zone) {
      proof.zone.add(zone);
      if (move != noMove)
        open.erase(move);
      if (!open.isWithin(zone.levels[0]) && (pSib || move == noMove || position.white.empty())) {
        open &= zone.levels[0];
        proof.zone.addShifted(zone);
      }
    };
    // A pass leaves White's sets as they are, and so gives the smallest zone.
    if (!forced.any() && (pPass || !position.white.empty())) {
      Proof reply;
      const Verdict verdict = solve(after(position, noMove, frame), reply);
      if (verdict != Verdict::Win)
        return verdict == Verdict::Unknown ? giveUp(frame, open, root) : verdict;
      cover(noMove, reply.zone);
    }
    for (uint64_t entry : frame.moves) {
      const unsigned move = moveOf(entry);
      if (!open.contains(move))
        continue;
      Proof reply;
      const Verdict verdict = solve(after(position, move, frame), reply);
      if (verdict == Verdict::Unknown)
        return giveUp(frame, open, root);
      if (verdict == Verdict::NoWin) {
        proof.move = move;
        return verdict;
      }
      cover(move, reply.zone);
      for (const Symmetry *symmetry : position.symmetries)
        if (open.contains((*symmetry)[move]))
          cover((*symmetry)[move], imageOf(reply.zone, *symmetry));
    }
    return Verdict::Win;
  }

  static Zone<Set> imageOf(const Zone<Set> &zone, const Symmetry &symmetry) {
    Zone<Set> image;
    for (size_t k = 0; k < zoneLevels; ++k)
      zone.levels[k].forEach([&](unsigned cell) { image.levels[k].insert(symmetry[cell]); });
    return image;
  }

  /// Heaviest first, and of equals the lowest.
  void orderMoves(const Set &open, Frame &frame) const {
    frame.moves.clear();
    open.forEach([&](unsigned cell) {
      frame.moves.push_back(~std::min<uint64_t>(weights[cell] >> 8, UINT64_MAX >> 16) << 16 | cell);
    });
    std::sort(frame.moves.begin(), frame.moves.end());
  }
  static unsigned moveOf(uint64_t entry) { return entry & UINT16_MAX; }

  Verdict giveUp(const Frame &frame, const Set &open, Root *root) const {
    if (root)
      for (uint64_t entry : frame.moves)
        if (open.contains(moveOf(entry)))
          root->open.push_back(game->cells[moveOf(entry)]);
    return Verdict::Unknown;
  }

  Clock clock;
  std::shared_ptr<const SetGame> game;
  Table<Known> verdicts;
  Table<Zone<Set>> zones;
  std::vector<Set> initialBlack, initialWhite;
  std::vector<const Symmetry *> allSymmetries;
  std::vector<std::unique_ptr<Frame>> frames;
  size_t level = 0;
  Budget *budget = nullptr;
  std::array<uint64_t, Set::capacity> weights{};
  /// For each cell, the cells in every set through it.
  std::array<Set, Set::capacity> companions;
};

} // namespace

EngineMaker prepareSetSearch(const Game &game, size_t horizon, Budget &budget) {
  std::optional<SetGame> sets = listSets(game, horizon, Bits<32>::capacity);
  if (!sets)
    return nullptr;
  budget.spent += 20 * (game.numCells() + sets->black.flat().size() + sets->white.flat().size());
  return [&game, listed = std::make_shared<const SetGame>(std::move(*sets))](
             size_t bytes) -> std::unique_ptr<Engine> {
    const size_t numCells = listed->cells.size();
    if (numCells <= Bits<1>::capacity)
      return std::make_unique<SetSearch<1>>(game.schedule, listed, bytes);
    if (numCells <= Bits<2>::capacity)
      return std::make_unique<SetSearch<2>>(game.schedule, listed, bytes);
    if (numCells <= Bits<6>::capacity)
      return std::make_unique<SetSearch<6>>(game.schedule, listed, bytes);
    return std::make_unique<SetSearch<32>>(game.schedule, listed, bytes);
  };
}

} // namespace gamec::searching
