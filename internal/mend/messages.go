package mend

import "github.com/hcl/hcl/internal/diag"

// Characters that the language has no use for.
var (
	errApostrophe = diag.Error(1001, "Invalid character",
		`Strings go in double quotes, not single quotes: "text".`)
	errBacktick = diag.Error(1002, "Invalid character",
		`Strings go in double quotes, not backticks: "text". For several lines, use a heredoc (<<END).`)
	errSemicolon = diag.Error(1003, "Invalid character",
		"No semicolon is needed. The end of the line ends an argument, and commas separate the items of a list.")
	errDollar = diag.Error(1004, "Invalid character",
		`A "$" has a meaning only inside a string, as in "${name}". Elsewhere, write the name alone.`)
	errBackslash = diag.Error(1005, "Invalid character",
		"A backslash does not continue a line, and escapes nothing outside a string's text. To split an expression over lines, put it in parentheses.")
	errBitwise = diag.Error(1006, "Unsupported operator",
		`There is no "%[1]s" operator. The logical one is written "%[1]s%[1]s".`)
	errCaret = diag.Error(1007, "Unsupported operator",
		`There is no "^" operator. For a power, call a function such as pow; for exclusive or, use "!=".`)
	errTilde = diag.Error(1008, "Unsupported operator",
		`There is no "~" operator. To negate a condition, use "!". To trim a template, put "~" right against the brace.`)
	errTripleQuotes = diag.Error(1009, "Invalid multi-line string",
		"There are no strings in triple quotes. For several lines, use a heredoc: <<END, the text, and END on a line of its own.")
)

// Things that are opened and not closed, or closed and not opened.
var (
	errMultiLine = diag.Error(1020, "Invalid multi-line string",
		`A quoted string must end on the line where it starts. Write \n for a line break, or use a heredoc (<<END).`)
	errOpenAtLineEnd = diag.Error(1021, "Invalid multi-line string",
		"The line ends before this string does. Add the missing double quote.%[1]s")
	errOpenAtFileEnd = diag.Error(1022, "Unterminated template string",
		"The input ends before this string does. Add the missing double quote.%[1]s")
	errOpenHeredoc = diag.Error(1023, "Unterminated template string",
		"This heredoc never ends. Close it with a line that holds only %[1]s.")
	errBadHeredoc = diag.Error(1024, "Invalid expression",
		"A heredoc starts with <<%[1]s or <<-%[1]s, with no quotes or spaces, at the very end of a line.")
	errOpenSequence = diag.Error(1025, "Unclosed template interpolation sequence",
		`This "%[1]s{" has no closing "}", or a quote after it has no partner. For the text itself, write "%[1]s%[1]s{".`)
	errOpenComment = diag.Error(1026, "Unterminated comment",
		`This comment never ends. Close it with "*/".`)
	errUnmatched = diag.Error(1027, "Unmatched closing bracket",
		`This "%[1]s" closes nothing. Delete it, or add the one that should open it.`)
	errUnopened = diag.Error(1028, "Unmatched closing bracket",
		`This "%[1]s" closes nothing. By the indentation, its "%[2]s" is missing before line %[3]d.`)
	errHeaderWithoutBrace = diag.Error(1029, "Invalid block definition",
		`This block lacks its opening brace. Put "{" at the end of the line.`)
	errNestedHeredoc = diag.Error(1030, "Heredoc ends too early",
		"Line %[2]d of this heredoc's text opens another with <<%[1]s, and the end of that one ends this one too. Give this heredoc another marker.")
)

// Details for when more is known than the messages above say.
const (
	detailWrongEnd    = "This heredoc must end with a line that holds only %[1]s, but line %[2]d has %[3]q. Write %[1]s alone there."
	detailNoEnd       = "This heredoc runs on into the next one, on line %[2]d. Close it with a line that holds only %[1]s."
	detailVerbatim    = `%[1]s looks like text for a shell or another program, but "%[2]s{" starts code here. Write "%[2]s%[2]s{" to keep it as text.`
	detailHiddenBrace = `%[1]q starts a comment, which hides the "}" after it. If this is meant for a shell or another program, write "%[2]s%[2]s{" to keep it as text.`
	hintInnerQuotes   = ` Then write each quote in it as \".`
)

// hintEscapedQuote follows an error about a string that \" kept open.
const hintEscapedQuote = ` The \" on this line is a quote within the text; to end a string with a backslash, write \\.`
