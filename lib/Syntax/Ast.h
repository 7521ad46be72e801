// The syntax tree of a `.game` file. Every StringRef is a slice of the file, and so also a place.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec::ast {

struct Generator;
struct Condition;

/// `x in values` or `(x, y) in values`.
struct Binding {
  std::vector<StringRef> names;
  bool isTuple = false;
};

enum class Operator : uint8_t {
  Or,
  And,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  In,
  OneWay,
  BothWays,
  Range,
  Concatenate,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Power,
  /// `list[index]`.
  Index,
};

/// An operator between two operands of a chain.
struct Infix {
  Operator op;
  StringRef text;
  /// All of the chain that comes before it.
  StringRef leftText;
};

enum class Prefix : uint8_t { Not, Negate, Symmetric, Fixed, Rotated };

/// The operands of each are in the order in which they are written.
enum class GoalForm : uint8_t {
  AllOf,
  AnyOf,
  EachOf,
  AtLeast,
  Line,
  Path,
  Cut,
  /// The regions, the relation, then how many regions if not all.
  Group,
};

struct Expr {
  enum class Kind : uint8_t {
    Integer,
    String,
    Boolean,
    Name,
    Tuple,
    List,
    /// The element, with `generators` and `conditions`.
    Comprehension,
    /// The condition; `pattern` names a cell or its coordinates.
    Filter,
    If,
    /// Operands with one of `infixes` between each two, from left to right.
    Chain,
    Prefix,
    Goal,
    Call,
    /// What a move's name ranges over if it has no `in`.
    AllCells,
  };
  Expr(Kind kind, StringRef text, std::vector<Expr> operands = {});

  Kind kind;
  Prefix prefix = Prefix::Not;
  GoalForm form = GoalForm::AllOf;
  bool isInParentheses = false;
  StringRef text;
  StringRef callee;
  /// Of an Integer, where INT64_MAX stands for any larger one. 0 or 1 for a Boolean.
  int64_t number = 0;
  std::vector<Expr> operands;
  std::vector<Infix> infixes;
  Binding pattern;
  std::vector<Generator> generators;
  std::vector<Condition> conditions;
};

struct Generator {
  Binding binding;
  Expr values;
};

/// A `where`, or one of the parts that `and` joins in it.
struct Condition {
  Expr test;
  /// The index of the generator that it follows.
  size_t written;
  /// The index of the first generator after which all of its names are bound.
  size_t earliest;
};

struct Turn {
  bool isBlack;
  std::optional<Expr> stones;
};

/// What an ending, or the lack of a move, means for the player who is named.
enum class Fate : uint8_t { Wins, Loses, Draws, Passes };

struct Effect {
  enum class Verb : uint8_t { Take, Clear, Give };
  Verb verb;
  Expr cells;
};

struct Statement {
  enum class Kind : uint8_t {
    /// One operand: a list, or a comprehension of one position.
    Positions,
    /// `positions vertices of` a graph.
    Vertices,
    Edges,
    Wrap,
    Layout,
    Let,
    Region,
    Relation,
    Assertion,
    If,
    /// `wins by`, `loses by` or `draws by` a goal.
    Ending,
    /// The operands are its last three words, which on a board with such cells are stones.
    WhenStuck,
    WhenFull,
    /// One operand: a comprehension with no element, and perhaps no generator.
    Move,
    Stones,
    Dual,
    Turns,
    FirstMove,
    Depth,
  };
  Kind kind = Kind::Positions;
  /// The first word: "black", "region", ...
  StringRef keyword;
  /// "black" or "white", as written. A move of both players has none.
  SmallVector<StringRef, 2> players;
  Fate fate = Fate::Wins;
  StringRef name;
  std::vector<Expr> operands;
  /// The expression after `named`.
  std::optional<Expr> naming;
  /// The expression after a move's `when`.
  std::optional<Expr> guard;
  std::vector<Effect> effects;
  /// Of an `if`: one for each operand, and maybe one more for `else`.
  std::vector<std::vector<Statement>> branches;
  std::vector<Turn> opening, cycle;
};

struct Parameter {
  StringRef name;
  StringRef type;
  std::optional<Expr> fallback;
  /// It comes after the `;`, so the game's name leaves it out while it has its default.
  bool isVariant = false;
};

struct Function {
  StringRef name;
  std::vector<Parameter> parameters;
  Expr body;
};

struct Argument {
  /// Empty if it is given by position.
  StringRef name;
  Expr value;
};

/// A board or a game.
struct Rules {
  bool isGame = false;
  StringRef name;
  std::vector<Parameter> parameters;
  /// What it builds on; may be empty.
  StringRef base;
  std::vector<Argument> arguments;
  std::vector<Statement> body;
};

struct Shape {
  struct Link {
    StringRef relation, from, to;
  };
  StringRef name;
  /// Without quotes. A shape has rows or links.
  std::vector<StringRef> rows;
  std::vector<Link> links;
};

struct Constant {
  StringRef name;
  Expr value;
};

struct File {
  /// A name, or a path in quotes.
  std::vector<StringRef> imports;
  std::vector<Constant> constants;
  std::vector<Function> functions;
  std::vector<Shape> shapes;
  std::vector<Rules> rules;
  /// The whole text of each of those, in order.
  std::vector<StringRef> declarations;
  StringRef text;
};

/// `text` is a file of `sources`.
Expected<File> parse(const Sources &sources, StringRef text);
Expected<Expr> parseExpression(const Sources &sources, StringRef text);

struct Import {
  /// From the keyword to the ';', or to the name if that is missing.
  StringRef text;
  /// A name, or a path in quotes.
  StringRef name;
};

/// By the lexer alone, so `text` may have syntax errors.
std::vector<Import> findImports(StringRef text);

/// The `///` lines above `name`, if that is the first that its line declares.
std::string commentOn(StringRef file, StringRef name);

/// The words of the grammar.
std::vector<std::string> keywords();

/// Whether it is made by `and`, `or`, `not` or `if`.
bool isLogical(const Expr &expr);

/// Visits each use of a name that `expr` does not bind itself, functions aside.
void forEachFreeName(const Expr &expr, function_ref<void(StringRef)> visit);

} // namespace gamec::ast
