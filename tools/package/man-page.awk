# One --help text as roff: the start of the page, or with `command` set, that command's section.

function roff(text) {
  gsub(/\\/, "\\\\e", text)
  gsub(/-/, "\\\\-", text)
  return "\\&" text
}

function option(line, at, flag, meaning) {
  sub(/^ +/, "", line)
  at = match(line, / +- +/)
  flag = substr(line, 1, at - 1)
  meaning = substr(line, at + RLENGTH)
  sub(/^--O/, "-O", flag)
  if (flag ~ /^-[A-Za-z]=/)
    sub(/=/, " ", flag)
  if (flag ~ /^=/)
    return ".br\n\\fB" roff(substr(flag, 2)) "\\fR: " roff(meaning) "\n"
  return ".TP\n.B " roff(flag) "\n" roff(meaning) "\n"
}

{ sub(/^OVERVIEW: /, "") }
/^USAGE: / { usage = substr($0, 8); next }
/^OPTIONS:/ { inOptions = 1; next }
inOptions && /^ +[-=].* - / { options = options option($0); next }
inOptions && /^  [A-Z]/ { options = options ".PP\n" roff(substr($0, 3)) "\n"; next }
inOptions { next }
/^$/ { about = about (gap ? "" : ".PP\n"); gap = summarized = 1; next }
{
  gap = 0
  if (!summarized)
    summary = summary " " $0
  about = about (/^ / ? ".br\n" : "") roff($0) "\n"
}

END {
  sub(/\.PP\n$/, "", about)
  sub(/\.( .*)?$/, "", summary)
  if (command == "")
    printf ".SH NAME\n%s \\-%s\n.SH SYNOPSIS\n.B %s\n.SH DESCRIPTION\n%s.SH OPTIONS\n%s",
           name, summary, roff(usage), about, options
  else
    printf ".SH %s\n.B %s\n.PP\n%s%s", toupper(name " " command), roff(usage), about, options
}
