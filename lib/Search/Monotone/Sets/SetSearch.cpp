// Depth-first search in which a position is what is left of the winning sets. Each rule is sound at
// any depth and for any schedule:
//
// - A set of Black's that lacks more cells than he has moves is dropped, as is one that holds
//   another. Positions that differ only in dropped sets share an entry of the table.
// - Black need not try a cell if every set through it, of either player, also holds another cell:
//   swap the two in a winning strategy.
// - White need only try the cells that all of Black's proofs so far rely on (their relevance
// zones).
// - Black need only try the cells that all of White's proofs so far rely on: each holds as well if
//   he is given every other cell.
// - A win in fewer moves is a win. Short ones are tried first, since they rely on few cells.
// - If Black cannot win while White only blocks, a goal of her own does not help him.
// - Potentials, pairings, and symmetries that fix every move made (see lib/Analysis).
#include "Search/Monotone/Sets/SetPosition.h"
#include "Search/Monotone/Sets/SetTable.h"

namespace gamec::searching {
namespace {

template <size_t Words>
class SetSearch final : public Engine, SetRules<Words> {
public:
  SetSearch(const Schedule &schedule, std::shared_ptr<const SetGame> listed, const Storage &storage)
      : Rules(schedule), game(std::move(listed)), table(storage), initialBlack(toBits(game->black)),
        initialWhite(toBits(game->white)) {
    for (const Symmetry &symmetry : game->symmetries)
      allSymmetries.push_back(&symmetry);
  }

  Answer decide(const Query &query, Budget &allowed) override {
    budget = &allowed;
    const Symmetry *turn = nullptr;
    const std::vector<unsigned> line = leastImageOf(query.line, turn);
    Position position{initialBlack, initialWhite, allSymmetries, 0, clock.trimmed(query.horizon)};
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

    Proof proof;
    Answer answer{solveRoot(position, proof)};
    if (proof.move != noMove)
      answer.move = game->cells[turn ? llvm::find(*turn, proof.move) - turn->begin() : proof.move];
    return answer;
  }

private:
  using Set = Bits<Words>;
  using Rules = SetRules<Words>;
  using Position = typename Rules::Position;
  using Survey = typename Rules::Survey;
  using Frame = typename Rules::Frame;
  using Proof = typename SetTable<Set>::Proof;
  using Options = typename Rules::Options;
  using Rules::after, Rules::budget, Rules::clock, Rules::pairedCells, Rules::weighForPairing,
      Rules::keyOf, Rules::moveOf, Rules::orderMoves, Rules::promisingMoves, Rules::shortened,
      Rules::survey, Rules::weighForWhite, Rules::weights;

  static std::vector<Set> toBits(const Lists<Cell> &lists) {
    std::vector<Set> sets;
    sets.reserve(lists.size());
    for (ArrayRef<Cell> list : lists)
      sets.push_back(bitsOf<Set>(list));
    return sets;
  }

