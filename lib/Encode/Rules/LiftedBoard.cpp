// Two gates a move follow one cell, the probe, which White chooses last of all. A condition holds
// if each test does wherever the probe is. It fails if Black can name one test that does not; and
// all fail if he can for whichever White picks. For a guard he shows the cells that it tests, and
// the probe checks those.
#include "Encode/Rules/Board.h"
#include "Encode/Rules/Probe.h"
#include "Game/Model/Interpreter.h"

namespace gamec::ruleplay {
namespace {

class LiftedRuleBoard : public Board, Setting {
public:
  explicit LiftedRuleBoard(const Setting &setting)
      : Board(setting), Setting(setting), probe(question, logic),
        isBlack(logic.define("black0", isOnFirstStone(Player::Black))),
        isWhite(logic.define("white0", isOnFirstStone(Player::White))) {
    for (Player player : bothPlayers)
      moves[indexOf(player)] = findSchemas(rules.roleOf(player).actions, probe.places);
  }

  Expr claim(Expr proof) override { return claim(proof, Stage::Moves); }

  Expr move(Expr isIdle) override {
    const std::vector<Schema> schemas = schemasNow();
    Pick pick(logic, probe, schemas, "m" + std::to_string(time + 1),
              [&](const Twine &part, size_t count) { return declareMoveBits(time, part, count); });
    logic.play.choices.push_back({static_cast<uint32_t>(time + 1), mover(), pick.variables,
                                  time == 0 ? namesOfCodes(pick) : std::vector<std::string>()});
    const Expr proof = mover() == Player::Black ? holds(pick) : fails(pick, Stage::Moves);
    advance(pick, isIdle);
    return proof;
  }

  Expr canMove() override {
    const std::vector<Schema> schemas = schemasNow();
    Pick witness = pickFrom(schemas, Stage::Witnesses);
    return holds(witness);
  }

  Expr isStuck() override {
    std::optional<Pick> &challenge = moveChallenges[static_cast<size_t>(mover())];
    if (!challenge)
      challenge.emplace(pickFrom(schemasOfMover(), Stage::Challenges));
    return fails(*challenge, Stage::Replies);
  }

  Expr meetsSome(ArrayRef<Condition> cases) override {
    return isAnyPossible(cases) ? holds(pickOf(cases, false, Stage::Witnesses)) : logic.no;
  }
  Expr meetsNone(ArrayRef<Condition> cases) override {
    return isAnyPossible(cases) ? fails(pickOf(cases, false, Stage::Challenges), Stage::Replies)
                                : logic.yes;
  }
  Expr meetsTests(const Condition &one) override {
    return holds(pickOf(one, true, Stage::Witnesses));
  }
  Expr failsTests(const Condition &one) override {
    return fails(pickOf(one, true, Stage::Challenges), Stage::Moves);
  }

  Expr valueOf(const Test &test) override {
    const auto [entry, isNew] = shown.try_emplace(test.variable);
    for (size_t side = 0; isNew && side < entry->second.size(); ++side) {
      const Expr stone = entry->second[side] = logic.play.value(
          logic.declare("shown" + Twine(time) + "." + rules.variables[test.variable].name,
                        Sort::Bool, Stage::Moves));
      logic.require(
          logic.implies(probe.isOn(cellOf(test.variable)),
                        logic.negate(logic.differ(stone, side == 0 ? isBlack : isWhite))));
    }
    return hasOneOf(test.allowed, entry->second);
  }

  Expr allHave(Var cells, Values allowed) override {
    const auto [entry, isNew] = isProbeAmong.try_emplace(cells);
    if (isNew) {
      Cube ways;
      for (Cell cell : rules.cells())
        ways.push_back(logic.all({logic.play.at(cells, cell), probe.isOn(cell)}));
      entry->second = logic.define("p.in", logic.any(ways));
    }
    return logic.implies(entry->second, probeHas(allowed));
  }

  Expr winsAtOnce() override { return logic.no; }

private:
  Expr isOnFirstStone(Player player) {
    return probe.isOn(stonesOf(rules, question.state, player).list());
  }
  Player mover() const { return question.moverAt(time); }
  const std::vector<Schema> &schemasOfMover() const { return moves[static_cast<size_t>(mover())]; }

  /// Those with an action that is possible now. They stay whole, since a regular outline is cheap.
  std::vector<Schema> schemasNow() const {
    const Role &role = rules.roleOf(mover());
    if (time == 0 && question.firstMoves) {
      std::vector<Action> allowed;
      for (Move move : *question.firstMoves)
        allowed.push_back(role.actionOf(move));
      return findSchemas(allowed, probe.places);
    }
    std::vector<Schema> schemas;
    for (const Schema &schema : schemasOfMover())
      if (llvm::any_of(schema.actions, [&](size_t index) {
            return reach.isPossible(time, role.actions[static_cast<Move>(index)].condition);
          }))
        schemas.push_back(schema);
    return schemas;
  }

