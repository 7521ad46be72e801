// Runs the generated parser, and words its first complaint for the author of the file.
#include "Support/Limits.h"
#include "Syntax/Lower.h"

#include "GamecLexer.h"

namespace gamec::ast {
namespace {

using grammar::GamecParser;

StringRef resultLike(StringRef word) {
  return word[0] == 'l' ? "loses" : word[0] == 'd' ? "draws" : "wins";
}

/// Words the error at a token that the parser cannot take.
class Complaint {
public:
  Complaint(StringRef text, GamecParser &parser, const antlr4::Token &token)
      : token(token), word(sliceOf(text, &token)),
        last(*parser.getTokenStream()->get(std::max<size_t>(token.getTokenIndex(), 1) - 1)),
        lastWord(sliceOf(text, &last)), types(parser.getExpectedTokens()),
        names(parser.getATN().nextTokens(parser.getATN().ruleToStartState[GamecParser::RuleName])) {
    for (const auto type : types.toList())
      if (std::string literal{parser.getVocabulary().getLiteralName(type)}; !literal.empty())
        literals.push_back(std::move(literal));
    // The ';' among parameters is rare, and must not be taken for the end of a statement.
    if (expects("')'"))
      llvm::erase_if(literals, [](StringRef literal) { return literal == "';'"; });
  }

  SyntaxError explain() const {
    if (token.getType() == GamecParser::OPEN_COMMENT)
      return {word, "this comment has no closing '*/'"};
    if (token.getType() == GamecParser::DIGIT_NAME)
      return {word, "a name cannot start with a digit; a cell so named goes in double quotes"};
    if (token.getType() == GamecParser::STRAY)
      return {word, explainStray()};
    if (word == "[" && expectsValue())
      return {word, "stray '['; a list goes in braces"};
    if (word == "function" && expects("'positions'"))
      return {word, "a function is declared outside boards and games"};
    if (word == "by" && isName(last) && expects("';'"))
      return {lastWord, ("expected '" + resultLike(lastWord) + "', not '" + lastWord + "'").str()};
    const std::string hint = suggestion();
    if (expects("';'") && hint.empty() &&
        (last.getLine() < token.getLine() || word == "}" || word.empty()))
      return {lastWord.take_back(0), "expected ';' at the end of the statement"};
    return {word,
            "expected " + expectation() +
                (word.empty() ? " before the end of the file" : (", not '" + word + "'").str()) +
                hint};
  }

private:
  bool isName(const antlr4::Token &other) const { return names.contains(other.getType()); }
  bool expects(StringRef literal) const { return llvm::is_contained(literals, literal); }
  bool expectsValue() const { return types.contains(size_t{GamecParser::INTEGER}); }
  bool expectsName() const { return types.contains(size_t{GamecParser::NAME}); }

  std::string explainStray() const {
    if (word == "\"")
      return "this string has no closing quote";
    if (!llvm::isPrint(word[0]))
      return "only comments and strings can hold this character";
    const StringRef advice = llvm::StringSwitch<StringRef>(word)
                                 .Case("#", "; a comment starts with '//'")
                                 .Case("'", "; a string goes in double quotes")
                                 .Case("&", "; write 'and'")
                                 .Case("!", "; write 'not'")
                                 .Default("");
    return ("stray '" + word + "'" + advice).str();
  }

  std::string expectation() const {
    if (expects("'import'"))
      return "'game', 'board', 'shape', 'function', 'let' or 'import'";
    if (expects("'positions'"))
      return "a statement or '}'";
    if (lastWord == "loses" || lastWord == "draws")
      return "'by' or 'when'";
    if (expectsValue())
      return expects("'wins'") ? "'wins by' or cells"
             : expects("';'")  ? "a cell or ';'"
                               : "a value";
    if (expectsName())
      return lastWord == "{" ? "a picture in double quotes, or links" : "a name";
    return listInWords(std::vector<StringRef>(literals.begin(), literals.end()), "or");
  }

  std::string suggestion() const {
    if (word == "=" && !expectsName() && !expects("':'"))
      return expects("')'") ? "; an argument takes ':', and a comparison '=='"
                            : "; did you mean '=='?";
    if (word.empty() || !llvm::isAlpha(word[0]))
      return "";
    if (!isName(token))
      return expectsName() && !expects("';'") ? ", which is a keyword" : "";
    std::vector<StringRef> keywords;
    for (StringRef literal : literals)
      if (llvm::isAlpha(literal[1]))
        keywords.push_back(literal.trim('\''));
    return word.size() < 2 ? "" : didYouMean(word, keywords);
  }

  const antlr4::Token &token;
  const StringRef word;
  const antlr4::Token &last;
  const StringRef lastWord;
  const antlr4::misc::IntervalSet types;
  /// NAME, and the keywords that are not reserved.
  const antlr4::misc::IntervalSet names;
  /// The keywords and signs among `types`, in single quotes.
  std::vector<std::string> literals;
};

/// Ends the parse at the first error, or before it can exhaust the stack.
class Watcher : public antlr4::BaseErrorListener, public antlr4::tree::ParseTreeListener {
public:
  Watcher(StringRef text, GamecParser &parser) : text(text), parser(parser) {}

