// Runs the generated parser, and words its first complaint for the author of the file.
#include "Support/Limits.h"
#include "Syntax/Lower.h"

#include "GamecLexer.h"

namespace gamec::ast {
namespace {

using grammar::GamecParser;

struct SyntaxError {
  StringRef where;
  std::string message;
};

class Watcher : public antlr4::BaseErrorListener, public antlr4::tree::ParseTreeListener {
public:
  Watcher(StringRef text, GamecParser &parser) : text(text), parser(parser) {}

  void syntaxError(antlr4::Recognizer *, antlr4::Token *token, size_t, size_t, const std::string &,
                   std::exception_ptr) override {
    throw explain(*token);
  }

  void enterEveryRule(antlr4::ParserRuleContext *) override {
    // A pair of brackets takes this many rules.
    constexpr size_t rulesPerLevel = 7;
    if (++depth > rulesPerLevel * limits::nesting)
      throw SyntaxError{sliceOf(text, parser.getCurrentToken()),
                        "nested deeper than the limit of " + std::to_string(limits::nesting)};
  }
  void exitEveryRule(antlr4::ParserRuleContext *) override { --depth; }
  void visitTerminal(antlr4::tree::TerminalNode *) override {}
  void visitErrorNode(antlr4::tree::ErrorNode *) override {}

private:
  SyntaxError explain(const antlr4::Token &token) const {
    const StringRef word = sliceOf(text, &token);
    if (token.getType() == GamecParser::OPEN_COMMENT)
      return {word, "this comment has no closing '*/'"};
    if (token.getType() == GamecParser::STRAY)
      return {word, word == "\""             ? "this string has no closing quote"
                    : llvm::isPrint(word[0]) ? ("stray '" + word + "'").str()
                                             : "only comments and strings can hold this character"};

    const antlr4::misc::IntervalSet types = parser.getExpectedTokens();
    std::vector<std::string> expected;
    for (const auto type : types.toList())
      if (const std::string literal = parser.getVocabulary().getLiteralName(type); !literal.empty())
        expected.push_back(literal);
    auto expects = [&](StringRef literal) { return llvm::is_contained(expected, literal); };
    std::vector<StringRef> keywords;
    for (StringRef literal : expected)
      if (llvm::isAlpha(literal[1]))
        keywords.push_back(literal.trim('\''));
    const std::string hint = token.getType() == GamecParser::NAME ? didYouMean(word, keywords) : "";
    const std::string found =
        word.empty() ? " before the end of the file" : (", not '" + word + "'" + hint).str();

    const antlr4::Token *last = token.getTokenIndex() == 0
                                    ? &token
                                    : parser.getTokenStream()->get(token.getTokenIndex() - 1);
    if (expects("';'") && hint.empty() &&
        (last->getLine() < token.getLine() || word == "}" || word.empty()))
      return {sliceOf(text, last).take_back(0), "expected ';' at the end of the statement"};
    if (expects("'import'"))
      return {word, "expected 'game', 'board', 'shape', 'let' or 'import'" + found};
    if (expects("'positions'"))
      return {word, "expected a statement or '}'" + found};
    if (types.contains(size_t{GamecParser::INTEGER}))
      return {word,
              (expects("'wins'") ? "expected 'wins by' or cells" : "expected a value") + found};
    if (types.contains(size_t{GamecParser::NAME}))
      return {word,
              "expected a name" + found +
                  (!word.empty() && llvm::isAlpha(word[0]) && token.getType() != GamecParser::NAME
                       ? ", which is a keyword"
                       : "")};
    // After a value any operator could follow; what ends the value is the useful part.
    if (expects("'+'"))
      llvm::erase_if(expected, [](StringRef literal) {
        return StringRef(
                   " '+' '-' '++' '*' '/' '%' '==' '!=' '<' '<=' '>' '>=' 'in' '..' '->' '<->' "
                   "'and' 'or' '(' ")
            .contains(literal);
      });
    return {word, "expected " +
                      listInWords(std::vector<StringRef>(expected.begin(), expected.end()), "or") +
                      found};
  }

  StringRef text;
  GamecParser &parser;
  size_t depth = 0;
};

} // namespace

Expected<File> parse(const Sources &sources, StringRef text) {
  if (text.size() > limits::gameFileBytes)
    return makeError("'" + sources.nameOf(text) +
                         "' is over the limit on the size of a .game file, " +
                         Twine(limits::gameFileBytes >> 20) + " MiB",
                     {"a .pg file can hold long lists"});
  // ANTLR counts characters. With one for each byte, its positions are offsets into the text.
  std::string ascii = text.str();
  for (char &c : ascii)
    c = llvm::isASCII(c) ? c : '\x7F';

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
  try {
    return lower(text, parser.file());
  } catch (const SyntaxError &error) {
    return sources.error(error.where, error.message);
  }
}

} // namespace gamec::ast
