package verbatim

import (
	"slices"
	"strings"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

// onlyLiterals replaces the usual detail, whose advice is to add quotes.
const onlyLiterals = "Only literal values can be used here, and this reads as a variable."

// A Template is a string or a heredoc that has been parsed.
type Template struct {
	Range hcl.Range
	Parts []Part
}

// A Part is a stretch of a template's text, or else a "${...}" or "%{...}" sequence.
type Part struct {
	Expr hcl.Expression
	Text string // empty for a sequence
}

// Advise takes the diagnostics that t's parts gave, in the order of the parts.
// To each that finds an unknown variable at the start of an interpolation it
// adds the advice to keep that as text. It returns diags without the errors that
// are then one too many: ${path/old/new} is one mistake, and not three.
func (t Template) Advise(diags hcl.Diagnostics) hcl.Diagnostics {
	if len(t.Parts) == 0 {
		return diags
	}
	shellVariables := sync.OnceValue(t.shellVariables)
	isForAnotherProgram := func(name string) bool {
		return name != "" && (isSetAtRunTime(name) || shellVariables()[name])
	}
	kept, i := diags[:0], 0
	advised, nameEnd := -1, 0 // the last part that got advice, and the end of the names that it covers
	for _, d := range diags {
		if d.Subject == nil || d.Subject.Filename != t.Range.Filename {
			kept = append(kept, d)
			continue
		}
		for i < len(t.Parts)-1 && t.Parts[i].Expr.Range().End.Byte <= d.Subject.Start.Byte {
			i++
		}
		part := t.Parts[i].Expr
		isAboutWholePart := *d.Subject == part.Range()
		isAboutNextName := d.Subject.Start.Byte == nameEnd+1 // one character, such as a slash, lies between
		switch {
		case advised == i && (isAboutWholePart || isAboutNextName):
			nameEnd = d.Subject.End.Byte
			continue
		case isUnknownVariable(d) && startsWith(part.Range(), *d.Subject):
			advise(d)
			if name := hcl.ExprAsKeyword(part); isForAnotherProgram(name) {
				d.Edits = t.escape(i)
			}
			advised, nameEnd = i, d.Subject.End.Byte
		}
		kept = append(kept, d)
	}
	return kept
}

func isUnknownVariable(d *hcl.Diagnostic) bool {
	return d.Code == diag.CodeUndeclaredInCheck || d.Code == diag.CodeNoVariables || d.Code == diag.CodeUnknownVariable
}

// startsWith allows for one character before the name, as in ${!name}.
func startsWith(part, name hcl.Range) bool {
	offset := name.Start.Byte - part.Start.Byte
	return offset == 0 || offset == 1
}

func advise(d *hcl.Diagnostic) {
	if d.Code == diag.CodeNoVariables {
		d.Detail = onlyLiterals
	}
	d.Detail += Hint
}

// escape returns the edit that makes text of part i. A tree does not say where
// "${" is, so there is an edit only if that must be right before the expression.
func (t Template) escape(i int) []hcl.Edit {
	const opener = len("${")
	start, previous := t.Parts[i].Expr.Range().Start, t.Range.Start
	if i > 0 {
		previous = t.Parts[i-1].Expr.Range().End
	}
	gap := start.Byte - previous.Byte // may also hold a quote, or the brace that ends another sequence
	followsPrevious := start.Line == previous.Line && (gap == opener || gap == opener+1)
	startsNextLine := start.Line == previous.Line+1 && start.Column == 1+opener
	startsHeredoc := i == 0 && startsNextLine && gap >= len("<<X\n")+opener
	if !followsPrevious && !startsHeredoc {
		return nil
	}
	sign := hcl.Pos{Line: start.Line, Column: start.Column - opener, Byte: start.Byte - opener}
	return []hcl.Edit{Escape(t.Range.Filename, sign, '$')}
}

var setByShells = []string{"HOME", "HOSTNAME", "IFS", "LINENO", "OLDPWD", "PATH", "PPID", "PWD", "RANDOM", "SHELL", "UID", "USER"}

// isSetAtRunTime reports whether a shell or Nomad gives the name its value.
func isSetAtRunTime(name string) bool {
	return strings.HasPrefix(name, "NOMAD_") || strings.HasPrefix(name, "BASH_") || slices.Contains(setByShells, name)
}

// shellVariables returns the names that t sets, if it is a script. It leaves out one
// that is set as in region=${region}: there the template's own variable is meant.
func (t Template) shellVariables() map[string]bool {
	if !strings.HasPrefix(strings.TrimSpace(t.Parts[0].Text), "#!") {
		return nil
	}
	names, shared := map[string]bool{}, []string{}
	for i, part := range t.Parts {
		name, endsLine := "", true
		for line := range strings.Lines(part.Text) {
			name, endsLine = nameSetBy(line), strings.HasSuffix(line, "\n")
			names[name] = true
		}
		if !endsLine && i+1 < len(t.Parts) && hcl.ExprAsKeyword(t.Parts[i+1].Expr) == name {
			shared = append(shared, name)
		}
	}
	for _, name := range shared {
		delete(names, name)
	}
	return names
}

// nameSetBy returns the variable that a line of a script assigns or loops over.
func nameSetBy(line string) string {
	line = strings.TrimSpace(line)
	switch keyword, rest, _ := strings.Cut(line, " "); keyword {
	case "for":
		name, _, _ := strings.Cut(rest, " ")
		return name
	case "export", "local", "readonly":
		line = rest
	}
	if name, _, assigns := strings.Cut(line, "="); assigns {
		return name
	}
	return ""
}