  void syntaxError(antlr4::Recognizer *, antlr4::Token *token, size_t, size_t, const std::string &,
                   std::exception_ptr) override {
    throw Complaint(text, parser, *token).explain();
  }

  void enterEveryRule(antlr4::ParserRuleContext *rule) override {
    if (opensLevel(*rule) && ++depth > limits::nesting)
      throw SyntaxError{sliceOf(text, parser.getCurrentToken()),
                        "nested deeper than the limit of " + std::to_string(limits::nesting)};
  }
  void exitEveryRule(antlr4::ParserRuleContext *rule) override { depth -= opensLevel(*rule); }
  void visitTerminal(antlr4::tree::TerminalNode *) override {}
  void visitErrorNode(antlr4::tree::ErrorNode *) override {}

private:
  /// Every recursion of the grammar passes one of these.
  static bool opensLevel(const antlr4::ParserRuleContext &rule) {
    const size_t index = rule.getRuleIndex();
    const auto *parent = static_cast<const antlr4::RuleContext *>(rule.parent);
    return index == GamecParser::RuleExpr || index == GamecParser::RuleBlock ||
           index == GamecParser::RuleGoal || (parent && parent->getRuleIndex() == index);
  }

  StringRef text;
  GamecParser &parser;
  size_t depth = 0;
};

/// Accepts the same files as the default, without working out at each choice which tokens may come.
/// That is a tenth of a small compile, and only serves to word an error.
class HastyStrategy : public antlr4::DefaultErrorStrategy {
public:
  void sync(antlr4::Parser *) override {}
};

/// ANTLR counts characters. With one for each byte, its positions are offsets into the text.
std::string asciiOf(StringRef text) {
  std::string ascii = text.str();
  for (char &c : ascii)
    c = llvm::isASCII(c) ? c : '\x7F';
  return ascii;
}

/// `read` takes the parser, calls one of its rules and lowers the tree.
template <typename Read>
auto runParser(StringRef text, const std::string &ascii,
               const std::shared_ptr<antlr4::ANTLRErrorStrategy> &strategy, Read read) {
  antlr4::ANTLRInputStream input(ascii);
  grammar::GamecLexer lexer(&input);
  antlr4::CommonTokenStream tokens(&lexer);
  GamecParser parser(&tokens);
  Watcher watcher(text, parser);
  parser.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
      antlr4::atn::PredictionMode::SLL);
  parser.removeErrorListeners();
  parser.addErrorListener(&watcher);
  parser.addParseListener(&watcher);
  parser.setErrorHandler(strategy);
  return read(parser);
}

template <typename Tree, typename Read>
Expected<Tree> parseWith(const Sources &sources, StringRef text, Read read) {
  if (text.size() > limits::gameFileBytes)
    return makeError("'" + sources.nameOf(text) +
                         "' is over the limit on the size of a .game file, " +
                         Twine(limits::gameFileBytes >> 20) + " MiB",
                     {"a .pg file can hold long lists"});
  const std::string ascii = asciiOf(text);
  try {
    try {
      return runParser(text, ascii, std::make_shared<HastyStrategy>(), read);
    } catch (const SyntaxError &) {
      return runParser(text, ascii, std::make_shared<antlr4::DefaultErrorStrategy>(), read);
    }
  } catch (const SyntaxError &error) {
    return sources.error(error.where, error.message, error.notes);
  }
}

} // namespace

Expected<File> parse(const Sources &sources, StringRef text) {
  return parseWith<File>(sources, text,
                         [&](GamecParser &parser) { return lower(text, parser.file()); });
}

std::vector<Import> findImports(StringRef text) {
  constexpr StringRef keyword = "import";
  antlr4::ANTLRInputStream input(asciiOf(text));
  grammar::GamecLexer lexer(&input);
  auto nextWord = [&] { return sliceOf(text, lexer.nextToken().get()); };
  // Imports mostly come first, so most of the text needs no lexing.
  const char *last = text.begin() + (text.rfind(keyword) + 1);
  std::vector<Import> imports;
  for (StringRef word = nextWord(); !word.empty() && word.begin() < last;) {
    const StringRef first = std::exchange(word, nextWord());
    if (first != keyword || word.empty() || word == keyword)
      continue;
    const StringRef name = std::exchange(word, nextWord());
    const char *end = word == ";" ? word.end() : name.end();
    imports.push_back({StringRef(first.begin(), end - first.begin()), name});
  }
  return imports;
}

std::vector<std::string> keywords() {
  antlr4::ANTLRInputStream nothing;
  const grammar::GamecLexer lexer(&nothing);
  std::vector<std::string> words;
  for (size_t type = 1; type <= lexer.getVocabulary().getMaxTokenType(); ++type)
    if (const std::string literal{lexer.getVocabulary().getLiteralName(type)};
        literal.size() > 2 && llvm::isAlpha(literal[1]))
      words.push_back(StringRef(literal).trim('\'').str());
  return words;
}

Expected<Expr> parseExpression(const Sources &sources, StringRef text) {
  return parseWith<Expr>(sources, text, [&](GamecParser &parser) {
    return ExprLowering(text).expr(parser.setting()->expr());
  });
}

} // namespace gamec::ast
