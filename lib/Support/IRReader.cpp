#include "Support/IRReader.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

static bool isMark(char c) { return StringRef("(){}:;").contains(c); }

IRReader::IRReader(const Sources &sources, StringRef text) : sources(sources), rest(text) {
  take();
}

StringRef IRReader::take() {
  const StringRef taken = token;
  if (failed())
    return taken;
  for (rest = rest.ltrim(); rest.consume_front("//"); rest = rest.ltrim())
    rest = rest.substr(rest.find('\n'));

  size_t length = 1;
  if (rest.take_front() == "\"") {
    length = rest.find_first_of("\"\n", 1);
    if (length == StringRef::npos || rest[length++] != '"')
      fail(rest.take_front(), "this string has no closing quote");
  } else if (!rest.empty() && !isMark(rest.front())) {
    length = rest.find_if([](char c) { return llvm::isSpace(c) || isMark(c); });
  }
  token = rest.take_front(failed() ? 0 : length);
  rest = rest.drop_front(token.size());
  return taken;
}

bool IRReader::accept(StringRef word) {
  if (token != word)
    return false;
  take();
  return true;
}

void IRReader::expect(StringRef word) {
  if (!accept(word))
    fail(token, "expected '" + word + "'");
}

bool IRReader::before(StringRef closer) {
  if (atEnd())
    expect(closer);
  return !failed() && !accept(closer);
}

void IRReader::header(StringRef kind, unsigned latestVersion) {
  expect(kind);
  if (unsigned version = 0;
      token.getAsInteger(10, version) || version < 1 || version > latestVersion)
    fail(token, "this release reads version 1" +
                    (latestVersion == 1 ? "" : " to " + std::to_string(latestVersion)) + " of " +
                    kind);
  take();
  expect(";");
}

std::string IRReader::name() {
  if (atEnd() || isMark(token.front()))
    fail(token, "expected a name");
  StringRef text = take();
  if (!text.consume_front("\""))
    return text.str();
  std::string result;
  for (text = text.drop_back(); !text.empty(); text = text.drop_front()) {
    uint8_t byte = text.front();
    if (byte == '\\') {
      if (text.size() < 3 || text.substr(1, 2).getAsInteger(16, byte)) {
        fail(text.take_front(), "expected two hexadecimal digits after '\\'");
        break;
      }
      text = text.drop_front(2);
    }
    result += static_cast<char>(byte);
  }
  return result;
}

uint32_t IRReader::number(uint32_t max) {
  const StringRef word = take();
  uint32_t value = 0;
  if (!word.getAsInteger(10, value) && value <= max)
    return value;
  fail(word, "expected a number from 0 to " + Twine(max));
  return 0;
}

size_t IRReader::oneOf(ArrayRef<StringRef> choices) {
  for (size_t index = 0; index < choices.size(); ++index)
    if (accept(choices[index]))
      return index;
  fail(token, "expected " + listInWords(choices, "or") + didYouMean(token, choices));
  return 0;
}

void IRReader::fail(StringRef where, const Twine &message) {
  if (!problem)
    problem = {where, message.str()};
  token = token.take_front(0);
}

Error IRReader::finish() {
  return problem ? sources.error(problem->first, problem->second) : Error::success();
}

std::string quoteName(StringRef name) {
  auto isPlain = [](char c) { return llvm::isAlnum(c) || StringRef("_.-,'").contains(c); };
  if (!name.empty() && llvm::all_of(name, isPlain))
    return name.str();
  std::string result = "\"";
  for (char c : name) {
    if (llvm::isPrint(c) && c != '"' && c != '\\')
      result += c;
    else
      result += "\\" + llvm::toHex(StringRef(&c, 1));
  }
  return result + "\"";
}

} // namespace gamec
