// Two gates a move follow one cell, the probe, which White chooses last of all. A condition holds
// if each test does wherever the probe is. It fails if Black can name one test that does not; and
// all fail if he can for whichever White picks.
#include "Encode/Rules/Board.h"
#include "Encode/Rules/Probe.h"
#include "Game/Rulebook/Conditions.h"

namespace gamec::ruleplay {
namespace {

using rulebook::Action;
using rulebook::Case;
using rulebook::Content;
using rulebook::Contents;

class LiftedRuleBoard : public Board, Setting {
public:
  explicit LiftedRuleBoard(const Setting &setting)
      : Setting(setting), probe(game, logic),
        isBlack(logic.define("black0", probe.isOn(game.stonesOf(Player::Black).list()))),
        isWhite(logic.define("white0", probe.isOn(game.stonesOf(Player::White).list()))) {
    for (Player player : {Player::Black, Player::White})
      moves[static_cast<size_t>(player)] =
          findSchemas(game.rules->roleOf(player).actions, player, probe.places);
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

  Expr meetsSome(ArrayRef<Case> cases, Player viewer) override {
    return isAnyPossible(cases, viewer) ? holds(pickOf(cases, false, viewer, Stage::Witnesses))
                                        : logic.no;
  }
  Expr meetsNone(ArrayRef<Case> cases, Player viewer) override {
    return isAnyPossible(cases, viewer)
               ? fails(pickOf(cases, false, viewer, Stage::Challenges), Stage::Replies)
               : logic.yes;
  }
  Expr meets(const Case &one, Player viewer) override {
    return holds(pickOf(one, true, viewer, Stage::Witnesses));
  }
  Expr fails(const Case &one, Player viewer) override {
    return fails(pickOf(one, true, viewer, Stage::Challenges), Stage::Moves);
  }

  Expr allHave(Var cells, Contents contents) override {
    const auto [entry, isNew] = isProbeAmong.try_emplace(cells);
    if (isNew) {
      Cube ways;
      for (Cell cell : game.cells.ids())
        ways.push_back(logic.all({logic.play.at(cells, cell), probe.isOn(cell)}));
      entry->second = logic.define("p.in", logic.any(ways));
    }
    return logic.implies(entry->second, probeHas(contents));
  }

  Expr winsAtOnce() override { return logic.no; }

private:
  Player mover() const { return game.rules->turns.moverAt(time); }
  const std::vector<Schema> &schemasOfMover() const { return moves[static_cast<size_t>(mover())]; }

  /// Those with an action that is possible now. They stay whole, since a regular outline is cheap.
  std::vector<Schema> schemasNow() const {
    const rulebook::Role &role = game.rules->roleOf(mover());
    if (time == 0 && game.firstMoves) {
      std::vector<Action> allowed;
      for (Move move : *game.firstMoves)
        allowed.push_back(actionOf(role, move));
      return findSchemas(allowed, mover(), probe.places);
    }
    std::vector<Schema> schemas;
    for (const Schema &schema : schemasOfMover())
      if (llvm::any_of(schema.actions, [&](size_t index) {
            return reach.isPossible(time, mover(), role.actions[index].condition);
          }))
        schemas.push_back(schema);
    return schemas;
  }

  std::vector<std::string> namesOfCodes(const Pick &pick) const {
    std::vector<std::string> names;
    for (std::optional<size_t> index : pick.actionsByCode()) {
      const Move move = !index            ? Move{}
                        : game.firstMoves ? (*game.firstMoves)[*index]
                                          : static_cast<Move>(*index);
      names.push_back(index ? actionOf(game.rules->roleOf(mover()), move).name : "");
    }
    return names;
  }

  bool isAnyPossible(ArrayRef<Case> cases, Player viewer) const {
    return llvm::any_of(
        cases, [&](const Case &one) { return !one.goal && reach.isPossible(time, viewer, one); });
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
  Pick &pickOf(ArrayRef<Case> cases, bool withGoal, Player viewer, Stage stage) {
    auto &[schemas, pick] = casePicks[{cases.data(), withGoal}];
    if (!pick) {
      std::vector<Action> conditions;
      for (const Case &one : cases)
        if (one.goal.has_value() == withGoal)
          conditions.push_back({"", one.condition, {}});
      schemas = findSchemas(conditions, viewer, probe.places);
      pick.emplace(pickFrom(schemas, stage));
    }
    return *pick;
  }

  Expr probeHas(Contents contents) {
    if (has(contents, Content::Free))
      return logic.negate(probeHas(~contents));
    return logic.any({has(contents, Content::Own) ? isBlack : logic.no,
                      has(contents, Content::Other) ? isWhite : logic.no});
  }

  Expr holds(Pick &pick) {
    Cube parts{pick.isValid()};
    for (const auto &[allowed, isOnTest] : pick.tests())
      parts.push_back(logic.implies(isOnTest, probeHas(allowed)));
    return logic.all(parts);
  }

  Expr fails(Pick &pick, Stage stage) {
    Cube ways{logic.negate(pick.isValid())};
    for (size_t index = 0; index < pick.mostTests(); ++index) {
      Cube parts{pick.hasTest(index)};
      for (const auto &[allowed, isOnTest] : pick.tests(index))
        parts.push_back(logic.implies(isOnTest, probeHas(~allowed)));
      ways.push_back(claim(logic.all(parts), stage));
    }
    return logic.any(ways);
  }

  void advance(Pick &pick, Expr isIdle) {
    ++time;
    auto becomes = [&](Content content, StringRef word) {
      return logic.define("to." + word + Twine(time),
                          logic.all({logic.negate(isIdle), pick.changesTo(content)}));
    };
    const Expr isKept = logic.negate(becomes(Content::Free, "free"));
    const Expr toBlack = becomes(Content::Own, "black");
    const Expr toWhite = becomes(Content::Other, "white");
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
  std::map<std::pair<const Case *, bool>, std::pair<std::vector<Schema>, std::optional<Pick>>>
      casePicks;
  std::map<Var, Expr> isProbeAmong;
  size_t numClaims = 0;
  size_t numPicks = 0;
};

} // namespace

std::unique_ptr<Board> makeLiftedBoard(const Setting &setting) {
  return std::make_unique<LiftedRuleBoard>(setting);
}

} // namespace gamec::ruleplay
