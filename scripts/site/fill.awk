# Prints the second file with each {{key}} replaced by its sentence from the first.
# `format` is html or json, and chooses the escaping.

BEGIN {
  if (format == "html") {
    escapes["&"] = "&amp;"; escapes["<"] = "&lt;"; escapes["\""] = "&quot;"
  } else {
    escapes["\\"] = "\\\\"; escapes["\""] = "\\\""
  }
}

function escape(text,    result, i, letter) {
  for (i = 1; i <= length(text); i++) {
    letter = substr(text, i, 1)
    result = result ((letter in escapes) ? escapes[letter] : letter)
  }
  return result
}

NR == FNR {
  sub(/[ \r]+$/, "")
  if ($0 !~ /^#/ && match($0, / *= */))
    sentences[substr($0, 1, RSTART - 1)] = escape(substr($0, RSTART + RLENGTH))
  next
}

{
  rest = $0
  while (match(rest, /[{][{][a-z][a-zA-Z_.]*[}][}]/)) {
    key = substr(rest, RSTART + 2, RLENGTH - 4)
    if (!(key in sentences)) {
      print "There is no sentence for " key > "/dev/stderr"
      exit 1
    }
    printf "%s%s", substr(rest, 1, RSTART - 1), sentences[key]
    rest = substr(rest, RSTART + RLENGTH)
  }
  print rest
}
