#include "Elaborate/GoalWords.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec::elab {

/// `text` on one line, without its comments, and cut short if it is a long list.
static std::string folded(StringRef text) {
  constexpr size_t longest = 400;
  std::string result;
  while (!text.empty()) {
    const size_t size = text.size();
    if (text.consume_front("//"))
      text = text.split('\n').second;
    else if (text.consume_front("/*"))
      text = text.split("*/").second;
    text = text.ltrim();
    if (text.size() == size) {
      const StringRef word = text.take_front(text.front() == '"' ? text.find('"', 1) + 1 : 1);
      result += word;
      text = text.drop_front(word.size());
    } else if (result.size() > longest) {
      return result + " ...";
    } else if (result.back() != ' ') {
      result += ' ';
    }
  }
  return result;
}

void GoalWords::explainNames(const ast::Expr &expr, Glossary &glossary) {
  constexpr size_t mostEntries = 12;
  constexpr size_t mostBulk = 100;
  auto add = [&](const std::string &entry) {
    if (glossary.size() < mostEntries && !llvm::is_contained(glossary, entry))
      glossary.push_back(entry);
  };
  ast::forEachFreeName(expr, [&](StringRef name) {
    const Definition *definition = eval.scope.findPlainly(name);
    if (!definition)
      return;
    if (const auto known = glossaries.find(definition->name.data()); known != glossaries.end())
      llvm::for_each(known->second, add);
    else if (definition->value.type().mayBe(sema::textLike) && definition->value.bulk() < mostBulk)
      if (const std::string text = eval.toText(definition->value, name); text != name)
        add((name + " = " + text).str());
  });
}

void GoalWords::define(StringRef name, const ast::Expr &expr) {
  Glossary glossary{(name + " = " + folded(expr.text)).str()};
  explainNames(expr, glossary);
  glossaries[name.data()] = std::move(glossary);
}

std::string GoalWords::describe(const ast::Expr &goal) {
  Glossary glossary;
  explainNames(goal, glossary);
  return folded(goal.text) + (glossary.empty() ? "" : ", where " + llvm::join(glossary, ", "));
}

} // namespace gamec::elab
