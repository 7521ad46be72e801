#include "Support/Charset.h"

#include "llvm/ADT/StringExtras.h"

#include <array>
#include <cerrno>
#include <iconv.h>

namespace gamec {

/// Programs name a standard and write Windows's larger set, and they spell the names freely.
static std::string iconvName(StringRef name) {
  name = name.trim();
  name.consume_front_insensitive("x-");
  std::string key;
  for (const char c : llvm::make_filter_range(name, llvm::isAlnum))
    key += llvm::toLower(c);
  for (const auto &[set, aliases] :
       {std::pair<StringRef, StringRef>{
            "CP932", "shiftjis sjis mskanji csshiftjis windows31j windows932 ms932 cp932 932"},
        {"GB18030",
         "gb2312 gb231280 csgb2312 euccn gbk gb18030 chinese windows936 ms936 cp936 936"},
        {"BIG5", "big5 bigfive cnbig5 csbig5 xbig5 windows950 ms950 cp950 950"},
        {"BIG5-HKSCS", "big5hkscs"},
        {"CP949", "euckr cseuckr ksc5601 ksc56011987 korean uhc windows949 ms949 cp949 949"},
        {"EUC-JP-MS", "eucjp ujis"},
        {"ISO-2022-JP-3", "iso2022jp csiso2022jp jis"},
        {"CP1252", "iso88591 latin1"},
        {"UTF-8", "utf8"}})
    if (llvm::is_contained(llvm::split(aliases, ' '), key))
      return set.str();
  // To iconv, no name is the locale's set, and a '/' starts options that drop characters.
  return key.empty() || name.contains('/') ? "unknown" : name.str();
}

Charset::Charset(void *converter)
    : converter(converter, [](void *open) { return iconv_close(static_cast<iconv_t>(open)); }) {}

std::optional<Charset> Charset::named(StringRef name) {
  iconv_t converter = iconv_open("UTF-8", iconvName(name).c_str());
  if (reinterpret_cast<intptr_t>(converter) == -1)
    return std::nullopt;
  Charset charset(converter);
  constexpr StringRef ascii = "(;Az[09]\n)";
  StringRef bytes = ascii;
  std::string text;
  if (!charset.decode(bytes, text) || text != ascii)
    return std::nullopt;
  bytes = "\\";
  text.clear();
  if (charset.decode(bytes, text) && text != "\\")
    charset.backslashSign = text;
  charset.restart();
  return charset;
}

bool Charset::decode(StringRef &bytes, std::string &text) {
  std::string decoded;
  int failure = E2BIG;
  while (failure == E2BIG) {
    std::array<char, 4096> buffer;
    char *in = const_cast<char *>(bytes.data());
    char *out = buffer.data();
    size_t inLeft = bytes.size();
    size_t outLeft = buffer.size();
    const size_t result =
        iconv(static_cast<iconv_t>(converter.get()), &in, &inLeft, &out, &outLeft);
    failure = result == static_cast<size_t>(-1) ? errno : 0;
    decoded.append(buffer.data(), out);
    bytes = bytes.take_back(inLeft);
  }
  SmallVector<StringRef, 1> pieces;
  if (!backslashSign.empty())
    StringRef(decoded).split(pieces, backslashSign);
  text += pieces.empty() ? decoded : llvm::join(pieces, "\\");
  return failure != EILSEQ;
}

void Charset::restart() {
  iconv(static_cast<iconv_t>(converter.get()), nullptr, nullptr, nullptr, nullptr);
}

} // namespace gamec