  std::vector<std::string> namesOfCodes(const Pick &pick) const {
    std::vector<std::string> names;
    for (std::optional<size_t> index : pick.actionsByCode()) {
      const Move move = !index                ? Move{}
                        : question.firstMoves ? (*question.firstMoves)[*index]
                                              : static_cast<Move>(*index);
      names.push_back(index ? rules.roleOf(mover()).actionOf(move).name : "");
    }
    return names;
  }

  bool isAnyPossible(ArrayRef<Condition> cases) const {
    return llvm::any_of(cases, [&](const Condition &one) {
      return !one.hasGuard() && reach.isPossible(time, one);
    });
  }

  Expr claim(Expr proof, Stage stage) {
    if (proof == logic.yes || proof == logic.no)
      return proof;
    const Expr flag =
        logic.play.value(logic.declare("claim" + Twine(++numClaims), Sort::Bool, stage));
    logic.require(logic.implies(flag, proof));
    return flag;
  }

  Pick pickFrom(ArrayRef<Schema> schemas, Stage stage) {
    const bool isWhites = stage == Stage::Challenges;
    const std::string name = (isWhites ? "challenge" : "witness") + std::to_string(++numPicks);
    return {logic, probe, schemas, name, [&](const Twine &part, size_t count) {
              return logic.declareBits(name + part, count, stage,
                                       isWhites ? Quantifier::Forall : Quantifier::Exists);
            }};
  }

  /// One pick serves the same cases at all times.
  Pick &pickOf(ArrayRef<Condition> cases, bool withGuard, Stage stage) {
    auto &[schemas, pick] = casePicks[{cases.data(), withGuard}];
    if (!pick) {
      std::vector<Action> conditions;
      for (const Condition &one : cases)
        if (one.hasGuard() == withGuard)
          conditions.push_back({"", {one.tests}, {}});
      schemas = findSchemas(conditions, probe.places);
      pick.emplace(pickFrom(schemas, stage));
    }
    return *pick;
  }

  /// `stones` says by Player whether his is on a cell.
  Expr hasOneOf(Values allowed, std::array<Expr, 2> stones) {
    if (allowed.has(noStone))
      return logic.negate(hasOneOf(anyContent.without(allowed), stones));
    return logic.any({allowed.has(stoneOf(Player::Black)) ? stones[0] : logic.no,
                      allowed.has(stoneOf(Player::White)) ? stones[1] : logic.no});
  }
  Expr probeHas(Values allowed) { return hasOneOf(allowed, {isBlack, isWhite}); }

  Expr guardOf(Pick &pick) {
    return pick.guard([&](Gate gate) { return gates.valueOf(gate); });
  }

  Expr holds(Pick &pick) {
    Cube parts{pick.isValid(), guardOf(pick)};
    for (const auto &[allowed, isOnTest] : pick.tests())
      parts.push_back(logic.implies(isOnTest, probeHas(allowed)));
    return logic.all(parts);
  }

  Expr fails(Pick &pick, Stage stage) {
    Cube ways{logic.negate(pick.isValid()), logic.negate(guardOf(pick))};
    for (size_t index = 0; index < pick.mostTests(); ++index) {
      Cube parts{pick.hasTest(index)};
      for (const auto &[allowed, isOnTest] : pick.tests(index))
        parts.push_back(logic.implies(isOnTest, probeHas(anyContent.without(allowed))));
      ways.push_back(claim(logic.all(parts), stage));
    }
    return logic.any(ways);
  }

  void advance(Pick &pick, Expr isIdle) {
    ++time;
    gates.advance();
    shown.clear();
    auto becomes = [&](Value content, StringRef word) {
      return logic.define("to." + word + Twine(time),
                          logic.all({logic.negate(isIdle), pick.changesTo(content)}));
    };
    const Expr isKept = logic.negate(becomes(noStone, "free"));
    const Expr toBlack = becomes(stoneOf(Player::Black), "black");
    const Expr toWhite = becomes(stoneOf(Player::White), "white");
    isBlack =
        logic.define("black" + Twine(time),
                     logic.any({toBlack, logic.all({isBlack, isKept, logic.negate(toWhite)})}));
    isWhite =
        logic.define("white" + Twine(time),
                     logic.any({toWhite, logic.all({isWhite, isKept, logic.negate(toBlack)})}));
  }

  Probe probe;
  size_t time = 0;
  /// The probe's content now.
  Expr isBlack, isWhite;
  /// By Player.
  std::array<std::vector<Schema>, 2> moves;
  std::array<std::optional<Pick>, 2> moveChallenges;
  std::map<std::pair<const Condition *, bool>, std::pair<std::vector<Schema>, std::optional<Pick>>>
      casePicks;
  std::map<Var, Expr> isProbeAmong;
  /// By Player: whether his stone is on a cell now, as Black has shown it.
  std::map<Variable, std::array<Expr, 2>> shown;
  size_t numClaims = 0;
  size_t numPicks = 0;
};

} // namespace

std::unique_ptr<Board> makeLiftedBoard(const Setting &setting) {
  return std::make_unique<LiftedRuleBoard>(setting);
}

} // namespace gamec::ruleplay
