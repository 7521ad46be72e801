// Every proof is the plain circuit of what it says. A move is a code for a group of actions of
// which at most one is possible, so a column of Connect Four has one code.
#include "Encode/Rules/Board.h"
#include "Game/Rulebook/Conditions.h"

#include "llvm/ADT/StringExtras.h"

#include <map>

namespace gamec::ruleplay {
namespace {

using rulebook::Action;
using rulebook::Case;
using rulebook::Condition;
using rulebook::Content;
using rulebook::Contents;
using rulebook::seenBy;

constexpr Content contentsOfACell[] = {Content::Free, Content::Own, Content::Other};

class ExplicitRuleBoard : public Board, Setting {
public:
  ExplicitRuleBoard(const Setting &setting, bool seesThreats)
      : Setting(setting), seesThreats(seesThreats), state(game.numCells()) {
    for (Cell cell : game.cells.ids())
      for (Content content : contentsOfACell)
        holds(cell, content) =
            rulebook::contentOf(game, cell, Player::Black) == content ? logic.yes : logic.no;
  }

  Expr claim(Expr proof) override { return proof; }

  Expr move(Expr isIdle) override {
    const std::vector<MoveList> groups = reach.exclusiveGroups(time, reach.movesAt(time));
    const std::vector<Var> bits = declareMoveBits(time, "", groups.size());
    logic.play.choices.push_back(
        {static_cast<uint32_t>(time + 1), mover(), bits, namesOfCodes(groups, bits.size())});
    std::vector<std::pair<const Action *, Expr>> made;
    Cube isMade;
    for (size_t index = 0; index < groups.size(); ++index) {
      const Cube code = logic.chooses(bits, index, groups.size());
      for (Move move : groups[index]) {
        const Action &action = actionOf(role(), move);
        Cube needs = testsOf(action.condition, mover());
        needs.append(code);
        needs.push_back(logic.negate(isIdle));
        isMade.push_back(
            logic.define("does" + Twine(time + 1) + "." + Twine(indexOf(move)), logic.all(needs)));
        made.emplace_back(&action, isMade.back());
      }
    }
    const bool isBlack = mover() == Player::Black;
    advance(made);
    return isBlack ? logic.any(isMade) : logic.negate(logic.any(isMade));
  }

  Expr canMove() override {
    Cube possible;
    for (Move move : reach.movesAt(time))
      possible.push_back(logic.all(testsOf(actionOf(role(), move).condition, mover())));
    return logic.any(possible);
  }
  Expr isStuck() override { return logic.negate(canMove()); }

  Expr meetsSome(ArrayRef<Case> cases, Player viewer) override {
    Cube met;
    for (const Case &one : cases)
      if (!one.goal && reach.isPossible(time, viewer, one))
        met.push_back(meets(one, viewer));
    return logic.any(met);
  }
  Expr meetsNone(ArrayRef<Case> cases, Player viewer) override {
    return logic.negate(meetsSome(cases, viewer));
  }
  Expr meets(const Case &one, Player viewer) override {
    return logic.all(testsOf(one.condition, viewer));
  }
  Expr fails(const Case &one, Player viewer) override { return logic.negate(meets(one, viewer)); }

  Expr allHave(Var cells, Contents contents) override {
    Cube each;
    for (Cell cell : game.cells.ids())
      each.push_back(logic.implies(logic.play.at(cells, cell), test(cell, contents)));
    return logic.all(each);
  }

