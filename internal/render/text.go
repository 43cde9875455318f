// Package render prints diagnostics for people and for programs.
//
// Whatever it prints from a diagnostic or a file has its control characters
// made visible, so that no input can drive the reader's terminal.
package render

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/describe"
)

// DefaultMax is how many diagnostics are printed unless Text.Max says otherwise.
const DefaultMax = 20

const (
	proseWidth = 76
	maxProse   = 1200 // bytes of one summary or detail
)

// Text prints each diagnostic with its code, its source line marked with
// carets, the values involved and any suggested edit.
type Text struct {
	Files map[string]*hcl.File // by name; only their Bytes are needed
	Color bool
	Max   int // diagnostics to print: DefaultMax if zero, and all if negative
}

// WantsColor reports whether to colour output, given whether it goes to a
// terminal and a way to read the environment.
func WantsColor(isTerminal bool, getenv func(string) string) bool {
	return isTerminal && getenv("NO_COLOR") == "" && getenv("TERM") != "dumb"
}

// Write prints diags, and says how many it left out.
func (t Text) Write(w io.Writer, diags hcl.Diagnostics) error {
	shown := len(diags)
	if t.Max >= 0 {
		shown = min(shown, budget.Or(t.Max, DefaultMax))
	}
	p := printer{Text: t}
	for i, d := range diags[:shown] {
		if i > 0 {
			p.out.WriteByte('\n')
		}
		p.diagnostic(d)
	}
	if rest := diags[shown:]; len(rest) > 0 {
		fmt.Fprintf(&p.out, "\n... and %s.\n", more(rest))
	}
	_, err := io.WriteString(w, p.out.String())
	return err
}

func more(rest hcl.Diagnostics) string {
	errs := len(rest.Errs())
	var counts []string
	if errs > 0 {
		counts = append(counts, describe.Count(errs, "more error"))
	}
	if warnings := len(rest) - errs; warnings > 0 {
		counts = append(counts, describe.Count(warnings, "more warning"))
	}
	return strings.Join(counts, " and ")
}

type style string

const (
	bold   style = "\x1b[1m"
	red    style = "\x1b[1;31m"
	green  style = "\x1b[1;32m"
	yellow style = "\x1b[1;33m"
	blue   style = "\x1b[1;34m"
	reset        = "\x1b[0m"
)

type printer struct {
	Text
	out    strings.Builder
	margin int // width of the line numbers in the current diagnostic
}

func (p *printer) paint(s style, text string) string {
	if !p.Color {
		return text
	}
	return string(s) + text + reset
}

func severityName(d *hcl.Diagnostic) string {
	if d.Severity == hcl.DiagWarning {
		return "warning"
	}
	return "error"
}

func (p *printer) diagnostic(d *hcl.Diagnostic) {
	label, accent := severityName(d), red
	if d.Severity == hcl.DiagWarning {
		accent = yellow
	}
	if d.Code != 0 {
		label += fmt.Sprintf("[%d]", d.Code)
	}
	fmt.Fprintf(&p.out, "%s%s\n", p.paint(accent, label), p.paint(bold, ": "+prose(d.Summary)))

	p.margin = 1
	if d.Subject != nil && d.Subject.Start.Line > 0 {
		p.margin = len(strconv.Itoa(max(d.Subject.Start.Line, d.Subject.End.Line)))
		p.location(*d.Subject)
		p.snippet(*d.Subject, accent)
	}
	for _, note := range valueNotes(d) {
		p.note(note)
	}
	if d.Detail != "" {
		p.note(d.Detail)
	}
	p.suggestion(d.Edits)
}

func (p *printer) location(r hcl.Range) {
	fmt.Fprintf(&p.out, "%*s%s %s:%d:%d\n", p.margin, "", p.paint(blue, "-->"), prose(r.Filename), r.Start.Line, r.Start.Column)
}

// row prints text beside the margin, with a line number unless that is zero.
func (p *printer) row(number int, text string) {
	label := ""
	if number > 0 {
		label = strconv.Itoa(number)
	}
	p.out.WriteString(strings.TrimRight(p.paint(blue, fmt.Sprintf("%*s |", p.margin, label))+" "+text, " ") + "\n")
}

func (p *printer) note(text string) {
	var lines []string
	for line := range strings.Lines(clip(text)) {
		lines = append(lines, columns.Wrap(prose(strings.TrimSuffix(line, "\n")), proseWidth))
	}
	indent := "\n" + strings.Repeat(" ", p.margin+3)
	fmt.Fprintf(&p.out, "%*s %s %s\n", p.margin, "", p.paint(blue, "="), strings.ReplaceAll(strings.Join(lines, "\n"), "\n", indent))
}

// prose makes one line of text safe to print.
func prose(text string) string {
	shown, _ := display([]byte(clip(text)))
	return shown
}

func clip(text string) string {
	if len(text) <= maxProse {
		return text
	}
	return strings.ToValidUTF8(text[:maxProse], "") + ellipsis
}
