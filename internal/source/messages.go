package source

import "github.com/hcl/hcl/internal/diag"

var (
	errWideEncoding = diag.Error(1401, "Invalid character encoding",
		"This file is encoded as %[1]s. Save it as UTF-8.")
	errNotUTF8 = diag.Error(1402, "Invalid character encoding",
		"The byte 0x%[1]X is not valid UTF-8; the file may be in an older encoding such as Latin-1. Save it as UTF-8.")
	errLoneCR = diag.Error(1403, "Invalid character",
		"This line ends with a lone carriage return (U+000D). Save the file with LF or CRLF line ends.")
	errInvisible = diag.Error(1404, "Invalid character",
		"There is an invisible character here, %[1]s. Delete it.")
	errLookAlike = diag.Error(1405, "Invalid character",
		"This is %[1]s, which only looks like %[2]s. Type it again.")
	errCurlyQuote = diag.Error(1406, "Invalid character",
		`This is a typographic quote, %[1]s, as word processors make. Strings need straight double quotes: "text".`)
	errStray = diag.Error(1407, "Invalid character",
		"The character %[1]s has no meaning here. If it is part of some text, put the text in double quotes.")
	errConflict = diag.Error(1408, "Merge conflict marker",
		"A version control system left a merge conflict here. Keep the lines you want, and delete the rest with the markers.")
	errFence = diag.Error(1409, "Markdown code fence",
		"This line of backticks is a Markdown fence, copied along with the code. Delete it, and the one that closes it.")
)