  Expr winsAtOnce() override {
    if (!seesThreats || role().endings.empty() || role().endings[0].result != rulebook::Result::Win)
      return logic.no;
    const std::vector<Case> &cases = role().endings[0].cases;
    IdVector<Cell, std::vector<uint32_t>> casesOn(game.numCells());
    for (uint32_t index = 0; index < cases.size(); ++index)
      if (!cases[index].goal && reach.isPossible(time + 1, mover(), cases[index]))
        for (rulebook::Test test : cases[index].condition)
          casesOn[test.cell].push_back(index);
    Cube wins;
    for (Move move : reach.movesAt(time)) {
      const Action &action = actionOf(role(), move);
      Cube met;
      for (rulebook::Change change : action.effect)
        for (uint32_t index : casesOn[change.cell])
          met.push_back(holdsAfter(action, cases[index].condition));
      wins.push_back(logic.all({logic.all(testsOf(action.condition, mover())), logic.any(met)}));
    }
    return logic.any(wins);
  }

private:
  Player mover() const { return game.rules->turns.moverAt(time); }
  const rulebook::Role &role() const { return game.rules->roleOf(mover()); }
  Expr &holds(Cell cell, Content content) { return state[cell][static_cast<size_t>(content)]; }

  Expr test(Cell cell, Contents allowed) {
    const Contents possible = reach.contentsAt(time, cell);
    if ((possible & allowed) == Contents::None || (possible & allowed) == possible)
      return (possible & allowed) == Contents::None ? logic.no : logic.yes;
    for (Content content : contentsOfACell)
      if (allowed == only(content))
        return holds(cell, content);
    return logic.negate(test(cell, ~allowed));
  }

  Cube testsOf(const Condition &condition, Player viewer) {
    Cube tests;
    for (rulebook::Test one : condition)
      tests.push_back(test(one.cell, seenBy(viewer, one.allowed)));
    return tests;
  }

  Expr holdsAfter(const Action &action, const Condition &condition) {
    Cube tests = testsOf(condition, mover());
    for (size_t index = 0; index < condition.size(); ++index)
      for (rulebook::Change change : action.effect)
        if (change.cell == condition[index].cell)
          tests[index] = has(condition[index].allowed, change.content) ? logic.yes : logic.no;
    return logic.all(tests);
  }

  void advance(ArrayRef<std::pair<const Action *, Expr>> made) {
    struct Causes {
      Cube starts;
      Cube doesNotEnd;
    };
    std::map<std::pair<Cell, Content>, Causes> causes;
    for (const auto &[action, isMade] : made) {
      for (rulebook::Change change : action->effect) {
        const Contents before =
            seenBy(mover(), rulebook::allowedOn(action->condition, change.cell));
        for (Content content : contentsOfACell)
          if (content == seenBy(mover(), change.content))
            causes[{change.cell, content}].starts.push_back(isMade);
          else if (has(before, content))
            causes[{change.cell, content}].doesNotEnd.push_back(logic.negate(isMade));
      }
    }
    constexpr StringRef words[] = {"free", "black", "white"};
    ++time;
    for (auto &[fact, cause] : causes) {
      const auto [cell, content] = fact;
      cause.doesNotEnd.push_back(holds(cell, content));
      cause.starts.push_back(logic.all(cause.doesNotEnd));
      holds(cell, content) = logic.define(words[static_cast<size_t>(content)] + Twine(time) + "." +
                                              game.cells[cell].name,
                                          logic.any(cause.starts));
    }
  }

  std::vector<std::string> namesOfCodes(ArrayRef<MoveList> groups, size_t numBits) const {
    std::vector<std::string> names;
    for (const MoveList &group : groups) {
      SmallVector<StringRef> members;
      for (Move move : group)
        if (const StringRef name = actionOf(role(), move).name; !llvm::is_contained(members, name))
          members.push_back(name);
      names.push_back(llvm::join(members, "|"));
    }
    for (size_t code = groups.size(); !groups.empty() && code < size_t{1} << numBits; ++code)
      names.push_back(names[Logic::chosenBy(code, numBits, groups.size())]);
    return names;
  }

  const bool seesThreats;
  size_t time = 0;
  /// By content as Black sees it.
  IdVector<Cell, std::array<Expr, 3>> state;
};

} // namespace

std::unique_ptr<Board> makeExplicitBoard(const Setting &setting, bool seesThreats) {
  return std::make_unique<ExplicitRuleBoard>(setting, seesThreats);
}

} // namespace gamec::ruleplay