  /// Of symmetric lines, the search itself takes the least, so the table knows most about it.
  std::vector<unsigned> leastImageOf(ArrayRef<Cell> cells, const Symmetry *&turn) const {
    std::vector<unsigned> line;
    for (Cell cell : cells)
      line.push_back(game->numberOf(cell));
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

  /// Black completes a set at `move`, after White has made `passes` moves anywhere else.
  static void addFinish(const Position &position, unsigned move, unsigned passes,
                        RelevanceZone<Set> &zone) {
    zone.level(1).insert(move);
    for (const Set &set : position.white)
      if (!set.contains(move))
        zone.level(set.count() - passes) |= set;
  }

  Verdict solveWithin(uint64_t steps, const Position &position, Proof &proof) {
    const uint64_t limit = budget->limit;
    budget->limit = std::min(limit, budget->spent + steps);
    proof = {};
    const Verdict verdict = solve(position, proof, true);
    budget->limit = limit;
    return verdict;
  }

  static Position withoutWhitesGoal(Position position) {
    position.white = {};
    return position;
  }

  /// Either the real game or the one in which White only blocks may be much the harder, so they
  /// take turns.
  Verdict solveRoot(const Position &position, Proof &proof) {
    for (uint64_t steps = tuning::relaxedSteps; !position.white.empty() && !budget->isExhausted();
         steps += steps / 2) {
      if (const Verdict verdict = solveWithin(steps, position, proof); verdict != Verdict::Unknown)
        return verdict;
      if (Proof relaxed;
          solveWithin(3 * steps, withoutWhitesGoal(position), relaxed) != Verdict::Unknown)
        break;
    }
    const unsigned inHand = proof.move;
    const Verdict verdict = solveWithin(Budget::unlimited, position, proof);
    return verdict == Verdict::Unknown && proof.move == noMove ? giveUp(inHand, proof) : verdict;
  }

  /// At the root a win for White must come with its move, so no cut-off is taken for her there.
  Verdict solve(const Position &position, Proof &proof, bool isRoot = false) {
    if (position.black.empty())
      return Verdict::NoWin;
    budget->visit(20 + 2 * Words * (position.black.size() + position.white.size()));
    const Player mover = clock.moverAt(position.time);
    const Survey found = survey(position);
    proof.whiteZone = found.blackCells | found.whiteCells;
    const Set &threats = mover == Player::Black ? found.blackThreats : found.whiteThreats;
    if (threats.any()) {
      proof.move = threats.first();
      if (mover == Player::Black)
        addFinish(position, proof.move, 0, proof.blackZone);
      return aimOf(mover);
    }
    if ((!isRoot || mover == Player::Black) && isPotentialTooLow(found.potential, mover) &&
        clock.whiteAlwaysReplies(position.time, position.end)) {
      proof.whiteZone = found.blackCells;
      return Verdict::NoWin;
    }

    const bool isWorthStoring = clock.movesOf(Player::Black, position.time, position.end) > 2;
    const Key key = isWorthStoring ? keyOf(position, found) : Key();
    if (isWorthStoring)
      if (const std::optional<Verdict> verdict = table.recall(key, proof))
        return *verdict;
    if (budget->isExhausted())
      return Verdict::Unknown;

    const uint64_t start = budget->spent;
    Frame &frame = frameAt(level++);
    const Visit visit(*budget, key);
    const Verdict verdict = expand(position, found, frame, proof);
    --level;
    if (isWorthStoring && verdict != Verdict::Unknown)
      table.remember(key, verdict, proof, budget->spent - start);
    return verdict;
  }

  Verdict expand(const Position &position, const Survey &found, Frame &frame, Proof &proof) {
    const Player mover = clock.moverAt(position.time);
    const bool isLastOfTurn =
        position.time + 1 < position.end && clock.moverAt(position.time + 1) != mover;
    const Set &threats = mover == Player::Black ? found.whiteThreats : found.blackThreats;
    const Set forced = isLastOfTurn ? threats : Set();

    Proof relaxed;
    if (!position.white.empty() && !forced.any() &&
        solveWithin(tuning::relaxedSteps, withoutWhitesGoal(position), relaxed) == Verdict::NoWin) {
      proof = relaxed;
      return Verdict::NoWin;
    }
    return mover == Player::Black
               ? tryBlackMoves(position, found, forced, relaxed.move, frame, proof)
               : tryWhiteMoves(position, found, forced, frame, proof);
  }

  /// Black must be the one to move at `time`.
  bool isWorthPairing(size_t time, size_t end) const {
    return clock.movesOf(Player::Black, time, end) >= tuning::movesWorthPairing &&
           clock.whiteAlwaysReplies(time, end);
  }

  Verdict tryBlackMoves(const Position &position, const Survey &found, const Set &forced,
                        unsigned hint, Frame &frame, Proof &proof) {
    if (forced.count() > 1)
      return Verdict::NoWin;
    if (isWorthPairing(position.time, position.end)) {
      if (const std::optional<Set> paired = pairedCells(position, found, replyCredit >= 0)) {
        proof.whiteZone = *paired;
        return Verdict::NoWin;
      }
    }
    const unsigned moves = clock.movesOf(Player::Black, position.time, position.end);
    if (const unsigned fewer = std::min(moves - 1, tuning::movesOfShortWin);
        fewer >= found.fewestMissing) {
      const size_t end = clock.afterBlackMoves(position.time, fewer);
      if (Proof quick; solve(shortened(position, end, frame), quick) == Verdict::Win) {
        proof = quick;
        return Verdict::Win;
      }
    }
    const Options options =
        forced.any() ? Options{forced, {}, {}, proof.whiteZone}
                     : promisingMoves(position, found, moves,
                                      clock.whiteAlwaysReplies(position.time, position.end));
    if (!forced.any() && hint != noMove)
      weights[hint] = UINT64_MAX;
    orderMoves(options.open, frame);
    return tryOptions(position, found, options, frame, proof);
  }

  /// Tries those of the frame's moves that are `open`, until one wins for the mover. `cover` gets
  /// each move that fails, or its image, with the zone of the refutation, and narrows `open`.
  template <Player Mover, typename Cover>
  Verdict tryInOrder(const Position &position, const Set &open, Frame &frame, Proof &proof,
                     Cover cover) {
    for (llvm::MutableArrayRef<uint64_t> rest = frame.moves; !rest.empty();
         rest = rest.drop_front()) {
      const unsigned move = attemptNext(position, rest);
      if (!open.contains(move))
        continue;
      Proof reply;
      const Verdict verdict = solve(after(position, move, frame), reply);
      if (verdict == Verdict::Unknown)
        return giveUp(move, proof);
      if (verdict == aimOf(Mover)) {
        proof.move = move;
        zoneOf<Mover>(proof) = zoneOf<Mover>(reply);
        (Mover == Player::Black ? proof.blackZone.level(1) : proof.whiteZone).insert(move);
        return verdict;
      }
      const auto &zone = zoneOf<opponentOf(Mover)>(reply);
      cover(move, zone);
      for (const Symmetry *symmetry : position.symmetries)
        if (open.contains((*symmetry)[move]))
          cover((*symmetry)[move], imageOf(zone, *symmetry));
    }
    return aimOf(opponentOf(Mover));
  }

  template <Player Winner>
  static auto &zoneOf(Proof &proof) {
    return std::get < Winner == Player::Black ? 0
                                              : 1 > (std::tie(proof.blackZone, proof.whiteZone));
  }

  /// A job that is trying a move has taken its images too.
  unsigned attemptNext(const Position &position, llvm::MutableArrayRef<uint64_t> moves) {
    budget->attemptNext(moves, [&](uint64_t entry) {
      unsigned least = moveOf(entry);
      for (const Symmetry *symmetry : position.symmetries)
        least = std::min<unsigned>(least, (*symmetry)[moveOf(entry)]);
      return least;
    });
    return moveOf(moves.front());
  }

  Verdict tryOptions(const Position &position, const Survey &found, const Options &options,
                     Frame &frame, Proof &proof) {
    Set whiteZone = options.urgent | options.dominant;
    Set open = options.open | options.hopeless;
    auto cover = [&](unsigned move, const Set &cells) {
      whiteZone |= cells;
      open &= cells | options.urgent;
      open.erase(move);
    };
    if (const Verdict verdict = tryInOrder<Player::Black>(position, open, frame, proof, cover);
        verdict != Verdict::NoWin)
      return verdict;
    // Only hopeless moves are left, and the potential counts every set.
    proof.whiteZone = open.any() ? whiteZone | found.blackCells : whiteZone;
    return Verdict::NoWin;
  }

  bool mayLookForReply() { return replyCredit >= 0 || ++replyCredit == 0; }

  /// Looks among White's best few moves for one that needs no search.
  bool findsQuickReply(const Position &position, Frame &frame, Proof &proof) {
    for (uint64_t entry : ArrayRef<uint64_t>(frame.moves).take_front(tuning::repliesWorthPairing)) {
      const Position next = after(position, moveOf(entry), frame);
      const Survey found = survey(next);
      budget->visit(20 + 2 * Words * next.black.size());
      Proof reply;
      const std::optional<Verdict> known = table.recall(keyOf(next, found), reply);
      const std::optional<Set> paired = known ? std::nullopt : pairedCells(next, found, true);
      if (known == Verdict::NoWin || paired) {
        if (entry != frame.moves.front())
          replyCredit =
              std::min(replyCredit + 4 * tuning::costOfNoReply, 100 * tuning::costOfNoReply);
        proof.move = moveOf(entry);
        proof.whiteZone = paired.value_or(reply.whiteZone) | Set::of(proof.move);
        return true;
      }
    }
    replyCredit -= tuning::costOfNoReply;
    return false;
  }

  Verdict tryWhiteMoves(const Position &position, const Survey &found, const Set &forced,
                        Frame &frame, Proof &proof) {
    Set open = found.blackCells | found.whiteCells;
    if (forced.any()) {
      open = Set::of(forced.first());
      addFinish(position, open.first(), 1, proof.blackZone);
      if (forced.count() > 1) {
        addFinish(position, (forced - open).first(), 1, proof.blackZone);
        return Verdict::Win;
      }
    } else if (position.white.empty() && position.black.size() <= 2 * open.count() &&
               isWorthPairing(position.time + 1, position.end) &&
               clock.moverAt(position.time + 1) == Player::Black && mayLookForReply()) {
      orderMoves(weighForPairing(position, open), frame);
      if (findsQuickReply(position, frame, proof))
        return Verdict::NoWin;
    } else {
      weighForWhite(position, open);
    }
    orderMoves(open, frame);

    auto cover = [&](unsigned move, const RelevanceZone<Set> &zone) {
      proof.blackZone.add(zone);
      if (move != noMove)
        open.erase(move);
      if (!open.isWithin(zone.level(1))) {
        open &= zone.level(1);
        proof.blackZone.addShifted(zone);
      }
    };
    // A pass leaves White's sets as they are, and so gives the smallest zone.
    if (!forced.any() && !position.white.empty()) {
      Proof reply;
      const Verdict verdict = solve(after(position, noMove, frame), reply);
      if (verdict != Verdict::Win)
        return verdict;
      cover(noMove, reply.blackZone);
    }
    return tryInOrder<Player::White>(position, open, frame, proof, cover);
  }

  static Verdict giveUp(unsigned inHand, Proof &proof) {
    proof.move = inHand;
    return Verdict::Unknown;
  }

  std::shared_ptr<const SetGame> game;
  SetTable<Set> table;
  std::vector<Set> initialBlack, initialWhite;
  std::vector<const Symmetry *> allSymmetries;
  std::vector<std::unique_ptr<Frame>> frames;
  size_t level = 0;
  /// Where Black wins, it is in vain to look for quick replies. One that the search would not have
  /// tried first earns credit, a failure costs some, and a debt is slowly forgiven.
  int replyCredit = 0;
};

} // namespace

EngineMaker prepareSetSearch(const PositionalGame &game, size_t horizon,
                             const std::shared_ptr<const SetGame> &sets) {
  if (!sets)
    return nullptr;
  // Each move of a line has its own copy of the sets.
  constexpr size_t maxLineBytes = size_t{1} << 30;
  const size_t numCells = sets->cells.size();
  const size_t setBytes = numCells <= Bits<16>::capacity ? numCells / 4 + 8 : sizeof(Bits<64>);
  if ((sets->black.size() + sets->white.size()) * setBytes * std::min(horizon, numCells) >
      maxLineBytes)
    return nullptr;
  return [&game, numCells, listed = sets](const Storage &storage) -> std::unique_ptr<Engine> {
    if (numCells <= Bits<1>::capacity)
      return std::make_unique<SetSearch<1>>(game.schedule, listed, storage);
    if (numCells <= Bits<2>::capacity)
      return std::make_unique<SetSearch<2>>(game.schedule, listed, storage);
    if (numCells <= Bits<6>::capacity)
      return std::make_unique<SetSearch<6>>(game.schedule, listed, storage);
    if (numCells <= Bits<16>::capacity)
      return std::make_unique<SetSearch<16>>(game.schedule, listed, storage);
    return std::make_unique<SetSearch<64>>(game.schedule, listed, storage);
  };
}

} // namespace gamec::searching
